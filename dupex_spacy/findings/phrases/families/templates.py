"""Templates in the paper's notation: `a [b|c] d [e]`."""

from collections.abc import Callable, Iterable, Sequence
from itertools import chain

from ....matching.kinds import shared_start
from .alignment import Part

# What a reader can take in: three slots, and one more for each line of text.
_SLOTS, _LINE, _MOST_SLOTS = 3, 20, 40
_CHOICES = 6
# Only one choice of a slot may have more tokens than this.
_LONG_CHOICE = 10
# Fewer shared tokens must be two thirds of each wording: "[citizens|the law] of the united states"
# is not one wording.
_SHARED, _LEAST_SHARED = 5, 4
# Shared tokens that make it worth nesting one bracket in another.
_NESTING = 2
_ESCAPES = {sign: "\\" + sign for sign in "[]|\\"}


class Notation:
    """Aligns and writes wordings made of the given tokens."""

    def __init__(self, tokens: Iterable[str]) -> None:
        distinct = list(dict.fromkeys(tokens))
        self.letters = {token: chr(i) for i, token in enumerate(distinct)}
        self._token = {chr(i): token for i, token in enumerate(distinct)}
        self._text = {chr(i): _escaped(token) for i, token in enumerate(distinct)}

    def wording(self, tokens: Iterable[str]) -> str:
        """The tokens in the form that `align` takes."""
        return "".join(map(self.letters.__getitem__, tokens))

    def tokens(self, wording: str) -> list[str]:
        """The reverse."""
        return [self._token[letter] for letter in wording]

    def template(self, parts: Iterable[Part]) -> str:
        """Alternatives come in the order of the wordings."""
        return " ".join(self._run(p) if isinstance(p, str) else self._slot(p) for p in parts)

    def _run(self, run: str) -> str:
        return " ".join(map(self._text.__getitem__, run))

    def _slot(self, slot: Sequence[str]) -> str:
        choices = [choice for choice in dict.fromkeys(slot) if choice]
        groups = min(
            _grouped(choices, lambda choice: choice[:_NESTING]),
            _grouped(choices, lambda choice: choice[-_NESTING:]),
            key=len,
        )
        return _bracket([self._factored(group) for group in groups], optional="" in slot)

    def _factored(self, choices: list[str]) -> str:
        if len(choices) == 1:
            return self._run(choices[0])
        head = choices[0][: shared_start(choices)]
        tail = choices[0][::-1][: shared_start([c[len(head) :][::-1] for c in choices])][::-1]
        middles = [choice[len(head) : len(choice) - len(tail)] for choice in choices]
        inner = _bracket([self._run(m) for m in middles if m], optional="" in middles)
        return " ".join(filter(None, (self._run(head), inner, self._run(tail))))


def is_readable(parts: Sequence[Part]) -> bool:
    """Whether there are few slots and choices, and every wording is at least half shared."""
    shared = sum(len(part) for part in parts if isinstance(part, str))
    columns = [part for part in parts if not isinstance(part, str)]
    longest = shared + max(map(sum, zip(*(map(len, c) for c in columns), strict=True)), default=0)
    slots = [set(column) - {""} for column in columns]
    if shared < max(longest / 2, min(_SHARED, longest * 2 / 3), _LEAST_SHARED):
        return False
    if len(slots) > most_slots(shared) or any(map(_is_crowded, slots)):
        return False
    # With choices in several slots, the reader no longer sees which go together.
    return len(slots) < 2 or sum(map(len, chain.from_iterable(slots))) <= 2 * shared


def most_slots(tokens: int) -> int:
    """How many a reader can take in."""
    return min(_SLOTS + tokens // _LINE, _MOST_SLOTS)


def _is_crowded(choices: set[str]) -> bool:
    return len(choices) > _CHOICES or sum(len(choice) > _LONG_CHOICE for choice in choices) > 1


def _escaped(token: str) -> str:
    return "".join(_ESCAPES.get(sign, sign) for sign in token) if not token.isalnum() else token


def _grouped(choices: list[str], key: Callable[[str], str]) -> list[list[str]]:
    groups: dict[str, list[str]] = {}
    for choice in choices:
        groups.setdefault(key(choice), []).append(choice)
    return list(groups.values())


def _bracket(choices: list[str], optional: bool) -> str:
    """`[a]` is optional; of `[a|b]` one must stand; `[a|b|]` also allows neither."""
    if len(choices) == 1:
        return f"[{choices[0]}]" if optional else choices[0]
    return "[" + "|".join(choices) + ("|]" if optional else "]")
