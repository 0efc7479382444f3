"""From the elements of a page to its paragraphs."""

import re
from collections.abc import Iterator

from ...document.headings import LONGEST_HEADING, UNRANKED, designation
from ...document.numerals import integer, numeral
from ...document.paragraphs import Paragraph
from ...section import Role
from ..structure import PRINT
from ..structure.flow import ENUMERATOR, Flow
from ..structure.formulas import formula
from ..structure.line_numbers import unwrapped
from ..structure.tree import Node, Text
from .css import points
from .tree import Element

BLOCKS = {
    *("address", "article", "blockquote", "body", "caption", "center", "dd", "details", "div"),
    *("dl", "dt", "fieldset", "figcaption", "figure", "footer", "form", "header", "hr", "legend"),
    *("li", "main", "ol", "p", "pre", "section", "summary", "table", "tbody", "td", "tfoot", "th"),
    *("thead", "tr", "ul", "menu", "hgroup", "h1", "h2", "h3", "h4", "h5", "h6"),
    *("dir", "listing", "plaintext", "search", "xmp"),
}
# EUR-Lex marks headings by class alone, and gives number and title a paragraph each.
_NUMBER_CLASS = re.compile(r"\b(ti-art|ti-section-1|title-(article-norm|division-1|annex-1))\b")
_TITLE_CLASS = re.compile(r"\b(sti-art|ti-section-2|stitle-article-norm|title-division-2)\b")
SUBTITLE = -1
_LIST_STYLES = {"lower-alpha": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I"}
_RAISED_CLASS = re.compile(r"(?i)(^|[\s-])(sup|super|superscript|msofootnotereference)(\s|$)")
_NUMBER_SPAN_CLASS = re.compile(r"(?i)num|no\b|label")
_CAPITAL = re.compile(r"[“\"]?[A-Z][A-Za-z]{2}")
_NAMED_NUMBER = rf"(?i:{PRINT.division})\s(?:[IVXL]+|\d[\d.]*)"
_NUMBER_ALONE = re.compile(rf"{_NAMED_NUMBER}|\d[\d.]*|\(\w{{1,5}}\)")
# "Article IVRent"
_GLUED_NUMBER = re.compile(rf"^\s*(?:{_NAMED_NUMBER}|\d+\.[\d.]*)(?=[A-Z][a-z]{{2}})")
# In points.
_NARROWEST_SPACE = 2


class Body:
    def __init__(self) -> None:
        self.flow = Flow()
        # The pages that are full.
        self.pages: list[list[Paragraph]] = []
        self.in_heading = self.is_raised = self.is_bold = False
        # The outermost of the open numbered lists, and the depth in it.
        self.series = "", -1

    def write(self, node: Element) -> None:
        markers = _list_markers(node)
        outer = self.is_raised, self.is_bold, self.series
        if markers:
            self.series = self.series[0] or str(node.line), self.series[1] + 1
        self.is_bold = _is_bold(node, self.is_bold)
        for child in node.children:
            if isinstance(child, tuple):
                self.add(child[1], child[0])
                if node.tag == "pre" and child[1].isspace():
                    self.flow.end()
                continue
            assert isinstance(child, Element)
            self.break_page(child, "before")
            if child.tag in ("select", "input", "math"):
                self.add(formula(child) if child.tag == "math" else _entry(child, node), child.line)
            elif self.in_heading or not _is_block(child):
                self.write_inline(child, node)
            else:
                self.write_block(child, markers.get(child))
            self.break_page(child, "after")
        self.is_raised, self.is_bold, self.series = outer

    def add(self, text: str, line: int = 0) -> None:
        if self.is_raised:
            self.flow.add_raised(text, line)
        else:
            # Converters put the tab after a number in a style that they do not export.
            if _CAPITAL.match(text) and _NUMBER_ALONE.fullmatch(self.flow.end_of_text()):
                text = f" {text}"
            text = _GLUED_NUMBER.sub(r"\g<0> ", text) if self.in_heading else text
            self.flow.add(text, line, is_bold=self.is_bold)

    def break_page(self, node: Element, side: str) -> None:
        if node.style.get(f"break-{side}") in ("always", "page") and not self.in_heading:
            self.pages.append(self.flow.take())

    def write_inline(self, node: Element, parent: Element) -> None:
        was_raised = self.is_raised
        self.is_raised |= _is_raised(node)
        is_box = _is_block(node) or parent.style.get("display", "").endswith(("flex", "grid"))
        if not self.is_raised and (is_box or _has_room(node, "left")):
            self.add(" ")
        marks = "“”" if node.tag == "q" and node.text().strip()[:1].isalnum() else ("", "")
        self.flow.open_quotation(marks[0])
        self.write(node)
        self.flow.close_quotation(marks[1])
        if not self.is_raised and (is_box or _has_room(node, "right") or _is_number_span(node)):
            self.add(" ")
        self.is_raised = was_raised

    def write_block(self, node: Element, marker: str | None) -> None:
        flow = self.flow
        if level := _heading_level(node):
            flow.close()
            self.in_heading = True
            self.write(node)
            self.in_heading = False
            flow.close(level)
        elif not _is_navigation(node):
            flow.end()
            if marker:
                flow.add_label(marker, self.series, node.line)
                flow.hold()
            if paragraphs := _numbered_lines(node):
                flow.extend(paragraphs)
            else:
                with flow.within(Role.CELL if node.tag in ("td", "th") else ""):
                    self.write(node)
            flow.close() if node.tag == "tr" else flow.end()


def _is_block(node: Element) -> bool:
    display = node.style.get("display", "")
    if display.startswith("inline") and node.tag != "br" and not _heading_level(node):
        return node.tag in ("li", "td", "th", "table")
    return node.tag in BLOCKS or node.tag == "br" or display in ("block", "list-item", "table-row")


def _is_bold(node: Element, is_inherited: bool) -> bool:
    if weight := node.style.get("font-weight"):
        return weight.startswith("bold") or integer(weight, 0) >= 600
    return is_inherited or node.tag in ("b", "strong")


def _is_raised(node: Element) -> bool:
    style = node.style
    alignment = style.get("vertical-align", "")
    if node.tag == "sup" or alignment == "super" or _RAISED_CLASS.search(node.get("class")):
        return True
    rise = points(alignment)
    if style.get("position") == "relative":
        rise += points(style.get("bottom")) - points(style.get("top"))
    is_small = 0 < points(style.get("font-size")) < 9 and "display" not in style
    return rise >= 2 or (alignment in ("top", "text-top") and is_small)


def _has_room(node: Element, side: str) -> bool:
    """Filings space their words by the style of the elements around them."""
    style = node.style
    if not style:
        return False
    is_box = style.get("display", "").startswith(("inline-", "table-"))
    return (
        points(style.get(f"padding-{side}")) + points(style.get(f"margin-{side}"))
        >= _NARROWEST_SPACE
        or (is_box and points(style.get("width") or style.get("min-width")) >= _NARROWEST_SPACE)
        or style.get("display") == "table-cell"
        or style.get("position") == "absolute"
        or (style.get("float") in ("left", "right") and len(node.text().strip()) > 1)
    )


def _is_number_span(node: Element) -> bool:
    """Style sheets put the space after "(a)" in <span class="num">(a)</span><span>The</span>."""
    is_named = node.tag == "span" and _NUMBER_SPAN_CLASS.search(node.get("class"))
    return bool(is_named and ENUMERATOR.fullmatch(node.direct_text()))


def _entry(field: Node, parent: Node) -> str:
    """What a form shows within a sentence. A field that stands alone belongs to the site."""
    if not parent.direct_text().strip():
        return ""
    if field.tag == "select":
        options = list(field.descendants("option"))
        chosen = [option for option in options if "selected" in option.attributes] or options[:1]
        return ", ".join(option.text() for option in chosen)
    kind = field.get("type").lower()
    if kind in ("checkbox", "radio"):
        return "☒" if "checked" in field.attributes else "☐"
    return field.get("value") if kind in ("", "text", "number", "date", "email", "tel") else ""


def _numbered_lines(node: Element) -> list[Paragraph] | None:
    if node.tag != "pre":
        return None
    lines, places = [""], [node.line]
    for place, text in _texts(node):
        places[-1] = place
        lines[-1] += text
        if text.endswith("\n"):
            lines.append("")
            places.append(place)
    return unwrapped(lines, places)


def _texts(node: Node) -> Iterator[Text]:
    for child in node.children:
        if isinstance(child, tuple):
            yield child
        else:
            yield from [(child.line, "\n")] if child.tag == "br" else _texts(child)


def _heading_level(node: Node) -> int:
    level = 0
    if re.fullmatch("h[1-6]", node.tag):
        level = int(node.tag[1])
    elif node.get("role") == "heading":
        level = int(node.get("aria-level")) if re.fullmatch("[1-9]", node.get("aria-level")) else 2
    elif _NUMBER_CLASS.search(node.get("class")):
        level = UNRANKED
    elif _TITLE_CLASS.search(node.get("class")):
        level = SUBTITLE
    elif "doc-ti" in node.get("class") and designation(node.text().strip()).kind == "annex":
        level = UNRANKED
    return level if level and len(" ".join(node.text().split())) <= LONGEST_HEADING else 0


def _list_markers(node: Element) -> dict[Node, str]:
    """The numbers that a browser shows before the items of an ordered list."""
    style = node.style.get("list-style", "").replace("latin", "alpha")
    is_ordered = node.tag == "ol" or (node.tag == "ul" and re.search("decimal|alpha|roman", style))
    if not is_ordered or re.search("none|disc|circle|square", style):
        return {}
    kind = next((kind for name, kind in _LIST_STYLES.items() if name in style), node.get("type"))
    items = node.elements("li")
    step = -1 if "reversed" in node.attributes else 1
    number = integer(node.get("start"), 1 if step > 0 else len(items)) - step
    markers = {}
    for item in items:
        number = integer(item.get("value"), number + step)
        is_plain = isinstance(item, Element) and "none" in item.style.get("list-style", "")
        if not is_plain and not re.match(r"\s*\(\w{1,5}\)\s", item.text()):
            markers[item] = f"{numeral(number, item.get('type') or kind)}."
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
    has_words = re.search(r"[^\W\d]", node.direct_text())
    return not has_words and all(map(_has_only_links, node.elements()))
