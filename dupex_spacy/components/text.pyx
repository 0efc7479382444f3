"""A Doc's text and offsets.

`doc.text` makes an object for each token, which costs as much as the search.
"""

from cython.operator cimport dereference
from libc.stdint cimport int32_t, uint64_t
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map

from weakref import ref

import numpy as np

cdef enum:
    MOST_SPELLINGS = 200_000


cdef struct Spelling:
    string utf8
    int32_t length


# By a token's hash, which means the same in every vocabulary.
cdef unordered_map[uint64_t, Spelling] spellings
# Both components ask for the same Doc, one straight after the other.
cdef tuple latest = (lambda: None, "", None)


def text_of(doc):
    """The same as `doc.text`."""
    return layout(doc)[1]


def token_starts(doc):
    """The offset of each token."""
    return layout(doc)[2]


cdef tuple layout(doc):
    global latest
    cdef tuple known = latest
    # Retokenizing changes the tokens, but never the text.
    if known[0]() is not doc or len(known[2]) != len(doc):
        latest = known = (ref(doc), *read(doc))
    return known


cdef tuple read(doc):
    cdef const uint64_t[:, :] tokens = doc.to_array(["ORTH", "SPACY"])
    cdef int32_t[::1] starts = np.empty(tokens.shape[0], dtype=np.int32)
    cdef unordered_map[uint64_t, Spelling].iterator known
    cdef string text
    cdef int32_t i, offset = 0
    if spellings.size() > MOST_SPELLINGS:
        spellings.clear()
    for i in range(tokens.shape[0]):
        known = spellings.find(tokens[i, 0])
        if known == spellings.end():
            word = doc[i].text
            spellings[tokens[i, 0]] = Spelling(word.encode(), len(word))
            known = spellings.find(tokens[i, 0])
        starts[i] = offset
        text.append(dereference(known).second.utf8)
        offset += dereference(known).second.length
        if tokens[i, 1]:
            text.push_back(b" ")
            offset += 1
    return text.decode("utf-8"), starts.base
