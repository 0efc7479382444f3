"""Which words of two passages differ, in pieces that a reader can follow."""

cimport cython
from libc.stdint cimport uint16_t
from libc.string cimport memcmp

from ..mining.alignment cimport UNMATCHED, match
from .words cimport ITEM, JOINED, POINTER, UNIT, size_of

cdef enum:
    BRIDGE = 3  # the most equal words that are taken for chance between two changes


cdef int32_t find_changes(Words words, Span usual, Span found, vector[Change]& changes) except -1:
    """Fill `changes`, in their order. Gives the number of words that both passages have."""
    cdef Aligner aligner = Aligner(words, usual, found)
    cdef Change change, item
    cdef Span room = usual
    cdef size_t i
    for i in range(aligner.changes.size()):
        room.end = aligner.changes[i + 1].usual.start if i + 1 < aligner.changes.size() else usual.end
        change = aligner.tidied(aligner.changes[i], room)
        item = aligner.item_numbers(change)
        room.start = change.usual.end
        if length(item):
            changes.push_back(item)
            change.usual.start, change.found.start = item.usual.end, item.found.end
            change = aligner.tidied(change, change.usual)
        if length(change):
            changes.push_back(change)
    return aligner.matched


@cython.final
cdef class Aligner:
    cdef Words words
    cdef Span usual, found
    cdef vector[Change] changes
    cdef int32_t matched

    def __init__(self, Words words, Span usual, Span found):
        cdef vector[int32_t] partners
        cdef const int32_t* ids = &words.id_at[0]
        cdef int32_t at, x = usual.start, y = found.start
        self.words, self.usual, self.found = words, usual, found
        self.matched = match(ids + x, size_of(usual), ids + y, size_of(found), partners)
        partners.push_back(size_of(found))
        for at in range(usual.start, usual.end + 1):
            if partners[at - usual.start] != UNMATCHED:
                self.add(Change(Span(x, at), Span(y, found.start + partners[at - usual.start])))
                x, y = at + 1, found.start + partners[at - usual.start] + 1
        self.split_at_units()

    cdef int add(self, Change change) except -1:
        cdef Change last
        cdef int32_t between
        if length(change) == 0:
            return 0
        while not self.changes.empty():
            last = self.changes.back()
            between = change.usual.start - last.usual.end
            if between > BRIDGE or 2 * between > min(length(last), length(change)):
                if not (self.is_one_value(last, change) or self.is_chance(last, change)):
                    break
            change.usual.start, change.found.start = last.usual.start, last.found.start
            self.changes.pop_back()
        self.changes.push_back(change)
        return 0

    cdef bint is_one_value(self, Change last, Change change) noexcept:
        """As in "ten (10) days", where two changes have only part of a value between them."""
        cdef int32_t at
        for at in range(last.usual.end, change.usual.start + 1):
            if at >= self.usual.end or not self.words.flag_at[at] & JOINED:
                return False
        return True

    cdef bint is_chance(self, Change last, Change change) noexcept:
        """Whether the words between two changes were matched by chance.

        That is the "a" of "(a)", or words that also end the second insertion or open the first.
        """
        cdef int32_t between = change.usual.start - last.usual.end
        cdef int32_t apart = self.words.flag_at[last.usual.end] ^ self.words.flag_at[last.found.end]
        cdef Span one = inserted(last), other = inserted(change)
        if between == 1 and apart & POINTER:
            return True
        if size_of(other) >= between and self.are_equal(last.usual.end, other.end - between, between):
            return True
        return size_of(one) >= between and self.are_equal(last.usual.end, one.start, between)

    cdef bint are_equal(self, int32_t x, int32_t y, int32_t length) noexcept:
        return memcmp(&self.words.id_at[x], &self.words.id_at[y], length * sizeof(int32_t)) == 0

    cdef int split_at_units(self) except -1:
        """A change that runs into the next sentence or item on both sides is two."""
        cdef vector[Change] whole
        cdef Change change
        cdef int32_t x, y
        whole.swap(self.changes)
        for change in whole:
            x, y = self.last_unit(change.usual), self.last_unit(change.found)
            if x >= 0 and y >= 0 and x + y > change.usual.start + change.found.start:
                self.changes.push_back(Change(Span(change.usual.start, x), Span(change.found.start, y)))
                change.usual.start, change.found.start = x, y
            self.changes.push_back(change)
        return 0

    cdef int32_t last_unit(self, Span span) noexcept:
        """The last of its words that opens a unit, with any item numbers before it; or -1."""
        cdef const uint16_t* flags = &self.words.flag_at[0]
        cdef int32_t at = span.end - 1
        while at >= span.start and not flags[at] & UNIT:
            at -= 1
        while at > span.start and flags[at - 1] & ITEM:
            at -= 1
        return at if at >= span.start else -1

    cdef Change item_numbers(self, Change change) noexcept:
        """The start of a change, as far as both sides are item numbers."""
        cdef int32_t x = change.usual.start, y = change.found.start
        while x < change.usual.end and self.words.flag_at[x] & ITEM:
            x += 1
        while y < change.found.end and self.words.flag_at[y] & ITEM:
            y += 1
        if x == change.usual.start or y == change.found.start:
            x, y = change.usual.start, change.found.start
        return Change(Span(change.usual.start, x), Span(change.found.start, y))

    cdef Change tidied(self, Change change, Span room) noexcept:
        """Without equal words at its edges, slid to a sentence's start, and with values whole."""
        cdef const int32_t* ids = &self.words.id_at[0]
        cdef const uint16_t* flags = &self.words.flag_at[0]
        cdef Span* usual = &change.usual
        cdef Span* found = &change.found
        while size_of(usual[0]) and size_of(found[0]) and ids[usual.start] == ids[found.start]:
            usual.start, found.start = usual.start + 1, found.start + 1
        while size_of(usual[0]) and size_of(found[0]) and ids[usual.end - 1] == ids[found.end - 1]:
            usual.end, found.end = usual.end - 1, found.end - 1
        cdef Span added = usual[0] if size_of(usual[0]) else found[0]
        cdef int32_t back = 0
        if size_of(usual[0]) == 0 or size_of(found[0]) == 0:
            while usual.start - back > room.start and not flags[added.start - back] & UNIT:
                if ids[added.start - back - 1] != ids[added.end - back - 1]:
                    break
                back += 1
            if size_of(added) and flags[added.start - back] & UNIT:
                usual[0] = Span(usual.start - back, usual.end - back)
                found[0] = Span(found.start - back, found.end - back)
        while usual.start > room.start and self.is_joined(usual.start, found.start):
            usual.start, found.start = usual.start - 1, found.start - 1
        while usual.end < room.end and self.is_joined(usual.end, found.end):
            usual.end, found.end = usual.end + 1, found.end + 1
        return change

    cdef inline bint is_joined(self, int32_t x, int32_t y) noexcept:
        return (x < self.usual.end and self.words.flag_at[x] & JOINED != 0) or (
            y < self.found.end and self.words.flag_at[y] & JOINED != 0
        )


cdef inline int32_t length(Change change) noexcept:
    return max(size_of(change.usual), size_of(change.found))


cdef inline Span inserted(Change change) noexcept:
    """The words of a change that has them on one side only; else none."""
    if size_of(change.usual) and size_of(change.found):
        return Span(0, 0)
    return change.usual if size_of(change.usual) else change.found
