"""A table from sequences of keys to counts, filled from the suffix index."""

cimport cython
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libcpp.vector cimport vector

import numpy as np

from ....mining.suffixes cimport SuffixIndex
from ....document.tokens.scanner cimport BREAK
from ....vectors cimport prefetch

cdef enum:
    AHEAD = 16
    LEAST_FILLER = 2  # a slot's filler stands at least this often

EDGE_KEY, CLASS_KEY, MOST = EDGE, CLASS, (1 << COUNT_BITS) - 1


cdef struct Column:
    const char* first
    Py_ssize_t stride


def hashed(*columns):
    """The key of each row's sequence, from one array or one key for each place in it."""
    cdef const uint32_t[:] column
    columns = np.broadcast_arrays(*[np.asarray(keys, np.uint32) for keys in columns])
    cdef Py_ssize_t row, rows = len(columns[0])
    cdef vector[Column] views
    cdef Column view
    cdef uint64_t state
    keys = np.empty(rows, np.uint32)
    cdef uint32_t[::1] found = keys
    for column in columns if rows else ():
        views.push_back(Column(<const char*>&column[0], column.strides[0]))
    with nogil:
        for row in range(rows):
            state = 0
            for view in views:
                state = extended(state, (<const uint32_t*>(view.first + row * view.stride))[0])
            found[row] = folded(state)
    return keys


@cython.final
cdef class Counts:
    """Holds hashes alone: for each million entries, one look-up in 4,000 finds a stranger."""

    def __init__(self, double size=0):
        """`size` is the number of tokens that were counted."""
        self.size = size
        self.reserve(1)

    def __getitem__(self, const uint32_t[::1] keys):
        """The count under each key."""
        return self.values(keys) & MOST

    def values(self, const uint32_t[::1] keys):
        """The whole value under each key, or 0."""
        values = np.empty(keys.shape[0], np.int64)
        cdef long long[::1] view = values
        cdef Py_ssize_t i
        with nogil:
            for i in range(keys.shape[0]):
                if i + AHEAD < keys.shape[0]:
                    announce(self, <uint64_t>keys[i + AHEAD] << 32)
                view[i] = get(self, <uint64_t>keys[i] << 32)
        return values

    def update(self, const uint32_t[::1] keys, const uint32_t[::1] values):
        """Set the value under each key that has none."""
        cdef Py_ssize_t i
        self.reserve(self.used + keys.shape[0])
        with nogil:
            for i in range(keys.shape[0]):
                if i + AHEAD < keys.shape[0]:
                    announce(self, <uint64_t>keys[i + AHEAD] << 32)
                self.place_of(keys[i], values[i])

    def entries(self):
        """The keys, in rising order, and their values."""
        keys, values = self.array[:, 0].ravel(), self.array[:, 1].ravel()
        order = keys.argsort()[len(keys) - self.used :]
        return keys[order], values[order]

    cdef uint32_t* place_of(self, uint32_t key, uint32_t value) noexcept nogil:
        """Where the value of a key is. A new key gets this one."""
        cdef size_t at = (<uint64_t>key * self.room) >> 32
        cdef Bucket* bucket
        cdef int i, filled, same
        while True:
            bucket, filled, same = &self.buckets[at], 0, 0
            for i in range(PLACES):
                filled += bucket.keys[i] != 0
                same += (i + 1) & -<int>(bucket.keys[i] == key)
            if same:
                return &bucket.values[same - 1]
            if filled < PLACES:
                bucket.keys[filled], bucket.values[filled] = key, value
                self.used += 1
                return &bucket.values[filled]
            at = at + 1 if at + 1 < self.room else 0

    cdef int reserve(self, size_t entries) except -1:
        cdef uint32_t[:, :, ::1] new
        if 4 * entries >= 3 * PLACES * self.room:
            old = self.entries() if self.used else None
            self.room, self.used = 5 * entries // (3 * PLACES) + 1, 0
            memory = np.zeros((self.room + 1) * sizeof(Bucket), np.uint8)
            lines = memory[-memory.ctypes.data % sizeof(Bucket) :][: self.room * sizeof(Bucket)]
            new = self.array = lines.view(np.uint32).reshape(-1, 2, PLACES)
            self.buckets = <Bucket*>&new[0, 0, 0]
            if old:
                self.update(*old)
        return 0


cdef struct Cell:
    uint32_t key, value


cdef struct Filler:
    uint32_t slot, key, count


def count_ngrams(
    SuffixIndex index, const uint32_t[::1] keys, const uint8_t[::1] may_fill, int32_t order=ORDER,
    int32_t room=0,
):
    """The n-grams of an index, with the commonest filler of each slot of a bigram or trigram.

    `keys` and `may_fill` begin with a BREAK, which only opens or closes an n-gram. An n-gram of
    more than three tokens counts only if it stands twice. `room` is for entries that will follow.
    """
    cdef Counts counts = Counts(index.symbols.shape[0]), best = Counts()
    cdef vector[Cell] words, found
    cdef vector[Filler] fillers
    cdef uint32_t* most
    cdef size_t i
    with nogil:
        walk(index, &keys[1], &may_fill[1], order, words, found, fillers)
    counts.reserve(words.size() + found.size() + fillers.size() + room)
    best.reserve(fillers.size())
    with nogil:
        for i in range(found.size()):
            if i + AHEAD < found.size():
                announce(counts, <uint64_t>found[i + AHEAD].key << 32)
            counts.place_of(found[i].key, 0)[0] = found[i].value
        for i in range(fillers.size()):
            if i + AHEAD < fillers.size():
                announce(counts, <uint64_t>fillers[i + AHEAD].slot << 32)
                announce(best, <uint64_t>fillers[i + AHEAD].slot << 32)
            most = best.place_of(fillers[i].slot, 0)
            if fillers[i].count > most[0]:
                most[0] = fillers[i].count
                counts.place_of(fillers[i].slot, 0)[0] = fillers[i].key
        # Where two hashes meet, a single word matters most.
        for i in range(words.size()):
            counts.place_of(words[i].key, 0)[0] = words[i].value
    return counts


cdef int walk(
    SuffixIndex index, const uint32_t* keys, const uint8_t* may_fill, int32_t order,
    vector[Cell]& words, vector[Cell]& found, vector[Filler]& fillers,
) except -1 nogil:
    """Equal n-grams are neighbours in the index, so each is done where its run ends."""
    cdef const int32_t* text = &index.symbols[0]
    cdef int32_t size = index.symbols.shape[0], rank, n, shared, length = 0, position, reach, hole
    cdef int32_t[ORDER + 1] since
    cdef uint32_t[ORDER + 1] followers
    cdef uint32_t[ORDER] gram
    cdef const int32_t* previous = text
    for rank in range(size + 1):
        shared = reach = 0
        if rank < size:
            if rank + AHEAD < size:
                prefetch(text + index.order[rank + AHEAD])
            position = index.order[rank]
            reach = 1
            while reach < min(order, size - position):
                reach += 1
                if text[position + reach - 1] == BREAK:
                    break
            while shared < min(length, reach) and text[position + shared] == previous[shared]:
                shared += 1
        for n in range(length, shared, -1):
            followers[n - 1] += 1
            if n == 1:
                words.push_back(Cell(key_of(gram, 1), value_of(rank - since[1], followers[1])))
            elif n <= 3 or rank - since[n] > 1:
                found.push_back(Cell(key_of(gram, n), value_of(rank - since[n], followers[n])))
            if 2 <= n <= 3 and rank - since[n] >= LEAST_FILLER:
                for hole in range(n):
                    if may_fill[previous[hole]]:
                        fillers.push_back(filler_of(gram, n, hole, rank - since[n]))
        for n in range(shared + 1, reach + 1):
            since[n], followers[n], gram[n - 1] = rank, 0, keys[text[position + n - 1]]
        previous, length = text + position, reach
    return 0


cdef inline uint32_t value_of(uint32_t count, uint32_t followers) noexcept nogil:
    followers = min(followers, (1U << (32 - COUNT_BITS)) - 1)
    return min(count, (1U << COUNT_BITS) - 1) | followers << COUNT_BITS


cdef inline Filler filler_of(
    uint32_t* gram, int32_t length, int32_t hole, uint32_t count
) noexcept nogil:
    cdef Filler filler = Filler(0, gram[hole], count)
    gram[hole] = HOLE
    filler.slot = key_of(gram, length)
    gram[hole] = filler.key
    return filler


cdef inline uint32_t key_of(const uint32_t* gram, int32_t length) noexcept nogil:
    cdef uint64_t state = 0
    cdef int32_t i
    for i in range(length):
        state = extended(state, gram[i])
    return folded(state)
