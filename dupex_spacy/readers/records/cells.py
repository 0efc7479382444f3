"""The text that Excel shows in a cell."""

import re

from ...document.numerals import integer
from ...document.paragraphs import joined
from ..structure.flow import Flow
from ..structure.symbols import as_shown
from ..structure.tree import Node
from ..word.styles import is_on, value
from .number_formats import BUILT_IN, formatted

_NOTHING = Node("", {}, 0)


class Cells:
    def __init__(self, workbook: Node, styles: Node, strings: Node) -> None:
        self._strings = strings.elements("si")
        self._fonts = (styles.child("fonts") or _NOTHING).elements()
        self._styles = (styles.child("cellXfs") or _NOTHING).elements()
        custom = (styles.child("numFmts") or _NOTHING).elements()
        self._formats = BUILT_IN | {each.get("numFmtId"): each.get("formatCode") for each in custom}
        self._is_1904 = (workbook.child("workbookPr") or _NOTHING).get("date1904") in ("1", "true")
        self.has_bare_formula = False
        # Of all text so far. A string is stored once, however many cells show it.
        self.size = 0

    def text(self, cell: Node) -> str | None:
        """None for a string that the workbook lacks."""
        style = _at(self._styles, cell.get("s") or "0") or _NOTHING
        font = _at(self._fonts, style.get("fontId")) or _NOTHING
        stored, kind = (cell.child("v") or _NOTHING).text(), cell.get("t")
        if kind == "inlineStr" or (kind == "s" and stored):
            string = _at(self._strings, stored) if kind == "s" else cell.child("is") or _NOTHING
            text = _string(string, font) if string else None
            self.size += len(text or "")
            return text
        self.has_bare_formula |= bool(cell.child("f")) and not stored and kind != "str"
        if is_on(font, "strike") or kind == "e":
            return ""
        if kind == "b":
            return "TRUE" if stored in ("1", "true") else "FALSE"
        if kind in ("", "n"):
            return formatted(stored, self._formats.get(style.get("numFmtId"), ""), self._is_1904)
        return _unescaped(stored)


def _at(nodes: list[Node], index: str) -> Node | None:
    return nodes[i] if (i := integer(index.strip(), len(nodes))) < len(nodes) else None


def _string(string: Node, font: Node) -> str:
    runs = [(run, run.child("rPr") or font) for run in (string, *string.elements("r"))]
    lines = []
    flow = Flow()
    for run, look in runs:
        if is_on(look, "strike") or not run.child("t"):
            continue
        add = flow.add_raised if value(look, "vertAlign") == "superscript" else flow.add
        for piece in re.split("(\n)", _shown(run, look)):
            if piece == "\n":
                lines.append(joined(flow.take())[0])
            else:
                add(piece)
    return "\n".join([*lines, joined(flow.take())[0]])


def _shown(run: Node, look: Node) -> str:
    text = _unescaped((run.child("t") or _NOTHING).text())
    return as_shown(text, value(look, "rFont") or value(look, "name") or "")


def _unescaped(text: str) -> str:
    """ "_x000D_" is a character that XML cannot hold."""
    text = re.sub("_x([0-9A-Fa-f]{4})_", lambda match: chr(int(match[1], 16)), text)
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")
