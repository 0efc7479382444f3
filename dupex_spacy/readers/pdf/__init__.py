"""PDF: the text of the pages in reading order, without what the printer added."""

import re
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import pairwise
from statistics import median

from ...document.divisions import with_found_headings
from ...document.headings import designation
from ...document.paragraphs import Paragraph
from ...section import Section
from ..source import Source
from ..structure import PRINT
from ..structure.furniture import page_furniture
from ..structure.line_numbers import line_number, line_number_widths
from ..structure.reflow import Line, reflow
from ..structure.sections import on_pages, split_at_headings
from .boxes import Box, Page, on_one_row, without
from .code_notes import code_notes
from .contents import without_printed_contents
from .document import pdf_pages
from .garbling import check_letters
from .layout import columns, margin_numbers, merged, rows, runs
from .spaces import settle_slight_gaps

# A scanned page may still carry a stamp or a page number as text.
_MOST_WORDS_ON_A_SCAN = 12
# In sizes of the type: wider than a space, and narrower than the gutter between columns.
_WIDEST_SPACE = 0.7
# In points from the edge of the page.
_MARGIN = 54
# In sizes of the usual type.
_SMALLEST_WATERMARK = 2.5
_LINE_LABEL = re.compile(PRINT.line)


def read_sections(source: Source) -> list[Section]:
    pages = pdf_pages(source)
    settle_slight_gaps([word for page in pages for words in page.words for word in words])
    bodies = _without_line_numbers(_without_watermarks([page.words[0] for page in pages]))
    bodies = _without_furniture(bodies, [page.height for page in pages])
    _check_text_layer(source, pages, bodies)
    bodies = without_printed_contents(bodies)
    parts = [
        (number, column)
        for number, (page, body) in enumerate(zip(pages, bodies, strict=True), 1)
        for words in (body, *page.words[1:])
        for column in columns(runs(words, _WIDEST_SPACE))
    ]
    paragraphs = with_found_headings(reflow(_lines(_without_code_notes(parts))))
    _check_symbols(source, paragraphs)
    return split_at_headings(source, paragraphs, keep_headings=True, locate=on_pages)


def _check_text_layer(source: Source, pages: list[Page], bodies: list[list[Box]]) -> None:
    scanned = [
        str(number)
        for number, (page, body) in enumerate(zip(pages, bodies, strict=True), 1)
        if page.has_image and len(body) <= _MOST_WORDS_ON_A_SCAN
    ]
    if not any(bodies) or len(scanned) == len(pages):
        fault = source.error if any(page.has_image for page in pages) else source.blank
        raise fault("has no text layer; run OCR on it first")
    check_letters(source, bodies)
    if scanned:
        source.warn(
            f"has only images on page{'s' * (len(scanned) > 1)} {', '.join(scanned)}; "
            "run OCR on it if they hold text"
        )


def _check_symbols(source: Source, paragraphs: list[Paragraph]) -> None:
    """One that opens a paragraph or an item is only a bullet."""
    for paragraph in paragraphs:
        if found := re.search(r"\w ?[\ue000-\uf8ff] ?\d|\w[\ue000-\uf8ff]\w", paragraph.text):
            source.warn(f"has symbols whose font does not say what they are, as in {found[0]!r}")
            return


def _without_watermarks(pages: list[list[Box]]) -> list[list[Box]]:
    """An upright watermark is huge, and stands at one place on most pages."""

    def place(word: Box) -> tuple[str, int, int]:
        return word.text, round(word.left), round(word.base)

    size = median([word.size for words in pages for word in words] or [0])
    huge = Counter(place(w) for ws in pages for w in ws if w.size > _SMALLEST_WATERMARK * size)
    marks = {at for at, count in huge.items() if count > max(1, len(pages) / 2)}
    return [[w for w in words if place(w) not in marks] for words in pages] if marks else pages


def _without_line_numbers(pages: list[list[Box]]) -> list[list[Box]]:
    """Numbers in a margin may be a table's. They are line numbers if they cut into sentences."""
    pages = list(map(_with_line_labels_joined, pages))
    found = [margin_numbers(words) for words in pages]
    numbers = {number for sides in found for side in sides for number in side}
    sure = 0
    for words, sides in zip(pages, found, strict=True):
        if sides:
            # "4.12" may be a page and a line, but also a clause.
            plain = [side for side in sides if all(number.text.isdecimal() for number in side)]
            is_sure = any(len(s) >= 20 or int(s[1].text) - int(s[0].text) == 5 for s in plain)
            texts = [merged(sorted(r, key=lambda w: w not in numbers)).text for r in rows(words)]
            sure += is_sure or any(line_number_widths(texts))
    return pages if sure * 3 < len(pages) else without(numbers, pages)


def _with_line_labels_joined(words: list[Box]) -> list[Box]:
    """California prints "line 12"."""
    joined: list[Box] = []
    for word in words:
        is_labelled = joined and _LINE_LABEL.fullmatch(joined[-1].text)
        if is_labelled and line_number(word.text) and on_one_row(joined[-1], word):
            word = merged([joined.pop(), word])
        joined.append(word)
    return joined


def _without_furniture(pages: list[list[Box]], heights: list[float]) -> list[list[Box]]:
    page_rows = [rows(words) for words in pages]
    lines = [[merged(row) for row in page] for page in page_rows]
    found = page_furniture([[line.text for line in page] for page in lines]) if pages else set()
    alike = defaultdict(set)
    far_out = defaultdict(set)
    for p, page in enumerate(lines):
        for i, inner in ((0, 1), (len(page) - 1, -2)) if len(page) > 1 else ():
            line = page[i]
            # A header that names the current section differs on each page, but counts the pages.
            is_set_off = abs(line.base - page[inner].base) > 1.4 * line.size
            numbers = re.findall(r"^\d{1,5}(?= )|(?<= )\d{1,5}$", line.text)
            is_heading = designation(line.text).label.lower() == line.text.lower()
            for number in numbers if is_set_off and not is_heading else ():
                alike[round(line.base), str(int(number) - p)].add((p, i))
            # Far out in the margin, even a whole sentence is furniture.
            is_far_out = min(-line.base, heights[p] + line.base) < _MARGIN
            if is_far_out and abs(line.base - page[inner].base) > 2.5 * line.size:
                far_out[round(line.base), line.text].add((p, i))
    for groups, fewest in ((alike, 3), (far_out, 2 if len(pages) == 2 else 3)):
        found.update(*(at for at in groups.values() if len(at) >= max(fewest, len(pages) / 3)))
    return without({word for p, i in found for word in page_rows[p][i]}, pages)


def _without_code_notes(parts: list[tuple[int, list[Box]]]) -> list[tuple[int, list[Box]]]:
    notes = set(code_notes([box for _, column in parts for box in column]))
    parts = [(page, [box for box in column if box not in notes]) for page, column in parts]
    return [(page, column) for page, column in parts if column]


def _lines(parts: list[tuple[int, list[Box]]]) -> list[Line]:
    boxes = [box for _, column in parts for box in column]
    size = median([box.size for box in boxes] or [1])
    pitches = sorted(b.base - a.base for _, column in parts for a, b in pairwise(column))
    pitches = [pitch for pitch in pitches if pitch > size / 2]
    pitch = min(pitches[len(pitches) // 3], 2.5 * size) if pitches else size
    lines: list[Line] = []
    notes: list[Line] = []
    for page, column in parts:
        margin = sorted(box.right for box in column)[len(column) * 9 // 10]
        edge = sorted(box.left for box in column)[len(column) // 10]
        first_note = _first_footnote(column, size)
        for i, box in enumerate(column):
            above = column[i - 1] if i else replace(box, left=edge)
            room = margin - box.right
            if abs(box.left - edge - room) < box.size:
                room *= 2  # centred
            line = Line(
                box.text,
                page,
                room=room * len(box.text) / max(box.right - box.left, 1),
                follows_gap=box.base - above.base > 1.35 * pitch * max(box.size / size, 1),
                is_indented=box.left - above.left > box.size / 2,
                is_bold="bold" in box.font.lower(),
            )
            if i >= first_note:
                line.text = re.sub(r"^(\d{1,3})(?=[A-Z][a-z ]|[A-Z]{2})", r"\1 ", line.text)
                notes.append(replace(line, is_note=True))
                continue
            # Footnotes wait until the sentence above them is over.
            if notes and lines and lines[-1].text.endswith(".") and not box.text[0].islower():
                lines, notes, line.follows_gap = lines + notes, [], True
            lines.append(line)
    return lines + notes


def _first_footnote(column: list[Box], size: float) -> int:
    """Where small type with a note's number takes over, down to the foot of the column."""
    first = len(column)
    while first and column[first - 1].size < 0.9 * size:
        first -= 1
    marked = [re.match(r'\d{1,3} ?[A-Z“"]|\*', box.text) for box in column[first:]]
    # The first lines may be the rest of a note from the column before.
    if first and any(marked) and (marked[0] or column[first].text[0].islower()):
        return first
    return len(column)
