"""Word documents."""

from ...section import Section
from ..package import Package
from ..source import MAX_NESTING, Source
from ..structure.sections import word_processor_sections
from ..structure.tree import Node
from .body import Body
from .styles import Styles

_PLAIN_COUNT = ("decimal", "continuous", "1")


def read_sections(source: Source) -> list[Section]:
    package = Package(source)
    document = package.parse(package.main)
    if document.tag == "workbook":
        from ..records import excel

        return excel.read_sections(source)
    if document.tag != "document":
        raise source.error("is an office file with no Word text; save it as .docx or .pdf")
    notes = filter(None, map(package.name_of, ("footnotes", "endnotes")))
    parts = {package.main: document} | {name: package.parse(name) for name in notes}
    body = Body(Styles(package.part("styles")), package.part("numbering"), parts)
    properties = package.part("extended-properties", r"docprops/app\.xml")
    return sections_of(source, body, document, properties)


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
    body.places.check_pages(paragraphs, body.page, properties)
    return word_processor_sections(source, paragraphs, body.places.locate)
