"""From the elements of an OpenDocument text to its paragraphs."""

import re
from collections.abc import Callable

from ...document.numerals import integer
from ...section import Role
from ..structure.flow import Flow
from ..structure.formulas import formula
from ..structure.symbols import as_shown
from ..structure.tree import Node
from .styles import Counts, Styles, next_label

Look = dict[str, str]

_SPACES = {"s", "tab", "line-break"}
_FURNITURE_STYLE = re.compile(r"Contents_20_|Header$|Footer$")


class Body:
    def __init__(self, styles: Styles, embedded: Callable[[str], Node]) -> None:
        self.styles = styles
        self.embedded = embedded
        self.flow = Flow()
        # The counts of each list by its id, and of the last list in each style.
        self.by_id: dict[str, Counts] = {}
        self.by_style: dict[str, Counts] = {}
        self.outline: Counts = {}
        # Notes and text boxes wait for the end of the paragraph that anchors them.
        self.asides: list[Node] = []

    def write(self, node: Node) -> None:
        for child in node.elements():
            if child.tag in ("p", "h"):
                self.write_paragraph(child, self.outline_label(child))
            elif child.tag == "list":
                self.write_list(child, *self.open_list(child), 1)
            elif child.tag == "numbered-paragraph" and (inner := child.elements("p", "h")):
                counts = self.by_id.setdefault(child.get("list-id"), {})
                depth = min(integer(child.get("level"), 1), 10)
                label = self.count(child, child.get("style-name"), counts, depth)
                self.write_paragraph(inner[0], label)
            elif child.tag == "table-cell":
                with self.flow.within(Role.CELL):
                    self.write(child)
            elif not _is_hidden(child):
                self.write(child)
                if child.tag == "table-row":
                    self.flow.close()

    def open_list(self, node: Node) -> tuple[str, Counts]:
        first = next(node.descendants("p", "h"), node)
        style = node.get("style-name") or self.styles.stated(first, "list-style-name") or ""
        counts = self.by_id.get(node.get("continue-list") or "\0")
        if counts is None:
            goes_on = node.get("continue-numbering") == "true"
            counts = self.by_style.get(style, {}) if goes_on else {}
        self.by_id[node.get("id")] = self.by_style[style] = counts
        return style, counts

    def write_list(self, node: Node, style: str, counts: Counts, depth: int) -> None:
        for item in node.elements("list-item", "list-header"):
            for i, child in enumerate(item.elements("p", "h", "list")):
                if child.tag == "list":
                    self.write_list(child, child.get("style-name") or style, counts, depth + 1)
                elif i or item.tag == "list-header" or self.is_hidden(child):
                    self.write_paragraph(child, None)
                else:
                    item_style = item.get("style-override") or style
                    self.write_paragraph(child, self.count(item, item_style, counts, depth))

    def count(self, item: Node, style: str, counts: Counts, depth: int) -> tuple[str, str, int]:
        label = next_label(self.styles.lists.get(style), counts, depth, item.get("start-value"))
        return label, style, depth

    def outline_label(self, node: Node) -> tuple[str, str, int] | None:
        is_off = self.styles.stated(node, "list-style-name") == "" or self.is_hidden(node)
        if node.tag != "h" or node.get("is-list-header") == "true" or is_off:
            return None
        depth = min(integer(node.get("outline-level"), 1), 10)
        start = node.get("start-value") if node.get("restart-numbering") == "true" else ""
        return next_label(self.styles.outline, self.outline, depth, start), "", depth

    def is_hidden(self, paragraph: Node) -> bool:
        look = self.styles.look("paragraph", paragraph.get("style-name"))
        fields = paragraph.descendants("hidden-paragraph")
        return any(map(_is_hidden, fields)) or (
            look.get("display") == "none" and not paragraph.elements("span")
        )

    def write_paragraph(self, node: Node, label: tuple[str, str, int] | None) -> None:
        lineage = self.styles.lineage("paragraph", node.get("style-name"))
        if self.is_hidden(node) or any(_FURNITURE_STYLE.match(s.get("name")) for s in lineage):
            return
        level = min(integer(node.get("outline-level"), 1), 9) if node.tag == "h" else 0
        if level:
            self.flow.close()
        look = self.styles.look("paragraph", node.get("style-name"))
        outer, self.asides = self.asides, []
        pieces = self.pieces(node, look)
        if label and label[0] and any(text.strip() for text, _ in pieces):
            self.flow.add_label(f"{label[0]} ", (label[1], label[2] - 1))
        for text, shown in pieces:
            if re.match(r"super|[1-9]\d", shown.get("text-position", "")):
                self.flow.add_raised(text)
            else:
                self.flow.add(text, is_bold=shown.get("font-weight") in ("bold", "600", "700"))
        self.flow.close(level) if level else self.flow.end()
        asides, self.asides = self.asides, outer
        for aside in asides:
            role = Role.NOTE if aside.tag == "note" else ""
            with self.flow.within(role, aside.get("note-class") or "footnote"):
                self.write(aside)

    def pieces(self, node: Node, look: Look) -> list[tuple[str, Look]]:
        """The text that is shown in a paragraph or a span, each piece with its look."""
        is_struck = look.get("text-line-through-style", "none") != "none"
        is_shown = not is_struck and look.get("display") != "none"
        found = []
        for child in node.children:
            if isinstance(child, tuple):
                font = re.sub(r"(?<=[a-z])\d$", "", look.get("font-name", ""))
                found += [(as_shown(child[1], font), look)] * is_shown
            elif child.tag == "span":
                inner = look | self.styles.look("text", child.get("style-name"))
                found += self.pieces(child, inner)
            elif child.tag in ("a", "meta", "ruby", "ruby-base"):
                found += self.pieces(child, look)
            elif not is_shown or _is_hidden(child):
                continue
            elif child.tag in _SPACES:
                found.append((" ", look))
            elif child.tag in ("note", "text-box", "custom-shape"):
                self.asides.append(child)
            elif child.tag == "fieldmark":
                found.append((_form_entry(child), look))
            elif child.tag == "object":
                math = child.child("math") or self.embedded(child.get("href"))
                found += [(formula(math), look)] if math.tag == "math" else []
            else:
                found += self.pieces(child, look)
        return found


def _form_entry(field: Node) -> str:
    """LibreOffice keeps Word's drop-downs and check boxes as a list of settings."""
    stated = [(each.get("name"), each.get("value")) for each in field.elements("param")]
    if field.get("type").endswith("FORMCHECKBOX"):
        return "☒" if ("Checkbox_Checked", "true") in stated else "☐"
    entries = [value for name, value in stated if name == "Dropdown_ListEntry"]
    chosen = integer(dict(stated).get("Dropdown_Selected"), 0)
    return entries[chosen] if chosen < len(entries) else ""


def _is_hidden(node: Node) -> bool:
    return node.get("is-hidden") == "true" or node.get("display") == "none"
