cimport cython
from libc.stdint cimport int32_t, uint64_t
from libcpp.vector cimport vector

cdef enum:
    NONE = -1
    AHEAD = 12  # how far ahead of a scan its random reads are announced


@cython.final
cdef class Seeds:
    cdef const int32_t[::1] ids
    cdef int32_t length
    # The last place of each hash; and for each place, the one before it with the same hash.
    cdef vector[int32_t] latest, previous

    cdef int32_t cell_of(self, const int32_t* seed) noexcept nogil
    cdef int find(self, const int32_t* ids, int32_t size, vector[int32_t]& places) except -1 nogil


cdef inline uint64_t mixed(uint64_t key, int32_t value) noexcept nogil:
    return ((key ^ key >> 29) + <uint64_t>value) * 0x9E3779B97F4A7C15ULL


cdef inline int32_t run_length(
    const int32_t* one, const int32_t* other, int32_t step, int32_t room
) noexcept nogil:
    cdef int32_t length = 0
    while length < room and one[step * length] == other[step * length]:
        length += 1
    return length
