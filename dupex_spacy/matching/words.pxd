cimport cython
from libc.stdint cimport int32_t, uint16_t


# Fitted models keep these, so their numbers must stay.
cpdef enum Flag:
    SENTENCE = 1  # it opens a sentence or a heading
    UNIT = 2  # it opens one of those, or a list item
    CONTENT = 4  # it names subject matter
    VALUE = 8  # it is part of an amount or a date
    POINTER = 16  # it is part of a reference or an item number
    ITEM = 32  # it is part of the number of a provision
    JOINED = 64  # it is part of the same value or item number as the word before
    SMALL = 128  # it is a function word
    LINE = 256  # it opens a unit and a line
    FIGURE = 512  # it begins with a digit
    WEIGHTY = 1024  # it is part of a value, or names a party
    HEADING = 2048  # it stands in a heading


# The words, or else the characters, from `start` up to `end`.
cdef struct Span:
    int32_t start, end


@cython.final
cdef class Words:
    cdef readonly object sections, language, ids, flags, starts, ends, bounds, units
    cdef const int32_t[::1] id_at, start_at, end_at, bound_at, unit_at
    cdef const uint16_t[::1] flag_at

    cdef int32_t section_of(self, int32_t word) noexcept nogil
    cdef Span section_around(self, int32_t word) noexcept nogil
    cdef int32_t unit_of(self, int32_t word) noexcept nogil
    cdef Span unit_around(self, int32_t word) noexcept nogil


cdef int32_t parting(str text, int32_t start, int32_t end) except -1


cdef inline int32_t size_of(Span span) noexcept nogil:
    return span.end - span.start


cdef inline int32_t overlap(Span one, Span other) noexcept nogil:
    return min(one.end, other.end) - max(one.start, other.start)
