"""A cover that keeps count of its neighbouring pairs as pieces merge and split."""

cimport cython
from libcpp.algorithm cimport sort, unique

from ..document.tokens.scanner cimport BREAK
from ..vectors cimport int_array

cdef enum:
    NONE = -1
    INSIDE = -2  # a position within a piece, not at its start


cdef inline size_t slot_of(int32_t first, int32_t second, size_t size) noexcept nogil:
    cdef uint64_t key = (<uint64_t>first << 32 | <uint64_t>second) * 0x9E3779B97F4A7C15ULL
    return (key >> 32) & (size - 1)


@cython.final
cdef class PairedCover:
    """Each piece stands at the position of its first token, linked to its neighbours."""

    def __init__(self, const int32_t[::1] symbols):
        cdef int32_t position, size = symbols.shape[0]
        with nogil:
            self.slots.assign(1024, NONE)
            self.pieces.resize(size)
            self.previous.resize(size)
            self.following.resize(size)
            self.pair_at.resize(size)
            self.links.reserve(2 * <size_t>size)
            for position in range(size):
                self.pieces[position] = symbols[position]
                self.previous[position] = position - 1
                self.following[position] = position + 1
            for position in range(size):
                self.count_pair(position, 1)

    def codes(self):
        """The pieces in order, with the breaks."""
        pieces = int_array(self.pieces)
        return pieces[pieces != INSIDE]

    cdef int32_t pair_index(self, int32_t first, int32_t second) except -1 nogil:
        cdef size_t slot = slot_of(first, second, self.slots.size())
        cdef int32_t index = self.slots[slot]
        while index != NONE:
            if self.pairs[index].first == first and self.pairs[index].second == second:
                return index
            slot = (slot + 1) & (self.slots.size() - 1)
            index = self.slots[slot]
        index = self.slots[slot] = self.pairs.size()
        self.pairs.push_back(Pair(first, second, 0, 0, NONE, False))
        if 2 * self.pairs.size() > self.slots.size():
            self.rehash()
        return index

    cdef int rehash(self) except -1 nogil:
        cdef size_t index, slot, size = 4 * self.slots.size()
        self.slots.assign(size, NONE)
        for index in range(self.pairs.size()):
            slot = slot_of(self.pairs[index].first, self.pairs[index].second, size)
            while self.slots[slot] != NONE:
                slot = (slot + 1) & (size - 1)
            self.slots[slot] = index
        return 0

    cdef int32_t link(self, int32_t position, int32_t head) except -1 nogil:
        self.links.push_back(Link(position, head))
        return self.links.size() - 1

    cdef int count_pair(self, int32_t position, int32_t change) except -1 nogil:
        """Count in (1) or out (-1) the pair that begins at this position, if one does."""
        if position < 0 or self.pieces[position] == BREAK:
            return 0
        cdef int32_t second = self.pieces[self.following[position]]
        if second == BREAK:
            return 0
        if change > 0:
            self.pair_at[position] = self.pair_index(self.pieces[position], second)
        cdef int32_t index = self.pair_at[position]
        cdef Pair* pair = &self.pairs[index]
        pair.count += change
        if change > 0:
            pair.places = self.link(position, pair.places)
            if not pair.grown:
                pair.grown = True
                self.grown.push_back(index)
        return 0

    cdef int pair_places(self, int32_t index, vector[int32_t]& places) except -1 nogil:
        """Where the pair stands. In a run such as `a a a`, every other place from the left."""
        cdef Pair pair = self.pairs[index]
        cdef int32_t position, node = pair.places
        cdef size_t i, kept = 0
        places.clear()
        while node != NONE:
            position = self.links[node].position
            node = self.links[node].following
            if self.pieces[position] == pair.first:
                if self.pieces[self.following[position]] == pair.second:
                    places.push_back(position)
        sort(places.begin(), places.end())
        for i in range(places.size()):
            if kept == 0 or places[i] > self.following[places[kept - 1]]:
                places[kept] = places[i]
                kept += 1
        places.resize(kept)
        return 0

    cdef int code_places(self, int32_t code, vector[int32_t]& places) except -1 nogil:
        """Where the pattern stands."""
        cdef int32_t node = self.places_of_code[code]
        places.clear()
        while node != NONE:
            if self.pieces[self.links[node].position] == code:
                places.push_back(self.links[node].position)
            node = self.links[node].following
        sort(places.begin(), places.end())
        places.erase(unique(places.begin(), places.end()), places.end())
        return 0

    cdef int put(self, int32_t position, int32_t code, int32_t end) except -1 nogil:
        self.pieces[position] = code
        self.following[position] = end
        self.previous[end] = position
        if end - position > 1:
            if <size_t>code >= self.places_of_code.size():
                self.places_of_code.resize(code + 1, NONE)
            self.places_of_code[code] = self.link(position, self.places_of_code[code])
        return 0

    cdef int merge(self, int32_t position, int32_t code) except -1 nogil:
        """Make one piece of the piece at this position and the next."""
        cdef int32_t second = self.following[position]
        self.count_pair(self.previous[position], -1)
        self.count_pair(position, -1)
        self.count_pair(second, -1)
        self.pieces[second] = INSIDE
        self.put(position, code, self.following[second])
        self.count_pair(self.previous[position], 1)
        self.count_pair(position, 1)
        return 0

    cdef int split(
        self, int32_t position, vector[int32_t]& codes, vector[int32_t]& lengths
    ) except -1 nogil:
        """Replace the piece at this position by several."""
        cdef int32_t before = self.previous[position]
        cdef size_t i
        self.count_pair(before, -1)
        self.count_pair(position, -1)
        for i in range(codes.size()):
            self.put(position, codes[i], position + lengths[i])
            self.count_pair(before, 1)
            before = position
            position += lengths[i]
        self.count_pair(before, 1)
        return 0
