"""HTML as a tree of what a reader of the page would call its text."""

import re
from typing import Any

from lxml import etree

from ..source import MAX_NESTING, Source
from ..structure.tree import Node

_NEVER_TEXT = {
    *("head", "title", "script", "style", "noscript", "template", "svg", "iframe", "object"),
    *("nav", "select", "dialog", "del", "s", "strike", "ix:header"),
}
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_ROLES = {"navigation", "banner", "contentinfo", "search", "complementary", "doc-toc", "menu"}
_FURNITURE_NAME = re.compile(
    r"""(?:(?:site|page|main|top|global)[-_]?)?
        (?:nav|navbar|navigation|menu|sidebar|footer|breadcrumbs?|toc|table-of-contents)
      | site-header | cookie-(?:banner|consent|notice) | skip-link | sr-only | visually-hidden
      | mso(?:toc\d|header|footer|commenttext|commentreference) | footnote-back
      | headerlink | source-credit | note-(?:head|body)[\w-]*
      | (?:oj-)?(?:hd-(?:date|lg|ti|oj)|note-tag) | oj-note | modref""",
    re.VERBOSE | re.IGNORECASE,
)
_HIDDEN_STYLE = re.compile(
    r"""display\s*:\s*none | visibility\s*:\s*hidden | text-decoration[^;]*line-through
      | mso-element\s*:\s*(?:comment|header|footer)""",
    re.VERBOSE | re.IGNORECASE,
)
# EDGAR puts the type, number and file name of an exhibit before its HTML.
_FILING_HEADER = re.compile(r"\A\s*<DOCUMENT>\s*<TYPE>(?s:.{0,1000}?)<TEXT>")
# The US Code's own HTML brackets its notes with comments.
_CODE_NOTES = re.compile(r"<!-- field-(start|end):(?:notes|sourcecredit|analysis|footnote) -->")
# libxml2 stores an element's line in 16 bits; beyond that, line ends are counted.
_LAST_KNOWN_LINE = 65534


def parse_html(source: Source, markup: str) -> Node:
    parser = etree.HTMLParser(encoding="utf-8", huge_tree=True, no_network=True)
    markup = _FILING_HEADER.sub(lambda match: "\n" * match[0].count("\n"), markup)
    # libxml2 drops what follows the end tags, which browsers show.
    markup = re.sub(r"(?i)</(?:body|html)>", "", _without_code_notes(markup))
    root = etree.fromstring(markup.encode("utf-8", "replace") or b" ", parser)
    for error in parser.error_log.filter_from_fatals():
        raise source.error(f"HTML that cannot be parsed ({error.message})", error.line)
    if root is None:
        raise source.error("holds no text")
    # Old pages leave these open by the hundred.
    etree.strip_tags(root, "font", "b", "i", "u")
    return _Converter(source, root).convert(root, 0)


def _without_code_notes(markup: str) -> str:
    pieces = []
    depth = done = 0
    for match in _CODE_NOTES.finditer(markup):
        passage, done = markup[done : match.start()], match.start()
        pieces.append("\n" * passage.count("\n") if depth else passage)
        depth = depth + 1 if match[1] == "start" else max(depth - 1, 0)
    return "".join(pieces) + markup[done:]


class _Converter:
    def __init__(self, source: Source, root: Any) -> None:
        self.source = source
        self.line = 1
        self.size = _size(root)

    def convert(self, element: Any, depth: int) -> Node:
        if depth > MAX_NESTING:
            raise self.source.error(f"elements nest more than {MAX_NESTING} deep", self.line)
        if (element.sourceline or 0) <= _LAST_KNOWN_LINE:
            self.line = max(self.line, element.sourceline or 0)
        node = Node(element.tag, dict(element.attrib), self.line)
        self.add_text(node, element.text)
        for child in element:
            if not isinstance(child.tag, str):
                self.line += (child.text or "").count("\n")
            elif self.is_furniture(child):
                self.line += etree.tostring(child, with_tail=False).count(b"\n")
            else:
                node.children.append(self.convert(child, depth + 1))
            self.add_text(node, child.tail)
        return node

    def add_text(self, node: Node, text: str | None) -> None:
        if text:
            *whole, last = text.split("\n")
            node.children += [(self.line + i, f"{line}\n") for i, line in enumerate(whole)]
            self.line += len(whole)
            node.children.append((self.line, last))

    def is_furniture(self, element: Any) -> bool:
        tag = element.tag
        if tag in _NEVER_TEXT or element.get("role") in _ROLES:
            return True
        if tag in ("header", "footer"):
            return next(element.iterancestors("article", "section", "main"), None) is None
        if tag == "button":
            return element.getparent().tag not in _HEADINGS
        if tag == "aside" or (tag == "a" and _is_note_mark(element)):
            return True
        if _is_comment(element):
            return True
        names = f"{element.get('class', '')} {element.get('id', '')}".split()
        is_suspect = (
            "hidden" in element.attrib
            or _HIDDEN_STYLE.search(element.get("style", ""))
            or (tag not in (*_HEADINGS, "section") and any(map(_FURNITURE_NAME.fullmatch, names)))
        )
        # A wrapper around most of the page is the page, whatever it is called.
        return bool(is_suspect) and _size(element) < self.size * 0.7


def _is_note_mark(link: Any) -> bool:
    """A link such as "(3)" or "¶" that points into the page, raised or at a note."""
    target, text = link.get("href", ""), "".join(link.itertext()).strip()
    if not target.startswith("#") or not re.fullmatch(r"[(\[]?[\d*]{1,3}[)\]]?|[¶#↩]", text):
        return False
    is_raised = link.getparent().tag == "sup" or link.find(".//sup") is not None
    return is_raised or text in "¶#↩" or bool(re.search("note|fn|ftn|nt[rc]", target))


def _is_comment(element: Any) -> bool:
    """Google Docs writes a comment as a <div> that opens with a link back to the comment's mark."""
    if element.tag == "a":
        return bool(re.fullmatch(r"#cmnt\d+", element.get("href", "")))
    link = element.find("p[1]/a[1]") if element.tag == "div" else None
    return link is not None and link.get("href", "").startswith("#cmnt_ref")


def _size(element: Any) -> int:
    size = len(etree.tostring(element, method="text", encoding="unicode", with_tail=False))
    return size - sum(len(code.text or "") for code in element.iter("script", "style", "title"))
