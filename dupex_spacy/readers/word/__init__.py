"""Word documents, as they read with every tracked change accepted."""

import re
import warnings

from ...section import Section
from ..archives import open_zip, unzip
from ..source import Options, Source
from ..structure.headings import UNRANKED, is_contents_title, is_title, with_found_headings
from ..structure.numerals import integer
from ..structure.outline import split_at_headings
from ..structure.paragraphs import Flow, Paragraph
from ..structure.tree import Node, parse_xml
from .styles import Numbering, Styles, is_on, value

# A text box is stored twice, the second time as a fallback. A *Change holds former formatting.
_OMITTED = {"Fallback", "pPrChange", "rPrChange", "tblPr", "tblGrid", "rt", "posOffset"}
_PASSED_OVER = {"del", "moveFrom", "pPr", "rPr", "sdtPr", "sectPr"}
_CHARACTERS = {"tab": " ", "ptab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-"}
_GENERATED_FIELD = re.compile(r"\s*(TOC|TOA|INDEX|PAGE|NUMPAGES)\b", re.IGNORECASE)
_FURNITURE_STYLE = re.compile(r"toc|table of (figures|authorities)|index \d|(header|footer)$")
_PROMPT = re.compile(r"\s*(Click (or tap )?(here )?to enter|Choose an item)")
_TITLE_STYLE = re.compile(r"(clause|section|article|schedule|part|chapter) ?(title|head(ing|er))$")


def read_sections(source: Source, *, traced: bool = False) -> list[Section]:
    """With `traced`, `pages` gives the `trace` attribute of the run behind each piece, or -1."""
    archive = open_zip(source)

    def part(name: str) -> Node:
        for member in archive.infolist():
            if re.fullmatch(rf"word/{name}\d*\.xml", member.filename):
                unpacked = unzip(source, archive, member)
                # A part states its own encoding, whatever --encoding says of other files.
                unpacked.options = Options()
                return parse_xml(unpacked, lambda node: node.tag in _OMITTED)
        return Node(name, {}, 0)

    document, styles = part("document"), Styles(part("styles"))
    notes = {
        (f"{note.tag}Reference", note.get("id")): note
        for name in ("footnotes", "endnotes")
        for note in part(name).elements()
    }
    body = _Body(styles, Numbering(part("numbering"), styles), notes)
    # Pages are known only where Word has noted how it last laid them out.
    body.page = int(any(document.descendants("lastRenderedPageBreak")))
    body.trace = -1 if traced else 0
    body.write(document)
    if any(not shown or _GENERATED_FIELD.match(code) for code, shown in body.fields):
        raise source.error("has a field that never ends; open it in Word and save it again")
    if any(document.descendants("altChunk")):
        warnings.warn(
            f"{source.label} embeds another document, which was not read; save it again in Word",
            stacklevel=2,
        )
    paragraphs = [each for each in body.paragraphs() if not is_contents_title(each.text)]
    if sum(paragraph.level > 0 for paragraph in paragraphs) < 3:
        paragraphs = with_found_headings(paragraphs)
    return split_at_headings(source, paragraphs, keep_headings=True, paged=True)


class _Body:
    def __init__(
        self, styles: Styles, numbering: Numbering, notes: dict[tuple[str, str], Node]
    ) -> None:
        self.styles = styles
        self.numbering = numbering
        self.notes = notes
        self.page = 0
        # Takes the place of the page, unless it is 0.
        self.trace = 0
        self.flow = Flow()
        # The code of each open field, and whether its result has begun.
        self.fields: list[tuple[str, bool]] = []
        # Notes and text boxes wait for the end of the paragraph that anchors them.
        self.asides: list[Node] = []
        self.is_writing_asides = False
        self.is_continued = False

    def paragraphs(self) -> list[Paragraph]:
        paragraphs = self.flow.take()
        for paragraph in paragraphs:
            # Contracts use heading styles to number whole clauses.
            if paragraph.level != UNRANKED and not is_title(paragraph.text):
                paragraph.level = 0
        return paragraphs

    def write(self, node: Node) -> None:
        for child in node.elements():
            if child.tag == "p":
                self.write_paragraph(child)
            elif child.tag == "r":
                outer = self.trace
                self.trace = outer and integer(child.get("trace"), -1)
                self.write_run(child)
                self.trace = outer
            elif child.tag == "txbxContent":
                self.asides.append(child)
            elif child.tag in _PASSED_OVER or _is_left_out(child):
                self.page += sum(1 for _ in child.descendants("lastRenderedPageBreak"))
            else:
                self.write(child)

    def write_paragraph(self, node: Node) -> None:
        style = self.styles.name(value(node, "pPr", "pStyle"))
        mark = node.child("pPr", "rPr")
        is_joined = bool(mark and mark.elements("del", "moveFrom"))
        flow = self.flow
        if _FURNITURE_STYLE.match(style):
            self.flow = Flow()  # its fields and page breaks still count
        level = self.heading_level(node, style)
        if level and not self.is_continued:
            self.flow.close()
        is_empty = not any(text.children for text in node.descendants("t"))
        # Word gives no number to a paragraph that is only a section break.
        is_gone = is_empty and (is_joined or node.child("pPr", "sectPr") is not None)
        label = "" if is_gone or self.is_continued else self.numbering.label(node)
        self.add("" if is_empty or not label else f"{label} ")
        self.write(node)
        self.is_continued = is_joined and (self.is_continued or not is_gone)
        if level and not is_joined:
            self.flow.close(level)
        elif not is_joined:
            self.flow.end()
        self.flow = flow
        if not is_joined and not self.is_writing_asides:
            self.is_writing_asides = True
            while self.asides:
                self.write(self.asides.pop(0))
            self.is_writing_asides = False

    def heading_level(self, node: Node, style: str) -> int:
        built_in = re.fullmatch(r"heading ([1-9])", style)
        outline = integer(self.styles.setting(node, "outlineLvl"), -1) + 1
        level = outline or (int(built_in[1]) if built_in else 0)
        if 0 < level < UNRANKED:
            return level
        return UNRANKED if _TITLE_STYLE.match(style) else 0

    def write_run(self, run: Node) -> None:
        is_hidden = any(is_on(run, "rPr", each) for each in ("vanish", "strike", "dstrike"))
        for child in run.elements():
            if child.tag == "fldChar":
                self.mark_field(child.get("fldCharType"))
            elif child.tag == "instrText" and self.fields:
                self.fields[-1] = (self.fields[-1][0] + child.text(), False)
            elif child.tag == "lastRenderedPageBreak":
                self.page += 1
            elif is_hidden or child.tag == "rPr":
                continue
            elif child.tag == "t":
                self.add(child.text())
            elif child.tag in _CHARACTERS:
                self.add(_CHARACTERS[child.tag])
            elif child.tag == "sym":
                self.add(_symbol(child.get("char")))
            elif note := self.notes.pop((child.tag, child.get("id")), None):
                self.asides.append(note)
            else:
                self.write(child)

    def mark_field(self, kind: str) -> None:
        if kind == "begin":
            self.fields.append(("", False))
        elif self.fields:
            code, _ = self.fields.pop()
            self.fields += [(code, True)] if kind == "separate" else []

    def add(self, text: str) -> None:
        if all(shown and not _GENERATED_FIELD.match(code) for code, shown in self.fields):
            self.flow.add(text, self.trace or self.page)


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
    return node.tag == "fldSimple" and bool(_GENERATED_FIELD.match(node.get("instr")))


def _symbol(code: str) -> str:
    """Codes from F000 on are pictures in a symbol font, such as check boxes."""
    return chr(int(code, 16)) if re.fullmatch("[0-9A-Ca-c][0-9A-Fa-f]{3}", code) else " "
