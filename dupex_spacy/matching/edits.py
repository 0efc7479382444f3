"""What was changed between a reference and a copy."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ..prose import counted, flat, head
from .differences import differences
from .kinds import NAME
from .meaning import FORM, MAJOR, classify
from .words import Words

Span = tuple[int, int]

_QUOTED = 60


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
    # From FORM to MAJOR.
    weight: int
    # Whether the copy has this name for that one throughout.
    renaming: bool = False

    @property
    def meaning(self) -> bool:
        """Whether it is anything but an edit of form."""
        return self.weight > FORM

    @property
    def is_pointed(self) -> bool:
        """Whether it changes just a value, a duty, a negation or a condition.

        Copies are expected to differ in names and in whole limbs, but seldom in these.
        """
        return self.weight == MAJOR and self.kind not in ("other", NAME)

    @property
    def description(self) -> str:
        """The edit in a few words."""
        usual, found = (f"“{head(flat(text), _QUOTED)}”" for text in (self.usual, self.found))
        if self.usual and self.found:
            return f"{found} for {usual}"
        return f"adds {found}" if self.found else f"lacks {usual}"

    def record(self) -> dict[str, Any]:
        """The edit as plain data."""
        return {
            "usual_start": self.usual_start,
            "usual_end": self.usual_end,
            "start": self.start,
            "end": self.end,
            "usual": self.usual,
            "found": self.found,
            "kind": self.kind,
            "meaning": self.meaning,
            "renaming": self.renaming,
        }


def edits_between(
    words: Words, usual: Span, found: Span, are_tiles: bool = False
) -> tuple[float, list[Edit]]:
    """The share of their words that two passages have in common, and the edits in their order."""
    matched, changes = differences(words, usual, found, are_tiles)
    one, other = (words.sections[words.place(*span)[0]].text for span in (usual, found))
    edits = []
    for a, b, c, d, size, flags in changes:
        old, new = one[a:b], other[c:d]
        edits.append(Edit(a, b, c, d, old, new, *classify(old, new, size, flags, words.language)))
    return matched / (usual[1] - usual[0] + found[1] - found[0]), edits


def by_swap(edits: Iterable[Edit]) -> list[list[Edit]]:
    """The edits that put the same words for the same words, together."""
    swaps: dict[tuple[str, str], list[Edit]] = {}
    for edit in edits:
        swaps.setdefault((flat(edit.usual).lower(), flat(edit.found).lower()), []).append(edit)
    return list(swaps.values())


def summarised(edits: Iterable[Edit]) -> list[str]:
    """Each different edit once: the pointed ones, renamings, and the rest by weight and length."""

    def order(alike: list[Edit]) -> tuple[bool, int, int, int]:
        edit = alike[0]
        size = 0 if edit.is_pointed else len(edit.usual) + len(edit.found)
        return not edit.is_pointed, -edit.renaming * len(alike), -edit.weight, -size

    def said(alike: list[Edit]) -> str:
        edit, count = alike[0], len(alike)
        often = f" throughout ({counted(count, 'time')})" if edit.renaming else f" ({count}×)"
        return edit.description + often * (count > 1)

    return list(map(said, sorted(by_swap(edits), key=order)))
