"""Plain text: one section for each file, with the file's own characters but for page furniture."""

import re
from collections import defaultdict
from itertools import accumulate, pairwise

from dupex_spacy.readers.furniture import (
    PAGE_LABEL,
    PRINTERS_LINE,
    line_number_widths,
    page_furniture,
)
from dupex_spacy.readers.paragraphs import Paragraph, joined
from dupex_spacy.readers.reflow import Line, reflow
from dupex_spacy.readers.source import Source
from dupex_spacy.section import Anchors, Section

_LINE = re.compile(r"[^\r\n\f]*(?:\r\n?|\n|\f)|[^\r\n\f]+")
_PAGE_COUNTER = re.compile(r"Page\s+\d{1,4}\s+of\s+(\d{1,4})\b")
_NUMBER = re.compile(r"(?:[A-Z]-)?(\d{1,4})")
_SHORTEST_PAGE = 200
_LONGEST_PAGE = 12_000


def read_sections(source: Source) -> list[Section]:
    original = _LINE.findall(source.data.decode(source.encoding).removeprefix("\ufeff"))
    # A form feed starts a page, but no new line.
    numbers = list(accumulate((not line.endswith("\f") for line in original), initial=1))
    lines = _without_furniture(original)
    widths = line_number_widths([line or "" for line in lines])
    if sum(map(bool, widths)) * 2 > sum(bool(line and line.strip()) for line in lines):
        text, anchors = _unwrapped(lines, widths, numbers)
    else:
        text, anchors = _closed_up(lines, numbers)
    return [Section(id=source.name, text=text, file=source.name, lines=anchors)]


def _without_furniture(original: list[str]) -> list[str | None]:
    """The lines, with None for each that is left out."""
    lines = list(original)
    marks = _page_marks(lines)
    ends = sorted(marks | _cut_page_counters(lines) | {i for i, t in enumerate(lines) if "\f" in t})
    if not ends:
        return list(lines)
    bounds = pairwise([0, *(end + 1 for end in ends), len(lines)])
    pages = [[i for i in range(a, b) if i not in marks and lines[i].strip()] for a, b in bounds]
    pages = [page for page in pages if page]
    if len(pages) > 1:
        marks |= {pages[p][i] for p, i in page_furniture([[lines[i] for i in p] for p in pages])}
        _cut_closing_numbers(lines, [[i for i in page if i not in marks] for page in pages])
    return [None if i in marks else line for i, line in enumerate(lines)]


def _page_marks(lines: list[str]) -> set[int]:
    """The lines that show by themselves where a page ends."""
    marks = set()
    numbers = []
    repeats = defaultdict(list)
    offsets = list(accumulate(map(len, lines), initial=0))
    for block in _blocks(lines):
        for i in block:
            line = lines[i].strip()
            if len(line) < 200 and (PAGE_LABEL.fullmatch(line) or PRINTERS_LINE.fullmatch(line)):
                marks.add(i)
        if len(block) <= 3:
            text = " ".join("".join(lines[block.start : block.stop]).split())
            if PRINTERS_LINE.fullmatch(text[:200]):
                marks.update(block)
            elif number := _NUMBER.fullmatch(text):
                numbers.append((block.start, int(number[1])))
            elif len(text) < 120 and _could_be_footer(text):
                repeats[re.sub(r"(?i)(page|[|–—-]) \d+$", "", text)].append(block)
    for k, (i, value) in enumerate(numbers):
        for j, later in numbers[k + 1 : k + 4]:
            is_page = _SHORTEST_PAGE <= offsets[j] - offsets[i] <= _LONGEST_PAGE * (later - value)
            if later - value <= 2 and is_page:
                marks |= {i, j}
    for blocks in repeats.values():
        gaps = [b - a for a, b in pairwise([0, *(offsets[x.start] for x in blocks), offsets[-1]])]
        if len(blocks) >= 3 and max(gaps) <= _LONGEST_PAGE and _are_even(gaps[1:-1]):
            marks.update(i for block in blocks for i in block)
    return marks


def _blocks(lines: list[str]) -> list[range]:
    """The runs of lines between blank ones."""
    blanks = [-1, *(i for i, line in enumerate(lines) if line.isspace()), len(lines)]
    return [range(a + 1, b) for a, b in pairwise(blanks) if b > a + 1]


def _could_be_footer(text: str) -> bool:
    """A label with a date, a version or a page number, and neither a sentence nor a heading."""
    words = text.split()
    is_label = len(words) > 2 and sum(word.islower() for word in words) <= len(words) / 3
    has_sign = re.search(r"(?i)\d|confidential|draft", text)
    return bool(is_label and has_sign and text[0].isalpha() and text[-1] not in ".:;,")


def _are_even(gaps: list[int]) -> bool:
    middle = sorted(gaps)[len(gaps) // 2]
    near = sum(middle / 2 <= gap <= middle * 1.5 for gap in gaps)
    return middle >= _SHORTEST_PAGE and near >= 0.7 * len(gaps)


def _cut_page_counters(lines: list[str]) -> set[int]:
    """Cut "Page 2 of 9" out of the lines that a converter ran it into, and name those lines."""
    by_total = defaultdict(list)
    for i, line in enumerate(lines):
        if "Page" in line:
            for match in _PAGE_COUNTER.finditer("".join(lines[i : i + 2])):
                if match.start() < len(line):
                    by_total[match[1]].append((i, match[0]))
    cut = set()
    for counters in by_total.values():
        if len({counter for _, counter in counters}) > 1:
            for i, counter in counters:
                first, *rest = _LINE.findall(counter)
                lines[i] = lines[i].replace(first.rstrip("\r\n\f"), "", 1)
                if rest:
                    lines[i + 1] = lines[i + 1].replace(rest[0], "", 1)
                cut.add(i + bool(rest))
    return cut


def _cut_closing_numbers(lines: list[str], pages: list[list[int]]) -> None:
    """Cut page numbers that were run into the last line: they count up from page to page."""
    closing = {}
    for p, page in enumerate(pages):
        if page and (match := re.search(r"(?<!\S)-?(\d{1,3})-?(?=\s*$)", lines[page[-1]])):
            closing[p, int(match[1])] = (page[-1], match)
    for (p, number), (i, match) in closing.items():
        if any((p + step, number + step) in closing for step in (-2, -1, 1, 2)):
            lines[i] = lines[i][: match.start()] + lines[i][match.end() :]


def _closed_up(lines: list[str | None], numbers: list[int]) -> tuple[str, Anchors]:
    """A sentence that a page break interrupts goes on, with no blank line in it."""
    kept: list[Paragraph] = []
    is_at_break = False
    for line, number in zip(lines, numbers, strict=False):
        if line is None or (is_at_break and not line.strip()):
            is_at_break = True
            continue
        if is_at_break:
            _end_page(kept, line)
        is_at_break = False
        kept.append(Paragraph(line, ((0, number),)))
    if is_at_break:
        _end_page(kept, "")
    return joined(kept, "")


def _end_page(kept: list[Paragraph], following: str) -> None:
    while kept and not kept[-1].text.strip():
        kept.pop()
    if kept:
        text = kept[-1].text.rstrip()
        goes_on = following.lstrip()[:1].islower() or text[-1].islower() or text[-1] == ","
        kept[-1].text = text + ("\n" if goes_on or not following else "\n\n")


def _unwrapped(
    lines: list[str | None], widths: list[int], numbers: list[int]
) -> tuple[str, Anchors]:
    """Text with line numbers was copied from print, so its words are wrapped as well."""
    texts = [(line or "")[width:].strip() for line, width in zip(lines, widths, strict=True)]
    lengths = sorted(len(text) for text in texts if text)
    full = lengths[len(lengths) * 3 // 4]
    printed = [Line(t, n, full - len(t)) for t, n in zip(texts, numbers, strict=False) if t]
    return joined(reflow(printed))
