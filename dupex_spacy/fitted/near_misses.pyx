"""Find where new text follows a known passage but for a few tokens."""

from libc.stdint cimport int32_t

from ..findings.variants.drifts.evidence cimport (
    BREAK, MAX_GAP, REACH, Side, context_bits, needed_evidence, plausibility, shared_side,
    surprise_bits,
)
from ..mining.suffixes cimport Interval, SuffixIndex

cdef enum:
    ANCHOR = 3  # tokens that must agree on one side
    MOST_PLACES = 512  # an anchor that is more common than this says nothing


cdef class NearMisses:
    """`passages` indexes the passages, and `totals` says how often each position's passage stood.

    The passages and each text begin and end with a BREAK.
    """

    cdef SuffixIndex passages
    cdef const int32_t[::1] totals
    cdef const float[::1] bits
    cdef float log_size

    def __init__(
        self, SuffixIndex passages, const int32_t[::1] totals, const float[::1] bits, float log_size
    ):
        self.passages, self.totals, self.bits, self.log_size = passages, totals, bits, log_size

    def find(self, const int32_t[::1] symbols):
        """The fields of each `Departure`. Its usual position lies in the passages."""
        cdef const int32_t* text = &symbols[0]
        cdef const int32_t* known = &self.passages.symbols[0]
        cdef int32_t i, j, rank
        cdef Interval ranks
        cdef list found = []
        for i in range(1, symbols.shape[0] - ANCHOR):
            if has_break(text + i, ANCHOR):
                continue
            ranks = self.passages.locate(text + i, ANCHOR)
            if ranks.high - ranks.low > MOST_PLACES:
                continue
            for rank in range(ranks.low, ranks.high):
                j = self.passages.order[rank]
                if text[i + ANCHOR] != known[j + ANCHOR]:
                    self.bridge(text, i + ANCHOR, j + ANCHOR, 1, found)
                if text[i - 1] != known[j - 1]:
                    self.bridge(text, i - 1, j - 1, -1, found)
        return found

    cdef int bridge(
        self, const int32_t* text, int32_t i, int32_t j, int32_t step, list found
    ) except -1:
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
        list found,
    ) except -1:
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
            found.append((i, new, j, old, left.length, right.length, evidence, 0.0))
        return 0


cdef inline bint has_break(const int32_t* symbols, int32_t length) noexcept:
    cdef int32_t i
    for i in range(length):
        if symbols[i] == BREAK:
            return True
    return False
