"""Legislation in XML: one section for each section or article."""

import re
from dataclasses import replace

from ...document.contents import is_contents_title
from ...document.headings import ANNEXES, Designation, designation
from ...document.paragraphs import joined, stated
from ...section import Section
from ..source import Source
from ..structure.tree import Node, Text, parse_xml
from .dialect import Dialect
from .dialects import AKOMA_NTOSO, DIALECTS, dialect_of
from .wording import Wording, one_line

_STRUCK = re.compile(r"line-through|\bstrike(-?through)?\b")
_ATTACHED = (*ANNEXES, "component", "supplement")
_KIND_OF_TAG = {"subchap": "subchapter", "subjgrp": "subject group", "courtrule": "rule"}


def read_sections(source: Source) -> list[Section]:
    dialect = None

    def is_omitted(node: Node) -> bool:
        nonlocal dialect
        dialect = dialect or dialect_of(node)
        if not dialect:
            known = ", ".join(each.name for each in DIALECTS)
            raise source.error(
                f"is XML of an unknown kind (<{node.tag}>); give {known}, or convert it to text"
            )
        for name, value in node.attributes.items() if dialect.aliases else ():
            node.tag = dialect.aliases.get((node.tag, name, value), node.tag)
        return node.tag in dialect.omitted or _is_marked_as_no_text(node)

    root = parse_xml(source, is_omitted)
    assert dialect
    parts = list(root.descendants(*dialect.documents)) if dialect.documents else []
    return [section for part in parts or [root] for section in _sections(source, dialect, part)]


def _sections(source: Source, dialect: Dialect, root: Node) -> list[Section]:
    for step in dialect.steps:
        step(root)
    document = _Document(source, dialect, dialect.cite(root) or f"{source.name},")
    if dialect is AKOMA_NTOSO and not document.holds(root, dialect.sections):
        # A bill may have clauses where the act will have sections.
        document.dialect = replace(dialect, sections=frozenset({"clause"}))
    document.divide([root], [])
    return document.sections


def _is_marked_as_no_text(node: Node) -> bool:
    if not node.attributes:
        return False
    is_mark = node.tag == "ref" and ("idref" in node.attributes and "href" not in node.attributes)
    is_image_link = node.tag == "a" and "/graphics/" in node.get("href")
    return (
        is_mark
        or is_image_link
        or node.get("changed") == "deleted"
        or node.get("status") == "removed"
        or "strike" in node.get("reported-display-style")
        or _STRUCK.search(f"{node.get('class')} {node.get('style')}") is not None
        or "footnoteRef" in node.get("class")
    )


class _Document:
    def __init__(self, source: Source, dialect: Dialect, citation: str) -> None:
        self.source = source
        self.dialect = dialect
        self.citation = citation
        self.sections: list[Section] = []
        self.wording = Wording(dialect)

    def divide(self, children: list[Node | Text], above: list[Designation]) -> None:
        """Find the sections here. Text between them is a section named after its level."""
        dialect = self.dialect
        agency: list[Designation] = []
        for child in children:
            if isinstance(child, tuple):
                self.wording.add(child[1], child[0])
            elif child.tag in dialect.front:
                continue
            elif child.tag in dialect.sections or child.tag in dialect.levels:
                self.end_section(above)
                name, content = self.name(child)
                # In a House bill an agency's accounts follow its heading, and are not inside it.
                names = [*above, *(agency if child.tag == "appropriations-small" else []), name]
                if child.tag in ("appropriations-major", "appropriations-intermediate"):
                    agency = [name]
                is_whole = child.tag in dialect.sections or (
                    child.tag == "hcontainer" and name.kind != "schedules"
                )
                if is_whole and not self.holds(child, dialect.sections):
                    self.wording.write(content, child)
                else:
                    self.divide(content, names)
                self.end_section(names)
            elif self.holds(child, dialect.sections | dialect.levels):
                self.divide(child.children, above)
            else:
                self.wording.write([child], child)
        self.end_section(above)

    def holds(self, node: Node, tags: frozenset[str]) -> bool:
        """Whether one of these tags stands below the node, and not in a quotation."""
        children = [] if node.tag in self.dialect.quotations else node.elements()
        return any(child.tag in tags or self.holds(child, tags) for child in children)

    def name(self, node: Node) -> tuple[Designation, list[Node | Text]]:
        """The number and heading that open an element, and the rest of its content."""
        number = heading = ""
        content = list(node.children)
        for child in node.elements()[:3]:
            text = one_line(child, self.dialect) if self.is_label(child) else None
            if text is None or (heading and (number or child.tag not in self.dialect.numbers)):
                break
            if child.tag in self.dialect.numbers and not number:
                number = text
            else:
                heading = text
            content.remove(child)
        if node.tag in ("component", "attachment") and not heading:
            heading = next((alias.get("value") for alias in node.descendants("FRBRalias")), "")
        kind = (node.get("TYPE") or node.get("name") or node.tag).lower()
        return _name(_KIND_OF_TAG.get(kind, kind), number, heading), content

    def is_label(self, node: Node) -> bool:
        return node.tag in self.dialect.numbers or node.tag in self.dialect.headings

    def end_section(self, names: list[Designation]) -> None:
        wording = self.wording
        text, lines = joined(paragraphs := wording.flow.take())
        provisions, wording.provisions, wording.path = wording.provisions, {}, ""
        # A repealed provision may be left as a row of dots.
        if not text.strip(". …\n") or is_contents_title(text):
            return
        names = [name for name in names if name.kind != "schedules"]
        labels = [name.label for name in names[:-1] if name.kind in _ATTACHED]
        if names and (not names[-1].number or names[-1].kind == "appendix"):
            labels = [name.label for name in names[:-1]]
        labels += [name.label for name in names[-1:]]
        self.sections.append(
            Section(
                id=f"{self.citation} {', '.join(filter(None, labels))}".rstrip(", "),
                text=text,
                heading=names[-1].title if names else "",
                file=self.source.name,
                hierarchy=tuple((n.kind, n.number or n.title) for n in names[:-1] if n.label),
                lines=lines,
                provisions=tuple(provisions.items()),
                **stated(paragraphs),
            )
        )


def _name(kind: str, number: str, heading: str) -> Designation:
    if kind == "heading":
        return Designation(kind, "", heading[:80], heading)
    found = designation(number or heading)
    if found.number and not number:
        heading = found.title
    heading = heading.strip(" .—")
    if found.number and not (number or found.label)[0].isdigit():
        kind = found.kind if kind in ("hcontainer", "component", "attachment", "level") else kind
        label = found.label if not found.title or not number else number.strip("[] .—")
        label = label.replace("Section ", "§ ")
        return Designation(kind, found.number, label, heading)
    number = number.strip("[] .—")
    if not number:
        label = heading[:80] or ("Preamble" if kind == "preamble" else "")
        return Designation(kind, "", label, heading)
    if kind == "level" or number.lower() == kind:
        kind = number.lower() if number.lower() in ANNEXES else kind
        return Designation(
            kind, number, number.capitalize() if number.isupper() else number, heading
        )
    word = "§" if kind == "section" else kind.capitalize()
    is_bare = re.fullmatch(r"[\w.–-]+", number)
    return Designation(kind, number, f"{word} {number}" if is_bare else number, heading)
