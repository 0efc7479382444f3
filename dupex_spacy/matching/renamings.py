"""Which edits put one name for another throughout."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from ..section import Section
from .edits import Edit, by_swap
from .kinds import NAME
from .meaning import WORDING

_WORD = re.compile(r"\w+")
_KINDS = (NAME, "other", "spelling")


def mark_renamings(edits: Iterable[Edit]) -> None:
    """Set `renaming` where these edits swap the same two names again and again."""
    for swaps in by_swap(filter(_may_rename, edits)):
        for edit in swaps:
            if len(swaps) >= (2 if edit.found[0].isupper() and edit.kind != "other" else 3):
                edit.renaming, edit.weight = True, WORDING


def mark_throughout(edits: list[Edit], first: Sequence[Section], second: Sequence[Section]) -> None:
    """The same for two documents. Where either uses both names, a swap names something else."""
    if repeated := [swaps for swaps in by_swap(filter(_may_rename, edits)) if len(swaps) > 1]:
        in_first, in_second = (
            Counter(word for section in sections for word in _WORD.findall(section.text))
            for sections in (first, second)
        )
    for swaps in repeated:
        if max(_uses(swaps[0].usual, in_second), _uses(swaps[0].found, in_first)) < len(swaps):
            mark_renamings(swaps)


def _may_rename(edit: Edit) -> bool:
    if edit.weight < WORDING or edit.kind not in _KINDS or not (edit.usual and edit.found):
        return False
    usual, found = edit.usual.lower(), edit.found.lower()
    return usual[0].isalpha() and found[0].isalpha() and usual not in found and found not in usual


def _uses(name: str, counts: Counter[str]) -> int:
    """At most so often does the name stand."""
    return min(counts[word] for word in _WORD.findall(name))
