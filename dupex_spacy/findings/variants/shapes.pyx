"""How each token is written, which its symbol does not say."""

from libc.stdint cimport int32_t, int64_t, uint8_t

import numpy as np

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
