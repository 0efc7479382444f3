"""XML as a light tree that knows the line of each piece of text.

Expat opens no file and no connection unless a handler does, and none here does.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from html.entities import html5
from xml.parsers import expat

from ..source import MAX_NESTING, Source

# A line number and text that stands on that line.
Text = tuple[int, str]

_MAX_ENTITY_GROWTH = 1 << 20
_REFERENCE = re.compile(r"&([^\s&;#<]{1,200});")


@dataclass(slots=True, eq=False)
class Node:
    """An element. The names of tags and attributes have no namespace prefix."""

    tag: str
    attributes: dict[str, str]
    line: int
    children: list["Node | Text"] = field(default_factory=list)

    def get(self, attribute: str) -> str:
        return self.attributes.get(attribute, "")

    def elements(self, *tags: str) -> list["Node"]:
        """The child elements with one of these tags, or all of them."""
        return [c for c in self.children if isinstance(c, Node) and (not tags or c.tag in tags)]

    def child(self, *path: str) -> "Node | None":
        """The first element at the end of this path of tags."""
        for child in self.children:
            if isinstance(child, Node) and child.tag == path[0]:
                return child.child(*path[1:]) if path[1:] else child
        return None

    def descendants(self, *tags: str) -> Iterator["Node"]:
        """The elements below this one with one of these tags, or all of them, in order."""
        waiting = self.children[::-1]
        while waiting:
            if isinstance(child := waiting.pop(), Node):
                if not tags or child.tag in tags:
                    yield child
                waiting += child.children[::-1]

    def direct_text(self) -> str:
        return "".join(child[1] for child in self.children if isinstance(child, tuple))

    def text(self) -> str:
        return "".join([c[1] if isinstance(c, tuple) else c.text() for c in self.children])


def parse_xml(source: Source, is_omitted: Callable[[Node], bool]) -> Node:
    """The root element, without the elements for which `is_omitted` holds."""
    return _Builder(source, is_omitted).build()


class _Builder:
    def __init__(self, source: Source, is_omitted: Callable[[Node], bool]) -> None:
        self.source = source
        self.is_omitted = is_omitted
        self.open = [Node("", {}, 0)]
        self.omitted_depth = 0
        self.room = len(source.data) + _MAX_ENTITY_GROWTH
        self.lines_before = 0
        # The text of each entity that the file declares, and its size when spelled out.
        self.entities: dict[str, str] = {}
        self.sizes: dict[str, int] = {}
        self.deletions: set[str] = set()
        self.parser = expat.ParserCreate("utf-8")
        # With a DTD assumed, a name such as &sect; is reported to us, where it would be an error.
        self.parser.UseForeignDTD(True)
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.characters
        self.parser.SkippedEntityHandler = self.named_character
        self.parser.ExternalEntityRefHandler = self.external_entity
        self.parser.EntityDeclHandler = self.declare
        self.parser.ProcessingInstructionHandler = self.instruction
        self.parser.EndDoctypeDeclHandler = self.check_entities

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber + self.lines_before

    def build(self) -> Node:
        stream = self.source.stream()
        # Expat allows nothing before the declaration, but editors leave blank lines there.
        start = stream.read(1 << 20)
        chunk = start.lstrip("\ufeff \t\n")
        self.lines_before = start.count("\n", 0, len(start) - len(chunk))
        try:
            while chunk:
                self.parser.Parse(chunk, False)
                chunk = stream.read(1 << 20)
            self.parser.Parse("", True)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            raise self.source.error(f"malformed or cut-off XML ({cause})", self.line) from None
        return self.open[0].elements()[0]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self.open) + self.omitted_depth > MAX_NESTING:
            raise self.source.error(f"elements nest more than {MAX_NESTING} deep", self.line)
        self.spend(len(tag))
        # The names count too, since a DTD can give every element any number of empty defaults.
        self.spend(sum(len(name) + len(value) for name, value in attributes.items()))
        if self.omitted_depth:
            self.omitted_depth += 1
            return
        if attributes:
            attributes = {name.rpartition(":")[2]: value for name, value in attributes.items()}
        node = Node(tag.rpartition(":")[2], attributes, self.line)
        if self.is_omitted(node) and len(self.open) > 1:
            self.omitted_depth = 1
        else:
            self.open[-1].children.append(node)
            self.open.append(node)

    def end(self, tag: str) -> None:
        if self.omitted_depth:
            self.omitted_depth -= 1
        else:
            self.open.pop()

    def characters(self, text: str) -> None:
        self.spend(len(text))
        if not self.omitted_depth and not self.deletions:
            self.open[-1].children.append((self.line, text))

    def instruction(self, target: str, data: str) -> None:
        """Formex keeps repealed text, between two instructions that may lie in any elements."""
        if target == "CLG.MDFO" and 'ACTION="DELETED"' in data:
            self.deletions.update(re.findall(r'\bID="([^"]*)"', data))
        elif target == "CLG.MDFC":
            self.deletions.difference_update(re.findall(r'\bIDREF="([^"]*)"', data))

    def declare(self, name: str, is_parameter: bool, value: str | None, *rest: object) -> None:
        self.entities.setdefault(name, value or "")

    def check_entities(self) -> None:
        """Expat spells out an attribute before it shows it, so the uses are counted beforehand."""
        if self.entities:
            uses = Counter(_REFERENCE.findall(self.source.text()))
            growth = sum(self.size(name, 0) * n for name, n in uses.items())
            if growth > self.room:
                self.spend(growth)

    def size(self, name: str, depth: int) -> int:
        if depth > MAX_NESTING:
            return self.room + 1
        if name not in self.sizes:
            value = self.entities.get(name, "")
            self.sizes[name] = 0  # for one that names itself, which expat refuses
            inner = sum(self.size(each, depth + 1) for each in _REFERENCE.findall(value))
            self.sizes[name] = len(value) + inner
        return self.sizes[name]

    def spend(self, size: int) -> None:
        self.room -= size
        if self.room < 0:
            raise self.source.error("entities expand far beyond the size of the file", self.line)

    def named_character(self, name: str, is_parameter: bool) -> None:
        if is_parameter or self.omitted_depth:
            return
        if f"{name};" not in html5:
            raise self.source.error(
                f"the entity &{name}; is not defined in the file; write out its text", self.line
            )
        self.characters(html5[f"{name};"])

    def external_entity(self, context: str | None, *location: str | None) -> int:
        raise self.source.error(
            "refers to an external entity, which is never loaded; write out its text", self.line
        )
