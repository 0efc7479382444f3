"""From Word's paragraphs and runs to text, as it reads with every tracked change accepted."""

import re

from ...document.headings import UNRANKED
from ...document.numerals import integer
from ...section import Role
from ..source import MAX_NESTING
from ..structure import PRINT
from ..structure.flow import Flow
from ..structure.formulas import FORMULAS, formula
from ..structure.symbols import as_shown, symbol
from ..structure.tree import Node
from .fields import Field, Results
from .numbering import Label, Numbering
from .places import Places
from .styles import Look, Styles, is_on, value

_PASSED_OVER = {"del", "moveFrom", "pPr", "rPr", "sdtPr", "sectPr", "tblPr"}
_CHARACTERS = {"tab": " ", "ptab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-"}
_FURNITURE_STYLE = re.compile(r"toc|table of (figures|authorities)|index \d|(header|footer)$")
_PROMPT = re.compile(rf"\s*{PRINT.prompt}")
_TITLE_STYLE = re.compile(r"(clause|section|article|schedule|part|chapter) ?(title|head(ing|er))$")
_PLAIN = Look(False, False, False, False, "")


class Body:
    """All text reaches `flow` through `add`."""

    def __init__(self, styles: Styles, numbering: Node, parts: dict[str, Node]) -> None:
        """`parts` has the text and its notes, by the names that they have in a Word file."""
        self.styles = styles
        self.numbering = Numbering(numbering, styles)
        self.results = Results(self.numbering)
        notes = (note for part in parts.values() for note in part.elements("footnote", "endnote"))
        self.notes = {(f"{note.tag}Reference", note.get("id")): note for note in notes}
        self.places = Places(parts)
        # It stays at 0 where pages are not counted.
        self.page = 0
        self.run: Node | None = None
        self.flow = Flow()
        self.fields: list[Field] = []
        # Notes and text boxes wait for the end of the paragraph that anchors them.
        self.asides: list[Node] = []
        # How many footnotes there were, and whether that is the number that Word shows.
        self.footnotes = 0
        self.counts_notes = True
        self.is_writing_asides = False
        # Whether a paragraph goes on because its mark is deleted or hidden.
        self.is_continued = False
        self.style: str | None = None
        self.level = 0

    def write(self, node: Node) -> None:
        first_page = last_page = self.page
        for child in node.elements():
            if child.tag == "p":
                self.write_paragraph(child)
            elif child.tag == "r":
                outer, self.run = self.run, child
                self.write_run(child)
                self.run = outer
            elif child.tag in ("txbxContent", "footnote"):
                self.asides.append(child)
            elif child.tag in FORMULAS:
                self.add(formula(child))
            elif child.tag == "fldSimple":
                self.fields.append(Field(child.get("instr"), is_at_result=True))
                self.write(child)
                self.end_field(_PLAIN)
            elif child.tag in _PASSED_OVER or _is_left_out(child):
                self.turn_pages(sum(1 for _ in child.descendants("lastRenderedPageBreak")))
            else:
                # The cells of a row stand side by side, and each notes the same end of a page.
                self.page = first_page if child.tag == "tc" else self.page
                with self.flow.within(Role.CELL if child.tag == "tc" else ""):
                    self.write(child)
                if child.tag == "tr":
                    self.flow.close()  # a figure that ends a row numbers nothing in the next
                last_page = max(last_page, self.page)
        self.page = max(last_page, self.page)

    def turn_pages(self, count: int) -> None:
        self.page += count if self.page else 0

    def write_paragraph(self, node: Node) -> None:
        self.style = self.styles.of(node)
        name = self.styles.name(self.style)
        mark = node.child("pPr", "rPr")
        mark_look = self.styles.look(mark, self.style)
        is_joined = mark_look.is_hidden or is_on(mark, "specVanish")
        is_joined |= bool(mark and mark.elements("del", "moveFrom"))
        flow = self.flow
        if _FURNITURE_STYLE.match(name):
            self.flow = Flow()  # its fields and page breaks still count
        is_empty = not self.shows_anything(node)
        # Word gives no number to a paragraph that is only a section break.
        is_gone = is_empty and (is_joined or node.child("pPr", "sectPr") is not None)
        if not self.is_continued:
            self.level = 0 if is_gone else self.heading_level(node, name)
            if self.level:
                self.flow.close()
            label = None if is_gone else self.numbering.label(node)
            if label and not is_empty:
                self.add_label(label)
        self.write(node)
        self.is_continued = is_joined and (self.is_continued or not is_gone)
        if self.level and not is_joined:
            self.flow.close(self.level)
        elif not is_joined:
            self.flow.end()
        elif self.level and mark_look.is_hidden:
            self.flow.end_title()
        self.flow = flow
        if not is_joined and not self.is_writing_asides:
            self.is_writing_asides = True
            while self.asides:
                self.write_aside(self.asides.pop(0))
            self.is_writing_asides = False

    def write_aside(self, node: Node) -> None:
        if node.tag == "txbxContent":
            return self.write(node)
        self.footnotes += node.tag == "footnote"
        number = f" {self.footnotes}" * (self.counts_notes and node.tag == "footnote")
        with self.flow.within(Role.NOTE, node.tag + number):
            self.write(node)

    def shows_anything(self, node: Node) -> bool:
        if node.tag == "r":
            look = self.styles.look(node.child("rPr"), self.style)
            is_filled = any(each.children for each in node.descendants("t", "instrText"))
            return not (look.is_hidden or look.is_struck) and (is_filled or bool(node.child("sym")))
        return any(self.shows_anything(c) for c in node.elements() if c.tag not in _PASSED_OVER)

    def heading_level(self, node: Node, style: str) -> int:
        built_in = re.fullmatch(r"heading ([1-9])", style)
        outline = integer(self.styles.setting(node, "outlineLvl"), -1) + 1
        level = outline or (int(built_in[1]) if built_in else 0)
        if 0 < level < UNRANKED:
            return level
        return UNRANKED if _TITLE_STYLE.match(style) else 0

    def write_run(self, run: Node) -> None:
        look = self.styles.look(run.child("rPr"), self.style)
        for child in run.elements():
            if child.tag == "fldChar":
                self.mark_field(child, look)
            elif child.tag == "instrText" and self.fields:
                self.fields[-1].code += child.text()
            elif child.tag == "lastRenderedPageBreak":
                self.turn_pages(1)
            elif look.is_hidden or look.is_struck or child.tag == "rPr":
                continue
            elif child.tag == "t":
                self.add(as_shown(child.text(), look.font), look)
            elif child.tag in _CHARACTERS:
                self.add(_CHARACTERS[child.tag])
            elif child.tag == "sym":
                is_code = re.fullmatch("[0-9A-Fa-f]{1,4}", child.get("char"))
                self.add(symbol(int(is_code[0], 16), child.get("font")) if is_code else " ", look)
            elif note := self.notes.pop((child.tag, child.get("id")), None):
                self.asides.append(note)
                look = look._replace(is_hidden=child.get("customMarkFollows") in ("1", "true"))
                self.counts_notes &= not look.is_hidden
            else:
                self.write(child)

    def mark_field(self, mark: Node, look: Look) -> None:
        kind = mark.get("fldCharType")
        if kind == "begin":
            if len(self.fields) == MAX_NESTING:
                raise RecursionError
            self.fields.append(Field(data=mark.child("ffData")))
        elif kind == "separate" and self.fields:
            self.fields[-1].is_at_result = True
        else:
            self.end_field(look)

    def end_field(self, look: Look) -> None:
        if not self.fields:
            return
        field = self.fields.pop()
        if look.is_hidden or look.is_struck:
            return
        result = self.results.of(field, self.level)
        if field.has_result:
            return
        if isinstance(result, Label):
            self.add_label(result)
        else:
            self.add(result)

    def add_label(self, label: Label) -> None:
        if all(field.shows_text for field in self.fields):
            self.flow.add_label(label.text, label.series, self.places.number(self.page, self.run))

    def add(self, text: str, look: Look = _PLAIN) -> None:
        if not text or not all(field.shows_text for field in self.fields):
            return
        for field in self.fields:
            field.has_result = True
        place = self.places.number(self.page, self.run)
        if look.is_raised:
            self.flow.add_raised(text, place)
        else:
            self.flow.add(text, place, is_bold=look.is_bold)


def _is_left_out(node: Node) -> bool:
    if node.tag == "tr":
        return node.child("trPr", "del") is not None
    if node.tag == "tc":
        # Word shows only the first of the cells that are merged.
        merges = (value(node, "tcPr", "vMerge"), value(node, "tcPr", "hMerge"))
        return "" in merges or "continue" in merges or node.child("tcPr", "cellDel") is not None
    if node.tag == "sdt":
        gallery = value(node, "sdtPr", "docPartObj", "docPartGallery")
        is_unfilled = node.child("sdtPr", "showingPlcHdr") is not None
        return gallery == "Table of Contents" or (is_unfilled and bool(_PROMPT.match(node.text())))
    return False
