"""Which tokens a finding has taken, so that no other of its kind marks them too."""

from libc.string cimport memchr, memset


class Taken(bytearray):
    """One flag for each position."""

    def is_free(self, Py_ssize_t start, Py_ssize_t end):
        """Whether no position of the range is taken."""
        return is_free(<bytearray>self, start, end)

    def claim(self, places, Py_ssize_t length, Py_ssize_t least=1):
        """Take those of the rising places that are free, unless they are fewer than `least`."""
        cdef bytearray flags = <bytearray>self
        cdef Py_ssize_t start, end = 0
        free = []
        for place in places:
            start = place
            if start >= end and is_free(flags, start, start + length):
                free.append(place)
                end = start + length
        if len(free) < least:
            return []
        for start in free:
            memset(<char*>flags + start, 1, max(min(length, len(flags) - start), 0))
        return free


cdef bint is_free(bytearray flags, Py_ssize_t start, Py_ssize_t end):
    start, end = max(start, 0), min(end, len(flags))
    return start >= end or memchr(<char*>flags + start, 1, end - start) == NULL
