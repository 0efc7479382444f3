"""The zip file of a Word document: its parts, their types and their relationships."""

import io
import posixpath
import zipfile
from collections.abc import Iterator, Mapping
from copy import copy
from itertools import count
from typing import TypeAlias
from urllib.parse import unquote

from lxml import etree

from ...readers import Source
from ...readers.archives import open_zip, unzip

Element: TypeAlias = etree._Element

_TYPES = "[Content_Types].xml"
_SCHEMAS = "http://schemas.openxmlformats.org"
# By the namespace of the text, that of relationships. The second is Strict Open XML.
_RELATIONSHIPS = {
    f"{_SCHEMAS}/wordprocessingml/2006/main": f"{_SCHEMAS}/officeDocument/2006/relationships",
    "http://purl.oclc.org/ooxml/wordprocessingml/main": (
        "http://purl.oclc.org/ooxml/officeDocument/relationships"
    ),
}


class Package:
    """A part that was not changed is written back byte for byte."""

    def __init__(self, source: Source) -> None:
        self.source = source
        archive = open_zip(source)
        self._members = {member.filename: member for member in archive.infolist()}
        self._data = {name: unzip(source, archive, m).data for name, m in self._members.items()}
        self._roots: dict[str, Element] = {}
        self._changed: set[str] = set()
        self.is_signed = any(name.startswith("_xmlsignatures/") for name in self._data)
        self.main = self._related("", "officeDocument") or self._named("word/document.xml") or ""
        self.namespace = etree.QName(self.root(self.main)).namespace if self.main else ""
        if self.namespace not in _RELATIONSHIPS:
            raise source.error("has no main part that Word would open; save it again in Word")
        self._used = {
            value
            for name in filter(None, [self.main, *map(self.part, ("footnotes", "endnotes"))])
            for value in self._ids(name)
        }
        self._used.update(self._ids(name) if (name := self.part("comments")) in self._data else ())
        self._fresh = (name for name in map(str, count()) if name not in self._used)

    def tag(self, name: str) -> str:
        """The full name of an element or attribute of the text."""
        return f"{{{self.namespace}}}{name}"

    def fresh_id(self) -> str:
        """Comments, bookmarks and tracked changes share one range of ids."""
        return next(self._fresh)

    def part(self, kind: str) -> str | None:
        """The name of the main part's "comments" or "footnotes", if it has any."""
        return self._related(self.main, kind) or self._named(f"word/{kind}.xml")

    def root(self, name: str) -> Element:
        """A part, to be read."""
        if name not in self._roots:
            parser = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True)
            try:
                self._roots[name] = etree.fromstring(self._data[name], parser)
            except etree.XMLSyntaxError:
                raise self.source.error(f"is damaged at {name}; save it again in Word") from None
        return self._roots[name]

    def changed(self, name: str, tag: str = "", prefix: str | None = None) -> Element:
        """A part, to be changed. If there is none, it is made with this root."""
        if name not in self._data and name not in self._roots:
            self._roots[name] = etree.Element(tag, nsmap={prefix: etree.QName(tag).namespace})
        self._changed.add(name)
        return self.root(name)

    def comments(self) -> Element:
        """The comments part, to be changed, with its relationship and its type."""
        name = self.part("comments") or "word/comments.xml"
        if name in self._changed:
            return self.root(name)
        if not self._related(self.main, "comments"):
            space = f"{{{_SCHEMAS}/package/2006/relationships}}"
            links = self.changed(_links_of(self.main), f"{space}Relationships")
            taken = {link.get("Id") for link in links}
            etree.SubElement(
                links,
                f"{space}Relationship",
                Id=next(f"rId{n}" for n in count(1) if f"rId{n}" not in taken),
                Type=f"{_RELATIONSHIPS[self.namespace]}/comments",
                Target=posixpath.relpath(f"/{name}", f"/{posixpath.dirname(self.main)}"),
            )
        space = f"{{{_SCHEMAS}/package/2006/content-types}}"
        known = self.root(_TYPES) if _TYPES in self._data else []
        if not any(each.get("PartName", "").lower() == f"/{name.lower()}" for each in known):
            kind = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
            types = self.changed(_TYPES, f"{space}Types")
            etree.SubElement(types, f"{space}Override", PartName=f"/{name}", ContentType=kind)
        return self.changed(name, self.tag("comments"), "w")

    def packed(self, instead: Mapping[str, Element] | None = None) -> bytes:
        """The zip file, with its changes or with these parts."""
        roots = instead or {name: self._roots[name] for name in sorted(self._changed)}
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, data in (self._data | {n: _written(r) for n, r in roots.items()}).items():
                member = copy(self._members.get(name) or zipfile.ZipInfo(name))
                archive.writestr(member, data, zipfile.ZIP_DEFLATED)
        return buffer.getvalue()

    def _ids(self, name: str) -> Iterator[str]:
        return filter(None, (e.get(self.tag("id")) for e in self.root(name).iter(etree.Element)))

    def _named(self, name: str) -> str | None:
        """The names of parts ignore case."""
        return next((own for own in self._data if own.lower() == name.lower()), None)

    def _related(self, owner: str, kind: str) -> str | None:
        links = self._named(_links_of(owner))
        for link in self.root(links).iter(etree.Element) if links else ():
            if link.get("Type", "").endswith(f"/{kind}") and link.get("TargetMode") != "External":
                path = posixpath.join("/", posixpath.dirname(owner), link.get("Target", ""))
                name = posixpath.normpath(path).lstrip("/")
                known = self._named(name) or self._named(unquote(name))
                # A relationship to comments that are gone says where new ones belong.
                return known or (name if kind == "comments" else None)
        return None


def _links_of(name: str) -> str:
    return posixpath.join(posixpath.dirname(name), "_rels", f"{posixpath.basename(name)}.rels")


def _written(root: Element) -> bytes:
    return etree.tostring(root.getroottree(), encoding="UTF-8", standalone=True)
