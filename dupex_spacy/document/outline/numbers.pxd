cimport cython
from libc.string cimport memcmp
from libcpp.vector cimport vector

cdef enum:
    LONGEST_NUMBER = 6
    NUMERAL = 1
    CAPITAL = 2
    # What `skipped` gives for a number that is not ahead.
    SAME = -1
    BEHIND = -2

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
    Py_hash_t style
    int size
    int number[LONGEST_NUMBER]
    # "(2A)" is put in after "(2)".
    bint is_inserted
    # As 4.2 and 4.0 do, it says its whole path.
    bint is_decimal
    # What "4.2" or "A.2" can go on from: NUMERAL, CAPITAL or 0.
    int series


@cython.final
cdef class Readings:
    cdef vector[Reading] each


cdef Readings readings_of(str label, Kind kind)
cdef int skipped(Reading* last, Reading* new) noexcept


cdef inline bint begin_alike(Reading* one, Reading* other, int size) noexcept:
    return memcmp(one.number, other.number, size * sizeof(int)) == 0


cdef inline bint is_prefix(Reading* short, Reading* long) noexcept:
    """As 4 is of 4.2."""
    cdef bint may_be = short.series and short.series == long.series and short.size < long.size
    return may_be and begin_alike(short, long, short.size)


cdef inline bint are_siblings(Reading* last, Reading* new) noexcept:
    """5.1 goes on from 4.7, but in a list of its own. An "(a)" after "(e)" opens one too."""
    if new.size == new.number[0] == 1 < last.number[0]:
        return False
    cdef bint goes_on = last.style == new.style or last.number[0] < new.number[0]
    return goes_on and last.size == new.size and begin_alike(last, new, new.size - 1)
