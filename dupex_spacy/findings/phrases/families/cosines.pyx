"""The cosines of given pairs of term vectors, for which SciPy would copy every row."""

from libc.stdint cimport int64_t

import numpy as np


def pair_cosines(vectors, const int64_t[::1] firsts, const int64_t[::1] seconds):
    """For rows of unit length. It is quickest where equal firsts follow each other."""
    cdef const int64_t[::1] bounds = vectors.indptr.astype(np.int64)
    cdef const int64_t[::1] terms = vectors.indices.astype(np.int64)
    cdef const double[::1] weights = vectors.data
    cosines = np.zeros(firsts.shape[0])
    cdef double[::1] sums = cosines, row = np.zeros(vectors.shape[1])
    cdef int64_t pair, at, held = 0
    for pair in range(firsts.shape[0]):
        if pair == 0 or firsts[pair] != held:
            for at in range(bounds[held], bounds[held + 1]):
                row[terms[at]] = 0
            held = firsts[pair]
            for at in range(bounds[held], bounds[held + 1]):
                row[terms[at]] = weights[at]
        for at in range(bounds[seconds[pair]], bounds[seconds[pair] + 1]):
            sums[pair] += row[terms[at]] * weights[at]
    return cosines
