"""HTML, split at its headings."""

import re
from collections.abc import Iterator

from ...document.divisions import with_found_headings, with_missed_headings
from ...document.headings import is_title
from ...document.paragraphs import Paragraph, joined
from ...section import Section
from ..source import Source
from ..structure.furniture import PAGE_COUNT
from ..structure.line_numbers import without_line_numbers
from ..structure.sections import split_at_headings
from .body import SUBTITLE, Body
from .pages import without_page_furniture
from .tree import Element, parse_html

_PAGE_NUMBER = re.compile(rf"- ?\d{{1,4}} ?-|{PAGE_COUNT}")


def read_sections(source: Source) -> list[Section]:
    markup = source.text()
    end = markup[-4096:].lower()
    if re.search(r"<[a-z/][^<>]*$", end):
        raise source.error("is cut off inside a tag", markup.count("\n") + 1)
    if re.search("(?i)<html", markup[:4096]) and not re.search("(?i)</(html|body)", markup):
        source.warn("has no closing </html> and may be cut off")
    return sections_of(source, markup)


def sections_of(source: Source, markup: str) -> list[Section]:
    paragraphs = without_line_numbers(paragraphs_of(source, markup))
    for paragraph in paragraphs:
        # A word processor exports as headings the clauses that it numbers by heading styles.
        paragraph.is_found = paragraph.level > 0 and _is_clause(paragraph.text)
    if any(paragraph.level for paragraph in paragraphs):
        return split_at_headings(source, with_missed_headings(paragraphs), keep_headings=False)
    return split_at_headings(source, with_found_headings(paragraphs), keep_headings=True)


def paragraphs_of(source: Source, markup: str) -> list[Paragraph]:
    root = parse_html(source, markup)
    body = Body()
    for part in list(_main_parts(root)) or [root]:
        body.write(part)
        body.flow.close()
    return _with_subtitles_joined(without_page_furniture([*body.pages, body.flow.take()]))


def _is_clause(text: str) -> bool:
    return (
        text.endswith((".", ";", ":", ".”", '."'))
        and len(text.split()) > 8
        and not is_title(text)
        and not text.startswith(("§", "[§"))
    )


def _main_parts(node: Element) -> Iterator[Element]:
    """Pages that were joined into one file each bring a <main>."""
    for child in (child for child in node.children if isinstance(child, Element)):
        if child.tag != "main":
            yield from _main_parts(child)
        elif child.text().strip():
            yield child


def _with_subtitles_joined(paragraphs: list[Paragraph]) -> list[Paragraph]:
    result: list[Paragraph] = []
    for paragraph in paragraphs:
        if paragraph.level == SUBTITLE and result and result[-1].level:
            result[-1] = Paragraph(*joined([result[-1], paragraph], " "), result[-1].level)
        elif not _PAGE_NUMBER.fullmatch(paragraph.text):
            paragraph.level = max(paragraph.level, 0)
            result.append(paragraph)
    return result
