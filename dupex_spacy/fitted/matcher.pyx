"""Find many known wordings in one pass over a text that is not worth an index."""

from cython.operator cimport dereference
from libc.stdint cimport int32_t, int64_t
from libc.string cimport memchr, memset
from libcpp.algorithm cimport sort
from libcpp.unordered_map cimport unordered_map
from libcpp.utility cimport pair
from libcpp.vector cimport vector

# The index of a wording, and a position at which it stands.
ctypedef pair[int32_t, int32_t] Match


cdef class Matcher:
    """A trie of the wordings. Of two that are equal, the first is found."""

    cdef unordered_map[int64_t, int32_t] children
    # For each node, the wording that ends there or -1; and for each wording, its length.
    cdef vector[int32_t] endings, lengths

    def __init__(self, wordings):
        cdef int32_t node, symbol
        cdef int32_t* child
        self.endings.push_back(-1)
        for wording in wordings:
            node = 0
            for symbol in wording:
                child = &self.children[edge(node, symbol)]
                if child[0] == 0:
                    child[0] = self.endings.size()
                    self.endings.push_back(-1)
                node = child[0]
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
        cdef Match own
        with nogil:
            self.collect(symbols, found)
            taken.resize(symbols.shape[0])
            for own in found:
                if not memchr(&taken[own.second], 1, self.lengths[own.first]):
                    memset(&taken[own.second], 1, self.lengths[own.first])
                    free.push_back(own)
        return free

    cdef int collect(self, const int32_t[::1] symbols, vector[Match]& found) except -1 nogil:
        cdef unordered_map[int64_t, int32_t].iterator child
        cdef int32_t start, at, node
        for start in range(symbols.shape[0]):
            node = 0
            for at in range(start, symbols.shape[0]):
                child = self.children.find(edge(node, symbols[at]))
                if child == self.children.end():
                    break
                node = dereference(child).second
                if self.endings[node] >= 0:
                    found.push_back(Match(self.endings[node], start))
        sort(found.begin(), found.end())
        return 0


cdef inline int64_t edge(int32_t node, int32_t symbol) noexcept nogil:
    return (<int64_t>node << 32) + symbol
