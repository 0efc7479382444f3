cimport cython
from libc.stdint cimport int32_t


# Ranks in the suffix array, from `low` up to `high`.
cdef struct Interval:
    int32_t low, high


@cython.final
cdef class SuffixIndex:
    cdef const int32_t[::1] symbols, order, first_ranks

    cdef Interval locate(self, const int32_t* pattern, int32_t length) noexcept nogil
    cdef int32_t bound(
        self, const int32_t* pattern, int32_t length, Interval within, bint upper
    ) noexcept nogil
