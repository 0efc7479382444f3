"""What most copies of a wording have, in a string of one byte for each position."""

from libc.stdint cimport int64_t
from libc.string cimport memcmp
from libcpp.algorithm cimport upper_bound

from collections import Counter


def most_have(bytes letters, places, Py_ssize_t offset, bytes wanted=b"\1"):
    """Whether most have one of these letters so far from their start."""
    cdef const char* text = letters
    cdef Py_ssize_t place, count = 0
    for place in places:
        count += 0 <= place + offset < len(letters) and text[place + offset] in wanted
    return 2 * count > len(places)


def usual_shape(places, Py_ssize_t size, bytes letters):
    """The letters that most copies have; of equals, those with fewer capitals."""
    cdef const char* text = letters
    cdef Py_ssize_t place, first = places[0], count = 0
    for place in places:
        count += memcmp(text + first, text + place, size) == 0
    if 2 * count > len(places):
        return letters[first : first + size]
    counts = Counter([letters[place : place + size] for place in places])
    return max(zip(counts.values(), counts))[1]


def sections_of(places, const int64_t[::1] bounds):
    """The index of each copy's section."""
    cdef const int64_t* first = &bounds[0]
    cdef int64_t place
    return [upper_bound(first, first + bounds.shape[0], place) - first - 1 for place in places]
