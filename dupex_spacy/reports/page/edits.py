"""Edits as the rows that the side-by-side view reads.

An edit is `[start, end, start, end, weight, kind]`: its range in each of two passages, counted from
where that passage begins. A renaming has the weight -1.
"""

from collections.abc import Iterable
from typing import Any

from ...matching.edits import Edit
from .excerpts import Excerpts

_RENAMING = -1


def edit_rows(
    edits: Iterable[Edit], usual: tuple[Excerpts, int], found: tuple[Excerpts, int]
) -> list[list[Any]]:
    """Each passage is given by its section and its start."""

    def within(passage: tuple[Excerpts, int], *offsets: int) -> list[int]:
        section, start = passage
        return [section.offset(offset) - section.offset(start) for offset in offsets]

    return [
        [
            *within(usual, edit.usual_start, edit.usual_end),
            *within(found, edit.start, edit.end),
            _RENAMING if edit.renaming else edit.weight,
            edit.kind,
        ]
        for edit in edits
    ]
