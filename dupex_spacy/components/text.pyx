"""A Doc's text. `doc.text` makes an object for each token, which costs as much as the search."""

from libc.stdint cimport uint8_t, uint64_t
from libc.string cimport memcpy
from libcpp.string cimport string

cdef enum:
    SLOTS = 65536
    MOST_BYTES = 23


cdef struct Spelling:
    uint64_t hash
    uint8_t size
    char data[MOST_BYTES]


# By the low bits of a token's hash, which means the same in every vocabulary. The latest stays.
cdef Spelling spellings[SLOTS]


def text_of(doc):
    """The same as `doc.text`."""
    cdef const uint64_t[::1] hashes = doc.to_array("ORTH"), spaces = doc.to_array("SPACY")
    cdef Spelling* known
    cdef string text
    cdef bytes word
    cdef Py_ssize_t i
    for i in range(hashes.shape[0]):
        known = &spellings[hashes[i] % SLOTS]
        if known.hash == hashes[i]:
            text.append(known.data, known.size)
        else:
            word = doc[i].text.encode()
            text.append(<char*>word, len(word))
            if len(word) <= MOST_BYTES:
                known.hash, known.size = hashes[i], len(word)
                memcpy(known.data, <char*>word, len(word))
        if spaces[i]:
            text.push_back(b" ")
    return text.decode("utf-8")
