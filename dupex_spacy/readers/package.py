"""The parts of a Word or Excel file, found by its relationships."""

import posixpath
import re
from typing import NamedTuple
from urllib.parse import unquote

from .archives import open_zip, unzip
from .source import Source
from .structure.tree import Node, parse_xml

# A text box is stored twice, the second time as a fallback. A *Change holds former formatting.
_OMITTED = {"Fallback", "pPrChange", "rPrChange", "sectPrChange", "tblGrid", "rt", "posOffset"}


class Link(NamedTuple):
    kind: str
    target: str


class Package:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._archive = open_zip(source)
        # The names of parts ignore case, and some writers put backslashes in them.
        self._members = {
            member.filename.lower().replace("\\", "/").lstrip("/"): member
            for member in self._archive.infolist()
        }
        self._own_links = self._links("")
        self.links: dict[str, Link] = {}
        self.main = self._find("officeDocument", r"word/document\d*\.xml|xl/workbook\.xml")
        if not self.main:
            raise source.error("is damaged: it has no main part")
        self.links = self._links(self.main)

    def part(self, kind: str) -> Node:
        """A part such as "styles", which is empty if the file has none."""
        name = self._find(kind, rf"(word|xl)/{kind.lower()}\d*\.xml")
        return self.parse(name) if name else Node(kind, {}, 0)

    def properties(self) -> Node:
        name = self._find("extended-properties", r"docprops/app\.xml")
        return self.parse(name) if name in self._members else Node("", {}, 0)

    def parse(self, name: str) -> Node:
        if name not in self._members:
            raise self._source.error(f"is damaged: its part {name} is missing")
        part = unzip(self._source, self._archive, self._members[name])
        return parse_xml(part.as_part(), lambda node: node.tag in _OMITTED)

    def _find(self, kind: str, usual_name: str) -> str:
        links = (*self.links.values(), *self._own_links.values())
        linked = [link.target for link in links if link.kind == kind]
        usual = [name for name in self._members if re.fullmatch(usual_name, name)]
        return next((name for name in linked + usual if name in self._members), "")

    def _links(self, part: str) -> dict[str, Link]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        links = {}
        for link in self.parse(listing).elements() if listing in self._members else ():
            path = posixpath.join("/", folder, unquote(link.get("Target")).lower())
            kind = link.get("Type").rpartition("/")[2]
            links[link.get("Id")] = Link(kind, posixpath.normpath(path).lstrip("/"))
        return links
