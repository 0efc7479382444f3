"""Find where new text follows a known passage but for a few tokens."""

from libc.stdint cimport int32_t
from libcpp.vector cimport vector

from ..findings.variants.drifts.evidence cimport (
    BREAK, MAX_GAP, REACH, Side, context_bits, needed_evidence, plausibility, shared_side,
    surprise_bits,
)
from ..mining.suffixes cimport Interval, SuffixIndex

cdef enum:
    ANCHOR = 3  # tokens that must agree on one side
    MOST_PLACES = 512  # an anchor that is more common than this says nothing


cdef struct Miss:
    int32_t at, length, usual_at, usual_length, left, right
    float evidence


cdef class NearMisses:
    """`passages` indexes the passages, and `totals` says how often each position's passage stood.

    The passages and each text begin and end with a BREAK.
    """

    cdef SuffixIndex passages
    cdef const int32_t[::1] totals
    cdef const float[::1] bits
    cdef float log_size
    # By rank, the bits of context that a departure from that passage needs, rounded down.
    cdef vector[float] needed

    def __init__(
        self, SuffixIndex passages, const int32_t[::1] totals, const float[::1] bits, float log_size
    ):
        self.passages, self.totals, self.bits, self.log_size = passages, totals, bits, log_size
        cdef int32_t rank
        cdef float surprise
        for rank in range(passages.order.shape[0]):
            surprise = surprise_bits(max(totals[passages.order[rank]], 1), 1)
            self.needed.push_back(2 * log_size + needed_evidence(log_size) / surprise - 1)

    def find(self, const int32_t[::1] symbols):
        """The fields of each `Departure`. Its usual position lies in the passages."""
        cdef vector[Miss] found
        with nogil:
            self.search(&symbols[0], symbols.shape[0], found)
        return [
            (m.at, m.length, m.usual_at, m.usual_length, m.left, m.right, m.evidence, 0.0)
            for m in found
        ]

    cdef int search(self, const int32_t* text, int32_t size, vector[Miss]& found) except -1 nogil:
        cdef const int32_t* known = &self.passages.symbols[0]
        cdef int32_t i, j, rank, gap
        cdef float onward, backward
        cdef vector[Interval] anchors
        cdef vector[float] after, before
        anchors.resize(size)
        for i in range(1, size - ANCHOR):
            if not has_break(text + i, ANCHOR):
                anchors[i] = self.passages.locate(text + i, ANCHOR)
        self.most_bits(text, anchors, 1, after)
        self.most_bits(text, anchors, -1, before)
        for i in range(1, size - ANCHOR):
            if not 0 < anchors[i].high - anchors[i].low <= MOST_PLACES:
                continue
            # The most context that a gap after the anchor can have, and one before it.
            onward = backward = 0
            for gap in range(MAX_GAP + 1):
                onward = max(onward, after[min(i + ANCHOR + gap, size - 1)])
                backward = max(backward, before[max(i - 1 - gap, 0)])
            onward += before[i + ANCHOR - 1]
            backward += after[i]
            for rank in range(anchors[i].low, anchors[i].high):
                if self.needed[rank] > max(onward, backward):
                    continue
                j = self.passages.order[rank]
                if self.needed[rank] <= onward and text[i + ANCHOR] != known[j + ANCHOR]:
                    self.bridge(text, i + ANCHOR, j + ANCHOR, 1, found)
                if self.needed[rank] <= backward and text[i - 1] != known[j - 1]:
                    self.bridge(text, i - 1, j - 1, -1, found)
        return 0

    cdef int most_bits(
        self, const int32_t* text, vector[Interval]& anchors, int32_t step, vector[float]& most
    ) except -1 nogil:
        """For each position, a bound on the bits that the text shares with a passage from there.

        What is shared goes on past two tokens only through anchors that the passages have.
        """
        cdef int32_t size = anchors.size(), done, i, anchor
        most.resize(size)
        for done in range(size):
            i = size - 1 - done if step > 0 else done
            most[i] = self.bits_of(text[i])
            if text[i] == BREAK:
                continue
            anchor = i if step > 0 else max(i - ANCHOR + 1, 0)
            if anchors[anchor].low < anchors[anchor].high or text[i + step] == BREAK:
                most[i] += most[i + step]
            else:
                most[i] += self.bits_of(text[i + step])
                most[i] += self.bits_of(BREAK) if text[i + 2 * step] == BREAK else 0
        return 0

    cdef inline float bits_of(self, int32_t symbol) noexcept nogil:
        """A token that the model lacks is shared with no passage."""
        return self.bits[symbol + 1] if symbol + 1 < self.bits.shape[0] else 0

    cdef int bridge(
        self, const int32_t* text, int32_t i, int32_t j, int32_t step, vector[Miss]& found
    ) except -1 nogil:
        """Both part at i and j. Try each gap after which they could meet again."""
        cdef const int32_t* known = &self.passages.symbols[0]
        cdef int32_t new, old
        for new in range(MAX_GAP + 1):
            for old in range(MAX_GAP + 1):
                if known[j + step * old] == BREAK:
                    break
                if text[i + step * new] == known[j + step * old]:
                    if step > 0:
                        self.weigh(text, i, new, j, old, False, found)
                    else:
                        self.weigh(text, i - new + 1, new, j - old + 1, old, True, found)
            if text[i + step * new] == BREAK:
                break
        return 0

    cdef int weigh(
        self, const int32_t* text, int32_t i, int32_t new, int32_t j, int32_t old, bint backwards,
        vector[Miss]& found,
    ) except -1 nogil:
        cdef const int32_t* known = &self.passages.symbols[0]
        if new and old and (text[i] == known[j] or text[i + new - 1] == known[j + old - 1]):
            return 0
        cdef Side left = shared_side(text + i - 1, known + j - 1, -1, REACH, &self.bits[1])
        cdef Side right = shared_side(text + i + new, known + j + old, 1, REACH, &self.bits[1])
        if backwards and left.length > ANCHOR:
            return 0  # found from the left already
        cdef int32_t gap = max(new, old)
        cdef float evidence = context_bits(left.bits, right.bits, gap, self.log_size)
        evidence *= surprise_bits(self.totals[j], 1)
        if evidence > needed_evidence(self.log_size):
            evidence *= plausibility(left.bits, right.bits, gap)
            found.push_back(Miss(i, new, j, old, left.length, right.length, evidence))
        return 0


cdef inline bint has_break(const int32_t* symbols, int32_t length) noexcept nogil:
    cdef int32_t i
    for i in range(length):
        if symbols[i] == BREAK:
            return True
    return False
