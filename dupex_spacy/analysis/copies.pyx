"""All copies of a usual and of a found wording, and the whole context that they share."""

from libc.stdint cimport int32_t
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from ..mining.suffixes cimport Interval, SuffixIndex
from .evidence cimport BREAK, context_bits, insideness, shared_side


cdef class Copies:
    """A position here is that of the first differing token, or the one after an omission."""

    cdef readonly list usual, found
    cdef readonly int32_t usual_length, found_length, left, right
    cdef readonly float context_bits, insideness

    def __init__(
        self, SuffixIndex index, const float[::1] token_bits, float log_size,
        int32_t position, int32_t found_length, int32_t usual_position, int32_t usual_length,
        int32_t left, int32_t right,
    ):
        cdef vector[int32_t] usual = places(index, usual_position, usual_length, left, right)
        cdef vector[int32_t] found = places(index, position, found_length, left, right)
        cdef const int32_t* text = &index.symbols[0]
        cdef int32_t symbol = text[position - left]
        while symbol != BREAK and position > left:
            symbol = text[position - left - 1]
            if not all_have(text, usual, -left - 1, symbol):
                break
            if not all_have(text, found, -left - 1, symbol):
                break
            left += 1
        symbol = text[position + found_length + right - 1]
        while symbol != BREAK:
            symbol = text[position + found_length + right]
            if not all_have(text, usual, usual_length + right, symbol):
                break
            if not all_have(text, found, found_length + right, symbol):
                break
            right += 1
        self.usual, self.found, self.left, self.right = usual, found, left, right
        self.usual_length, self.found_length = usual_length, found_length

        cdef const int32_t* before = text + position - 1
        cdef const int32_t* after = text + position + found_length
        cdef float left_bits = shared_side(before, before, -1, left, &token_bits[1]).bits
        cdef float right_bits = shared_side(after, after, 1, right, &token_bits[1]).bits
        self.insideness = insideness(left_bits, right_bits)
        self.context_bits = context_bits(left_bits, right_bits, 0, log_size)


cdef vector[int32_t] places(
    SuffixIndex index, int32_t position, int32_t length, int32_t left, int32_t right
):
    """Where the tokens at this position stand with the same context, in rising order."""
    cdef const int32_t* text = &index.symbols[0]
    # The index has no patterns that begin with a BREAK.
    cdef int32_t opens = text[position - left] == BREAK
    cdef int32_t before = left - opens
    cdef Interval ranks = index.locate(text + position - before, before + length + right)
    cdef vector[int32_t] found
    cdef int32_t rank, start
    for rank in range(ranks.low, ranks.high):
        start = index.order[rank]
        if not opens or start == 0 or text[start - 1] == BREAK:
            found.push_back(start + before)
    sort(found.begin(), found.end())
    return found


cdef bint all_have(
    const int32_t* text, vector[int32_t]& positions, int32_t offset, int32_t symbol
) noexcept:
    cdef int32_t position
    for position in positions:
        if (text[position + offset] if position + offset >= 0 else BREAK) != symbol:
            return False
    return True
