cimport cython
from libcpp.vector cimport vector

cdef enum:
    LONGEST_NUMBER = 6
    NUMERAL = 1
    CAPITAL = 2

cdef enum Kind:
    ITEM  # (b)   4.   4.2
    TITLED  # Article 4
    GROUP  # Part 2
    ANNEX  # Exhibit A
    # These have no number.
    DEFINITION
    RECITALS
    OPERATIVE
    SIGNATURES


cdef struct Reading:
    # Equal for the labels of one list, such as "(i)" and "(iv)".
    int style
    int size
    int number[LONGEST_NUMBER]
    # "(2A)" is put in after "(2)".
    bint is_inserted
    # What "4.2" or "A.2" can go on from: NUMERAL, CAPITAL or 0.
    int series


@cython.final
cdef class Readings:
    cdef Kind kind
    cdef vector[Reading] each


cdef Readings readings_of(str label, Kind kind)
cdef bint is_prefix(Reading* short, Reading* long) noexcept
cdef int skipped(Reading* last, Reading* new) noexcept

cdef enum:
    # What `skipped` gives for a number that is not ahead.
    SAME = -1
    BEHIND = -2
