"""What was changed between a reference and a copy, and how much that matters."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from ..findings.finding import Row
from ..lang import lexicon
from ..prose import counted, flat, head
from .differences import differences
from .kinds import is_harmless, kind_of
from .values import value_of
from .words import Flag, Words

# The weights: of form alone, of wording, and of what the text demands.
FORM, WORDING, MEANING = 0, 1, 2
NAME = "agent or name"
_WEIGHTS = dict.fromkeys(["logical operator", "modal", "negation", "number"], MEANING)
_WEIGHTS["other"] = _WEIGHTS[NAME] = WORDING
_RENAMINGS = (NAME, "other", "spelling")
# A longer edit is of no kind in particular, though it may hold a "not".
_SHORT = 5
_QUOTED = 60
_CURRENCIES = frozenset("$€£¥")
_TOKEN = re.compile(r"[^\W_]+|\S")
_VALUE, _POINTER, _SENTENCE = int(Flag.VALUE), int(Flag.POINTER), int(Flag.SENTENCE)


@dataclass(slots=True)
class Edit:
    """`usual` stands in the reference's section, and `found` in its place in the copy's."""

    usual_start: int
    usual_end: int
    start: int
    end: int
    usual: str
    found: str
    kind: str
    weight: int
    # Whether the copy has this name for that one throughout.
    renaming: bool = False

    @property
    def description(self) -> str:
        """The edit in a few words."""
        usual, found = (f"“{head(flat(text), _QUOTED)}”" for text in (self.usual, self.found))
        if self.usual and self.found:
            return f"{found} for {usual}"
        return f"adds {found}" if self.found else f"lacks {usual}"

    def record(self) -> Row:
        """The edit as plain data."""
        return {
            "usual_start": self.usual_start,
            "usual_end": self.usual_end,
            "start": self.start,
            "end": self.end,
            "usual": self.usual,
            "found": self.found,
            "kind": self.kind,
            "meaning": self.weight == MEANING,
            "renaming": self.renaming,
        }


def edits_between(
    words: Words, usual: tuple[int, int], found: tuple[int, int], language: str
) -> tuple[float, list[Edit]]:
    """The share of their words that two passages have in common, and the edits in their order."""
    matched, changes = differences(words, *usual, *found)
    one, other = (words.sections[words.place(*span)[0]].text for span in (usual, found))
    edits = []
    for a, b, c, d, size, flags in changes:
        old, new = one[a:b], other[c:d]
        kind = ("other", WORDING) if size > _SHORT and not flags & ~_SENTENCE else None
        edits.append(Edit(a, b, c, d, old, new, *(kind or _kind(old, new, flags, language))))
    return matched / (usual[1] - usual[0] + found[1] - found[0]), edits


def mark_renamings(edits: list[Edit]) -> None:
    """Set `renaming` where these edits swap the same two names again and again."""
    swaps = [
        e for e in edits if e.kind in _RENAMINGS and e.usual[:1].isalpha() and e.found[:1].isalpha()
    ]
    counts = Counter(map(_swap, swaps)) if len(swaps) > 1 else Counter()
    for edit in swaps:
        if counts[_swap(edit)] >= (2 if edit.found[0].isupper() and edit.kind != "other" else 3):
            edit.renaming, edit.weight = True, FORM


def summarised(edits: Iterable[Edit]) -> list[str]:
    """Each different edit once: changes of meaning, renamings, and the rest by their length."""
    alike: dict[tuple[str, str], list[Edit]] = {}
    for edit in edits:
        alike.setdefault(_swap(edit), []).append(edit)

    def order(own: list[Edit]) -> tuple[bool, int, int, int]:
        edit = own[0]
        size = len(edit.usual) + len(edit.found) if edit.weight == WORDING else 0
        return edit.weight < MEANING, -edit.renaming * len(own), -edit.weight, -size

    def said(own: list[Edit]) -> str:
        often = (
            f" throughout ({counted(len(own), 'time')})" if own[0].renaming else f" ({len(own)}×)"
        )
        return own[0].description + often * (len(own) > 1)

    return list(map(said, sorted(alike.values(), key=order)))


def _swap(edit: Edit) -> tuple[str, str]:
    return flat(edit.usual).lower(), flat(edit.found).lower()


@lru_cache(maxsize=2**14)
def _kind(usual: str, found: str, flags: int, language: str) -> tuple[str, int]:
    words = lexicon(language)
    if flags & _POINTER:
        # Where a passage is copied, its items and references are expected to change.
        return "number", FORM
    if flags & _VALUE:
        return "number", FORM if value_of(usual, words) == value_of(found, words) else MEANING
    if len(_CURRENCIES & {usual[-1:], found[-1:]}) == 2:
        return "number", MEANING
    old, new = _TOKEN.findall(usual), _TOKEN.findall(found)
    inner = [*old[1:], *new[1:]] if flags & _SENTENCE else [*old, *new]
    named = not words.capital_nouns and any(word[0].isupper() for word in inner)
    old, new = [word.lower() for word in old], [word.lower() for word in new]
    kind = kind_of(old, new, named, words)
    if kind == "number":
        # At a sentence's start it numbers an item or a page, and in several parts it is an address.
        is_label = flags & _SENTENCE or re.search(r"\d[-)/ ]+\d|\d{5}", f"{usual}; {found}")
        if is_label or value_of(usual, words) == value_of(found, words):
            return kind, FORM
    # A modal or a number that only one copy has is a sentence recast, or an item's number.
    is_recast = kind in ("modal", "number") and not (old and new)
    if is_recast or is_harmless(kind, old, new, words):
        return kind, FORM
    return kind, _WEIGHTS.get(kind, FORM)
