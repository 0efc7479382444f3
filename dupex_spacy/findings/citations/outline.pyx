# cython: boundscheck=True, wraparound=True
"""Which provision holds at each offset of a plain text, from the sequence of its enumerators."""

cimport cython

import re

from ...strings cimport Text, at, text_of
from .enumerators cimport Enumerator, Reading, enumerators

from .enumerators import ANNEX, NUMBER, TITLED

cdef enum:
    # What a step costs: to go on in a list or open one, to begin one again, to leave out an item,
    # to open a list in its middle, and to be no step at all.
    EXPECTED, AGAIN, GAP, HEADLESS, NONE

cdef enum:
    DEEPEST = 12
    LOOK = 40  # the candidates in which a number that is out of sequence must find its successor
    CONTENTS_ENTRY = 120  # annexes that follow each other within so many characters are only listed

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
_ENDS_SENTENCE = re.compile(r"[.—]\W*$")
_BLANK_LINE, _LINE_END = re.compile(r"[^\S\n]*\n\s*\n"), re.compile(r"\n")


@cython.final
@cython.no_gc
cdef class Level:
    """An open provision, and through `above` all that hold it. The outermost level is the text."""

    cdef Level above
    cdef int depth
    cdef Reading reading
    cdef Enumerator enumerator
    # Where the first item of its list begins, and what the step to it cost.
    cdef Py_ssize_t opened
    cdef int cost
    cdef str named

    cdef Level below(self, Reading reading, Enumerator new, Py_ssize_t opened, int cost):
        cdef Level level = Level.__new__(Level)
        level.above, level.depth, level.reading = self, self.depth + 1, reading
        level.enumerator, level.opened, level.cost = new, opened, cost
        return level

    cdef Level at_depth(self, int depth):
        cdef Level level = self
        while level.depth > depth:
            level = level.above
        return level

    cdef str path(self):
        if self.depth == 0:
            return ""
        if self.named is None:
            own = "\N{NO-BREAK SPACE}".join(self.enumerator.label.split())
            self.named = f"{self.above.path()} {own}" if self.depth > 1 else own
        return self.named


def provisions_in(str text):
    """Each offset from which a provision holds, and its numbers, as in `Section.provisions`."""
    cdef list found = unquoted(text), levels = [], provisions = []
    cdef Level after, whole = Level(), level = whole
    cdef Py_ssize_t i
    for i in range(len(found)):
        if (after := step(level, found, i, text)) is not None:
            levels.append(level := after)
    if not levels:
        return []
    if len(levels) == 1 and level.reading.style == TITLED and not level.enumerator.start:
        return []  # a lone title names the whole text
    paragraph = _BLANK_LINE if len(_WRAPPED.findall(text)) > 2 else _LINE_END
    for level, after in zip(levels, [*levels[1:], whole]):
        provisions.append((level.enumerator.start, level.path()))
        add_closing_words(level, after, text, paragraph, provisions)
    return provisions


cdef list unquoted(str text):
    cdef Text view = text_of(text)
    cdef Enumerator enumerator
    cdef Py_ssize_t i = 0
    cdef bint is_opening
    cdef list found = []
    for enumerator in enumerators(text):
        while i <= enumerator.start:
            is_opening = <Py_UCS4>at(view, i) in '“"‘' and (i == 0 or at(view, i - 1) == c"\n")
            if is_opening and (quotation := _QUOTATION.match(text, i)):
                i = quotation.end()
            elif (i := i + 1) > enumerator.start:
                found.append(enumerator)
    return found


cdef Level step(Level last, list found, Py_ssize_t i, str text):
    """The provision that this candidate opens, or None."""
    cdef Enumerator new = found[i]
    cdef Level after
    cdef str style = new.reading.style
    if style == ANNEX:
        return annex(last, found, i)
    if style == TITLED or (style == NUMBER and "." in new.label):
        return clause(last, found, i)
    cdef list options = steps(last, new)
    if not new.opens_line:
        options = [
            after for after in options if after.cost == EXPECTED and is_run_in(after, last, text)
        ] or [
            after for after in options if after.cost == GAP and style == NUMBER and has_successor(found, i)
        ]
    if len(options) < 2:
        return options[0] if options else None
    # Only a first item may as well begin a list again, or be a letter that was skipped to.
    cdef Reading reading
    cdef bint is_sure = all([reading.value > 1 for reading in new.readings])
    if is_sure and len(expected := [after for after in options if after.cost == EXPECTED]) == 1:
        return expected[0]
    return cheapest(options, last, next_line(found, i), text)


cdef Level cheapest(list options, Level last, Enumerator following, str text):
    """With the step after it. Of equals, a new list if one was announced; then the deepest."""
    cdef Level later, after = options[0]
    cdef bint is_led = last.depth and is_led_in(last.enumerator, after.enumerator, text)
    cdef int onwards
    cdef list costs = []
    for after in options:
        onwards = NONE
        for later in steps(after, following) if following is not None else ():
            onwards = min(onwards, later.cost)
        costs.append((after.cost + onwards, (after.depth > last.depth) != is_led, -after.depth))
    return options[costs.index(min(costs))]


cdef Enumerator next_line(list found, Py_ssize_t i):
    for i in range(i + 1, min(i + LOOK, len(found))):
        if (<Enumerator>found[i]).opens_line:
            return found[i]
    return None


cdef list steps(Level last, Enumerator new):
    """Each place that an item could take, with what that costs."""
    cdef list found = []
    cdef Reading reading
    cdef Level old
    cdef int depth, ahead
    cdef bint is_open
    for reading in new.readings:
        is_open = False
        for depth in range(1, last.depth + 1):
            old = last.at_depth(depth)
            if old.reading.style != reading.style:
                continue
            is_open, ahead = True, reading.value - old.reading.value
            if ahead == (not reading.is_inserted):
                found.append(old.above.below(reading, new, old.opened, EXPECTED))
            elif reading.value == 1 and "." not in old.enumerator.label[:-1]:
                found.append(old.above.below(reading, new, new.start, AGAIN))
            elif 0 <= ahead <= 20 or new.label[0] == "(":
                found.append(old.above.below(reading, new, old.opened, GAP if 0 <= ahead <= 5 else HEADLESS))
        if last.depth < DEEPEST and reading.value == 1 and not reading.is_inserted:
            found.append(last.below(reading, new, new.start, AGAIN if is_open else EXPECTED))
        elif not is_open and len(new.label.strip("().")) < 4 and new.label[-1] != ".":
            found.append(last.below(reading, new, new.start, HEADLESS))
    return found


cdef bint is_led_in(Enumerator last, Enumerator new, str text) except -1:
    """Whether the words before it announce a list, or are no more than a heading."""
    cdef str before = text[max(last.end, new.start - 40) : new.start].strip()
    return not before or before[-1] in ":—–-"


cdef bint is_run_in(Level after, Level before, str text) except -1:
    """Whether an enumerator within a line opens a provision, and no mere part of a sentence."""
    cdef Enumerator new = after.enumerator
    if after.depth > before.depth:
        return new.opens_sentence and not {*";,"} & {*text[max(new.start - 6, 0) : new.start]}
    cdef Enumerator sibling = before.at_depth(after.depth).enumerator
    # It may as well follow an item of a list that stands within a sentence.
    cdef bint is_ambiguous = text.find(f" {sibling.label} ", sibling.end, new.start) >= 0
    if "," in text[new.start - 6 : new.start] and not is_ambiguous:
        return not sibling.opens_line and is_in_sentence(sibling, text)
    return not is_ambiguous or (new.opens_sentence and "." in text[new.start - 4 : new.start])


cdef Level annex(Level last, list found, Py_ssize_t i):
    """The same title may head each page, and the first may be the document's own."""
    cdef Enumerator other, new = found[i]
    if not last.depth or last.at_depth(1).enumerator.label.lower() == new.label.lower():
        return None
    for other in found[max(i - 2, 0) : i + 3]:
        if other.reading.style == ANNEX and other.label.lower() != new.label.lower():
            if 0 < abs(other.start - new.start) < CONTENTS_ENTRY:
                return None
    return last.at_depth(0).below(new.reading, new, 0, EXPECTED)


cdef Level clause(Level last, list found, Py_ssize_t i):
    """ "12.3" and "Article 12" say their whole path, so only an annex stays open above them."""
    cdef Enumerator new = found[i]
    cdef Level level = last
    cdef bint is_in_annex = last.depth and last.at_depth(1).reading.style == ANNEX
    number, numbers = number_of(new), []
    while level.depth:
        if level.reading.style in (NUMBER, TITLED):
            numbers.append(number_of(level.enumerator))
        level = level.above
    is_next = any([follows(number, each) for each in numbers or [()]])
    if is_next or (new.opens_line and new.opens_sentence) or has_successor(found, i):
        return last.at_depth(is_in_annex).below(new.reading, new, 0, EXPECTED)
    return None


cdef bint has_successor(list found, Py_ssize_t i) except -1:
    cdef Enumerator later
    for later in found[i + 1 : i + LOOK]:
        if later.reading.style in (NUMBER, TITLED) and follows(number_of(later), number_of(found[i])):
            return True
    return False


cdef tuple number_of(Enumerator clause):
    inner = clause.label.split()[-1].rstrip(")").split(".")[1:]
    return clause.reading.value, *filter(None, map(int, inner))


cdef bint follows(tuple number, tuple last) except -1:
    """Whether it comes next: after 2.4, that is 2.4.1, 2.5, 3 or 3.1."""
    last = (*last, 0)
    for depth in range(len(last)):
        if number[: depth + 1] == (*last[:depth], last[depth] + 1) and set(number[depth + 1 :]) <= {1}:
            return True
    return False


cdef int add_closing_words(
    Level level, Level following, str text, paragraph, list provisions
) except -1:
    """A paragraph after the last item of a list belongs to the provision that led into it."""
    cdef bint is_again = following.depth and following.reading.value == 1
    cdef int floor = max(following.depth - is_again, clause_depth(level))
    if following.depth > level.depth or level.depth <= floor:
        return 0
    start, end = level.enumerator.end, following.enumerator.start if following.depth else len(text)
    if not level.enumerator.opens_line:
        # A list within a sentence ends with it.
        if is_in_sentence(level.enumerator, text) and (stop := _FULL_STOP.search(text, start, end)):
            provisions.append((stop.end(), level.above.path()))
        return 0
    # Most items are one line.
    if text.find("\n", start, end - 1) < 0:
        return 0
    for stop in _ENDS_ITEM.finditer(text, start, end):
        gap = paragraph.match(text, stop.end())
        if not gap or not text[gap.end() : end].strip() or _QUOTATION.match(text, gap.end()):
            continue
        if level.depth <= floor:
            break
        is_sentence = level.enumerator.opens_sentence and not text[gap.end()].islower()
        if is_sentence and not _ANNOUNCES.search(text, max(level.opened - 9, 0), level.opened):
            break
        level = level.above
        provisions.append((gap.end(), level.path()))
    return 0


cdef int clause_depth(Level level) except -1:
    """That of the innermost numbered clause, which holds all up to the next."""
    while level.depth:
        style, label = level.reading.style, level.enumerator.label
        if style in (TITLED, ANNEX) or (style == NUMBER and (level.depth == 1 or "." in label)):
            break
        level = level.above
    return level.depth


cdef bint is_in_sentence(Enumerator item, str text) except -1:
    return not _ENDS_SENTENCE.search(text[max(item.start - 6, 0) : item.start])
