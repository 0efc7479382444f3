"""A suffix array over symbols, and look-up in it.

Sorting is SA-IS (Nong, Zhang and Chan, 2009), which is linear for an alphabet of any size.
"""

cimport cython
from libc.stdint cimport uint8_t
from libcpp.algorithm cimport copy, fill
from libcpp.vector cimport vector

import numpy as np

from ..document.tokens.scanner cimport BREAK
from ..vectors cimport prefetch

cdef enum:
    EMPTY = -1
    AHEAD = 24  # how far ahead of a scan its random reads are announced


def suffix_array(const int32_t[::1] symbols):
    """The positions in the order of their suffixes. BREAK sorts before every symbol."""
    order = np.empty(symbols.shape[0], dtype=np.int32)
    cdef int32_t[::1] view = order
    cdef int32_t alphabet
    if symbols.shape[0]:
        alphabet = np.max(symbols) + 1
        with nogil:
            sort_suffixes(&symbols[0], &view[0], symbols.shape[0], alphabet)
    return order


cdef inline bint is_lms(const uint8_t* rising, int32_t i) noexcept nogil:
    """Whether suffix i is LMS, "leftmost S-type": smaller than both its neighbours."""
    return i > 0 and rising[i] and not rising[i - 1]


cdef int sort_suffixes(
    const int32_t* text, int32_t* order, int32_t size, int32_t alphabet
) except -1 nogil:
    """Sort a text whose symbols run from -1 up to `alphabet`."""
    cdef vector[uint8_t] rising = vector[uint8_t](size)
    # Symbol c has the ranks from edges[c + 1] up to edges[c + 2].
    cdef vector[int32_t] edges = vector[int32_t](alphabet + 2), lms
    cdef int32_t i, count, names
    for i in range(size - 2, -1, -1):
        rising[i] = (text[i] < text[i + 1]) | ((text[i] == text[i + 1]) & rising[i + 1])
    for i in range(size):
        edges[text[i] + 2] += 1
        if is_lms(rising.data(), i):
            lms.push_back(i)
    for i in range(1, alphabet + 2):
        edges[i] += edges[i - 1]
    count = lms.size()

    induce(text, order, size, edges, lms)
    if count < 2:
        return 0
    cdef vector[int32_t] reduced = vector[int32_t](count), ranked = vector[int32_t](count)
    names = name_lms_substrings(text, order, size, rising.data(), lms, reduced)
    if names < count:
        sort_suffixes(reduced.data(), ranked.data(), count, names)
    else:
        for i in range(count):
            ranked[reduced[i]] = i
    for i in range(count):
        ranked[i] = lms[ranked[i]]
    induce(text, order, size, edges, ranked)
    return 0


cdef int induce(
    const int32_t* text, int32_t* order, int32_t size, vector[int32_t]& edges,
    vector[int32_t]& lms,
) except -1 nogil:
    """Put the LMS suffixes at the ends of their buckets, and derive the order of all else."""
    cdef vector[int32_t] free = edges
    cdef int32_t* heads = free.data() + 1
    cdef int32_t* tails = free.data() + 2
    cdef int32_t i, position, symbol, before
    fill(order, order + size, <int32_t>EMPTY)
    for i in range(<int32_t>lms.size() - 1, -1, -1):
        tails[text[lms[i]]] -= 1
        order[tails[text[lms[i]]]] = lms[i]

    copy(edges.begin(), edges.end(), free.begin())
    order[heads[text[size - 1]]] = size - 1
    heads[text[size - 1]] += 1
    for i in range(size):
        if i + AHEAD < size:
            prefetch(text + order[i + AHEAD])
        position = order[i]
        if position > 0 and text[position - 1] >= text[position]:
            before = text[position - 1]
            order[heads[before]] = position - 1
            heads[before] += 1

    copy(edges.begin(), edges.end(), free.begin())
    for i in range(size - 1, -1, -1):
        if i >= AHEAD:
            prefetch(text + order[i - AHEAD])
        position = order[i]
        if position > 0:
            symbol, before = text[position], text[position - 1]
            # Within a bucket, the ranks from its tail on hold the rising suffixes.
            if before < symbol or (before == symbol and i >= tails[symbol]):
                tails[before] -= 1
                order[tails[before]] = position - 1
    return 0


cdef int32_t name_lms_substrings(
    const int32_t* text, int32_t* order, int32_t size, const uint8_t* rising,
    vector[int32_t]& lms, vector[int32_t]& reduced,
) except -1 nogil:
    """Name the substrings from each LMS position to the next, equal ones alike; count the names."""
    cdef int32_t count = lms.size(), kept = 0, names = 0, last = 0, last_length = 0
    cdef int32_t i, position, length, agreed
    for i in range(size):
        order[kept] = order[i]
        kept += is_lms(rising, order[i])
    # LMS positions are at least two apart, so the rest of `order` has a cell for each.
    cdef int32_t* cells = order + count
    for i in range(count - 1):
        cells[lms[i] // 2] = lms[i + 1] - lms[i] + 1
    cells[lms[count - 1] // 2] = 0  # the last substring equals no other
    for i in range(count):
        if i + AHEAD < count:
            prefetch(text + order[i + AHEAD])
            prefetch(cells + order[i + AHEAD] // 2)
        position = order[i]
        length = cells[position // 2]
        agreed = 0
        if length == last_length:
            while agreed < length and text[position + agreed] == text[last + agreed]:
                agreed += 1
        names += length == 0 or agreed < length
        cells[position // 2] = names - 1
        last, last_length = position, length
    for i in range(count):
        reduced[i] = cells[lms[i] // 2]
    return names


@cython.final
cdef class SuffixIndex:
    """Finds where a pattern stands in symbols that end with a BREAK."""

    def __init__(self, symbols):
        self.symbols = symbols
        self.order = suffix_array(symbols)
        self.first_ranks = np.cumsum(np.bincount(symbols + 1), dtype=np.int32)

    def after_a_break(self):
        """The index of the same symbols with a BREAK before them, at no cost of sorting."""
        cdef SuffixIndex shifted = SuffixIndex.__new__(SuffixIndex)
        shifted.symbols = np.insert(self.symbols, 0, BREAK)
        cdef Interval breaks = Interval(0, self.first_ranks[0])
        cdef int32_t rank = self.bound(&shifted.symbols[0], shifted.symbols.shape[0], breaks, False)
        order = np.insert(self.order, rank, -1)
        order += 1
        shifted.order, shifted.first_ranks = order, np.add(self.first_ranks, 1)
        return shifted

    def text(self):
        """The symbols."""
        return self.symbols.base

    def count(self, pattern):
        """How often the pattern stands, overlaps included."""
        return len(self.find(pattern))

    def find(self, pattern):
        """Each position at which the pattern stands, in the order of what follows it."""
        cdef vector[int32_t] symbols = pattern
        cdef Interval found = self.locate(symbols.data(), symbols.size())
        return self.order.base[found.low : found.high]

    cdef Interval locate(self, const int32_t* pattern, int32_t length) noexcept nogil:
        if length == 0 or pattern[0] < 0 or pattern[0] + 1 >= self.first_ranks.shape[0]:
            return Interval(0, 0)
        cdef Interval found
        found = Interval(self.first_ranks[pattern[0]], self.first_ranks[pattern[0] + 1])
        found.low = self.bound(pattern, length, found, False)
        found.high = self.bound(pattern, length, found, True)
        return found

    cdef int32_t bound(
        self, const int32_t* pattern, int32_t length, Interval within, bint upper
    ) noexcept nogil:
        cdef int32_t middle, agreed, room, agreed_low = 1, agreed_high = 1
        cdef const int32_t* suffix
        while within.low < within.high:
            middle = within.low + (within.high - within.low) // 2
            suffix = &self.symbols[self.order[middle]]
            room = self.symbols.shape[0] - self.order[middle]
            agreed = min(agreed_low, agreed_high)
            while agreed < min(length, room) and suffix[agreed] == pattern[agreed]:
                agreed += 1
            if upper if agreed == length else agreed == room or suffix[agreed] < pattern[agreed]:
                within.low, agreed_low = middle + 1, agreed
            else:
                within.high, agreed_high = middle, agreed
        return within.low
