"""Ask known passages for the departures of a text from them."""

from libc.stdint cimport int32_t
from libcpp.vector cimport vector

from .departures cimport Departure, departure_array
from .evidence cimport (
    BREAK, MAX_GAP, REACH, Side, context_bits, needed_evidence, plausibility, shared_side,
    surprise_bits,
)
from .seeds cimport NONE, Seeds, run_length

cdef enum:
    TRIED = 512  # the most places of one seed


cdef class NearMisses:
    """`totals` says how often the passage of each position stood.

    Each passage has a BREAK on either side, whose total is 0 unless a sentence has its edge there.
    """

    cdef Seeds seeds
    cdef const int32_t* known
    cdef const int32_t[::1] totals
    cdef const float[::1] bits
    cdef float log_size

    def __init__(self, Seeds seeds, const int32_t[::1] totals, const float[::1] bits, float log_size):
        self.seeds, self.totals, self.bits, self.log_size = seeds, totals, bits, log_size
        self.known = &seeds.ids[0]

    def find(self, const int32_t[::1] symbols):
        """The text begins and ends with a BREAK. The usual positions count on after its end."""
        cdef vector[Departure] found
        cdef vector[int32_t] places
        cdef const int32_t* text = &symbols[0]
        cdef int32_t i, j, tried, length = self.seeds.length
        with nogil:
            self.seeds.find(text, symbols.shape[0], places)
            for i in range(symbols.shape[0]):
                j, tried = places[i], 0
                while j != NONE and tried < TRIED:
                    if run_length(text + i, self.known + j, 1, length) == length:
                        self.bridge(text, i + length, j + length, 1, found)
                        self.bridge(text, i - 1, j - 1, -1, found)
                    j, tried = self.seeds.previous[j], tried + 1
        departures = departure_array(found)
        departures["usual_position"] += symbols.shape[0]
        return departures

    cdef inline int bridge(
        self, const int32_t* text, int32_t i, int32_t j, int32_t step, vector[Departure]& found
    ) except -1 nogil:
        """If both part at i and j, try each gap after which they could meet again."""
        cdef int32_t new, old
        # One side of a departure has half the bits that chance reaches, so it is found from there.
        if text[i] == self.known[j] or self.side(text + i - step, j - step, -step).bits < self.log_size:
            return 0
        for new in range(MAX_GAP + 1):
            for old in range(MAX_GAP + 1):
                if text[i + step * new] == self.known[j + step * old] and self.totals[j + step * old]:
                    if step > 0:
                        self.weigh(text, i, new, j, old, found)
                    else:
                        self.weigh(text, i - new + 1, new, j - old + 1, old, found)
                if self.known[j + step * old] == BREAK:
                    break
            if text[i + step * new] == BREAK:
                break
        return 0

    cdef inline Side side(self, const int32_t* text, int32_t j, int32_t step) noexcept nogil:
        return shared_side(text, self.known + j, step, REACH, &self.bits[1])

    cdef int weigh(
        self, const int32_t* text, int32_t i, int32_t new, int32_t j, int32_t old,
        vector[Departure]& found,
    ) except -1 nogil:
        if new and old and (text[i] == self.known[j] or text[i + new - 1] == self.known[j + old - 1]):
            return 0
        cdef Side left = self.side(text + i - 1, j - 1, -1), right = self.side(text + i + new, j + old, 1)
        cdef int32_t gap = max(new, old)
        cdef float evidence = context_bits(left.bits, right.bits, gap, self.log_size)
        evidence *= surprise_bits(self.totals[j], 1)
        if evidence > needed_evidence(self.log_size):
            evidence *= plausibility(left.bits, right.bits, gap)
            found.push_back(Departure(i, new, j, old, left.length, right.length, evidence, 0))
        return 0
