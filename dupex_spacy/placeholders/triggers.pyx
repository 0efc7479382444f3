# distutils: language = c++
# cython: boundscheck=False, wraparound=False
"""One pass over a text for the few places where a rule could begin."""

from libc.stdint cimport uint32_t
from libcpp.vector cimport vector

cdef extern from "Python.h":
    Py_UCS4 Py_UNICODE_TOLOWER(Py_UCS4)

cdef enum:
    ALPHABET = 256
    MAX_GROUPS = 32


cdef inline int symbol(Py_UCS4 character) noexcept:
    # Characters beyond ASCII share symbols. A clash only costs a rule one vain try.
    cdef uint32_t code = character
    if code < 128:
        return code + 32 if 65 <= code <= 90 else code
    return 128 + <uint32_t>Py_UNICODE_TOLOWER(character) % 128


cdef inline bint is_letter(Py_UCS4 character) noexcept:
    cdef uint32_t code = character
    return 97 <= (code | 32) <= 122 if code < 128 else character.isalpha()


cdef inline bint is_alphanumeric(Py_UCS4 character) noexcept:
    cdef uint32_t code = character
    return is_letter(character) or 48 <= code <= 57


cdef class Triggers:
    """Groups of keys, in a trie that ignores case.

    A key is a word, the beginning of a word followed by "*", or one other character.
    """

    cdef vector[int] children  # ALPHABET entries for each node; 0 where there is no child
    cdef vector[uint32_t] whole, prefix  # for each node, one bit for each group with that key

    def __init__(self, groups):
        cdef int node
        if len(groups) > MAX_GROUPS:
            raise ValueError(f"at most {MAX_GROUPS} groups of triggers fit")
        self.add_node()
        for number, keys in enumerate(groups):
            for key in keys:
                if len(key) > 1 and key.endswith("*"):
                    node = self.add_key(key[: len(key) - 1])
                    self.prefix[node] |= 1 << number
                else:
                    node = self.add_key(key)
                    self.whole[node] |= 1 << number

    cdef int add_node(self) except -1:
        self.children.resize(self.children.size() + ALPHABET)
        self.whole.push_back(0)
        self.prefix.push_back(0)
        return self.whole.size() - 1

    cdef int add_key(self, str key) except -1:
        cdef int node = 0, edge, child
        cdef Py_UCS4 character
        for character in key:
            edge = node * ALPHABET + symbol(character)
            if not self.children[edge]:
                child = self.add_node()
                self.children[edge] = child
            node = self.children[edge]
        return node

    def find(self, str text not None):
        """The start of each token that begins with a key, and a bit mask of the key's groups.

        A word ends at a digit, so "usd" is found in "USD100".
        """
        cdef Py_ssize_t i = 0, start, length = len(text)
        cdef uint32_t groups
        cdef int node
        cdef list found = []
        while i < length:
            start = i
            node = self.children[symbol(text[i])]
            groups = self.prefix[node]
            i += 1
            if is_letter(text[start]):
                while node and i < length and is_letter(text[i]):
                    node = self.children[node * ALPHABET + symbol(text[i])]
                    groups |= self.prefix[node]
                    i += 1
            groups |= self.whole[node]
            if groups:
                found.append((start, groups))
            if is_alphanumeric(text[start]):
                while i < length and is_alphanumeric(text[i]):
                    i += 1
        return found
