"""Where each run of a few words stands in a text. Every near copy is grown from such a seed."""

cimport cython

from ..vectors cimport prefetch


@cython.final
cdef class Seeds:
    """Of the seeds that lie between one of the `starts` and its end. Two seeds can share a hash."""

    def __init__(
        self, const int32_t[::1] ids, const int32_t[::1] starts, const int32_t[::1] ends, int32_t length
    ):
        cdef int32_t index, at, cell
        self.ids, self.length = ids, length
        self.latest.assign(max(1 << int(ids.shape[0] - 1).bit_length(), 1024), NONE)
        self.previous.assign(ids.shape[0] + AHEAD, NONE)
        with nogil:
            # The cells come first, so that the second pass can announce its reads.
            for index in range(starts.shape[0]):
                for at in range(starts[index], ends[index] - length + 1):
                    self.previous[at] = self.cell_of(&ids[at])
            for at in range(ids.shape[0]):
                prefetch(self.latest.data() + self.previous[at + AHEAD])
                cell = self.previous[at]
                if cell != NONE:
                    self.previous[at], self.latest[cell] = self.latest[cell], at

    cdef inline int32_t cell_of(self, const int32_t* seed) noexcept nogil:
        cdef uint64_t key = 0
        cdef int32_t i
        for i in range(self.length):
            key = mixed(key, seed[i])
        return (key >> 32) & (self.latest.size() - 1)

    cdef int find(self, const int32_t* ids, int32_t size, vector[int32_t]& places) except -1 nogil:
        """For each seed of another text, its last place in this one."""
        cdef int32_t at
        places.assign(size + AHEAD, NONE)
        for at in range(size - self.length + 1):
            places[at] = self.latest[self.cell_of(ids + at)]
        return 0
