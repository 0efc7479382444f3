"""The text of legislative markup, and where each of its provisions holds."""

import re

from ...document.paragraphs import joined
from ...section import Role
from ..structure.flow import Flow
from ..structure.formulas import FORMULAS, formula
from ..structure.tree import Node, Text
from .dialect import Dialect

_BLOCKS = {
    *("p", "P", "br", "BR", "linebreak", "LineBreak", "table", "list", "blockList", "LI", "DL"),
    *("tr", "td", "th", "LIST", "TBL"),
}
_CELLS = {"td", "th", "entry", "ent", "cell"}
_QUOTED_IN_PRINT = {"quote": "“”", "quoted-block": "“”", "BlockAmendment": "“”"}


class Wording:
    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
        self.flow = Flow()
        # As in `Section.provisions`, and the numbers of the open ones.
        self.provisions: dict[int, str] = {}
        self.path = ""
        self.is_quoted = False
        self.wants_space = False

    def write(self, children: list[Node | Text], parent: Node) -> None:
        dialect = self.dialect
        is_amid_text = any(isinstance(c, tuple) and c[1].strip() for c in children)
        for i, child in enumerate(children):
            if isinstance(child, tuple):
                self.add(child[1], child[0])
            elif child.tag in dialect.numbers:
                self.write_number(child, parent)
            elif child.tag in dialect.raised:
                # A line end before it comes from indenting the file.
                is_indented = any(
                    c[1] == "\n" for c in children[max(i - 2, 0) : i] if isinstance(c, tuple)
                )
                self.flow.add_raised(child.text().strip(), child.line, is_joined=is_indented)
            elif child.tag in dialect.fractions:
                self.flow.add_fraction(child.text(), child.line)
            elif child.tag in FORMULAS:
                self.flow.add_fraction(formula(child), child.line)
            elif child.tag in dialect.unspaced:
                self.wants_space = True
                self.write(child.children, child)
                self.wants_space = True
            elif child.tag not in dialect.front:
                is_inline = child.tag in dialect.inline or (
                    is_amid_text
                    and child.tag not in _BLOCKS
                    and not child.elements(*dialect.numbers)
                )
                self.write_element(child, is_inline)

    def add(self, text: str, line: int) -> None:
        if self.wants_space and re.match(r"\w|\(\w\w|[“§]", text):
            text = " " * bool(re.search(r"[^\s(\[“‘/–—-]$", self.flow.end_of_text())) + text
        self.wants_space &= not text
        self.flow.add(text, line)

    def write_element(self, node: Node, is_inline: bool) -> None:
        marks = _QUOTED_IN_PRINT.get(node.tag) or (node.get("startQuote"), node.get("endQuote"))
        if not is_inline:
            self.flow.end()
        self.flow.open_quotation(marks[0])
        after = node.child("after-quoted-block")
        path, was_quoted = self.path, self.is_quoted
        self.is_quoted |= node.tag in self.dialect.quotations
        is_block = node.tag in self.dialect.quotations and not is_inline
        role = Role.QUOTATION if is_block else Role.CELL if node.tag.lower() in _CELLS else ""
        with self.flow.within(role):
            self.write([child for child in node.children if child is not after], node)
        self.flow.close_quotation(marks[1] + (" ".join(after.text().split()) if after else ""))
        if not is_inline:
            self.flow.end()
        if self.path != path:
            self.provisions[self.flow.offset] = path
        self.path, self.is_quoted = path, was_quoted

    def write_number(self, node: Node, parent: Node) -> None:
        number = one_line(node, self.dialect)
        # Some publishers leave the brackets to their style sheet.
        if number.isalnum() and parent.tag in self.dialect.bracketed:
            number = f"({number})"
        self.flow.end()
        # What an amendment quotes is cited as the provision that quotes it.
        if not self.is_quoted and number[:1] not in "“‘\"'":
            step = "\N{NO-BREAK SPACE}".join(number.split())
            self.path = f"{self.path} {step}".strip(" ")
        self.provisions[self.flow.offset] = self.path
        self.flow.add(number, node.line)
        self.flow.hold()


def one_line(node: Node, dialect: Dialect) -> str:
    """The text of a number or a heading."""
    if not node.elements():
        return " ".join(node.text().split())
    wording = Wording(dialect)
    wording.write(node.children, node)
    return joined(wording.flow.take(), " ")[0]
