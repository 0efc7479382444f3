"""Where the pages of a text file end, and what stands there that is no part of the text."""

import re
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate, pairwise, takewhile

from ..structure import PRINT
from ..structure.flow import AMENDMENT_MARK
from ..structure.furniture import PAGE_LABEL, PRINTERS_LINE, is_legend, page_furniture

LINE = re.compile(r"[^\r\n\f]*(?:\r\n?|\n|\f)|[^\r\n\f]+")
_PAGE_COUNTER = rf"{PRINT.page}\s+(\d{{1,4}})(?:\s+{PRINT.out_of}\s+|/)"
_NUMBER = re.compile(r"(?:[A-Z]-)?(\d{1,4})")
_MOST_LEGEND_LINES = 8
_SHORTEST_PAGE = 200
_LONGEST_PAGE = 12_000


def without_furniture(original: list[str]) -> list[str | None]:
    """The lines, with None for each that is left out."""
    lines = list(original)
    if re.search(r"[▼►◄]|\[F\d", "".join(lines)):
        _cut(lines, rf"(?:{AMENDMENT_MARK.pattern})(?:(?<!◄) )?")
    ends = _cut_page_counters(lines)
    for legend in _repeated_legends(lines):
        ends |= _cut(lines, _spelled_out(legend) + r"(?:\s+\d{1,3}(?=[ \t]*[\r\n]))?")
    marks = _page_marks(lines)
    ends |= marks | {i for i, line in enumerate(lines) if "\f" in line}
    gaps = _page_gaps(lines)
    are_sure = len(ends) * 2 >= len(gaps) or _is_paged_by_form_feeds(lines)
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
        for legend in _closing_legends(lines, pages):
            _cut(lines, _spelled_out(legend))
    return [
        None if i in marks or (line != original[i] and not line.strip()) else line
        for i, line in enumerate(lines)
    ]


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
                repeats[re.sub(rf"(?i)({PRINT.page}|[|–—-]) \d+$", "", text)].append(block)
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


def _is_paged_by_form_feeds(lines: list[str]) -> bool:
    """Whether each page ends in one, so that blank lines are only spacing."""
    pages = "".join(lines).split("\f")
    return len(pages) > 1 and max(map(len, pages)) <= _LONGEST_PAGE


def _page_gaps(lines: list[str]) -> set[int]:
    """Some converters leave nothing at a page break but several blank lines."""
    gaps = [a.stop for a, b in pairwise(_blocks(lines)) if b.start - a.stop >= 3]
    sizes = sorted(sum(map(len, lines[a:b])) for a, b in pairwise(gaps))
    return set(gaps) if sizes and sizes[len(sizes) // 2] >= 4 * _SHORTEST_PAGE else set()


def _blocks(lines: list[str]) -> list[range]:
    """The runs of lines between blank ones."""
    blanks = [-1, *(i for i, line in enumerate(lines) if not line.strip()), len(lines)]
    return [range(a + 1, b) for a, b in pairwise(blanks) if b > a + 1]


def _could_be_footer(text: str) -> bool:
    """A label with a date, a version or a page number, and neither a sentence nor a heading."""
    words = text.split()
    is_label = len(words) > 2 and sum(word.islower() for word in words) <= len(words) / 3
    has_sign = re.search(rf"(?i)\d|{PRINT.footer}", text)
    return bool(is_label and has_sign and text[0].isalpha() and text[-1] not in ".:;,")


def _are_even(gaps: list[int]) -> bool:
    middle = sorted(gaps)[len(gaps) // 2]
    near = sum(middle / 2 <= gap <= middle * 1.5 for gap in gaps)
    return middle >= _SHORTEST_PAGE and near >= 0.7 * len(gaps)


def _cut_page_counters(lines: list[str]) -> set[int]:
    """Cut "Page 2 of 9" even where a converter ran it into the text, if it counts pages."""
    counters = set(re.findall(_PAGE_COUNTER + r"(\d{1,4})\b", "".join(lines)))
    totals = [total for total, n in Counter(total for _, total in counters).items() if n > 1]
    return _cut(lines, rf"{_PAGE_COUNTER}(?:{'|'.join(totals)})\b") if totals else set()


def _repeated_legends(lines: list[str]) -> list[list[str]]:
    """The words of each legend that stands by itself again and again, the longest first."""
    short = (block for block in _blocks(lines) if len(block) <= _MOST_LEGEND_LINES)
    texts = (" ".join("".join(lines[block.start : block.stop]).split()) for block in short)
    counts = Counter(re.sub(r" \d{1,3}$", "", text) for text in texts if len(text) < 500)
    legends = [text.split() for text, n in counts.items() if n >= 3 and is_legend(text)]
    return sorted(legends, key=len, reverse=True)


def _spelled_out(words: list[str]) -> str:
    return r"\s+".join(map(re.escape, words))


def _cut(lines: list[str], pattern: str) -> set[int]:
    """Cut each match out of the lines that it spans, and name the lines where one ended."""
    offsets = list(accumulate(map(len, lines), initial=0))
    ends = set()
    for match in reversed(list(re.finditer(pattern, "".join(lines)))):
        first, last = (bisect_right(offsets, at) - 1 for at in (match.start(), match.end() - 1))
        for i in range(first, last + 1):
            start, end = max(match.start() - offsets[i], 0), match.end() - offsets[i]
            lines[i] = lines[i][:start] + lines[i][min(end, len(lines[i].rstrip("\r\n\f"))) :]
        ends.add(last)
    return ends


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


def _closing_legends(lines: list[str], pages: list[list[int]]) -> Iterator[list[str]]:
    """The words of each legend that was run into the last paragraph of several pages."""
    endings = defaultdict(list)
    for page in pages:
        backwards = "".join(lines[i] for i in page[-_MOST_LEGEND_LINES:]).split()[::-1]
        endings[tuple(backwards[:8])].append(backwards)
    for alike in endings.values():
        columns = takewhile(lambda words: len(set(words)) == 1, zip(*alike, strict=False))
        shared = [words[0] for words in columns][::-1]
        if len(alike) >= 3 and is_legend(" ".join(shared)):
            yield shared
