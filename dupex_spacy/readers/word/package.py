"""The parts of a Word file, found by its relationships."""

import posixpath
import re
from urllib.parse import unquote

from ..archives import open_zip, unzip
from ..source import Source
from ..structure.tree import Node, parse_xml

# A text box is stored twice, the second time as a fallback. A *Change holds former formatting.
_OMITTED = {"Fallback", "pPrChange", "rPrChange", "sectPrChange", "tblGrid", "rt", "posOffset"}


class Package:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._archive = open_zip(source)
        # The names of parts ignore case, and some writers put backslashes in them.
        self._members = {
            member.filename.lower().replace("\\", "/").lstrip("/"): member
            for member in self._archive.infolist()
        }
        self._related = self._relationships("")
        self.main = self._find("officeDocument", r"word/document\d*\.xml")
        if not self.main:
            raise source.error("is damaged: it has no main part")
        self._related |= self._relationships(self.main)

    def document(self) -> Node:
        return self._parse(self.main)

    def part(self, kind: str) -> Node:
        """A part such as "styles", which is empty if the file has none."""
        return self._parse(self._find(kind, rf"word/{kind}\d*\.xml"))

    def properties(self) -> Node:
        return self._parse(self._find("extended-properties", r"docprops/app\.xml"))

    def _find(self, kind: str, usual_name: str) -> str:
        usual = (name for name in self._members if re.fullmatch(usual_name, name))
        return self._related.get(kind) or next(usual, "")

    def _relationships(self, part: str) -> dict[str, str]:
        folder, name = posixpath.split(part)
        related = {}
        for link in self._parse(posixpath.join(folder, "_rels", f"{name}.rels")).elements():
            path = posixpath.join("/", folder, unquote(link.get("Target")).lower())
            if (target := posixpath.normpath(path).lstrip("/")) in self._members:
                related[link.get("Type").rpartition("/")[2]] = target
        return related

    def _parse(self, name: str) -> Node:
        if name not in self._members:
            return Node(name, {}, 0)
        part = unzip(self._source, self._archive, self._members[name])
        return parse_xml(part.as_part(), lambda node: node.tag in _OMITTED)
