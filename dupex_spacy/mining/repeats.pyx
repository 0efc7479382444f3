"""The deep search's candidates: the repeats of a cover, accepted greedily by exact gain."""

from libc.math cimport log2, sqrt
from libc.stdint cimport int32_t, int64_t, uint32_t, uint64_t
from libcpp.algorithm cimport pop_heap, push_heap, sort
from libcpp.vector cimport vector

import numpy as np

from ..document.tokens.scanner cimport BREAK
from ..vectors cimport prefetch
from .score cimport CodeTable
from .suffixes cimport SuffixIndex

cdef enum:
    AHEAD = 16
    NONE = -1
    INSIDE = -2  # a piece that went into the pattern before it
    MIXED = -3  # the places of a repeat follow different pieces
    LONG = 32  # repeats from this length on are thinned out
    # Estimates are sums of whole parts of a bit, so that the order of the text cannot round them.
    PARTS = 16


cdef extern from *:
    """
    struct Repeat {
        float merit;
        int32_t low, count, length;
        bool operator<(const Repeat& other) const {
            if (merit != other.merit) return merit < other.merit;
            return low != other.low ? low > other.low : length < other.length;
        }
    };
    """
    # Its places are `count` ranks of the suffix array from `low`. The highest merit goes first.
    cdef struct Repeat:
        float merit
        int32_t low, count, length
    bint is_worse "std::less<Repeat>()"(Repeat, Repeat) noexcept nogil


# An open interval of the suffix array whose suffixes share `length` pieces.
cdef struct Branch:
    int32_t length, low
    int32_t before  # the piece before all its places, or MIXED
    int32_t first, last  # its outermost places
    int32_t kept_length, kept_count  # its most frequent extension that is a candidate


# Running sums that may wrap around; only their differences count.
cdef struct Sums:
    uint32_t saved, spelling


cdef class RepeatSearch:
    """One round of candidates, which runs in slices so that its caller can be interrupted."""

    cdef CodeTable table
    cdef const int32_t[::1] pieces, order
    cdef int32_t[::1] merged
    cdef vector[uint64_t] taken
    # Those never weighed, the best last, and a heap of those that wait to be weighed again.
    cdef vector[Repeat] fresh, heap
    cdef vector[Sums] sums
    cdef vector[int32_t] places, tokens
    cdef double log_pieces

    def __init__(self, CodeTable table, SuffixIndex index):
        self.table = table
        self.pieces, self.order = index.symbols, index.order
        self.log_pieces = log2(<double>table.totals.pieces)
        with nogil:
            self.sum_bits()
            self.collect()
            self.sums.clear()
            self.sums.shrink_to_fit()
            sort(self.fresh.begin(), self.fresh.end())
            self.taken.resize(self.pieces.shape[0] // 64 + 1)
        self.merged = np.array(self.pieces)

    def run(self, int64_t work):
        """Weigh candidates until about `work` places are handled. False when none is left."""
        cdef Repeat best
        with nogil:
            while work > 0 and self.best() != NULL:
                best = self.pop()
                work -= best.count + best.length
                self.weigh(best)
        return self.best() != NULL

    def codes(self):
        """The cover with the accepted patterns."""
        merged = np.asarray(self.merged)
        return merged[merged != INSIDE]

    cdef inline Repeat* best(self) noexcept nogil:
        if self.fresh.empty():
            return <Repeat*>NULL if self.heap.empty() else &self.heap.front()
        if self.heap.empty() or is_worse(self.heap.front(), self.fresh.back()):
            return &self.fresh.back()
        return &self.heap.front()

    cdef inline Repeat pop(self) noexcept nogil:
        cdef Repeat* first = self.best()
        cdef Repeat best = first[0]
        cdef size_t left = self.fresh.size()
        if left and first == &self.fresh.back():
            self.fresh.pop_back()
            if left > AHEAD:
                prefetch(&self.order[self.fresh[left - AHEAD].low])
                prefetch(&self.pieces[self.order[self.fresh[left - AHEAD // 2].low]])
        else:
            pop_heap(self.heap.begin(), self.heap.end())
            self.heap.pop_back()
        return best

    cdef int sum_bits(self) except -1 nogil:
        """What merging each piece saves at best, and what it costs to spell in a pattern."""
        cdef vector[Sums] of_code = vector[Sums](self.table.codes.size())
        cdef Sums running = Sums(0, 0)
        cdef int32_t i, code
        cdef double saved
        for code in range(<int32_t>of_code.size()):
            if self.table.codes[code].usage:
                saved = self.table.code_length(code)
                if code >= self.table.token_count:
                    # A pattern that is merged everywhere leaves the model.
                    saved += self.table.pattern_cost(code) / self.table.codes[code].usage
                of_code[code].saved = <uint32_t>(saved * PARTS + 1)
                of_code[code].spelling = <uint32_t>(self.table.codes[code].spelling_bits * PARTS)
        self.sums.resize(self.pieces.shape[0])
        for i in range(self.pieces.shape[0]):
            self.sums[i] = running
            if self.pieces[i] != BREAK:
                running.saved += of_code[self.pieces[i]].saved
                running.spelling += of_code[self.pieces[i]].spelling
        return 0

    cdef vector[int32_t] shared_lengths(self) except * nogil:
        """For each position, how far its suffix agrees with the one ranked before, to a BREAK."""
        cdef int32_t i, other, agreed = 0, size = self.pieces.shape[0]
        cdef const int32_t* text = &self.pieces[0]
        cdef vector[int32_t] shared = vector[int32_t](size)
        for i in range(1, size):
            shared[self.order[i]] = self.order[i - 1]
        for i in range(size):
            if i + AHEAD < size:
                prefetch(text + shared[i + AHEAD])
            other = shared[i]
            while text[i + agreed] != BREAK and text[i + agreed] == text[other + agreed]:
                agreed += 1
            shared[i] = agreed
            agreed = max(agreed - 1, 0)
        return shared

    cdef int collect(self) except -1 nogil:
        """Walk the intervals of the suffix array bottom up, and offer each as a candidate."""
        cdef vector[int32_t] shared = self.shared_lengths()
        cdef vector[Branch] stack
        cdef Branch child
        cdef int32_t rank, position, before, length, size = self.pieces.shape[0]
        stack.push_back(Branch(0, 0, MIXED, 0, 0, 0, 0))
        for rank in range(size):
            if rank + AHEAD < size:
                prefetch(&shared[self.order[rank + AHEAD]])
                prefetch(&self.pieces[self.order[rank + AHEAD]])
                prefetch(&self.sums[self.order[rank + AHEAD]])
            position = self.order[rank]
            before = self.pieces[position - 1] if position else BREAK
            child = Branch(0, rank, MIXED if before == BREAK else before, position, position, 0, 0)
            length = shared[self.order[rank + 1]] if rank + 1 < size else 0
            while stack.back().length > length:
                absorb(&stack.back(), &child)
                child = stack.back()
                stack.pop_back()
                self.offer(&child, rank + 1 - child.low)
            if stack.back().length < length:
                child.length = length
                stack.push_back(child)
            else:
                absorb(&stack.back(), &child)
        return 0

    cdef int offer(self, Branch* branch, int32_t count) except -1 nogil:
        cdef int32_t length = branch.length
        if length < 2 or branch.before != MIXED:
            return 0
        # Text that repeats itself has a repeat of every length; one in a similar few is enough.
        if length >= LONG and length + length // 8 > branch.kept_length > 0:
            if count - count // 8 <= branch.kept_count:
                return 0
        branch.kept_length, branch.kept_count = length, count
        cdef double uses = min(count, (branch.last - branch.first) // length + 1)
        cdef Sums start = self.sums[branch.first], end = self.sums[branch.first + length]
        cdef double saved = <double><uint32_t>(end.saved - start.saved) / PARTS
        cdef double spelling = <double><uint32_t>(end.spelling - start.spelling) / PARTS
        cdef double gain = uses * (saved - self.log_pieces + log2(uses)) - spelling
        if uses > 1 and gain > 0:
            self.fresh.push_back(Repeat(merit(gain, uses * length), branch.low, count, length))
        return 0

    cdef int weigh(self, Repeat repeat) except -1 nogil:
        """Accept the repeat if it is still the best, queue it again, or drop it."""
        self.free_places(repeat)
        if self.places.size() < 2:
            return 0
        cdef const int32_t* parts = &self.pieces[self.places[0]]
        cdef int32_t i, length = 0, uses = self.places.size()
        cdef double spelling_bits = 0
        for i in range(repeat.length):
            length += self.table.codes[parts[i]].length
            spelling_bits += self.table.codes[parts[i]].spelling_bits
            self.table.propose(parts[i], -uses)
        cdef int32_t trial = self.table.trial_code(length, spelling_bits)
        self.table.propose(trial, uses)
        repeat.merit = merit(self.table.gain(False), <double>uses * repeat.length)
        if repeat.merit > 0 and (self.best() == NULL or repeat.merit >= self.best().merit):
            self.table.propose(trial, -uses)
            return self.accept(parts, repeat.length)
        self.table.discard()
        if repeat.merit > 0:
            self.heap.push_back(repeat)
            push_heap(self.heap.begin(), self.heap.end())
        return 0

    cdef int free_places(self, Repeat repeat) except -1 nogil:
        """The places that overlap no accepted pattern, and not each other."""
        cdef const int32_t* ranks = &self.order[repeat.low]
        cdef bint in_order = may_overlap(&self.pieces[ranks[0]], repeat.length)
        cdef int32_t position, blocked, earliest = 0
        cdef size_t kept = 0
        self.places.assign(ranks, ranks + repeat.count)
        if in_order:
            sort(self.places.begin(), self.places.end())
        for position in self.places:
            if position < earliest:
                continue
            blocked = last_taken_word(self.taken.data(), position, position + repeat.length)
            if blocked == NONE:
                self.places[kept] = position
                kept += 1
            if in_order:
                earliest = position + repeat.length if blocked == NONE else 64 * blocked
        self.places.resize(kept)
        return 0

    cdef int accept(self, const int32_t* parts, int32_t length) except -1 nogil:
        cdef int64_t i
        cdef int32_t position
        self.tokens.clear()
        for i in range(length):
            self.table.append_tokens(parts[i], self.tokens)
        cdef int32_t code = self.table.code_for(self.tokens.data(), self.tokens.size())
        self.table.propose(code, self.places.size())
        self.table.commit()
        for position in self.places:
            for i in range(position, position + length):
                self.taken[i // 64] |= 1ULL << (i % 64)
                self.merged[i] = INSIDE
            self.merged[position] = code
        return 0


cdef inline double merit(double gain, double pieces) noexcept nogil:
    """Halfway between the gain and the gain for each piece, since repeats compete for pieces.

    By gain alone, "of the" blocks better patterns; by gain for each piece, clauses come in halves.
    """
    return gain / sqrt(pieces)


cdef inline void absorb(Branch* parent, Branch* child) noexcept nogil:
    if parent.before != child.before:
        parent.before = MIXED
    parent.first, parent.last = min(parent.first, child.first), max(parent.last, child.last)
    if child.kept_count > parent.kept_count:
        parent.kept_length, parent.kept_count = child.kept_length, child.kept_count


cdef inline bint may_overlap(const int32_t* parts, int32_t length) noexcept nogil:
    cdef int32_t i
    for i in range(1, length):
        if parts[i] == parts[0]:
            return True
    return False


cdef inline int32_t last_taken_word(
    const uint64_t* bits, uint32_t start, uint32_t end
) noexcept nogil:
    """The last 64-bit word with a bit set from `start` up to `end`."""
    cdef uint32_t first = start // 64, word = (end - 1) // 64
    cdef uint64_t found = bits[word] & (~0ULL >> (63 - (end - 1) % 64))
    while word > first:
        if found:
            return word
        word -= 1
        found = bits[word]
    return <int32_t>word if found & (~0ULL << (start % 64)) else NONE
