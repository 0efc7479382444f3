cimport cython

from ...strings cimport Text

# What stands before a label, from what speaks against it to what speaks for it.
cdef enum Lead:
    REFERENCE  # "under paragraphs (1) and"
    WORD
    COMMA
    SEMICOLON
    COLON
    STOP


@cython.final
cdef class Context:
    cdef str string
    cdef Text text
    # The last block that was passed over, and where the last reference's number ended.
    cdef Py_ssize_t gap_start, gap_end, reference_end
    # Of the place at hand: where the text before it ends, and its last word if that stands bare.
    cdef Py_ssize_t end
    cdef str word
    cdef Lead lead
    # It opens a line; a word such as "section" names it.
    cdef bint opens_line, is_named

    cdef int look_back(self, Py_ssize_t start) except -1
    cdef Lead lead_at(self, Py_ssize_t end) except *
