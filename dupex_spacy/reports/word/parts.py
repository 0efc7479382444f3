"""The parts of a Word file to be changed, with all that the reader's light tree leaves out."""

import io
import posixpath
import zipfile
from copy import copy
from itertools import count
from typing import TypeAlias

from lxml import etree

from ...readers.archives import unzip
from ...readers.package import OMITTED, Package, links_of

Element: TypeAlias = etree._Element

_TYPES = "[content_types].xml"
_SCHEMAS = "http://schemas.openxmlformats.org"
# By the namespace of the text, that of relationships. The second is Strict Open XML.
_RELATIONSHIPS = {
    f"{_SCHEMAS}/wordprocessingml/2006/main": f"{_SCHEMAS}/officeDocument/2006/relationships",
    "http://purl.oclc.org/ooxml/wordprocessingml/main": (
        "http://purl.oclc.org/ooxml/officeDocument/relationships"
    ),
}


class Parts:
    """A part that was not changed is written back byte for byte."""

    def __init__(self, package: Package) -> None:
        self._package, self.main = package, package.main
        self._roots: dict[str, Element] = {}
        self._runs: dict[str, list[Element]] = {}
        self._changed: set[str] = set()
        self.is_signed = any(name.startswith("_xmlsignatures/") for name in package.members)
        self.namespace = etree.QName(self.root(self.main)).namespace
        if self.namespace not in _RELATIONSHIPS:
            raise package.source.error(
                "has no main part that Word would open; save it again in Word"
            )
        others = filter(None, map(package.name_of, ("footnotes", "endnotes", "comments")))
        roots = map(self.root, (self.main, *others))
        used = {element.get(self.tag("id")) for root in roots for element in root.iter("{*}*")}
        self._fresh = (name for name in map(str, count()) if name not in used)

    def tag(self, name: str) -> str:
        """The full name of an element or attribute of the text."""
        return f"{{{self.namespace}}}{name}"

    def fresh_id(self) -> str:
        """Comments, bookmarks and tracked changes share one range of ids."""
        return next(self._fresh)

    def run(self, part: str, index: int) -> Element:
        """The run that a source map names. Ask for each before any is cut."""
        if part not in self._runs:
            root = self.root(part)
            omitted = root.iter(*(f"{{*}}{tag}" for tag in OMITTED))
            unread = {run for element in omitted for run in element.iter("{*}r")}
            self._runs[part] = [run for run in root.iter("{*}r") if run not in unread]
        return self._runs[part][index]

    def root(self, name: str) -> Element:
        """A part, to be read."""
        if name not in self._roots:
            damaged = self._package.source.error(f"is damaged at {name}; save it again in Word")
            parser = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True)
            try:
                self._roots[name] = etree.fromstring(self._package.unpacked(name).data, parser)
            except etree.XMLSyntaxError:
                raise damaged from None
            # Word refuses entities. The reader spells them out, with any runs that they hold.
            if next(self._roots[name].iter(etree.Entity), None) is not None:
                raise damaged
        return self._roots[name]

    def changed(self, name: str, tag: str = "", prefix: str | None = None) -> Element:
        """A part, to be changed. If there is none, it is made with this root."""
        if name not in self._package.members and name not in self._roots:
            self._roots[name] = etree.Element(tag, nsmap={prefix: etree.QName(tag).namespace})
        self._changed.add(name)
        return self.root(name)

    def comments(self) -> Element:
        """The comments part, to be changed, with its relationship and its type."""
        # A relationship to comments that are gone says where new ones belong.
        linked = [link.target for link in self._package.links.values() if link.kind == "comments"]
        name = linked[0] if linked else self._package.name_of("comments") or "word/comments.xml"
        if name in self._changed:
            return self.root(name)
        path = f"/{self._member(name).filename}"
        if not linked:
            space = f"{{{_SCHEMAS}/package/2006/relationships}}"
            links = self.changed(links_of(self.main), f"{space}Relationships")
            taken = {link.get("Id") for link in links}
            etree.SubElement(
                links,
                f"{space}Relationship",
                Id=next(f"rId{n}" for n in count(1) if f"rId{n}" not in taken),
                Type=f"{_RELATIONSHIPS[self.namespace]}/comments",
                Target=posixpath.relpath(
                    path, posixpath.dirname(f"/{self._member(self.main).filename}")
                ),
            )
        space = f"{{{_SCHEMAS}/package/2006/content-types}}"
        known = self.root(_TYPES) if _TYPES in self._package.members else []
        if not any(each.get("PartName", "").lower() == f"/{name}" for each in known):
            kind = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
            types = self.changed(_TYPES, f"{space}Types")
            etree.SubElement(types, f"{space}Override", PartName=path, ContentType=kind)
        return self.changed(name, self.tag("comments"), "w")

    def packed(self) -> bytes:
        """The zip file with its changes."""
        source, old = self._package.source, self._package.archive
        files = {member.filename: (member, b"") for member in old.infolist()}
        for name in sorted(self._changed):
            files[self._member(name).filename] = self._member(name), _written(self._roots[name])
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for member, data in files.values():
                data = data or unzip(source, old, member).data
                archive.writestr(copy(member), data, zipfile.ZIP_DEFLATED)
        return buffer.getvalue()

    def _member(self, name: str) -> zipfile.ZipInfo:
        spelt = "[Content_Types].xml" if name == _TYPES else name
        return self._package.members.get(name) or zipfile.ZipInfo(spelt)


def _written(root: Element) -> bytes:
    return etree.tostring(root.getroottree(), encoding="UTF-8", standalone=True)
