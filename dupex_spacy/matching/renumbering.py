"""Which edits of a reference only follow a renumbering."""

from collections.abc import Iterable
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..document.document import Documents
from ..document.references import Reference, Target
from .edits import Edit
from .meaning import FORM
from .words import Words


def mark_followers(
    edits: Iterable[tuple[int, int, Edit]],
    documents: Documents,
    words: Words,
    partners: NDArray[np.int64],
) -> None:
    """Make an edit of form of each whose references lead to the same text as before.

    Each edit comes with its two sections. `partners` has each word's partner, or -1.
    """

    @cache
    def references_in(section: int) -> list[Reference]:
        return list(documents.of(section).references.of(section))

    def parts(section: int, start: int, text: str) -> tuple[list[Target | None], list[str]]:
        """The targets of the numbers that it touches, and its other words."""
        met = [r for r in references_in(section) if r.start < start + len(text) and start < r.end]
        rest = (
            c for at, c in enumerate(text, start) if not any(r.start <= at < r.end for r in met)
        )
        return [reference.target for reference in met], "".join(rest).split()

    def ends_of(target: Target) -> list[int]:
        """Its first and its last word that has a partner."""
        first, stop = words.bounds[target.section : target.section + 2]
        if provision := target.provision:
            first, stop = words.within(target.section, provision.text_start, provision.end)
        matched = (first + np.flatnonzero(partners[first:stop] >= 0)).tolist()
        return matched[:1] + matched[-1:]

    def are_partners(old: Target | None, new: Target | None) -> bool:
        return bool(old and new and partners[ends_of(old)].tolist() == ends_of(new) != [])

    for first, second, edit in edits:
        if edit.kind == "number" and edit.meaning and edit.usual and edit.found:
            old, before = parts(first, edit.usual_start, edit.usual)
            new, after = parts(second, edit.start, edit.found)
            if old and (len(old), before) == (len(new), after) and all(map(are_partners, old, new)):
                edit.weight = FORM
