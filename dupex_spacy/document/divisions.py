"""Which paragraphs are headings, where a file does not mark them, or marks only some."""

import re
from collections import defaultdict
from itertools import pairwise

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
from .paragraphs import Paragraph

_COUNTED_TITLE = re.compile(r"(\d{1,3})\.? ([“\"]?[^\W\d].*[^.:;,—])")
NUMBER_BELOW = re.compile(r"(\d{1,3}[A-Z]?)\.[— ]")
_FEWEST = 3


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
    for i in _counted_titles([paragraph.text for paragraph in paragraphs]):
        paragraphs[i].label = paragraphs[i].text.split()[0]
        paragraphs[i].level = paragraphs[i].level or UNRANKED
    for paragraph in paragraphs:
        if not paragraph.level and opens_division(paragraph.text):
            paragraph.level = UNRANKED
    # A list that comes before "§ 1" has items, however much they look like headings.
    signed = [i for i, p in enumerate(paragraphs) if p.level and p.text.startswith("§")]
    for paragraph in paragraphs[: signed[0]] if len(signed) >= _FEWEST else ():
        if paragraph.level == UNRANKED and paragraph.text[0].isdigit():
            paragraph.level = 0
    _mark_titles_above_numbers(paragraphs)
    _unmark_listed_annexes(paragraphs)
    _fill_gaps(paragraphs)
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
    if len(provisions) < 2:
        # Below many headings, "1. Fees" in bold is an item of a list.
        has_few = len(paragraphs) - len(unmarked) < _FEWEST
        found = [
            p
            for p in unmarked
            if ((p.is_bold and has_few) or not p.text[0].isdigit()) and opens_division(p.text)
        ]
        for paragraph in found if len(found) > 1 or all(p.is_bold for p in found) else ():
            paragraph.level = UNRANKED
        _mark_titles_above_numbers(paragraphs)
        _unmark_listed_annexes(paragraphs)
    else:
        _mark_annexes(paragraphs, min(provisions))
    _fill_gaps(paragraphs)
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
    own = [paragraphs[i] for i in members]
    names = list(map(name_of, own))
    levels = [paragraph.level for paragraph in own if paragraph.level]
    is_outermost = not own[0].text[0].isdigit() or (depth == 0 and "." not in names[0].number)
    if levels and (len(levels) * 2 >= len(own) or is_outermost):
        titles = sum(paragraph.has_title or is_title(paragraph.text) for paragraph in own)
        if is_outermost or titles * 4 >= len(own):
            return min(levels)
    titled = set(members)
    headings = [
        i
        for i, name in zip(members, names, strict=True)
        if ((title := run_in_title(name.title)) or not name.title)
        and (len(name.title) > len(title) + 1 or i + 1 not in titled)
    ]
    return UNRANKED if is_outermost and len(headings) >= max(2, 0.6 * len(own)) else 0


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


def _mark_annexes(paragraphs: list[Paragraph], level: int) -> None:
    """The title of an exhibit often has no heading style, since it takes no clause number."""
    names = [designation(paragraph.text) for paragraph in paragraphs]
    kinds = ["", *(name.kind for name in names), ""]
    for i, (paragraph, name) in enumerate(zip(paragraphs, names, strict=True)):
        is_set_off = paragraph.is_bold or name.label.upper() in paragraph.text
        is_listed = name.kind in (kinds[i], kinds[i + 2])
        if name.kind in ANNEXES and is_set_off and not is_listed and opens_division(paragraph.text):
            paragraph.level = paragraph.level or level


def _unmark_listed_annexes(paragraphs: list[Paragraph]) -> None:
    """An annex that is only named near the start must not hold all that follows."""
    names = {i: name_of(p) for i, p in enumerate(paragraphs) if p.level == UNRANKED}
    last = {name.label: i for i, name in names.items()}
    for i, name in names.items():
        is_listed = 1 < i < len(paragraphs) / 5 and is_title(paragraphs[i - 1].text)
        if name.kind in ANNEXES and is_listed and last[name.label] > i:
            paragraphs[i].level = 0


def _fill_gaps(paragraphs: list[Paragraph]) -> None:
    """Between the headings 5 and 7, the one paragraph that begins with 6 is a heading too."""
    last: dict[tuple[int, str], tuple[int, int]] = {}
    for i, paragraph in enumerate(paragraphs):
        name = name_of(paragraph) if paragraph.level else None
        if not name or not _is_count(name.number):
            continue
        key, number = (paragraph.level, name.kind), int(name.number)
        start, before = last.get(key, (i, number))
        last[key] = i, number
        if not 1 < number - before <= _FEWEST:
            continue
        between = [(name_of(p), p) for p in paragraphs[start + 1 : i]]
        between = [
            (n, p)
            for n, p in between
            if n.kind == name.kind and _is_count(n.number) and not n.title[:1].islower()
        ]
        if [int(n.number) for n, _ in between] == list(range(before + 1, number)):
            for _, missed in between:
                missed.level = missed.level or paragraph.level


def _is_count(number: str) -> bool:
    return number.isdecimal() and len(number) < 6


def _counted_titles(texts: list[str]) -> set[int]:
    """ "2. Late payment" is a heading if prose follows it, and three or more such count up."""
    runs: list[list[int]] = []
    by_next_number: dict[int, list[int]] = {}
    for i, (text, below) in enumerate(pairwise(texts)):
        match = _COUNTED_TITLE.fullmatch(text)
        if not match or not is_title(match[2]) or text.rpartition(" ")[2] in WORDS.joints:
            continue
        if not is_title(below) and not re.match(r"\d+\.? ", below):
            number = int(match[1])
            # A heading that was not recognised does not end the count.
            run = by_next_number.pop(number, None) or by_next_number.pop(number - 1, [])
            if not run:
                runs.append(run)
            run.append(i)
            by_next_number[number + 1] = run
    return {i for run in runs if len(run) >= 3 for i in run}


def _is_credit(text: str) -> bool:
    """ "(May 4, 1951, ch. 7, 65 Stat. 9; Pub. L. 90–1, §2.)" closes a section of the US Code."""
    return bool(CREDIT_START.match(text) and re.search(rf"{WORDS.credit_source}.*\.\)$", text))
