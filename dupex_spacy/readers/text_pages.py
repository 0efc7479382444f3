"""Where the pages of a text file end, and what stands there that is no part of the text."""

import re
from collections import defaultdict
from itertools import accumulate, pairwise
from os.path import commonprefix

from dupex_spacy.readers.furniture import PAGE_LABEL, PRINTERS_LINE, is_legend, page_furniture

LINE = re.compile(r"[^\r\n\f]*(?:\r\n?|\n|\f)|[^\r\n\f]+")
_PAGE_COUNTER = re.compile(r"Page\s+\d{1,4}(?:\s+of\s+|/)(\d{1,4})\b")
_NUMBER = re.compile(r"(?:[A-Z]-)?(\d{1,4})")
_MOST_LEGEND_LINES = 8
_SHORTEST_PAGE = 200
_LONGEST_PAGE = 12_000


def without_furniture(original: list[str]) -> list[str | None]:
    """The lines, with None for each that is left out."""
    lines = list(original)
    marks = _page_marks(lines)
    ends = marks | _cut_page_counters(lines) | {i for i, line in enumerate(lines) if "\f" in line}
    gaps = _page_gaps(lines)
    are_sure = len(ends) * 2 >= len(gaps)
    if not ends and not gaps:
        return list(lines)
    bounds = pairwise(
        [0, *(end + 1 for end in sorted(ends if are_sure else ends | gaps)), len(lines)]
    )
    pages = [[i for i in range(a, b) if i not in marks and lines[i].strip()] for a, b in bounds]
    pages = [page for page in pages if page]
    if len(pages) > 1:
        found = page_furniture([[lines[i] for i in page] for page in pages], are_sure=are_sure)
        marks |= {pages[p][i] for p, i in found}
        pages = [[i for i in page if i not in marks] for page in pages]
        _cut_closing_numbers(lines, pages)
        _cut_closing_legends(lines, pages)
    return [
        None if i in marks or (line != original[i] and not line.strip()) else line
        for i, line in enumerate(lines)
    ]


def _page_marks(lines: list[str]) -> set[int]:
    """The lines that show by themselves where a page ends."""
    marks = set()
    numbers = []
    repeats = defaultdict(list)
    legends = defaultdict(list)
    offsets = list(accumulate(map(len, lines), initial=0))
    for block in _blocks(lines):
        for i in block:
            line = lines[i].strip()
            if len(line) < 200 and (PAGE_LABEL.fullmatch(line) or PRINTERS_LINE.fullmatch(line)):
                marks.add(i)
        if len(block) <= _MOST_LEGEND_LINES:
            text = " ".join("".join(lines[block.start : block.stop]).split())
            if PRINTERS_LINE.fullmatch(text[:200]):
                marks.update(block)
            elif number := _NUMBER.fullmatch(text):
                numbers.append((block.start, int(number[1])))
            elif len(text) < 500 and is_legend(text):
                legends[re.sub(r"\d+$", "", text)].append(block)
            elif len(text) < 120 and _could_be_footer(text):
                repeats[re.sub(r"(?i)(page|[|–—-]) \d+$", "", text)].append(block)
    for k, (i, value) in enumerate(numbers):
        for j, later in numbers[k + 1 : k + 4]:
            is_page = _SHORTEST_PAGE <= offsets[j] - offsets[i] <= _LONGEST_PAGE * (later - value)
            if later - value <= 2 and is_page:
                marks |= {i, j}
    marks.update(i for blocks in legends.values() if len(blocks) >= 3 for b in blocks for i in b)
    for blocks in repeats.values():
        gaps = [b - a for a, b in pairwise([0, *(offsets[x.start] for x in blocks), offsets[-1]])]
        if len(blocks) >= 3 and max(gaps) <= _LONGEST_PAGE and _are_even(gaps[1:-1]):
            marks.update(i for block in blocks for i in block)
    return marks


def _page_gaps(lines: list[str]) -> set[int]:
    """Some converters leave nothing at a page break but several blank lines."""
    gaps = [a.stop for a, b in pairwise(_blocks(lines)) if b.start - a.stop >= 3]
    sizes = sorted(sum(map(len, lines[a:b])) for a, b in pairwise(gaps))
    return set(gaps) if sizes and sizes[len(sizes) // 2] >= 4 * _SHORTEST_PAGE else set()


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
                first, *rest = LINE.findall(counter)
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
    counting = [
        place
        for (p, number), place in closing.items()
        if any((p + step, number + step) in closing for step in (-2, -1, 1, 2))
    ]
    if len(counting) >= min(3, len(pages) - 1):
        for i, match in counting:
            lines[i] = lines[i][: match.start()] + lines[i][match.end() :]


def _cut_closing_legends(lines: list[str], pages: list[list[int]]) -> None:
    """Cut a legend that was run into the last paragraph of each page."""
    endings = defaultdict(list)
    for page in pages:
        last = page[-_MOST_LEGEND_LINES:]
        backwards = "".join(lines[i] for i in last).split()[::-1]
        endings[tuple(backwards[:8])].append((last, backwards))
    for places in endings.values():
        shared = list(commonprefix([backwards for _, backwards in places]))
        if len(places) >= 3 and is_legend(" ".join(reversed(shared))):
            for last, _ in places:
                left = len(shared)
                for i in reversed(last):
                    words = list(re.finditer(r"\S+", lines[i]))[-left:] if left else []
                    if words:
                        lines[i] = lines[i][: words[0].start()] + lines[i][words[-1].end() :]
                        left -= len(words)
