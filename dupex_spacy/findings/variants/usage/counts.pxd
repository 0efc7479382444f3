cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libcpp.vector cimport vector

# A token is known by a key, a hash of its text, so that counts carry over from corpus to corpus.
cdef enum:
    EDGE = 1  # the key of a BREAK
    HOLE = 2  # stands for the open place of a slot, whose value is the key of its commonest filler
    CLASS = 3  # before a token: its value is the key of the token's class
    ORDER = 5  # the longest n-gram
    COUNT_BITS = 22  # of an n-gram's value; the others say how many different tokens follow it


cdef struct Cell:
    uint32_t key, value


@cython.final
cdef class Counts:
    cdef vector[Cell] cells
    cdef size_t used
    cdef readonly double size

    cdef uint32_t get(self, uint64_t state) noexcept nogil
    cdef void announce(self, uint64_t state) noexcept nogil
    cdef Cell* cell(self, uint32_t key) noexcept nogil
    cdef int put(self, uint32_t key, uint32_t value) except -1 nogil
    cdef int reserve(self, size_t entries) except -1 nogil


cdef inline uint64_t extended(uint64_t state, uint32_t key) noexcept nogil:
    """The hash of a sequence with one more key. That of the empty one is 0."""
    state = (state + key + 1) * 0x9E3779B97F4A7C15ULL
    return (state ^ (state >> 29)) * 0xBF58476D1CE4E5B9ULL


cdef inline uint32_t count_in(uint32_t value) noexcept nogil:
    return value & ((1 << COUNT_BITS) - 1)
