"""The titles, chapters and parts in which the sections of a document lie."""

import re
from functools import cached_property

from ..section import Section
from .headings import ANNEX
from .outline import Outline

# The levels down to one: (("title", "15"), ("chapter", "2B")). With none, the whole document.
Unit = tuple[tuple[str, str], ...]
# A title with more chapters is a collection of acts, each with its own terms.
_CHAPTERS = 10


class Units:
    """Those of one document. Its sections go by their indexes in the corpus."""

    def __init__(self, outlines: dict[int, Outline]) -> None:
        self.outlines = outlines
        self.sections = {index: outline.section for index, outline in outlines.items()}
        self.is_code = is_in_code(next(iter(self.sections.values())))

    def within(self, unit: Unit) -> frozenset[int]:
        """The sections of a unit."""
        return self._members[unit]

    def around(self, section: int, level: str | None) -> Unit:
        """The unit of this level that holds the section, if there is one."""
        hierarchy = self.sections[section].hierarchy
        levels = [name for name, _ in hierarchy]
        return hierarchy[: levels.index(level) + 1] if level in levels else ()

    def chapter(self, section: int) -> Unit:
        """In a code, the section's chapter, which is what "this Act" means there."""
        return self.around(section, "chapter") if self.is_code else ()

    def is_annex(self, section: int) -> bool:
        """Whether the section is a schedule or an exhibit, or a part of one."""
        return bool(
            ANNEX.search(self.sections[section].id.removeprefix(self.sections[section].file or ""))
        )

    @cached_property
    def has_many_acts(self) -> bool:
        """Whether its chapters are laws of their own, which share no terms."""
        return len(set(map(self.chapter, self.sections))) > _CHAPTERS

    @cached_property
    def _members(self) -> dict[Unit, frozenset[int]]:
        members: dict[Unit, list[int]] = {}
        for index, section in self.sections.items():
            for depth in range(len(section.hierarchy) + 1):
                members.setdefault(section.hierarchy[:depth], []).append(index)
        return {unit: frozenset(indexes) for unit, indexes in members.items()}


def is_in_code(section: Section) -> bool:
    """Whether it lies in a title of a code. The titles of an act or a bill have Roman numbers."""
    level, name = section.hierarchy[0] if section.hierarchy else ("", "")
    return level == "title" and not re.fullmatch("[IVXLC]+", name)
