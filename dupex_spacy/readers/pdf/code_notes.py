"""The notes that a printed code sets in small type below its sections."""

import re
from itertools import pairwise
from statistics import median

from ...document.headings import CREDIT_START
from ..structure import PRINT
from .boxes import Box

_NOTES_TITLE = re.compile(PRINT.notes_title, re.IGNORECASE)
_SECTION_START = re.compile(rf"\[?§§? ?\d[\w–-]*(?:(?:,| {PRINT.up_to}) \d[\w–-]*)*\. +[^a-z]")
_SMALLER = 0.95


def code_notes(lines: list[Box]) -> list[Box]:
    """The lines in smaller type than the law, from a source credit or a title of notes on.

    Small type alone proves nothing, since a contract's fine print is wording too.
    """
    ends = [a for a, b in pairwise(lines) if CREDIT_START.match(b.text) and a.text.endswith(".")]
    if not ends:
        return []
    size = _SMALLER * median(line.size for line in ends)
    notes = []
    is_below_section = False
    for line in lines:
        if CREDIT_START.match(line.text) or _NOTES_TITLE.fullmatch(line.text):
            is_below_section = True
        elif line.size >= size and _SECTION_START.match(line.text):
            is_below_section = False
        if is_below_section and line.size < size:
            notes.append(line)
    return notes
