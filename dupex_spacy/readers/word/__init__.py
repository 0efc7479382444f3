"""Word documents."""

from ...section import Section
from ..package import Package
from ..source import MAX_NESTING, Source
from ..structure.sections import word_processor_sections
from ..structure.tree import Node
from .body import Body
from .pages import are_current
from .styles import Styles

_PLAIN_COUNT = ("decimal", "continuous", "1")


def read_sections(source: Source, *, traced: bool = False) -> list[Section]:
    """With `traced`, `pages` gives the `trace` attribute of the run behind each piece, or -1."""
    package = Package(source)
    document = package.parse(package.main)
    if document.tag == "workbook":
        from ..records import excel

        return excel.read_sections(source)
    if document.tag != "document":
        raise source.error("is an office file with no Word text; save it as .docx or .pdf")
    notes = {
        (f"{note.tag}Reference", note.get("id")): note
        for name in ("footnotes", "endnotes")
        for note in package.part(name).elements()
    }
    body = Body(Styles(package.part("styles")), package.part("numbering"), notes)
    body.trace = -1 if traced else 0
    return sections_of(source, body, document, package.properties())


def sections_of(source: Source, body: Body, document: Node, properties: Node) -> list[Section]:
    # Pages are known only where Word has noted how it last laid them out.
    body.page = int(any(document.descendants("lastRenderedPageBreak")))
    # Any other mark of a note, such as a letter that starts again on each page, is not worked out.
    settings = (each for notes in document.descendants("footnotePr") for each in notes.elements())
    body.counts_notes = all(s.tag == "pos" or s.get("val") in _PLAIN_COUNT for s in settings)
    try:
        body.write(document)
    except RecursionError:
        raise source.error(f"has fields that nest more than {MAX_NESTING} deep") from None
    if not all(field.shows_text for field in body.fields):
        raise source.error("has a field that never ends; open it in Word and save it again")
    if any(document.descendants("altChunk")):
        source.warn("embeds another document, which was not read; save it again in Word")
    if any("Equation" in each.get("ProgID") for each in document.descendants("OLEObject")):
        source.warn("has equations stored as pictures, which were not read; convert them in Word")
    paragraphs = body.flow.take()
    if not body.trace and not are_current(paragraphs, body.page, properties):
        for paragraph in paragraphs:
            paragraph.anchors = ()
    return word_processor_sections(source, paragraphs)
