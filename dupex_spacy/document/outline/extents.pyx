# cython: boundscheck=True, wraparound=True
"""Where each provision ends, and which of them a lawyer would cite."""

import re
from bisect import bisect_right

from ...strings cimport Text, at, is_alphanumeric, is_space, text_of
from .labels cimport COLON, Label, labels_in
from .nesting cimport LONGEST_RECITAL, Provision, nested
from .numbers cimport ANNEX, DEFINITION, GROUP, ITEM, OPERATIVE, RECITALS, SIGNATURES, TITLED

from ...section import Role
from ..contents import contents_in
from ..headings import JOINT, is_title
from .citing import is_number_of, number_in

cdef enum:
    # Nothing else tells where the last one ends.
    LONGEST_SIGNATURE = 700
    LONGEST_HEADING = 150
    LONGEST_HEADINGS = 600

_ENDS_ITEM = re.compile(rf"[.,;][\"”’)]{{0,2}}(?: {JOINT})?[^\S\n]*(?=\n)")
_FULL_STOP = re.compile(r"[a-z)\]]{2}[\"”]?\.[\"”]?\s+(?=[A-Z])")
_WRAPPED = re.compile(r"\n(?<=[a-z]{2}\n) *[a-z]{3}")
_BLANK_LINE, _LINE_END = re.compile(r"[^\S\n]*\n\s*\n\s*"), re.compile(r"\s+")
_NAMES = {GROUP: "group", DEFINITION: "definition", RECITALS: "recitals", SIGNATURES: "signature block", ANNEX: "annex"}


def provisions_in(str text, list blocks, tuple numbers, str id):
    """The provisions of a text, those within a sentence too, and its tables of contents."""
    cdef Label label
    cdef list labels = labels_in(text, blocks, numbers)
    cdef list starts = [label.start for label in labels if label.kind <= ANNEX and label.text[0] != "("]
    cdef list contents = contents_in(text, starts)
    for start, end in contents:
        labels = [label for label in labels if not start <= label.start < end]
    if listed := only_named([label for label in labels if label.kind == ANNEX], len(text)):
        labels = [label for label in labels if label not in listed]
    if number_in(id):
        labels = from_own_number(labels, id)
    return measured(nested(labels, not number_in(id)), text, blocks), contents


cdef list from_own_number(list labels, str id):
    """The labels from the one that the id repeats. Any before it head the parts above."""
    cdef Label label, later
    for i, label in enumerate(labels):
        if label.start > LONGEST_HEADINGS:
            break
        if label.opens_line and label.kind <= TITLED and is_number_of(id, label.text):
            # The "1." of Article 1 has a "2." after it.
            rest = [later.text for later in labels[i + 1 :] if later.opens_line]
            if label.text == "1." and rest.count("2.") > rest.count("1."):
                break
            label.is_whole, label.weight = True, 100
            return labels[i:]
    return labels


cdef set only_named(list annexes, Py_ssize_t size):
    """The document's own title, wherever it stands again, and a list of annexes near the start."""
    cdef Label first, second
    cdef set found = set()
    for first, second in zip(annexes, annexes[1:]):
        if second.start - first.start < LONGEST_HEADING and second.start < size / 5:
            found.update((first, second))
    first = annexes[0] if annexes else None
    if first is not None and first.start < max(LONGEST_HEADINGS, size / 10):
        found.update([second for second in annexes if second.text == first.text and "." in first.text])
    return found


cdef list measured(list found, str text, list blocks):
    cdef Provision last, new, level
    cdef set asides = {block[0] for block in blocks if block[2] in (Role.NOTE, Role.QUOTATION)}
    cdef list cells = [block[:2] for block in blocks if block[2] == Role.CELL]
    if not found:
        return found
    # One item that stands apart shows its list to be one of provisions.
    for new in reversed(found):
        if new.is_cited and new.previous is not None:
            new.previous.is_cited = True
        if new.is_cited and new.parent is not None:
            new.parent.is_cited = True
    paragraph = _BLANK_LINE if is_wrapped(text) else _LINE_END
    for last, new in zip(found, [*found[1:], None]):
        last.name = _NAMES.get(last.kind, "")
        depth, end = 1, len(text)
        if new is not None:
            depth, end = new.depth, new.start
        if last.kind >= RECITALS:
            end = min(end, last.start + (LONGEST_RECITAL if last.kind == RECITALS else LONGEST_SIGNATURE))
        level = last
        while level is not None and level.depth >= depth:
            level.end, level = end, level.parent
        if last.depth >= depth and cells:
            end_in_cells(last, depth, cells)
        if last.depth >= depth:
            end_lists(last, depth, text, paragraph, asides)
    return [new for new in found if new.kind != OPERATIVE]


cdef int end_in_cells(Provision level, int depth, list cells) except -1:
    """A list in a table ends with the cell of its last item."""
    cell = cells[max(bisect_right(cells, (level.start + 1,)) - 1, 0)]
    while level is not None and level.depth >= depth and level.is_last and cell[0] <= level.start < cell[1]:
        level.end, level = min(level.end, cell[1]), level.parent
    return 0


cdef bint is_wrapped(str text) except -1:
    """Whether line ends cut sentences, so that only a blank line ends a paragraph."""
    cdef int count = len(_WRAPPED.findall(text, 0, 20_000))
    return count > 2 and 8 * count > text.count("\n", 0, 20_000)


cdef int end_lists(Provision level, int depth, str text, paragraph, set asides) except -1:
    """Words after the last item of a list belong to the provision that led into it."""
    cdef Py_ssize_t start = level.text_start, end = level.end
    # A list within a sentence ends with it.
    if not level.opens_line and is_closable(level, depth) and first_of(level).lead <= COLON:
        stop = _FULL_STOP.search(text, start, end)
        while stop and is_closable(level, depth) and not level.opens_line and first_of(level).lead <= COLON:
            level.end, level = stop.end(), level.parent
    while level is not None and not level.is_cited:
        level = level.parent
    # Most items are one line.
    if not is_closable(level, depth) or text.find("\n", start, end - 1) < 0:
        return 0
    for stop in _ENDS_ITEM.finditer(text, start, end):
        gap = paragraph.match(text, stop.end(), end)
        if not gap or gap.end() == end or gap.end() in asides:
            continue
        # A provision of whole sentences may have further paragraphs.
        is_sentence = level.opens_sentence and not text[gap.end()].islower()
        if is_sentence and first_of(level).lead != COLON:
            break
        level.end, level = gap.end(), level.parent
        if not is_closable(level, depth):
            break
    return 0


cdef bint is_closable(Provision level, int depth) except -1:
    """A numbered clause holds all up to the next, and so does any item that has a next."""
    if level is None or level.depth < depth or not level.is_last or level.kind != ITEM:
        return False
    return not level.is_numeric or (level.parent is not None and "." not in level.label[:-1])


cdef Provision first_of(Provision item):
    while item.previous is not None:
        item = item.previous
    return item


def headings_in(str string, list provisions):
    """The range of each heading that follows a number, whether it has a line or runs in."""
    cdef Text text = text_of(string)
    cdef Provision provision
    cdef Py_ssize_t start, end
    cdef list found = []
    for provision in provisions:
        if not (provision.is_cited and provision.opens_sentence and provision.kind <= ANNEX):
            continue
        start = provision.text_start
        while is_space(at(text, start)) or <Py_UCS4>at(text, start) in ".:–—-":
            start += 1
        end = start
        while end < min(start + LONGEST_HEADING, provision.end) and <Py_UCS4>at(text, end) not in "\n.:—":
            end += 1
        if end == start or end == start + LONGEST_HEADING or at(text, end) == c"." and is_alphanumeric(at(text, end + 1)):
            continue
        # A line that is only wrapped goes on in small letters.
        is_wrapped_line = at(text, end) == c"\n" and c"a" <= at(text, end + 1) <= c"z"
        if string.startswith(".—", end) or (not is_wrapped_line and is_title(string[start : end + 1].rstrip())):
            found.append((start, end))
    return found
