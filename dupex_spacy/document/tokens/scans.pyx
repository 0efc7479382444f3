"""Passes over the tokens of a text: where some stand, and how each is written."""

from libc.stdint cimport int32_t, int64_t, uint8_t
from libcpp.vector cimport vector

import numpy as np

from ...vectors cimport int_array

cpdef enum:
    CAPITAL = 1  # its first letter
    SHOUTED = 2  # two letters or more, and none is small
    AFTER_SPACE = 4
    AFTER_LINE = 8


def shapes_of(sections, tokens):
    """These flags for each position."""
    cdef const int32_t[::1] starts = tokens.starts, ends = tokens.ends
    cdef const int64_t[::1] bounds = tokens.bounds
    shapes = np.zeros(starts.shape[0], np.uint8)
    cdef uint8_t[::1] view = shapes
    cdef Py_ssize_t index, position, at, done
    cdef str text
    for index, section in enumerate(sections):
        text, done = section.text, 0
        for position in range(bounds[index], bounds[index + 1]):
            if starts[position] >= ends[position]:
                continue
            if done == 0 or done < starts[position]:
                view[position] = AFTER_SPACE | (AFTER_LINE if done == 0 else 0)
            for at in range(done, starts[position]):
                if text[at] in "\n\r\v\f\x85\u2028\u2029":
                    view[position] |= AFTER_LINE
            at, done = starts[position], ends[position]
            if text[at].isupper():
                while at < done and not text[at].islower():
                    at += 1
                view[position] |= CAPITAL | (SHOUTED if at == done > starts[position] + 1 else 0)
    return shapes


def positions_with(const int32_t[::1] symbols, const uint8_t[::1] is_wanted):
    """Where the wanted symbols stand. A BREAK never is one."""
    cdef vector[int32_t] found
    cdef Py_ssize_t position
    with nogil:
        for position in range(symbols.shape[0]):
            if symbols[position] >= 0 and is_wanted[symbols[position]]:
                found.push_back(position)
    return int_array(found).astype(np.int64)


def spelt_at(
    sections, const Py_ssize_t[::1] indices, const int32_t[::1] starts, const int32_t[::1] ends
):
    """The text between each pair of offsets, in the section of that index."""
    cdef Py_ssize_t i
    return [sections[indices[i]].text[starts[i] : ends[i]] for i in range(indices.shape[0])]
