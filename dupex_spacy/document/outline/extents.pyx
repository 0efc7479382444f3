# cython: boundscheck=True, wraparound=True
"""The provisions of a text: which labels are searched, and where each provision ends."""

import re
from bisect import bisect_right

from ...strings cimport Text, at, is_alphanumeric, is_space, text_of
from .costs cimport LONGEST_RECITAL
from .labels cimport Label, labels_in
from .leads cimport COLON
from .nesting cimport Provision, nested
from .numbers cimport ANNEX, ITEM, OPERATIVE, RECITALS, TITLED

from ...section import Role
from ..contents import contents_in
from ..headings import JOINT, is_title
from .citing import is_number_of

cdef enum:
    LONGEST_HEADING = 150
    # The headings of all the parts above a section.
    LONGEST_HEADINGS = 600
    # Nothing else tells where the last signature ends.
    LONGEST_SIGNATURE = 400
    # A last item may always be so long, and a last clause so long.
    LONG_ITEM = 500
    LONG_CLAUSE = 4000

_ENDS_ITEM = re.compile(rf"[.,;][\"”’)]{{0,2}}(?: {JOINT})?[^\S\n]*(?=\n)")
_FULL_STOP = re.compile(
    r"""\.(?:(?<=[a-z)\]]{2}.)|(?<=[a-z]["”].)|(?<=["”]\).))["”]?\s+(?=[A-Z])"""
)
_ENDS_PARAGRAPH = re.compile(r"""\.["”’)]{0,2}[^\S\n]*\n\s*(?=[^a-z\s])""")
_WRAPPED = re.compile(r"\n(?<=[a-z]{2}\n) *[a-z]{3}")
_BLANK_LINE, _LINE_END = re.compile(r"[^\S\n]*\n\s*\n\s*"), re.compile(r"\s+")


def provisions_in(str text, list blocks, tuple numbers, str number):
    """The provisions, those within a sentence too, and the tables of contents.

    `number` is that of the section, or empty if the text may be a whole document.
    """
    cdef Label label
    cdef list labels = labels_in(text, blocks, numbers)
    starts = [label.start for label in labels if label.kind <= ANNEX and label.text[0] != "("]
    cdef list contents = contents_in(text, starts)
    for start, end in contents:
        labels = [label for label in labels if not start <= label.start < end]
    if named := only_named([label for label in labels if label.kind == ANNEX]):
        labels = [label for label in labels if label not in named]
    labels = from_number(labels, number, blocks) if number else labels
    return measured(nested(labels, not number), text, blocks), contents


cdef set only_named(list annexes):
    """Those near the start that are listed or come later, and a filing's own "Exhibit 10.4"."""
    cdef Label first, second
    cdef set found = set()
    for first, second in zip(annexes, annexes[1:]):
        if second.start - first.start < LONGEST_HEADING and second.is_early:
            found.update((first, second))
    cdef dict last = {}
    for second in annexes:
        first, last[second.text] = last.get(second.text), second
        if first is not None and first.is_early and not second.is_early:
            found.add(first)
    for first in annexes[:1]:
        if first.is_early and "." in first.text:
            found.update([second for second in annexes if second.text == first.text])
    return found


cdef list from_number(list labels, str number, list blocks):
    """The labels from that of the section on. Any before it head the parts above, or empty ones."""
    cdef Label label, later
    headings = {block[0] for block in blocks if block[2] == Role.HEADING}
    for i, label in enumerate(labels):
        if label.kind > TITLED or not label.opens_line:
            continue
        if label.start < LONGEST_HEADINGS and is_number_of(number, label.text):
            # The "1." of Article 1 has a "2." after it.
            rest = [later.text for later in labels[i + 1 :] if later.opens_line]
            if label.text != "1." or rest.count("2.") <= rest.count("1."):
                label.is_whole, label.weight = True, 100
                return labels[i:]
        if label.start not in headings:
            break
    return labels


cdef list measured(list found, str text, list blocks):
    """Give each its end, and tell which of them a lawyer would cite."""
    cdef Provision last, new, level
    cdef list cells = [block[:2] for block in blocks if block[2] == Role.CELL]
    cdef list quoted = [block[:2] for block in blocks if block[2] == Role.QUOTATION]
    cdef set notes = {block[0] for block in blocks if block[2] == Role.NOTE}
    cdef int depth, end
    # One item that stands apart shows its list to be one of provisions.
    for new in reversed(found):
        # Amid a sentence, one item is no list: "... from Network 1. Such consent".
        if new.kind == ITEM and new.lead < COLON and not (new.opens_line or "." in new.label[:-1]):
            new.is_cited &= new.previous is not None or not new.is_last
        for level in (new.previous, new.parent) if new.is_cited else ():
            if level is not None:
                level.is_cited = True
    for last, new in zip(found, [*found[1:], None]):
        depth, end = 1 if new is None else new.depth, len(text) if new is None else new.start
        if last.kind >= RECITALS:
            longest = LONGEST_RECITAL if last.kind == RECITALS else LONGEST_SIGNATURE
            end = min(end, last.start + longest)
        level = last
        while level is not None and level.depth >= depth:
            level.end, level = end, level.parent
    cited = [new for new in found if new.is_cited]
    for last, new in zip(cited, [*cited[1:], None]):
        if last.depth >= (depth := 1 if new is None else new.depth):
            end_in_cells(last, depth, cells)
            # What it quotes is no reason to end it.
            after = bisect_right(quoted, (last.end,)) if quoted else 0
            end = max(last.text_start, min(quoted[after - 1][1] - 2, last.end) if after else 0)
            end_lists(last, depth, text, end, notes)
            end_overlong(last, depth, text, end)
    # A list within a sentence may stand in words that have gone to a provision further out.
    for new in found:
        while new.parent is not None and new.start >= new.parent.end > new.parent.start:
            new.parent = new.parent.parent
        new.end = new.end if new.parent is None else min(new.end, new.parent.end)
    return [new for new in found if new.kind != OPERATIVE]


cdef int end_in_cells(Provision level, int depth, list cells) except -1:
    """A list in a table ends with the cell of its last item."""
    cdef Py_ssize_t after = bisect_right(cells, (level.start + 1,)) if cells else 0
    while after and level is not None and level.depth >= depth and level.is_last:
        if not cells[after - 1][0] <= level.start < cells[after - 1][1]:
            break
        level.end, level = min(level.end, cells[after - 1][1]), level.parent
    return 0


cdef int end_lists(Provision level, int depth, str text, Py_ssize_t start, set notes) except -1:
    """Words after the last item of a list belong to the provision that led into it."""
    cdef Py_ssize_t end = level.end
    # A list within a sentence ends with it.
    if is_in_sentence(level, depth) and (stop := _FULL_STOP.search(text, start, end)):
        while is_in_sentence(level, depth):
            level.end, level = stop.end(), level.parent
    # Most items are one line.
    if not is_closable(level, depth) or text.find("\n", start, end - 1) < 0:
        return 0
    paragraph = _BLANK_LINE if is_wrapped(text, start) else _LINE_END
    for stop in _ENDS_ITEM.finditer(text, start, end):
        gap = paragraph.match(text, stop.end(), end)
        if not gap or gap.end() == end or gap.end() in notes:
            continue
        # A provision of whole sentences may have further paragraphs.
        is_sentence = level.opens_sentence and not text[gap.end()].islower()
        if is_sentence and lead_of_list(level) != COLON:
            break
        level.end, level = gap.end(), level.parent
        if not is_closable(level, depth):
            break
    return 0


cdef int end_overlong(Provision level, int depth, str text, Py_ssize_t start) except -1:
    """Nothing may show where a list ends, but its last item is seldom far the longest."""
    cdef Provision sibling
    cdef Py_ssize_t longest
    while level is not None and level.depth >= depth and level.kind == ITEM and level.is_last:
        sibling, longest = level.previous, 0
        while sibling is not None and level.end - start > LONG_ITEM:
            sibling, longest = sibling.previous, max(longest, sibling.end - sibling.start)
        is_clause = level.holds_parent and lead_of_list(level) != COLON
        is_clause = longest and (is_clause or heading_of(level, text) is not None)
        most = max(2 * longest, LONG_CLAUSE if is_clause else LONG_ITEM)
        if longest and level.end - start > most:
            after = start + (longest if is_clause or not level.opens_line else 0)
            ending = _ENDS_PARAGRAPH if level.opens_line else _FULL_STOP
            if stop := ending.search(text, after, level.end):
                level.end = stop.end()
        # What an inner item has given up may be too much for this one as well.
        start, level = level.end - 2, level.parent
    return 0


cdef bint is_wrapped(str text, Py_ssize_t around) except -1:
    """Whether line ends cut sentences here, so that only a blank line ends a paragraph."""
    cdef Py_ssize_t start = max(around - 2000, 0), end = around + 2000
    cdef int count = len(_WRAPPED.findall(text, start, end))
    return count > 2 and 8 * count > text.count("\n", start, end)


cdef bint is_closable(Provision level, int depth) except -1:
    """A numbered clause holds all up to the next, and so does any item that has a next."""
    if level is None or level.depth < depth or not level.is_last or level.kind != ITEM:
        return False
    return not level.is_numeric or (level.parent is not None and "." not in level.label[:-1])


cdef bint is_in_sentence(Provision level, int depth) except -1:
    if not is_closable(level, depth) or level.opens_line:
        return False
    return level.lead < COLON or lead_of_list(level) <= COLON


cdef int lead_of_list(Provision item) noexcept:
    while item.previous is not None:
        item = item.previous
    return item.lead


def headings_in(str text, list provisions):
    """The range of each heading that follows a number, whether it has a line or runs in."""
    return list(filter(None, [heading_of(provision, text) for provision in provisions]))


cdef tuple heading_of(Provision provision, str string):
    if not (provision.is_cited and provision.opens_sentence and provision.kind <= ANNEX):
        return None
    cdef Text text = text_of(string)
    cdef Py_ssize_t start = provision.text_start
    while is_space(at(text, start)) or <Py_UCS4>at(text, start) in ".:–—-":
        start += 1
    cdef Py_ssize_t end = start, stop = min(start + LONGEST_HEADING, provision.end)
    while end < stop and <Py_UCS4>at(text, end) not in "\n.:—":
        end += 1
    # An abbreviation's stop has no space after it, and a wrapped line goes on in small letters.
    cdef Py_UCS4 following = at(text, end + 1)
    if is_alphanumeric(following) if at(text, end) == c"." else "a" <= following <= "z":
        return None
    if not start < end < start + LONGEST_HEADING:
        return None
    is_heading = string.startswith(".—", end) or is_title(string[start : end + 1].rstrip())
    return (start, end) if is_heading else None
