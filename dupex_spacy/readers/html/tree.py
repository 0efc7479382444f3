"""HTML as a tree of what a reader of the page would call its text."""

import re
from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from ..source import MAX_NESTING, Source
from ..structure.symbols import as_shown
from ..structure.tree import Node
from .css import Style, Styles
from .omitted import Omissions

# The US Code's own HTML brackets its notes with comments.
_CODE_NOTES = re.compile(r"<!-- field-(start|end):(?:notes|sourcecredit|analysis|footnote) -->")
_FORMATTING = re.compile(r"(?i)<(/?)(font|span|b|i|u|em|strong|small|big|tt|nobr)(?:\s[^<>]*)?>")
_DEEPEST_FORMATTING = 12
# libxml2 stores an element's line in 16 bits; beyond that, line ends are counted.
_LAST_KNOWN_LINE = 65534
_TOO_DEEP = f"elements nest more than {MAX_NESTING} deep"


@dataclass(slots=True, eq=False)
class Element(Node):
    style: Style = field(default_factory=dict)


def parse_html(source: Source, markup: str) -> Element:
    parser = etree.HTMLParser(encoding="utf-8", huge_tree=True, no_network=True)
    # libxml2 drops what follows the end tags, which browsers show.
    markup = re.sub(r"(?i)</(?:body|html)>", "", _flattened(_without_code_notes(markup)))
    # LibreOffice leaves control characters around a field.
    markup = re.sub("[\x01-\x08]", "", markup)
    root = etree.fromstring(markup.encode("utf-8", "replace") or b" ", parser)
    for error in parser.error_log.filter_from_fatals():
        cause = _TOO_DEEP if "depth" in error.message else "the HTML is damaged"
        raise source.error(cause, error.line)
    if root is None:
        raise source.blank("holds no text")
    try:
        styles = Styles(source, root)
        return _Converter(source, styles, Omissions(root, styles)).convert(root, {}, "", 0)
    except RecursionError:
        raise source.error("has a style that nests too deeply") from None


def _flattened(markup: str) -> str:
    """Old pages leave <font> and the like open by the thousand, and browsers do not mind."""
    open_tags: dict[str, list[tuple[int, int]]] = defaultdict(list)
    pairs = []
    for tag in _FORMATTING.finditer(markup):
        unclosed = open_tags[tag[2].lower()]
        if not tag[1]:
            unclosed.append(tag.span())
        elif unclosed:
            pairs.append((unclosed.pop(), tag.span(), tag[2].lower(), len(unclosed)))
    dropped = [span for unclosed in open_tags.values() for span in unclosed[_DEEPEST_FORMATTING:]]
    # Those that are never closed are gone, and so do not count towards the depth of the others.
    for start, end, name, depth in pairs:
        if depth - bisect_left(open_tags[name], start) > _DEEPEST_FORMATTING:
            dropped += [start, end]
    pieces, done = [], 0
    for first, last in sorted(dropped):
        lines = "\n" * markup.count("\n", first, last)
        pieces += [markup[done:first], f"<!--{lines}-->" if lines else ""]
        done = last
    return "".join(pieces) + markup[done:]


def _without_code_notes(markup: str) -> str:
    pieces = []
    depth = done = 0
    for match in _CODE_NOTES.finditer(markup):
        passage, done = markup[done : match.start()], match.start()
        pieces.append("\n" * passage.count("\n") if depth else passage)
        depth = depth + 1 if match[1] == "start" else max(depth - 1, 0)
    return "".join(pieces) + markup[done:]


class _Converter:
    def __init__(self, source: Source, styles: Styles, omissions: Omissions) -> None:
        self.source = source
        self.styles = styles
        self.omissions = omissions
        self.line = 1

    def convert(self, element: Any, style: Style, font: str, depth: int) -> Element:
        if depth > MAX_NESTING:
            raise self.source.error(_TOO_DEEP, self.line)
        if (element.sourceline or 0) <= _LAST_KNOWN_LINE:
            self.line = max(self.line, element.sourceline or 0)
        node = Element(element.tag, dict(element.items()), self.line, style=style)
        font = style.get("font-family") or element.get("face") or font
        self.add_text(node, element.text, font)
        for child in element:
            if not isinstance(child.tag, str):
                self.line += (child.text or "").count("\n")
            elif self.omissions.hold(child, child_style := self.styles.of(child)):
                self.line += etree.tostring(child, with_tail=False).count(b"\n")
            else:
                node.children.append(self.convert(child, child_style, font, depth + 1))
            self.add_text(node, child.tail, font)
        return node

    def add_text(self, node: Node, text: str | None, font: str) -> None:
        if text:
            *whole, last = (as_shown(line, font) for line in text.split("\n"))
            node.children += [(self.line + i, f"{line}\n") for i, line in enumerate(whole)]
            self.line += len(whole)
            node.children.append((self.line, last))
