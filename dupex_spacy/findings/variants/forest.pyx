"""The sum of many decision trees, for many rows."""

from libc.stdint cimport int32_t

import numpy as np

cdef enum:
    BLOCK = 64  # rows that go down one tree side by side, so that none waits for its own last step


def summed(
    const float[:, ::1] rows, const int32_t[:, ::1] features, const float[:, ::1] thresholds,
    const float[:, ::1] leaves,
):
    """Each tree is full, and a row of each table: node i has the children 2i + 1 and 2i + 2."""
    sums = np.zeros(rows.shape[0])
    cdef double[::1] view = sums
    cdef Py_ssize_t first = 0, size, tree, row, level, inner = features.shape[1]
    cdef int32_t depth = int(inner).bit_length(), node
    cdef int32_t[BLOCK] nodes
    with nogil:
        while first < rows.shape[0]:
            size = min(<Py_ssize_t>BLOCK, rows.shape[0] - first)
            for tree in range(features.shape[0]):
                for row in range(size):
                    nodes[row] = 0
                for level in range(depth):
                    for row in range(size):
                        node = nodes[row]
                        nodes[row] = 2 * node + 1 + (
                            rows[first + row, features[tree, node]] > thresholds[tree, node]
                        )
                for row in range(size):
                    view[first + row] += leaves[tree, nodes[row] - inner]
            first += size
    return sums
