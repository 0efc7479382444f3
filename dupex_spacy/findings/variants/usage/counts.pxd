cimport cython
from libc.stdint cimport uint32_t, uint64_t

from ....vectors cimport prefetch

# A token is known by a key, a hash of its text, so that counts carry over from corpus to corpus.
cdef enum:
    EDGE = 1  # the key of a BREAK
    HOLE = 2  # stands for the open place of a slot, whose value is the key of its commonest filler
    CLASS = 3  # before a token: its value is the key of the token's class
    ORDER = 5  # the longest n-gram
    COUNT_BITS = 22  # of an n-gram's value; the others say how many different tokens follow it
    PLACES = 8  # in a bucket, which is then one cache line


# It fills from the front, and overflows into the next. A free place has the key 0.
cdef struct Bucket:
    uint32_t[PLACES] keys, values


@cython.final
cdef class Counts:
    # NumPy owns the buckets, since it asks for large pages, and those make look-ups much faster.
    cdef object array
    cdef Bucket* buckets
    cdef size_t room, used
    cdef readonly double size

    cdef uint32_t* place_of(self, uint32_t key, uint32_t value) noexcept nogil
    cdef int reserve(self, size_t entries) except -1


cdef inline uint32_t folded(uint64_t state) noexcept nogil:
    """Never 0, which marks a free place."""
    return max(<uint32_t>(state >> 32), 1U)


cdef inline uint32_t get(Counts counts, uint64_t state) noexcept nogil:
    """All keys of a bucket are compared at once, so that no branch depends on what is there."""
    cdef uint32_t key = folded(state), value
    cdef size_t at = (<uint64_t>key * counts.room) >> 32
    cdef const Bucket* bucket
    cdef int i
    while True:
        bucket, value = &counts.buckets[at], 0
        for i in range(PLACES):
            value |= bucket.values[i] & -<uint32_t>(bucket.keys[i] == key)
        if value | (bucket.keys[PLACES - 1] == 0):
            return value
        at = at + 1 if at + 1 < counts.room else 0


cdef inline void announce(Counts counts, uint64_t state) noexcept nogil:
    prefetch(&counts.buckets[((state >> 32) * counts.room) >> 32])


cdef inline uint64_t extended(uint64_t state, uint32_t key) noexcept nogil:
    """The hash of a sequence with one more key. That of the empty one is 0."""
    state = (state + key + 1) * 0x9E3779B97F4A7C15ULL
    return (state ^ (state >> 29)) * 0xBF58476D1CE4E5B9ULL


cdef inline uint32_t count_in(uint32_t value) noexcept nogil:
    return value & ((1 << COUNT_BITS) - 1)
