cimport cython

from .leads cimport Lead
from .numbers cimport Kind, Readings


@cython.final
@cython.no_gc
cdef class Label:
    cdef int start, end
    cdef str text
    cdef Kind kind
    cdef Readings readings
    cdef Lead lead
    # It opens a line; a capital follows it; it follows another at once, as in "(a)(1)".
    cdef bint opens_line, opens_sentence, is_joined
    # It is the number of the section itself; it stands in the first fifth of the text.
    cdef bint is_whole, is_early
    # The number of the sentence in which it stands.
    cdef int sentence
    # What it costs to pass it over.
    cdef float weight
    # The list and depth that the format states. Lists count from 1.
    cdef int list_id, depth


cdef list labels_in(str text, list blocks, tuple numbers)
