"""Which paragraphs are headings, where a file does not mark them, or marks only some."""

import re
from collections import defaultdict
from itertools import accumulate, pairwise

from ..section import Role, Section
from .contents import without_contents
from .headings import (
    ANNEXES,
    CREDIT_START,
    PROVISIONS,
    UNRANKED,
    WORDS,
    Designation,
    designation,
    is_title,
    opens_division,
    run_in_title,
)
from .outline import Outline, Provision
from .paragraphs import Paragraph, joined, stated

_COUNTED_TITLE = re.compile(r"(\d{1,3})\.? ([“\"]?[^\W\d].*[^.:;,—])")
_ROMAN = re.compile(r"[IVX]+\.")
NUMBER_BELOW = re.compile(r"(\d{1,3}[A-Z]?)\.[— ]")
_FEWEST = 3
NO_HEADINGS = (Role.CONTENTS, Role.NOTE, Role.QUOTATION)


def name_of(paragraph: Paragraph) -> Designation:
    """A number with no full stop, as in "4 Fees", names a section only if it is known to count."""
    name = designation(paragraph.text)
    if not name.number and (number := re.fullmatch(r"(\d{1,3})\)?", paragraph.label)):
        title = paragraph.text[len(paragraph.label) :].strip()
        return Designation("section", number[1], f"§ {number[1]}", title)
    return name


def with_found_headings(paragraphs: list[Paragraph]) -> list[Paragraph]:
    """Mark the paragraphs that open a division, and drop contents and source credits."""
    paragraphs = [p for p in without_contents(paragraphs) if not _is_credit(p.text)]
    lists, annexes = _outermost(paragraphs)
    for i, paragraph in enumerate(paragraphs):
        is_numbered = paragraph.text[0].isdigit() or _ROMAN.match(paragraph.text)
        if not paragraph.level and not is_numbered and _opens(paragraphs, i, annexes):
            paragraph.level = UNRANKED
    # A list that comes before "§ 1" has items, however much they look like headings.
    signed = [i for i, p in enumerate(paragraphs) if p.level and p.text.startswith("§")]
    for members in lists:
        titles = sum(_is_titled(paragraphs, i, len(members)) for i in members)
        if 2 * titles >= len(members) and (len(signed) < _FEWEST or members[:1] >= signed[:1]):
            for paragraph in map(paragraphs.__getitem__, members):
                paragraph.label = paragraph.label or paragraph.text.split()[0]
                paragraph.level = paragraph.level or UNRANKED
    _mark_titles_above_numbers(paragraphs)
    return paragraphs


def with_missed_headings(paragraphs: list[Paragraph]) -> list[Paragraph]:
    """Beside marked headings, a plain paragraph needs a word such as "Section", or bold type."""
    paragraphs = without_contents(paragraphs)
    unmarked = [paragraph for paragraph in paragraphs if not paragraph.level]
    provisions = [
        paragraph.level
        for paragraph, below in pairwise([*paragraphs, Paragraph("")])
        if paragraph.level
        and (name_of(paragraph).kind in PROVISIONS or _stands_above_number(paragraph, below))
    ]
    lists, annexes = _outermost(paragraphs)
    if len(provisions) < 2:
        # Below many headings, "1. Fees" in bold is an item of a list.
        has_few = len(paragraphs) - len(unmarked) < _FEWEST
        found = [
            p
            for i, p in enumerate(paragraphs)
            if not p.level and ((p.is_bold and has_few) or not p.text[0].isdigit())
            if _opens(paragraphs, i, annexes)
        ]
        for paragraph in found if len(found) > 1 or all(p.is_bold for p in found) else ():
            paragraph.level = UNRANKED
        _mark_titles_above_numbers(paragraphs)
    else:
        # The title of an exhibit often has no heading style, since it takes no clause number.
        for title in map(paragraphs.__getitem__, annexes):
            is_set_off = title.is_bold or designation(title.text).label.upper() in title.text
            if is_set_off and opens_division(title.text):
                title.level = title.level or min(provisions)
    # Between the headings 5 and 7, the paragraph that opens with 6 is a heading too.
    for members in lists:
        marked = [at for at, i in enumerate(members) if paragraphs[i].level]
        for first, last in pairwise(marked):
            for i in members[first + 1 : last] if last - first <= _FEWEST else ():
                paragraphs[i].level = paragraphs[members[last]].level
    for paragraph in unmarked:
        paragraph.is_found = paragraph.level > 0
    return paragraphs


def with_word_processor_headings(paragraphs: list[Paragraph]) -> list[Paragraph]:
    """Contracts use heading styles to number whole clauses, and plain lists to number headings."""
    paragraphs = without_contents(paragraphs)
    styled = [paragraph for paragraph in paragraphs if paragraph.level]
    series = defaultdict(list)
    for i, paragraph in enumerate(paragraphs):
        if paragraph.series and name_of(paragraph).number:
            series[paragraph.series].append(i)
        elif paragraph.level != UNRANKED and not _is_heading_alone(paragraph):
            paragraph.level = 0
    for (_, depth), members in series.items():
        level = _level_of_series(paragraphs, members, depth)
        for i in members:
            paragraphs[i].level = level
    if sum(paragraph.level > 0 for paragraph in styled) < _FEWEST:
        return with_found_headings(paragraphs)
    return with_missed_headings(paragraphs)


def _is_heading_alone(paragraph: Paragraph) -> bool:
    return bool(paragraph.level) and (
        paragraph.has_title or is_title(paragraph.text) or opens_division(paragraph.text)
    )


def _level_of_series(paragraphs: list[Paragraph], members: list[int], depth: int) -> int:
    """Paragraphs that count together are all headings or none, so that no number is skipped."""
    series = [paragraphs[i] for i in members]
    names = list(map(name_of, series))
    levels = [paragraph.level for paragraph in series if paragraph.level]
    is_outermost = not series[0].text[0].isdigit() or (depth == 0 and "." not in names[0].number)
    if levels and (len(levels) * 2 >= len(series) or is_outermost):
        titles = sum(paragraph.has_title or is_title(paragraph.text) for paragraph in series)
        if is_outermost or titles * 4 >= len(series):
            return min(levels)
    titled = set(members)
    headings = [
        i
        for i, name in zip(members, names, strict=True)
        if ((title := run_in_title(name.title)) or not name.title)
        and (len(name.title) > len(title) + 1 or i + 1 not in titled)
    ]
    return UNRANKED if is_outermost and len(headings) >= max(2, 0.6 * len(series)) else 0


def _mark_titles_above_numbers(paragraphs: list[Paragraph]) -> None:
    """British drafts set "Fees" in bold above "4.—(1) The"."""
    titles = [
        above
        for above, below in pairwise(paragraphs)
        if above.is_bold and not above.level and _stands_above_number(above, below)
        if is_title(above.text) and not above.text.isupper() and above.text[0].isalpha()
    ]
    for title in titles if len(titles) >= _FEWEST else ():
        title.level = UNRANKED


def _stands_above_number(above: Paragraph, below: Paragraph) -> bool:
    is_numbered = not below.level and NUMBER_BELOW.match(below.text)
    return bool(is_numbered) and not designation(above.text).number


def _outermost(paragraphs: list[Paragraph]) -> tuple[list[list[int]], set[int]]:
    """By the outline of them all: each outermost list of numbered paragraphs, and the annexes."""
    starts = accumulate((len(paragraph.text) + 1 for paragraph in paragraphs), initial=0)
    index = {start: i for i, start in enumerate(starts)}
    outline = Outline(Section(id="", text=joined(paragraphs)[0], **stated(paragraphs)))
    lists: dict[Provision | None, list[Provision]] = {}
    annexes = set()
    # Neither an entry of the contents nor what an amendment quotes is a heading.
    for start, paragraph in zip(index, paragraphs, strict=False):
        if (block := outline.block_at(start)) and block[2] in NO_HEADINGS:
            paragraph.level, paragraph.role = 0, block[2:]
    for provision in outline.provisions:
        is_outermost = not provision.parent or provision.parent.name in ("annex", "group")
        if provision.name == "annex" and provision.start in index:
            annexes.add(index[provision.start])
        elif is_outermost and provision.is_numeric and "." not in provision.label[:-1]:
            # The sections of a chapter go on from those of the last.
            last = next(reversed(lists), None)
            before = last if last and last.rank + 1 == provision.rank else provision.previous
            lists[provision] = lists.pop(before, [])
            lists[provision].append(provision)
    return [
        [index[member.start] for member in members if member.start in index]
        for members in lists.values()
        # A file that lost its line ends is not cut at the few that are left.
        if sum(member.start in index for member in members) > 0.9 * len(members)
        if len(members) > 1 or len(lists) == 1
    ], annexes


def _opens(paragraphs: list[Paragraph], i: int, annexes: set[int]) -> bool:
    """An annex that is only named must not hold all that follows. The whole file may be one."""
    text = paragraphs[i].text
    is_named = i > 1 and designation(text).kind in ANNEXES
    return i in annexes or (opens_division(text) and not is_named)


def _is_titled(paragraphs: list[Paragraph], i: int, siblings: int) -> bool:
    """ "2. Late payment" is a heading if prose follows it, and three or more such count up."""
    text, below = paragraphs[i].text, "".join(p.text for p in paragraphs[i + 1 : i + 2])
    is_row = is_title(text) and re.match(r"\d+\.? ", below)
    if is_row or opens_division(text):
        return not is_row
    match = _COUNTED_TITLE.fullmatch(text)
    if not match or not is_title(match[2]) or text.rpartition(" ")[2] in WORDS.joints:
        return False
    return siblings >= _FEWEST and not is_title(below)


def _is_credit(text: str) -> bool:
    """ "(May 4, 1951, ch. 7, 65 Stat. 9; Pub. L. 90–1, §2.)" closes a section of the US Code."""
    return bool(CREDIT_START.match(text) and re.search(rf"{WORDS.credit_source}.*\.\)$", text))
