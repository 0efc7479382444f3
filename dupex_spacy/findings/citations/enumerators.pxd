cimport cython


@cython.final
cdef class Reading:
    cdef str style
    cdef int value
    cdef bint is_inserted


@cython.final
@cython.no_gc
cdef class Enumerator:
    cdef Py_ssize_t start, end
    cdef str label
    # The first of its readings, and all of them.
    cdef Reading reading
    cdef tuple readings
    cdef bint opens_line
    # Whether a capital follows it.
    cdef bint opens_sentence


cdef list enumerators(str text)
