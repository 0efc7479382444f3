"""Where a definition can hold: in one instrument, and in the narrowest unit with all its uses."""

import re
from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import takewhile
from typing import NamedTuple

from ...section import Section

# "2B", "IV" or "1. General Provisions", as against a heading with no number.
_NUMBERED = re.compile(r"\S*\d|(?:[IVXLC]+|\w)\b(?! [A-Za-z])")
_NAMES_ITSELF = re.compile(r"""(?i)\b(?:the|this)\s+["“](?:agreement|contract|lease)["”]\s*\)""")
# The fields that tell from which document a record comes.
_DOCUMENT_FIELDS = ("document", "contract", "agreement", "filename", "file_name")
# A title with more chapters is a collection of acts, each with its own terms.
CHAPTERS = 10


class Scope(NamedTuple):
    """A unit such as "title 15, chapter 2B", and its level, "chapter"."""

    name: str | None = None
    level: str | None = None


def narrowest_scope(sections: Sequence[Section]) -> Scope:
    """The unit that holds all these sections; it is empty if they carry or share no level."""
    if len(sections) == 1 and sections[0].hierarchy:
        return Scope(sections[0].id, "section")
    columns = zip(*(section.hierarchy for section in sections), strict=False)
    shared = [column[0] for column in takewhile(lambda column: len(set(column)) == 1, columns)]
    # Article 5 of one contract is not article 5 of another; a title may span several files.
    if not shared or (shared[0][0] != "title" and len({s.file for s in sections}) > 1):
        return Scope()
    return Scope(", ".join(_unit(level, name) for level, name in shared), shared[-1][0])


def _unit(level: str, name: str) -> str:
    # "heading2" is how deep a heading stands, and no word that a reader knows it by.
    return f"{level} {name}" if level.isalpha() and _NUMBERED.match(name) else name


def instruments(sections: Sequence[Section]) -> list[Hashable]:
    """For each section, what stands for its law or contract. A definition holds in one only."""
    contracts = Counter(section.file for section in sections if _is_contract(section))
    return [
        i if contracts[section.file] > 1 and _is_contract(section) else _instrument(section)
        for i, section in enumerate(sections)
    ]


def acts(sections: Sequence[Section]) -> list[int]:
    """The same as a number, but each chapter of a large title is an act of its own."""
    keys = instruments(sections)
    chapters = [is_in_code(section) and unit_of(section, "chapter") for section in sections]
    counts = Counter(key for key, _ in set(zip(keys, chapters, strict=True)))
    pairs = zip(keys, chapters, strict=True)
    numbers: dict[Hashable, int] = {}
    own = ((key, counts[key] > CHAPTERS and chapter) for key, chapter in pairs)
    return [numbers.setdefault(act, len(numbers)) for act in own]


def is_in_code(section: Section) -> bool:
    """Whether it lies in a title of a code. The titles of an act or a bill have Roman numbers."""
    level, name = section.hierarchy[0] if section.hierarchy else ("", "")
    return level == "title" and not re.fullmatch("[IVXLC]+", name)


def unit_of(section: Section, level: str) -> tuple[tuple[str, str], ...] | None:
    """The levels down to this one, if the section lies in one."""
    levels = [own for own, _ in section.hierarchy]
    return section.hierarchy[: levels.index(level) + 1] if level in levels else None


def _instrument(section: Section) -> Hashable:
    if is_in_code(section):
        return section.hierarchy[0]
    fields = (section.metadata.get(name) for name in _DOCUMENT_FIELDS)
    return section.file, *(str(value) for value in fields if value is not None)


def _is_contract(section: Section) -> bool:
    """Whether a record or a string holds a whole contract, which names itself at its start."""
    return not section.hierarchy and bool(_NAMES_ITSELF.search(section.text, 0, 3000))
