cimport cython
from libc.stdint cimport int32_t
from libcpp.vector cimport vector

from .seeds cimport Seeds
from .words cimport Span, Words


# Equal words at two places.
cdef struct Run:
    int32_t at[2]
    int32_t length


# Two passages that are roughly alike, the earlier first, and the runs that they share.
cdef struct Link:
    Span sides[2]
    int32_t matched, first_run, last_run


@cython.final
cdef class Links:
    cdef readonly Words words
    cdef vector[Link] links
    cdef vector[Run] runs, behind, ahead
    # For each section, the next that has the very same words. Only the first of these is searched.
    cdef vector[int32_t] twins

    cdef Seeds seeds_within(self, int32_t sections)
    cdef int search(self, Seeds seeds, const int32_t* places, int32_t sections) except -1 nogil
    cdef bint is_linked(self, vector[int32_t]& open, int side, int32_t word) noexcept nogil
    cdef bint grow(self, int32_t word, Span section, int32_t partner) except -1 nogil
    cdef int32_t extend(
        self, int32_t earlier, int32_t later, int32_t step, int32_t room, int32_t later_room,
        int32_t known, vector[Run]& runs,
    ) except -1 nogil
    cdef int join(self) except -1 nogil
    cdef Span across(self, Link* link, int side, Span span) noexcept nogil
