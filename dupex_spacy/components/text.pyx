"""A Doc's text. `doc.text` makes an object for each token, which costs as much as the search."""

from cython.operator cimport dereference
from libc.stdint cimport uint64_t
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map

cdef enum:
    MOST_SPELLINGS = 200_000

# By a token's hash, which means the same in every vocabulary.
cdef unordered_map[uint64_t, string] spellings


def text_of(doc):
    """The same as `doc.text`."""
    cdef const uint64_t[:, :] tokens = doc.to_array(["ORTH", "SPACY"])
    cdef unordered_map[uint64_t, string].iterator known
    cdef string text, word
    cdef Py_ssize_t i
    if spellings.size() > MOST_SPELLINGS:
        spellings.clear()
    for i in range(tokens.shape[0]):
        known = spellings.find(tokens[i, 0])
        if known == spellings.end():
            word = doc[i].text.encode()
            spellings[tokens[i, 0]] = word
            text.append(word)
        else:
            text.append(dereference(known).second)
        if tokens[i, 1]:
            text.push_back(b" ")
    return text.decode("utf-8")
