"""A template with the spelling, capitals and spaces of the source.

A run is plain text, a `Value`, or `{"options": [runs, ...]}`.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ....document.tokens import is_placeholder
from ....prose import flat, spaced
from ..phrase import Phrase

Runs = list[Any]

# A sign of the notation, a placeholder, or a token in which such signs are escaped.
_TEMPLATE_ITEM = re.compile(r"[\[|\]]|\{\w[\w ]*\}|(?:\\.|[^\s\[|\]])+")
_SIGN = re.compile(r"[\[|\]\\]")


class Value(NamedTuple):
    """What one copy has for a placeholder, and whether other copies differ."""

    text: str
    placeholder: str
    varies: bool


class _Token(NamedTuple):
    token: str
    # What parts it from the token before: a space or nothing.
    space: str
    text: str | Value


def spelt(pattern: str, phrases: Sequence[Phrase], stretches: Sequence[tuple[int, int]]) -> Runs:
    """The template of these stretches. A token is spelt as it is after the token before it."""
    following: dict[tuple[str | None, str], _Token] = {}
    for phrase, stretch in zip(phrases, stretches, strict=True):
        previous = ""
        for token in _spelling(phrase, slice(*stretch)):
            known = following.setdefault((previous, token.token), token)
            if isinstance(known.text, Value) and known.text != token.text:
                varying = known.text._replace(varies=True)
                following[previous, token.token] = known._replace(text=varying)
            following.setdefault((None, token.token), token)
            previous = token.token
    return _options(iter(_TEMPLATE_ITEM.findall(pattern)), [""], following)[0][0]


def written(runs: Runs) -> str:
    """The runs in the paper's notation, with a placeholder where the values differ."""

    def piece(run: Any) -> str:
        if isinstance(run, dict):
            return f"[{'|'.join(map(written, run['options']))}]"
        if isinstance(run, Value):
            run = run.placeholder if run.varies else run.text
        return _SIGN.sub(r"\\\g<0>", run)

    return "".join(map(piece, runs)).strip()


def _options(
    items: Iterator[str], entry: list[str], following: dict[tuple[str | None, str], _Token]
) -> tuple[list[Runs], list[str]]:
    """The alternatives up to the closing bracket, and the tokens in which they can end."""
    options: list[Runs] = [[]]
    previous, exits = entry, []
    for item in items:
        if item == "]":
            break
        if item == "|":
            exits += previous
            options.append([])
            previous = entry
        elif item == "[":
            inner, ends = _options(items, previous, following)
            previous = ends + previous if len(inner) == 1 else ends
            options[-1] += _choice(inner)
        else:
            name = re.sub(r"\\(.)", r"\1", item)
            token = next(filter(None, (following.get((p, name)) for p in (*previous, None))))
            options[-1] += [token.space, token.text]
            previous = [name]
    return [merged(option) for option in options], exits + previous


def _choice(options: list[Runs]) -> Runs:
    """The space with which an alternative begins goes before the bracket."""
    space = ""
    for option in options:
        if option and isinstance(option[0], str) and option[0].startswith(" "):
            space, option[0] = " ", option[0][1:]
    return [space, {"options": [merged(option) for option in options]}]


def _spelling(phrase: Phrase, stretch: slice) -> Iterator[_Token]:
    corpus, first = phrase.corpus, phrase.positions[phrase.usual_copy]
    done = corpus.tokens.starts.item(first + stretch.start)
    for offset, token in enumerate(phrase.tokens[stretch], stretch.start):
        place = corpus.between(first + offset, first + offset + 1)
        # One character can give several tokens, as "½" does.
        start = max(place.start, done)
        text: str | Value = spaced(place.source.text[start : place.end])
        if is_placeholder(token):
            values = corpus.occurrences((p + offset for p in phrase.positions), 1)
            text = Value(str(text), token, len({flat(value.text).lower() for value in values}) > 1)
        yield _Token(token, " " if start > done else "", text)
        done = place.end


def merged(runs: Iterable[Any]) -> Runs:
    """The runs, with neighbouring texts as one."""
    joined: Runs = []
    for run in filter(None, runs):
        if isinstance(run, str) and joined and isinstance(joined[-1], str):
            joined[-1] += run
        else:
            joined.append(run)
    return joined
