"""Find places that share a left and a right context with others, but differ in between.

The suffix array puts equal left contexts side by side, so no pair of places is ever compared
unless both contexts already agree.
"""

from libc.stdint cimport int32_t, uint8_t, uint64_t
from libc.stdlib cimport abs
from libcpp.vector cimport vector

import numpy as np

from ..mining.suffixes cimport SuffixIndex
from ..vectors cimport prefetch
from .evidence cimport (
    BREAK, MAX_GAP, Side, context_bits, needed_evidence, plausibility, shared_side, surprise_bits,
)

cdef enum:
    AHEAD = 16
    NONE = -1
    LONGEST_SEED = 15
    PANEL = 48  # a larger slot is judged by a sample of this many places


# The places that have the same words in a slot: `count` ranks of the suffix array from `low`.
cdef struct Filling:
    int32_t low, count, gap
    int32_t following  # the next filling of the same slot


cdef struct Slot:
    uint64_t right  # a hash of the right context
    int32_t fillings


# One sampled place of a slot, and what it shares with the place that is being judged.
cdef struct Sample:
    int32_t position, filling
    float weight
    Side left, right


DEPARTURE = np.dtype(
    [(name, np.int32) for name in "position found_length usual_position usual_length".split()]
    + [("left", np.int32), ("right", np.int32), ("evidence", np.float32), ("openness", np.float32)]
)


cdef object departure_array(vector[Departure]& departures):
    return np.frombuffer((<char*>departures.data())[: departures.size() * sizeof(Departure)], DEPARTURE).copy()


cdef class DepartureSearch:
    """Collects the departures of a corpus, for one shape of context at a time."""

    cdef const int32_t[::1] text, order
    cdef const float[::1] bits
    cdef float log_size
    cdef bint splits
    cdef int32_t left, right, least_usual
    cdef vector[uint8_t] shared
    cdef vector[Slot] slots
    cdef vector[Filling] fillings
    cdef vector[int32_t] members
    cdef vector[Sample] panel
    cdef vector[Departure] found

    def __init__(self, SuffixIndex index, const float[::1] token_bits, float log_size, bint splits):
        """`token_bits` begins with the bits of a BREAK. `splits` asks for even splits too."""
        self.splits = splits
        self.text, self.order = index.symbols, index.order
        self.bits, self.log_size = token_bits, log_size
        with nogil:
            self.compare_neighbours()

    def run(self, int32_t left, int32_t right, int32_t least_usual):
        """The departures from wordings that stand `least_usual` times between such contexts."""
        cdef int32_t high, low = 0, size = self.text.shape[0]
        self.left, self.right, self.least_usual = left, right, least_usual
        self.found.clear()
        with nogil:
            for high in range(1, size + 1):
                if high + AHEAD < size:
                    prefetch(&self.text[self.order[high + AHEAD]])
                if self.shared[high] < left:
                    if high - low > least_usual:
                        self.search_context(low, high)
                    low = high
        return departure_array(self.found)

    cdef int compare_neighbours(self) except -1 nogil:
        cdef int32_t rank, one, other, agreed, size = self.text.shape[0]
        self.shared.resize(size + 1)
        for rank in range(1, size):
            if rank + AHEAD < size:
                prefetch(&self.text[self.order[rank + AHEAD]])
            one, other, agreed = self.order[rank - 1], self.order[rank], 0
            while agreed < min(<int32_t>LONGEST_SEED, size - max(one, other)):
                if self.text[one + agreed] != self.text[other + agreed]:
                    break
                agreed += 1
            self.shared[rank] = agreed
        return 0

    cdef int search_context(self, int32_t low, int32_t high) except -1 nogil:
        """Sort the places of one left context into slots, by their right context."""
        cdef size_t i, size = 8
        cdef int32_t usual = self.scan(low, high, False, False)
        if usual == 0:
            return 0
        while size < 2 * <size_t>usual:
            size *= 2
        self.slots.assign(size, Slot(0, NONE))
        self.fillings.clear()
        self.scan(low, high, True, False)
        if self.least_usual > 1:
            self.scan(low, high, True, True)
        for i in range(size):
            if self.slots[i].fillings != NONE:
                if self.fillings[self.slots[i].fillings].following != NONE:
                    self.judge_slot(self.slots[i].fillings)
        return 0

    cdef int32_t scan(self, int32_t low, int32_t high, bint store, bint rare) except -1 nogil:
        """Count or store the frequent fillings, or else the rare ones."""
        cdef int32_t gap, rank, start, count = 0
        for gap in range(MAX_GAP + 1):
            start = low
            for rank in range(low + 1, high + 1):
                if self.shared[rank] >= self.left + gap + self.right:
                    continue
                if (rank - start < self.least_usual) == rare:
                    count += 1
                    if store:
                        self.store(Filling(start, rank - start, gap, NONE), not rare)
                start = rank
                if rank + AHEAD < high:
                    prefetch(&self.text[self.order[rank + AHEAD]])
        return count

    cdef inline int store(self, Filling filling, bint may_open) except -1 nogil:
        cdef int32_t i, length = self.left + filling.gap + self.right
        cdef int32_t position = self.order[filling.low]
        cdef uint64_t key = 0
        if position + length > self.text.shape[0]:
            return 0
        cdef const int32_t* seed = &self.text[position]
        for i in range(length - self.right, length):
            key = (key + seed[i] + 2) * 0x9E3779B97F4A7C15ULL
        cdef size_t cell = (key >> 32) & (self.slots.size() - 1)
        while self.slots[cell].fillings != NONE and self.slots[cell].right != key:
            cell = (cell + 1) & (self.slots.size() - 1)
        if self.slots[cell].fillings == NONE and not may_open:
            return 0
        for i in range(1, length - 1):
            if seed[i] == BREAK:
                return 0
        filling.following = self.slots[cell].fillings
        self.slots[cell] = Slot(key, self.fillings.size())
        self.fillings.push_back(filling)
        return 0

    cdef int judge_slot(self, int32_t member) except -1 nogil:
        cdef int32_t rank, top = member, total = 0
        cdef Filling filling
        self.members.clear()
        while member != NONE:
            self.members.push_back(member)
            total += self.fillings[member].count
            if outranks(&self.fillings[member], &self.fillings[top]):
                top = member
            member = self.fillings[member].following
        self.panel.clear()
        for member in self.members:
            if member != top and self.differ_at_both_ends(member, top):
                if self.panel.empty():
                    self.draw_panel(total)
                filling = self.fillings[member]
                for rank in range(filling.low, filling.low + filling.count):
                    self.judge_place(self.order[rank] + self.left, member)
        return 0

    cdef int draw_panel(self, int32_t total) except -1 nogil:
        """Every place of a small slot, or places at even steps through a large one."""
        cdef double step = max(<double>total / <double>PANEL, 1), at = 0
        cdef int32_t member, position
        for member in self.members:
            while at < self.fillings[member].count:
                position = self.order[self.fillings[member].low + <int32_t>at] + self.left
                self.panel.push_back(Sample(position, member, step, Side(0, 0), Side(0, 0)))
                at += step
            at -= self.fillings[member].count
        return 0

    cdef bint differ_at_both_ends(self, int32_t one, int32_t other) noexcept nogil:
        """If not, the difference is smaller than the slot, and is judged where it fits exactly."""
        cdef Filling a = self.fillings[one], b = self.fillings[other]
        cdef const int32_t* x = &self.text[self.order[a.low] + self.left]
        cdef const int32_t* y = &self.text[self.order[b.low] + self.left]
        return a.gap == 0 or b.gap == 0 or (x[0] != y[0] and x[a.gap - 1] != y[b.gap - 1])

    cdef int judge_place(self, int32_t position, int32_t found) except -1 nogil:
        """Try the context that the place shares with each sampled one, and keep the best."""
        cdef Departure best = Departure(position, self.fillings[found].gap, NONE, 0, 0, 0, 0, 0)
        cdef Sample* sample
        cdef Sample* tried = NULL
        cdef const int32_t* text = &self.text[0]
        cdef int32_t end, found_end = position + best.found_length, size = self.text.shape[0]
        cdef size_t i
        for i in range(self.panel.size()):
            sample = &self.panel[i]
            end = sample.position + self.fillings[sample.filling].gap
            sample.left = shared_side(
                text + position - 1, text + sample.position - 1, -1,
                min(position, sample.position), &self.bits[1],
            )
            sample.right = shared_side(
                text + found_end, text + end, 1, size - max(found_end, end), &self.bits[1]
            )
        for i in range(self.panel.size()):
            sample = &self.panel[i]
            if sample.filling == found or overlaps(sample, position):
                continue
            if tried == NULL or not same_view(sample, tried):
                self.try_context(sample, found, &best)
                tried = sample
        if best.usual_position != NONE:
            self.found.push_back(best)
        return 0

    cdef void try_context(self, Sample* model, int32_t found, Departure* best) noexcept nogil:
        cdef Filling* filling = &self.fillings[model.filling]
        cdef int32_t gap = max(filling.gap, best.found_length), counted = NONE
        cdef float context = context_bits(model.left.bits, model.right.bits, gap, self.log_size)
        cdef float usual = 0, same = 1, others = 0, evidence
        cdef Sample* sample
        cdef size_t i
        cdef float plausible = plausibility(model.left.bits, model.right.bits, max(gap, 1))
        cdef float bar = max(needed_evidence(self.log_size), best.evidence / plausible)
        if context <= 0 or context * surprise_bits(filling.count, 1) < bar:
            return
        if not self.differ_at_both_ends(found, model.filling):
            return
        for i in range(self.panel.size()):
            sample = &self.panel[i]
            if sample.left.length < model.left.length or sample.right.length < model.right.length:
                continue
            if sample.filling == model.filling:
                usual += sample.weight
            elif sample.filling != found:
                # A slot is open when many different words fill it, however often each does.
                others += sample.weight if sample.filling != counted else 0
                counted = sample.filling
            elif sample.position != best.position:
                same += sample.weight
        # A sampled place proves one place, not as many as it stands for.
        usual = min(usual - model.weight + 1, filling.count)
        evidence = context * surprise_bits(usual, same + others)
        if self.splits and others == 0 and usual >= same:
            # Three copies against three say no less than one against one.
            evidence = max(evidence, context * surprise_bits(1, 1))
        if evidence > bar:
            best.usual_position, best.usual_length = model.position, filling.gap
            best.left, best.right = model.left.length, model.right.length
            best.evidence, best.openness = evidence * plausible, others / usual


cdef inline bint outranks(Filling* one, Filling* other) noexcept nogil:
    return one.count > other.count or (one.count == other.count and one.low < other.low)


cdef inline bint overlaps(Sample* sample, int32_t position) noexcept nogil:
    """Next to a repeated token, a passage looks like a copy of itself. A BREAK may be shared."""
    return abs(sample.position - position) < sample.left.length + sample.right.length - 1


cdef inline bint same_view(Sample* one, Sample* other) noexcept nogil:
    if one.filling != other.filling:
        return False
    return one.left.length == other.left.length and one.right.length == other.right.length
