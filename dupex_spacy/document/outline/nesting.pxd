cimport cython

from .labels cimport Label


@cython.final
@cython.no_gc
cdef class Provision:
    cdef readonly str label, name
    cdef readonly int start, text_start, end, rank, depth
    cdef readonly Provision parent, previous
    cdef readonly bint is_cited, is_last, is_numeric, is_whole, holds_parent, opens_line
    cdef int kind, lead
    cdef bint opens_sentence


cdef list nested(list labels, bint is_document)
