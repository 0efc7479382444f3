cimport cython
from libc.stdint cimport int32_t, uint64_t
from libcpp.vector cimport vector


cdef struct Pair:
    int32_t first, second
    int32_t count
    int32_t rejected_at  # the count at which it last failed
    int32_t places  # its list in `links`
    bint grown


# A node of a list of positions. Lists only grow: a reader checks that each place still holds.
cdef struct Link:
    int32_t position, following


@cython.final
cdef class PairedCover:
    cdef vector[int32_t] pieces, previous, following, pair_at, slots, grown, places_of_code
    cdef vector[Pair] pairs
    cdef vector[Link] links

    cdef int32_t pair_index(self, int32_t first, int32_t second) except -1 nogil
    cdef int rehash(self) except -1 nogil
    cdef int32_t link(self, int32_t position, int32_t head) except -1 nogil
    cdef int count_pair(self, int32_t position, int32_t change) except -1 nogil
    cdef int pair_places(self, int32_t index, vector[int32_t]& places) except -1 nogil
    cdef int code_places(self, int32_t code, vector[int32_t]& places) except -1 nogil
    cdef int put(self, int32_t position, int32_t code, int32_t end) except -1 nogil
    cdef int merge(self, int32_t position, int32_t code) except -1 nogil
    cdef int split(
        self, int32_t position, vector[int32_t]& codes, vector[int32_t]& lengths
    ) except -1 nogil
