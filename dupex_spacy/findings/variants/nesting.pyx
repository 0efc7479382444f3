"""Which list each item belongs to, by a stack of open lists."""

from libc.stdint cimport int32_t, uint8_t
from libc.stdlib cimport abs
from libcpp.vector cimport vector

import numpy as np

cdef enum:
    DEEPEST = 12
    WIDEST_GAP = 3
    NONE = -1000  # below every rank


cdef struct Reading:
    int32_t style, rank


cdef struct Open:
    int32_t number, style, rank
    bint opens_line


def nested(
    const int32_t[::1] labels, const int32_t[::1] sections, const uint8_t[::1] opens_line,
    vector[vector[Reading]] readings, const uint8_t[::1] is_inserted,
):
    """The list, style and rank of each item. `readings` and `is_inserted` are by label."""
    table = np.empty((3, labels.shape[0]), np.int32)
    cdef int32_t[:, ::1] found = table
    cdef vector[Open] stack
    cdef vector[Reading] nothing
    cdef vector[Reading]* following
    cdef Reading best
    cdef Py_ssize_t i
    cdef size_t depth
    cdef int32_t count = 0
    for i in range(labels.shape[0]):
        if i and sections[i - 1] != sections[i]:
            stack.clear()
        following = &nothing
        if i + 1 < labels.shape[0] and sections[i + 1] == sections[i]:
            following = &readings[labels[i + 1]]
        depth = place(
            stack, readings[labels[i]], following[0], is_inserted[labels[i]], opens_line[i], &best
        )
        found[0, i] = stack[depth].number if depth < stack.size() else count
        found[1, i], found[2, i] = best.style, best.rank
        count += depth == stack.size()
        stack.resize(depth)
        stack.push_back(Open(found[0, i], best.style, best.rank, opens_line[i]))
        if stack.size() > DEEPEST:
            stack.erase(stack.begin())
    return table


cdef size_t place(
    vector[Open]& stack, vector[Reading]& own, vector[Reading]& following, bint is_inserted,
    bint opens_line, Reading* best,
) noexcept:
    """The depth at which an item stands, and its reading. A depth beyond the stack opens a list."""
    cdef Reading reading
    cdef size_t found = stack.size(), depth
    cdef int32_t least = 2 * WIDEST_GAP + 2, step, cost
    best[0] = own[0]
    for reading in own:
        if reading.rank == 1 and not is_inserted:
            best[0], least = reading, 2
            # "(i)" after "(h)" opens a list if "(ii)" follows.
            if own.size() == 1 or rank_in(following, reading.style) == 2:
                return found
            break
    for depth in reversed(range(stack.size())):
        reading = Reading(stack[depth].style, rank_in(own, stack[depth].style))
        step = reading.rank - stack[depth].rank
        cost = 2 * abs(step - 1) + (stack[depth].opens_line != opens_line)
        if reading.rank != NONE and step >= 0 and cost < least:
            found, least, best[0] = depth, cost, reading
    return found


cdef int32_t rank_in(vector[Reading]& readings, int32_t style) noexcept:
    cdef Reading reading
    for reading in readings:
        if reading.style == style:
            return reading.rank
    return NONE
