"""What the page calls the text and its parts, without what all their names share."""

import os
import re
from collections.abc import Sequence

from ...findings.bank import MARK
from ...findings.groups import NO_VALUE
from ...section import Section
from ..escaping import one_line


class Names:
    """Short names for the sections of one page. No folder above the input is disclosed."""

    def __init__(self, sections: Sequence[Section], bank: Sequence[Section] = ()) -> None:
        self._bank = Names(bank) if bank else None
        self._files = sorted({section.file for section in sections if section.file})
        prefix = os.path.commonprefix(self._files)  # noqa: RUF071 (cut at a slash below)
        self._folder = prefix[: max(prefix.rfind("/"), prefix.rfind(os.sep)) + 1]
        self.unit = "file" if sections and all(s.id == s.file for s in sections) else "section"
        levels = [section.hierarchy for section in sections]
        self._shared = os.path.commonprefix(levels) or ()  # noqa: RUF071

    def title(self) -> str:
        """The level, such as "Title 15", or else the file or folder, that holds all the text."""
        if self._shared:
            return one_line(", ".join(_level(*level) for level in self._shared))
        if 0 < len(self._files) <= 2:
            return " and ".join(map(self.short, self._files))
        folder = os.path.basename(self._folder.rstrip("/" + os.sep)).strip(".")
        if self._files:
            return one_line(f"{len(self._files):,} files" + (f" in “{folder}”" if folder else ""))
        return "Untitled text"

    def files(self) -> str:
        """The same, but a lone file goes by its name."""
        return self.short(self._files[0]) if len(self._files) == 1 else self.title()

    def short(self, name: str) -> str:
        """An id or the name of a group, less the folder, file and levels that all share."""
        levels = "".join(f"{level} {value}, " for level, value in self._shared)
        if len(self._files) == 1:
            name = name.removeprefix(f"{self._files[0]}, ")
        return one_line(name.removeprefix(self._folder).removeprefix(levels) or name)

    def file(self, name: str) -> str:
        """The name of a file of the text, or of the bank."""
        return self.short(name) if name in self._files else self.in_bank(name)

    def in_bank(self, name: str) -> str:
        """An id or a file of the bank, less the folder that all of these share."""
        folder = self._bank._folder if self._bank else ""
        return one_line(MARK.capitalize() + name.removeprefix(MARK).removeprefix(folder))

    def within(self, fact: str) -> str:
        """The same for a fact that ends in a place, as in "all in title 1, chapter 2"."""
        opening, word, place = fact.partition(" in ")
        return opening + word + self.short(place)

    def without_folders(self, message: str) -> str:
        """A warning can also name a skipped file, which may lie higher up."""
        message = self._bank.without_folders(message) if self._bank else message
        folder = self._folder.rstrip("/" + os.sep)
        while os.path.basename(folder):
            message = re.sub(rf"(?<![^\s(]){re.escape(folder)}[/\\]", "", message)
            folder = os.path.dirname(folder)
        return one_line(message)

    def group(self, name: str) -> str:
        """The name of a group as a heading; that of a file keeps its case."""
        short = "The rest" if name == NO_VALUE else self.short(name)
        return short if name.startswith(tuple(self._files)) else short[:1].upper() + short[1:]

    def heading(self, section: Section) -> str:
        """What the heading adds to the section's name."""
        name, heading = self.short(section.id), one_line(section.heading)
        return "" if name.endswith(heading) else heading.removeprefix(f"{name} ")

    def trail(self, section: Section, division: str | None) -> str:
        """The levels above the section, and the group that holds it if they do not tell."""
        levels = self.group(", ".join(map(" ".join, section.hierarchy[len(self._shared) :])))
        group = self.group(division or "")
        if group.lower() in f"{levels} {section.id}".lower():
            return levels
        return ", ".join(filter(None, (levels, group)))


def _level(level: str, value: str) -> str:
    """A number needs the name of its level, and a name does not."""
    is_name = len(value.split()) > 1 and value[0].isalpha()
    return value if is_name else f"{level.capitalize()} {value}"
