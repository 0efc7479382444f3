"""The parts of a Word or Excel file, found by its relationships."""

import posixpath
import re
from typing import NamedTuple
from urllib.parse import unquote

from .archives import open_zip, unzip
from .source import Source
from .structure.tree import Node, parse_xml

# A text box is stored twice, the second time as a fallback. A *Change holds former formatting.
OMITTED = {"Fallback", "pPrChange", "rPrChange", "sectPrChange", "tblGrid", "rt", "posOffset"}


class Link(NamedTuple):
    kind: str
    target: str


class Package:
    """A part goes by its name in lower case, since the names ignore case."""

    def __init__(self, source: Source) -> None:
        self.source, self.archive = source, open_zip(source)
        # Some writers put backslashes in the names.
        self.members = {
            member.filename.lower().replace("\\", "/").lstrip("/"): member
            for member in self.archive.infolist()
        }
        self._outer_links = self._links("")
        self.links: dict[str, Link] = {}
        self.main = self.name_of("officeDocument", r"word/document\d*\.xml|xl/workbook\.xml")
        if not self.main:
            raise source.error("is damaged: it has no main part")
        self.links = self._links(self.main)

    def name_of(self, kind: str, usual_name: str = "") -> str:
        """That of a part such as "styles", or "" if the file has none."""
        links = (*self.links.values(), *self._outer_links.values())
        linked = [link.target for link in links if link.kind == kind]
        pattern = usual_name or rf"(word|xl)/{kind.lower()}\d*\.xml"
        usual = [name for name in self.members if re.fullmatch(pattern, name)]
        return next((name for name in linked + usual if name in self.members), "")

    def part(self, kind: str, usual_name: str = "") -> Node:
        """Such a part, which is empty if the file has none."""
        name = self.name_of(kind, usual_name)
        return self.parse(name) if name else Node(kind, {}, 0)

    def parse(self, name: str) -> Node:
        """The light tree of a part, without what is `OMITTED`."""
        return parse_xml(self.unpacked(name).as_part(), lambda node: node.tag in OMITTED)

    def unpacked(self, name: str) -> Source:
        if name not in self.members:
            raise self.source.error(f"is damaged: its part {name} is missing")
        return unzip(self.source, self.archive, self.members[name])

    def _links(self, part: str) -> dict[str, Link]:
        links, listing = {}, links_of(part)
        for link in self.parse(listing).elements() if listing in self.members else ():
            path = posixpath.join("/", posixpath.dirname(part), link.get("Target"))
            name = posixpath.normpath(path).lstrip("/").lower()
            if link.get("TargetMode") != "External":
                target = name if name in self.members else unquote(name).lower()
                links[link.get("Id")] = Link(link.get("Type").rpartition("/")[2], target)
        return links


def links_of(part: str) -> str:
    """The name of the part that lists the relationships of this one."""
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")
