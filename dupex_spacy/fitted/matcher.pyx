"""Find many known wordings in one pass over a text that is not worth an index."""

from libc.stdint cimport int32_t
from libc.string cimport memchr, memset
from libcpp.algorithm cimport sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from itertools import chain

import numpy as np

from ..matching.seeds cimport NONE, Seeds, run_length

# The index of a wording, and a position at which it stands.
ctypedef pair[int32_t, int32_t] Match


cdef class Matcher:
    """A wording is looked up by its first tokens: as many as the shortest has."""

    cdef Seeds seeds
    # For each wording, its length; and for each of their tokens, the index of its wording.
    cdef const int32_t[::1] lengths, indexes

    def __init__(self, wordings):
        wordings = list(wordings)
        self.lengths = lengths = np.array(list(map(len, wordings)), np.int32)
        self.indexes = np.repeat(np.arange(len(lengths), dtype=np.int32), lengths)
        starts, least = lengths.cumsum(dtype=np.int32) - lengths, min(lengths, default=1)
        self.seeds = Seeds(np.fromiter(chain(*wordings), np.int32), starts, starts + least, least)

    def find(self, const int32_t[::1] symbols, bint are_apart=False):
        """The index of each wording that stands in the text, and its position, in rising order.

        With `are_apart`, only each that overlaps none before it.
        """
        cdef vector[Match] found, kept
        cdef vector[int32_t] places
        cdef vector[char] taken = vector[char](symbols.shape[0])
        cdef int32_t at, place, length, size = symbols.shape[0]
        cdef Match match
        with nogil:
            self.seeds.find(&symbols[0], size, places)
            for at in range(size):
                place = places[at]
                while place != NONE:
                    length = self.lengths[self.indexes[place]]
                    if run_length(&symbols[at], &self.seeds.ids[place], 1, min(length, size - at)) == length:
                        found.push_back(Match(self.indexes[place], at))
                    place = self.seeds.previous[place]
            sort(found.begin(), found.end())
            for match in found:
                if not (are_apart and memchr(&taken[match.second], 1, self.lengths[match.first])):
                    memset(&taken[match.second], 1, self.lengths[match.first])
                    kept.push_back(match)
        return kept
