"""OpenDocument text, packed or flat, as it reads with every tracked change accepted."""

import posixpath
from collections.abc import Callable

from ...section import Section
from ..archives import zip_members
from ..source import Source
from ..structure.sections import word_processor_sections
from ..structure.tree import Node, parse_xml
from .body import Body
from .styles import Styles

# Deleted text is kept apart, in the list of changes.
_OMITTED = {
    *("tracked-changes", "annotation", "note-citation", "number", "ruby-text", "forms", "title"),
    *("table-of-content", "alphabetical-index", "illustration-index", "table-index", "user-index"),
    *("covered-table-cell", "binary-data", "image", "desc", "master-styles", "page-number"),
    *("page-count", "script"),
}


def read_sections(source: Source) -> list[Section]:
    if not source.data.startswith(b"PK"):
        flat = _parse(source)
        return _sections(source, flat, flat, lambda name: Node("", {}, 0))
    members = {member.name: member for member in zip_members(source)}
    if b"encryption-data" in members["META-INF/manifest.xml"].unpack().data:
        raise source.error("is encrypted; save a copy without a password")

    def part(name: str) -> Node:
        member = members.get(posixpath.normpath(name))
        return _parse(member.unpack().as_part()) if member else Node("", {}, 0)

    return _sections(source, part("content.xml"), part("styles.xml"), part)


def _parse(source: Source) -> Node:
    return parse_xml(source, lambda node: node.tag in _OMITTED)


def _sections(
    source: Source, content: Node, styles: Node, part: Callable[[str], Node]
) -> list[Section]:
    if content.child("body", "spreadsheet") and source.data.startswith(b"PK"):
        from .. import libreoffice

        return libreoffice.read_sections(source)
    text = content.child("body", "text")
    if not text:
        raise source.error("is damaged, or is an office file with no text; save it as .odt")
    body = Body(Styles(styles, content), lambda folder: part(f"{folder}/content.xml"))
    body.write(text)
    return word_processor_sections(source, body.flow.take())
