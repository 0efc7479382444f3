"""Which provision holds at each offset of a plain text, from the sequence of its enumerators."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from .enumerators import ANNEX, NUMBER, TITLED, Enumerator, Reading, enumerators

# What a step costs: to go on in a list or open one, to begin one again, to leave out an item,
# to open a list in its middle, and to be no step at all.
_EXPECTED, _AGAIN, _GAP, _HEADLESS, _NONE = 0, 1, 2, 3, 4
_DEEPEST = 12
# The candidates in which a number that is out of sequence must find its successor.
_LOOK = 40
# Annexes that follow each other within so many characters are only listed.
_CONTENTS_ENTRY = 120
_LEADS_IN = re.compile(r"(?:[:—–-]|--)\s*$")
# A dash after a full stop only ends a heading.
_ANNOUNCES = re.compile(r"(?::|[^.]—)\s*$")
_ENDS_ITEM = re.compile(r"[.,;][\"”’)]{0,2}(?: and| or| plus)?[^\S\n]*(?=\n)")
_FULL_STOP = re.compile(r"[a-z)]{2}\.\s+(?=[A-Z])")
_WRAPPED = re.compile(r"\n(?:(?<= the\n)|(?<= of\n)|(?<= to\n)|(?<= der\n)) *[a-z]")
# An amendment quotes whole provisions, whose numbers are another law's.
_QUOTATION = re.compile(
    r"""^[“"‘](?:\(\w{1,6}\)|\d{1,3}[A-Z]{0,2}\b|(?:SEC|Sec)\.|§)"""
    r"""(?s:.{0,20000}?)[”"’][.,;]?(?: and| or)?$""",
    re.MULTILINE,
)


class _Level(NamedTuple):
    """An open provision."""

    reading: Reading
    enumerator: Enumerator
    # Where the first item of its list begins.
    opened: int = 0


_Stack = tuple[_Level, ...]


def provisions_in(text: str) -> list[tuple[int, str]]:
    """Each offset from which a provision holds, and its numbers, as in `Section.provisions`."""
    found = list(_unquoted(text))
    stacks: list[_Stack] = []
    stack: _Stack = ()
    for i in range(len(found)):
        if step := _step(stack, found, i, text):
            stacks.append(stack := step)
    if len(stacks) == 1 and stack[0].reading.style == TITLED and not stack[0].enumerator.start:
        return []  # a lone title names the whole text
    paragraph = re.compile(r"[^\S\n]*\n\s*\n" if len(_WRAPPED.findall(text)) > 2 else r"\n")
    provisions = []
    for stack, following in pairwise([*stacks, ()]):
        provisions.append((stack[-1].enumerator.start, _path(stack)))
        provisions += _closing_words(stack, following, text, paragraph)
    return provisions


def _unquoted(text: str) -> Iterator[Enumerator]:
    quotations = _QUOTATION.finditer(text)
    quotation = next(quotations, None)
    for enumerator in enumerators(text):
        while quotation and quotation.end() <= enumerator.start:
            quotation = next(quotations, None)
        if not quotation or enumerator.start < quotation.start():
            yield enumerator


def _step(stack: _Stack, found: Sequence[Enumerator], i: int, text: str) -> _Stack | None:
    """The open provisions after this candidate, or None if it opens none."""
    new = found[i]
    style = new.readings[0].style
    if style == ANNEX:
        # The same title may head each page, and the first may be the document's own.
        is_same = stack and stack[0].enumerator.label.lower() == new.label.lower()
        is_contents = any(
            other.readings[0].style == ANNEX and 0 < abs(other.start - new.start) < _CONTENTS_ENTRY
            for other in found[max(i - 2, 0) : i + 3]
            if other.label.lower() != new.label.lower()
        )
        return None if is_same or is_contents or not stack else (_Level(new.readings[0], new),)
    if style == TITLED or (style == NUMBER and "." in new.label):
        return _clause(stack, found, i)
    steps = list(_steps(stack, new))
    if not new.opens_line:
        steps = [(c, s) for c, s in steps if c == _EXPECTED and _is_run_in(s, stack, text)] or [
            (c, s) for c, s in steps if c == _GAP and style == NUMBER and _has_successor(found, i)
        ]
    if len(steps) < 2:
        return steps[0][1] if steps else None
    # Only a first item may as well begin a list again, or be a letter that was skipped to.
    is_sure = all(reading.value > 1 for reading in new.readings)
    if len(expected := [after for cost, after in steps if cost == _EXPECTED]) == 1 and is_sure:
        return expected[0]
    following = next((each for each in found[i + 1 : i + _LOOK] if each.opens_line), None)
    is_led_in = bool(stack) and _is_led_in(stack[-1].enumerator, new, text)

    def cost(step: tuple[int, _Stack]) -> tuple[int, bool, int]:
        own, after = step
        later = min((c for c, _ in _steps(after, following)), default=_NONE) if following else 0
        return own + later, (len(after) > len(stack)) != is_led_in, -len(after)

    return min(steps, key=cost)[1]


def _steps(stack: _Stack, new: Enumerator) -> Iterator[tuple[int, _Stack]]:
    """Each place that an item could take, and what that costs."""
    for reading in new.readings:
        first, is_open = (_Level(reading, new, new.start),), False
        for depth, (old, enumerator, opened) in enumerate(stack):
            if old.style == reading.style:
                is_open, ahead = True, reading.value - old.value
                level = (_Level(reading, new, opened),)
                if ahead == (not reading.is_inserted):
                    yield _EXPECTED, stack[:depth] + level
                elif reading.value == 1 and "." not in enumerator.label[:-1]:
                    yield _AGAIN, stack[:depth] + first
                elif 0 <= ahead <= 20 or new.label[0] == "(":
                    yield _GAP if 0 <= ahead <= 5 else _HEADLESS, stack[:depth] + level
        if len(stack) < _DEEPEST and reading.value == 1 and not reading.is_inserted:
            yield _AGAIN if is_open else _EXPECTED, stack + first
        elif not is_open and len(new.label.strip("().")) < 4 and new.label[-1] != ".":
            yield _HEADLESS, stack + first


def _is_led_in(last: Enumerator, new: Enumerator, text: str) -> bool:
    """Whether the words before it announce a list, or are no more than a heading."""
    before = text[max(last.end, new.start - 40) : new.start].strip()
    return not before or bool(_LEADS_IN.search(before))


def _is_run_in(after: _Stack, before: _Stack, text: str) -> bool:
    """Whether an enumerator within a line opens a provision, and no mere part of a sentence."""
    new = after[-1].enumerator
    if len(after) > len(before):
        return new.opens_sentence and not {*";,"} & {*text[max(new.start - 6, 0) : new.start]}
    sibling = before[len(after) - 1].enumerator
    # It may as well follow an item of a list that stands within a sentence.
    is_ambiguous = text.find(f" {sibling.label} ", sibling.end, new.start) >= 0
    if "," in text[new.start - 6 : new.start] and not is_ambiguous:
        return not sibling.opens_line and _is_in_sentence(before[: len(after)], text)
    return not is_ambiguous or (new.opens_sentence and "." in text[new.start - 4 : new.start])


def _clause(stack: _Stack, found: Sequence[Enumerator], i: int) -> _Stack | None:
    """ "12.3" and "Article 12" say their whole path, so only an annex stays open above them."""
    new, annex = found[i], tuple(level for level in stack[:1] if level.reading.style == ANNEX)
    number = _number(new)
    last = [_number(own) for reading, own, _ in stack if reading.style in (NUMBER, TITLED)] or [()]
    is_next = any(_follows(number, each) for each in last)
    if is_next or (new.opens_line and new.opens_sentence) or _has_successor(found, i):
        return (*annex, _Level(new.readings[0], new))
    return None


def _has_successor(found: Sequence[Enumerator], i: int) -> bool:
    later = (e for e in found[i + 1 : i + _LOOK] if e.readings[0].style in (NUMBER, TITLED))
    return any(_follows(_number(each), _number(found[i])) for each in later)


def _number(clause: Enumerator) -> tuple[int, ...]:
    inner = clause.label.split()[-1].split(".")[1:]
    return clause.readings[0].value, *filter(None, map(int, inner))


def _follows(number: tuple[int, ...], last: tuple[int, ...]) -> bool:
    """Whether it comes next: after 2.4, that is 2.4.1, 2.5, 3 or 3.1."""
    last = (*last, 0)
    return any(
        number[: depth + 1] == (*last[:depth], last[depth] + 1) and set(number[depth + 1 :]) <= {1}
        for depth in range(len(last))
    )


def _closing_words(
    stack: _Stack, following: _Stack, text: str, paragraph: re.Pattern[str]
) -> Iterator[tuple[int, str]]:
    """A paragraph after the last item of a list belongs to the provision that led into it."""
    if len(following) > len(stack):
        return
    start = stack[-1].enumerator.end
    end = following[-1].enumerator.start if following else len(text)
    is_again = bool(following) and following[-1].reading.value == 1
    floor = len(following) - (is_again and len(following) <= len(stack))
    # A numbered clause holds all up to the next.
    floor = max(floor, *(d * _is_clause(level, d) for d, level in enumerate(stack, 1)))
    if len(stack) > floor and not stack[-1].enumerator.opens_line:
        # A list within a sentence ends with it.
        if _is_in_sentence(stack, text) and (stop := _FULL_STOP.search(text, start, end)):
            yield stop.end(), _path(stack[:-1])
        return
    for stop in _ENDS_ITEM.finditer(text, start, end) if len(stack) > floor else ():
        gap = paragraph.match(text, stop.end())
        if not gap or not text[gap.end() : end].strip() or _QUOTATION.match(text, gap.end()):
            continue
        if len(stack) <= floor:
            return
        is_sentence = stack[-1].enumerator.opens_sentence and not text[gap.end()].islower()
        opened = stack[-1].opened
        if is_sentence and not _ANNOUNCES.search(text, max(opened - 9, 0), opened):
            return
        stack = stack[:-1]
        yield gap.end(), _path(stack)


def _is_clause(level: _Level, depth: int) -> bool:
    style, label = level.reading.style, level.enumerator.label
    return style in (TITLED, ANNEX) or (style == NUMBER and (depth == 1 or "." in label))


def _is_in_sentence(stack: _Stack, text: str) -> bool:
    start = stack[-1].enumerator.start
    return not re.search(r"[.—]\W*$", text[max(start - 6, 0) : start])


def _path(stack: _Stack) -> str:
    return " ".join("\N{NO-BREAK SPACE}".join(level.enumerator.label.split()) for level in stack)
