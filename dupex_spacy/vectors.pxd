# What all compiled modules need for their arrays.

from libc.stdint cimport int32_t
from libc.string cimport memcpy
from libcpp.vector cimport vector


cdef inline object int_array(vector[int32_t]& values):
    import numpy

    array = numpy.empty(values.size(), dtype=numpy.int32)
    cdef int32_t[::1] view = array
    if values.size():
        memcpy(&view[0], values.data(), values.size() * sizeof(int32_t))
    return array


cdef extern from *:
    """
    #if defined(__GNUC__)
    // Without the asm, GCC drops each call of a function that only prefetches.
    #define dupex_prefetch(address) do { __builtin_prefetch(address); __asm__ volatile(""); } while (0)
    #else
    #define dupex_prefetch(address) ((void)0)
    #endif
    """
    # Announces a read: on a large corpus, most time goes into waiting for memory.
    void prefetch "dupex_prefetch"(const void* address) noexcept nogil
