cimport cython

cdef enum:
    LONGEST_RECITAL = 3000


@cython.final
@cython.no_gc
cdef class Provision:
    cdef readonly str label
    cdef readonly int start, text_start, end
    cdef readonly Provision parent, previous
    cdef readonly int rank, depth
    cdef readonly bint is_cited, opens_line, is_numeric, is_last, holds_parent, is_whole
    cdef readonly str name
    cdef int kind, lead, sentence
    cdef bint opens_sentence, is_joined


cdef list nested(list labels, bint is_document)
