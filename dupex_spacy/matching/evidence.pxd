# How a difference is weighed, for mined and for fitted text alike.

from libc.math cimport log2
from libc.stdint cimport int32_t

from ..document.tokens.scanner cimport BREAK

cdef enum:
    MAX_GAP = 3  # the most tokens that may differ
    GAP_BITS = 3  # the cost of each of them
    INSIDE_BITS = 20  # with this much context on each side, a difference lies well inside a copy
    REACH = 24  # context beyond this many tokens on a side adds no evidence


# The tokens that two places share on one side of a difference.
cdef struct Side:
    int32_t length
    float bits


cdef inline Side shared_side(
    const int32_t* one, const int32_t* other, int32_t step, int32_t room, const float* token_bits
) noexcept nogil:
    """Walk away from the difference while both agree. A shared BREAK counts, and ends the walk."""
    cdef Side side = Side(0, 0)
    while side.length < min(room, <int32_t>REACH) and one[0] == other[0]:
        side.length += 1
        side.bits += token_bits[one[0]]
        if one[0] == BREAK:
            break
        one += step
        other += step
    return side


cdef inline float context_bits(float left, float right, int gap, float log_size) noexcept nogil:
    """How much less likely the shared context is than the best that chance gives.

    Among N tokens there are N squared pairs of places, so chance reaches 2 log N bits. Each side
    must also pay for the gap: a copy that simply ends is soon followed by "the" or a comma.
    """
    if min(left, right) < GAP_BITS * gap:
        return 0
    return left + right - 2 * log_size


cdef inline float surprise_bits(float usual, float departures) noexcept nogil:
    """How surprising it is to find anything but the usual words in this context."""
    return log2((usual + 0.5) / departures)


cdef inline float insideness(float left, float right) noexcept nogil:
    """From 0, for a difference at the very edge of a copy, to 1."""
    return min(min(left, right) / <float>INSIDE_BITS, 1)


cdef inline float plausibility(float left, float right, int gap) noexcept nogil:
    """Of two readings of a place, the smaller one and the one further inside a copy is likelier."""
    return insideness(left, right) / gap


cdef inline float needed_evidence(float log_size) noexcept nogil:
    """What context bits times surprise bits must reach."""
    return 4 * log_size
