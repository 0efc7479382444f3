"""The numbers that bills and pleadings print beside their lines."""

import re
from collections.abc import Sequence
from itertools import compress, groupby, pairwise

from ...document.paragraphs import Paragraph, joined
from . import PRINT
from .reflow import Line, reflow

# "12", or with its page: "3.12", "3-12".
_NUMBER = re.compile(rf"(?:{PRINT.line} )?(?:(\d{{1,3}})[.:-])?(\d{{1,4}})")
_AT_START = re.compile(rf"\s*{_NUMBER.pattern}(?:\s+|$)")
_FIFTH_LINE = re.compile(r"^\s*(\d?[05])\s+(?=\S)|\s{2,}(\d?[05])\s*$")
_FEWEST = 4
# Line numbers come from print, where a line has room for only so much.
_LONGEST_LINE = 130


def line_number(text: str) -> int | None:
    """The line that a word would stand for, if it is a line number."""
    match = _NUMBER.fullmatch(text) if len(text) < 12 else None
    return int(match[2]) if match else None


def line_number_widths(lines: Sequence[str]) -> list[int]:
    """For each line, how many characters its line number takes: 0 for none."""
    matches = [_AT_START.match(line) for line in lines]
    runs: list[list[int]] = []
    by_next_number: dict[tuple[str | None, int], list[int]] = {}
    for i, match in enumerate(matches):
        if match:
            run = by_next_number.pop((match[1], int(match[2])), [])
            if not run or i - run[-1] > 12:
                runs.append(run := [])
            run.append(i)
            by_next_number[match[1], int(match[2]) + 1] = run
    widths = [0] * len(lines)
    for run in compress(runs, _are_line_numbers(lines, matches, runs)):
        for i in run:
            widths[i] = match.end() if (match := matches[i]) else 0
    return widths


def _are_line_numbers(
    lines: Sequence[str], matches: list[re.Match[str] | None], runs: list[list[int]]
) -> list[bool]:
    sure = []
    for run in runs:
        rests = [lines[i][match.end() :].strip() for i in run if (match := matches[i])]
        has_page = (first := matches[run[0]]) and first[1]
        # Clauses are numbered "3.12" too, but not line by line.
        is_dense = _filled(lines[run[0] : run[-1]]) < (1 if has_page else 2) * len(run)
        sure.append(len(run) >= _FEWEST and is_dense and _run_on(rests))
    if sum(map(len, compress(runs, sure))) * 2 < _filled(lines):
        return sure
    # A page that is all list, or the last few lines, is numbered as the other pages are.
    starts = [match and int(match[2]) == 1 for match in (matches[run[0]] for run in runs)]
    return [s or bool(start and len(r) > 1) for r, s, start in zip(runs, sure, starts, strict=True)]


def _filled(lines: Sequence[str]) -> int:
    return sum(bool(line.strip()) for line in lines)


def _run_on(lines: list[str]) -> bool:
    """Whether sentences go on from line to line, as they do not in a numbered list or table."""
    going_on = sum(
        below[:1].islower() and not re.search(rf"[.;:]( {PRINT.joint})?$", above)
        for above, below in pairwise(lines)
    )
    return going_on >= sum(map(bool, lines)) / 4 > 0


def unwrapped(lines: Sequence[str], places: Sequence[int]) -> list[Paragraph] | None:
    """The paragraphs of a text whose lines are numbered, or None for any other text."""
    widths = line_number_widths(lines)
    if sum(map(bool, widths)) * 2 > _filled(lines):
        texts = [line[width:].strip() for line, width in zip(lines, widths, strict=True)]
    elif len(fifths := _fifth_lines(lines)) >= max(3, _filled(lines) / 8):
        texts = [
            (_FIFTH_LINE.sub("", t, 1) if i in fifths else t).strip() for i, t in enumerate(lines)
        ]
    else:
        return None
    lengths = sorted(len(text) for text in texts if text)
    full = lengths[len(lengths) * 3 // 4]
    return reflow([Line(t, n, full - len(t)) for t, n in zip(texts, places, strict=False) if t])


def _fifth_lines(lines: Sequence[str]) -> set[int]:
    """The lines that say 5, 10, 15 at one end, and stand five lines apart."""
    filled = [i for i, line in enumerate(lines) if line.strip()]
    ends = ((k, _FIFTH_LINE.search(_ends(lines[i]))) for k, i in enumerate(filled))
    numbers = {(k, int(match[1] or match[2])) for k, match in ends if match}
    return {filled[k] for k, n in numbers if {(k + 5, n + 5), (k - 5, n - 5)} & numbers}


def _ends(line: str) -> str:
    line = line.strip()
    return line if len(line) < 12 else f"{line[:5]}x{line[-5:]}"


def without_line_numbers(paragraphs: list[Paragraph]) -> list[Paragraph]:
    """For a layout in which each printed line is a paragraph or a row, with its number."""
    if whole := _without_line_numbers(paragraphs):
        return whole
    # Or only some stretches are, between headings and ordinary paragraphs.
    groups = groupby(paragraphs, lambda p: p.level or len(p.text) > _LONGEST_LINE)
    stretches = (list(group) for _, group in groups)
    return [each for stretch in stretches for each in _without_line_numbers(stretch) or stretch]


def _without_line_numbers(paragraphs: list[Paragraph]) -> list[Paragraph] | None:
    lines: list[Paragraph] = []
    for paragraph in paragraphs:
        if lines and line_number(lines[-1].text) and not line_number(paragraph.text):
            lines[-1] = Paragraph(*joined([lines[-1], paragraph], " "))
        else:
            lines.append(paragraph)
    if sum(line.level > 0 or len(line.text) > _LONGEST_LINE for line in lines) > len(lines) / 10:
        return None
    places = [line.anchors[0][1] if line.anchors else 0 for line in lines]
    return unwrapped([line.text for line in lines], places)
