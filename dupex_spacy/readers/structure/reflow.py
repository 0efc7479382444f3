"""From printed lines back to paragraphs and whole words."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...document.contents import is_contents_title
from ...document.headings import designation, is_title, opens_division
from ...document.paragraphs import BODY, Paragraph
from ...section import Role
from . import PRINT
from .flow import Flow

_FEWEST_TELLING_WORDS = 500
_HYPHENS = "-‐\xad"
_WORD = re.compile(r"[^\W\d_]+(?:[-‐][^\W\d_]+)*")
_ITEM_NUMBER = r"\(\w{1,5}\)|\d{1,3}(\.\d{1,3})*\.|\d+\.\d+|[A-Za-z]\."
_ITEM = re.compile(rf"""[“‘"']*({_ITEM_NUMBER}|[•§]|{PRINT.bill_section})""")
_CLOSED = re.compile(rf"""([.:;!?—]|[;,] {PRINT.joint})[”’"')\]]*$""")


@dataclass(slots=True)
class Line:
    text: str
    # Its page, or its line in a text file.
    place: int
    # How many more characters would have fitted on it.
    room: float
    follows_gap: bool = False
    is_indented: bool = False
    is_bold: bool = False
    is_note: bool = False


def reflow(lines: Sequence[Line]) -> list[Paragraph]:
    spelling = _Spelling([line.text for line in lines])
    flow = Flow()
    for line, following in zip(lines, [*lines[1:], None], strict=False):
        text = line.text
        is_last = False
        if following and len(text) > 1 and text[-1] in _HYPHENS and text[-2].isalnum():
            text = text[:-1] + spelling.joint(text, following.text)
        elif following:
            is_last = _ends_paragraph(line, following)
            text += "" if re.search(r"\w[–—/]$", text) else " "
        flow.role = (Role.NOTE, "footnote") if line.is_note else BODY
        flow.add(text, line.place, is_bold=line.is_bold)
        if is_last:
            flow.end()
    return flow.take()


def _ends_paragraph(line: Line, following: Line) -> bool:
    if line.is_note != following.is_note:
        return True
    is_closed = bool(_CLOSED.search(line.text))
    is_short = line.room > len(following.text.split()[0]) + 4
    if is_closed:
        is_item = bool(_ITEM.match(following.text)) and not re.search(r"\b[A-Z]\w?\.$", line.text)
        name = designation(following.text)
        is_item |= bool(name.kind) and (not name.title or following.text.isupper())
        return is_short or is_item or following.follows_gap or following.is_indented
    if following.text[0].islower() or line.text.endswith(","):
        return False
    if designation(line.text).label.lower() == line.text.lower() and following.text[0].isupper():
        return True
    is_entry = is_contents_title(line.text) or designation(line.text).number
    if is_entry and opens_division(following.text) and is_title(line.text):
        return True
    is_set_off = following.is_bold and not line.is_bold and following.room > 4
    if is_set_off and opens_division(following.text) and designation(following.text).title:
        return True
    ends_capitals = line.text.isupper() and re.match("[A-Z][a-z]", following.text) is not None
    return following.follows_gap or is_short or ends_capitals


class _Spelling:
    """The document's own words tell a hyphen that belongs from one that the line end brought."""

    def __init__(self, lines: list[str]) -> None:
        self.words: Counter[str] = Counter()
        breaks = []
        for above, line in pairwise(["", *lines]):
            words = _WORD.findall(line.lower().replace("‐", "-"))
            if above.endswith(tuple(_HYPHENS)):
                breaks.append(_halves(above, line))
                words = words[1:]
            for word in words[:-1] if line.endswith(tuple(_HYPHENS)) else words:
                parts = word.split("-")
                self.words.update([*parts, *map("-".join, pairwise(parts))])
        joined = sum(first + second in self.words for first, second in breaks)
        hyphenated = sum(f"{first}-{second}" in self.words for first, second in breaks)
        # A word processor, by default, breaks lines only at hyphens that are there.
        self.splits_words = joined >= max(hyphenated, 1) or len(self.words) < _FEWEST_TELLING_WORDS

    def joint(self, above: str, below: str) -> str:
        """What stands between two lines, of which the first ends in a hyphen."""
        first, second = _halves(above, below)
        if above[-1] == "\xad":
            return ""
        if not first or not second or (below[0].isupper() and above[-2].islower()):
            return "-"
        whole, hyphenated = self.words[first + second], self.words[f"{first}-{second}"]
        if second in PRINT.after_open_hyphen and not whole:
            return "- "
        if whole or hyphenated:
            return "" if whole >= hyphenated else "-"
        are_words = all(len(half) > 2 and self.words[half] for half in (first, second))
        is_compound = first in PRINT.first_parts and len(second) > 2 and len(first) > 2
        if are_words or is_compound or second in PRINT.last_parts or not self.splits_words:
            return "-"
        return ""


def _halves(above: str, below: str) -> tuple[str, str]:
    first = re.search(r"[^\W\d_]*$", above[-40:-1])
    second = re.match(r"[^\W\d_]*", below)
    return (first[0].lower() if first else "", second[0].lower() if second else "")
