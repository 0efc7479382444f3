"""Which swaps of names hold throughout a document."""

import re
from collections import Counter
from collections.abc import Sequence

from ..section import Section
from .edits import Edit, mark_renamings

_WORD = re.compile(r"\w+")


def mark_throughout(edits: list[Edit], first: Sequence[Section], second: Sequence[Section]) -> None:
    """Mark the renamings. Where a document uses both names, a swap names something else."""
    swaps: dict[tuple[str, str], list[Edit]] = {}
    for edit in edits:
        if edit.usual and edit.found:
            swaps.setdefault((_name(edit.usual), _name(edit.found)), []).append(edit)
    if not (repeated := {names: own for names, own in swaps.items() if len(own) > 1}):
        return
    in_first, in_second = (
        Counter(word for section in sections for word in _WORD.findall(section.text))
        for sections in (first, second)
    )
    for own in repeated.values():
        if max(_uses(own[0].usual, in_second), _uses(own[0].found, in_first)) < len(own):
            mark_renamings(own)


def _name(text: str) -> str:
    return " ".join(_WORD.findall(text.lower()))


def _uses(name: str, counts: Counter[str]) -> int:
    """At most so often does the name stand."""
    return min((counts[word] for word in _WORD.findall(name)), default=0)
