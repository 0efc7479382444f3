cimport cython
from libc.stdint cimport int32_t
from libcpp.vector cimport vector

from .words cimport Span, Words


# Two passages, and how many words they share: in all, and those that name subject matter.
cdef struct Pair:
    Span sides[2]
    int32_t matched, content


@cython.final
cdef class Fitter:
    cdef Words words
    # For each word of either side of the last pair that was fitted, its partner or UNMATCHED.
    cdef vector[int32_t] partners[2]
    cdef int32_t origins[2]

    cdef int fit(self, Pair* pair, bint keep_one) except -1 nogil
    cdef bint is_hopeless(self, Span one, Span other, bint keep_one) noexcept nogil
    cdef Span with_heading(self, Span span) noexcept nogil
    cdef Span widened(self, Span span) noexcept nogil
    cdef int32_t shared(self, Pair* pair, int side, Span span) noexcept nogil
    cdef bint trim(self, Pair* pair, int side) noexcept nogil
    cdef void complete(self, Pair* pair, int side) noexcept nogil
    cdef bint ends_sentence(self, int32_t end) noexcept nogil
    cdef Pair part(self, Pair* pair, int side, Span span) noexcept nogil
    cdef Span weakest(self, Pair* pair, int side) noexcept nogil


cdef inline Pair pair_of(Span one, Span other, int32_t matched) noexcept nogil:
    cdef Pair pair
    pair.sides[0], pair.sides[1], pair.matched, pair.content = one, other, matched, 0
    return pair


cdef inline float similarity(Pair* pair) noexcept nogil:
    cdef int32_t size = pair.sides[0].end - pair.sides[0].start
    return 2.0 * pair.matched / max(size + pair.sides[1].end - pair.sides[1].start, 1)


cdef inline bint is_alike(Pair* pair) noexcept nogil:
    return similarity(pair) >= 0.68


cdef inline bint is_large(Pair* pair) noexcept nogil:
    """Anything smaller is a phrase, or alike by chance."""
    return pair.matched >= 12 and pair.content >= 5
