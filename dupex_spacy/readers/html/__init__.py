"""HTML, split at its headings."""

import re
import warnings
from collections.abc import Iterator

from ...section import Section
from ..source import Source
from ..structure.found import with_found_headings
from ..structure.headings import LONGEST_HEADING, UNRANKED, designation
from ..structure.numerals import integer, numeral
from ..structure.outline import split_at_headings
from ..structure.paragraphs import Flow, Paragraph, joined
from ..structure.tree import Node
from .pages import page_breaks, without_page_furniture
from .tree import parse_html

BLOCKS = {
    *("address", "article", "blockquote", "body", "caption", "center", "dd", "details", "div"),
    *("dl", "dt", "fieldset", "figcaption", "figure", "footer", "form", "header", "hr", "legend"),
    *("li", "main", "ol", "p", "pre", "section", "summary", "table", "tbody", "td", "tfoot", "th"),
    *("thead", "tr", "ul", "h1", "h2", "h3", "h4", "h5", "h6"),
}
# EUR-Lex marks headings by class alone, and gives number and title a paragraph each.
_NUMBER_CLASS = re.compile(r"\b(ti-art|ti-section-1|title-(article-norm|division-1|annex-1))\b")
_TITLE_CLASS = re.compile(r"\b(sti-art|ti-section-2|stitle-article-norm|title-division-2)\b")
_SUBTITLE = -1
_LIST_STYLES = {"lower-alpha": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I"}
_PAGE_NUMBER = re.compile(r"- ?\d{1,4} ?-|Page \d+( of \d+)?")


def read_sections(source: Source) -> list[Section]:
    markup = source.text()
    end = markup[-4096:].lower()
    if re.search(r"<[a-z/][^<>]*$", end):
        raise source.error("is cut off inside a tag", markup.count("\n") + 1)
    if re.search("(?i)<html", markup[:4096]) and not re.search("(?i)</(html|body)", markup):
        warnings.warn(f"{source.label} has no closing </html> and may be cut off", stacklevel=2)
    return sections_of(source, markup)


def sections_of(source: Source, markup: str) -> list[Section]:
    root = parse_html(source, markup)
    flow = Flow()
    pages: list[list[Paragraph]] = []
    for part in list(_main_parts(root)) or [root]:
        _write(part, flow, pages)
        flow.close()
    paragraphs = _with_subtitles_joined(without_page_furniture([*pages, flow.take()]))
    if any(paragraph.level for paragraph in paragraphs):
        return split_at_headings(source, paragraphs, keep_headings=False)
    return split_at_headings(source, with_found_headings(paragraphs), keep_headings=True)


def _main_parts(node: Node) -> Iterator[Node]:
    """Pages that were joined into one file each bring a <main>."""
    for child in node.elements():
        if child.tag != "main":
            yield from _main_parts(child)
        elif child.text().strip():
            yield child


def _write(node: Node, flow: Flow, pages: list[list[Paragraph]], in_heading: bool = False) -> None:
    """Add the node's text to `flow`, and move each page that is full to `pages`."""
    markers = _list_markers(node)
    for child in node.children:
        breaks = [] if isinstance(child, tuple) or in_heading else page_breaks(child)
        if "before" in breaks:
            pages.append(flow.take())
        if isinstance(child, tuple):
            flow.add(child[1], child[0])
            if node.tag == "pre" and child[1].isspace():
                flow.end()
        elif in_heading or (child.tag not in BLOCKS and child.tag != "br"):
            flow.add(" " if child.tag in BLOCKS or child.tag == "br" else "")
            _write(child, flow, pages, in_heading)
            # Style sheets put the space after "(a)" in <span>(a)</span><span>The</span>.
            if child.tag == "span" and re.fullmatch(r"\(\w{1,5}\)", child.own_text()):
                flow.add(" " if re.search("(?i)num|no\\b", child.get("class")) else "")
        elif level := _heading_level(child):
            flow.close()
            _write(child, flow, pages, in_heading=True)
            flow.close(level)
        elif not _is_navigation(child):
            flow.end()
            if child in markers:
                flow.add(markers[child], child.line)
                flow.hold()
            _write(child, flow, pages)
            flow.end()
        if "after" in breaks:
            pages.append(flow.take())


def _heading_level(node: Node) -> int:
    level = 0
    if re.fullmatch("h[1-6]", node.tag):
        level = int(node.tag[1])
    elif node.get("role") == "heading":
        level = int(node.get("aria-level")) if re.fullmatch("[1-9]", node.get("aria-level")) else 2
    elif _NUMBER_CLASS.search(node.get("class")):
        level = UNRANKED
    elif _TITLE_CLASS.search(node.get("class")):
        level = _SUBTITLE
    elif "doc-ti" in node.get("class") and designation(node.text().strip()).kind == "annex":
        level = UNRANKED
    return level if level and len(" ".join(node.text().split())) <= LONGEST_HEADING else 0


def _with_subtitles_joined(paragraphs: list[Paragraph]) -> list[Paragraph]:
    result: list[Paragraph] = []
    for paragraph in paragraphs:
        if paragraph.level == _SUBTITLE and result and result[-1].level:
            result[-1] = Paragraph(*joined([result[-1], paragraph], " "), result[-1].level)
        elif not _PAGE_NUMBER.fullmatch(paragraph.text):
            paragraph.level = max(paragraph.level, 0)
            result.append(paragraph)
    return result


def _list_markers(node: Node) -> dict[Node, str]:
    """The numbers that a browser shows before the items of an ordered list."""
    if node.tag != "ol" or re.search(r"list-style(-type)?\s*:\s*none", node.get("style")):
        return {}
    style = node.get("style").replace("latin", "alpha")
    kind = next((kind for name, kind in _LIST_STYLES.items() if name in style), node.get("type"))
    markers = {}
    number = integer(node.get("start"), 1) - 1
    for item in node.elements("li"):
        number = integer(item.get("value"), number + 1)
        if not re.match(r"\s*\(\w{1,5}\)\s", item.text()):
            markers[item] = f"{numeral(number, kind)}."
    return markers


def _is_navigation(node: Node) -> bool:
    """A list of nothing but links, or a paragraph that is only a link within the page."""
    if node.tag not in ("ul", "ol", "p", "tr") or not _has_only_links(node):
        return False
    targets = [link.get("href") for link in node.descendants("a")]
    is_list = node.tag in ("ul", "ol") and len(targets) > 2
    return is_list or (bool(targets) and all(target.startswith("#") for target in targets))


def _has_only_links(node: Node) -> bool:
    if node.tag == "a" and node.get("href"):
        return True
    return not re.search(r"[^\W\d]", node.own_text()) and all(map(_has_only_links, node.elements()))
