"""Find many known wordings in one pass over a text that is not worth an index."""

cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t
from libc.string cimport memchr, memset
from libcpp.algorithm cimport sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

# The index of a wording, and a position at which it stands.
ctypedef pair[int32_t, int32_t] Match


# From a node to its child. The root is 0, and nobody's child.
cdef struct Edge:
    int32_t node, symbol, child


@cython.final
cdef class Matcher:
    """A trie of the wordings. Of two that are equal, the first is found."""

    # A hash table.
    cdef vector[Edge] edges
    # For each node, the wording that ends there or -1; and for each wording, its length.
    cdef vector[int32_t] endings, lengths

    def __init__(self, wordings):
        cdef int32_t node, symbol
        cdef Edge* edge
        wordings = list(wordings)
        self.edges.resize(2 * sum(map(len, wordings)) + 1)
        self.endings.push_back(-1)
        for wording in wordings:
            node = 0
            for symbol in wording:
                edge = self.edge(node, symbol)
                if edge.child == 0:
                    edge[0] = Edge(node, symbol, self.endings.size())
                    self.endings.push_back(-1)
                node = edge.child
            if self.endings[node] < 0:
                self.endings[node] = self.lengths.size()
            self.lengths.push_back(len(wording))

    def find(self, const int32_t[::1] symbols):
        """The index of each wording that stands in the text, and its position, in rising order."""
        cdef vector[Match] found
        with nogil:
            self.collect(symbols, found)
        return found

    def cover(self, const int32_t[::1] symbols):
        """Of those, each that overlaps none before it."""
        cdef vector[Match] found, free
        cdef vector[char] taken
        cdef Match match
        with nogil:
            self.collect(symbols, found)
            taken.resize(symbols.shape[0])
            for match in found:
                if not memchr(&taken[match.second], 1, self.lengths[match.first]):
                    memset(&taken[match.second], 1, self.lengths[match.first])
                    free.push_back(match)
        return free

    cdef int collect(self, const int32_t[::1] symbols, vector[Match]& found) except -1 nogil:
        cdef int32_t start, at, node
        for start in range(symbols.shape[0]):
            node = 0
            for at in range(start, symbols.shape[0]):
                node = self.edge(node, symbols[at]).child
                if node == 0:
                    break
                if self.endings[node] >= 0:
                    found.push_back(Match(self.endings[node], start))
        sort(found.begin(), found.end())
        return 0

    cdef inline Edge* edge(self, int32_t node, int32_t symbol) noexcept nogil:
        """That one, or the free place for it."""
        cdef uint64_t key = (<uint64_t>node << 32 | <uint32_t>symbol) * 0x9E3779B97F4A7C15ULL
        cdef size_t at = ((key >> 32) * self.edges.size()) >> 32
        cdef Edge* edges = self.edges.data()
        while edges[at].child and (edges[at].node != node or edges[at].symbol != symbol):
            at = at + 1 if at + 1 < self.edges.size() else 0
        return edges + at
