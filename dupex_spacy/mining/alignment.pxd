from libc.stdint cimport int32_t
from libcpp.vector cimport vector

cdef enum:
    UNMATCHED = -1


cdef int32_t match(
    const int32_t* one, int32_t size, const int32_t* other, int32_t other_size,
    vector[int32_t]& partners,
) except -1 nogil
