from libc.stdint cimport int32_t
from libcpp.vector cimport vector

from .words cimport Span, Words


# Words of two passages that stand in each other's place. Either side may be empty.
cdef struct Change:
    Span usual, found


cdef int32_t find_changes(Words words, Span usual, Span found, vector[Change]& changes) except -1
