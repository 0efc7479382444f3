"""The words of a corpus as they stand: no punctuation, and a placeholder's own words in its place.

So another amount is a difference here, and punctuation that varies with the layout is none.
"""

cimport cython
from cpython.unicode cimport Py_UNICODE_ISALNUM, Py_UNICODE_TOLOWER
from libc.stdint cimport int64_t, uint32_t

import numpy as np

from ..document.tokens.scanner cimport BREAK
from ..vectors cimport int_array

from ..characters import is_placeholder, is_word

cdef enum:
    PUNCTUATION, WORD, PLACEHOLDER

_FLAGS = dict.fromkeys(["{money}", "{percentage}", "{period}", "{date}"], VALUE)
_FLAGS |= {"{reference}": POINTER, "{enum}": POINTER | ITEM}
# What may stand at the edge of a passage beside its words.
cdef str OPENING = "([\"'“‘„«§$€£", CLOSING = ")]\"'”’“»%.;:!?"


@cython.final
cdef class Words:
    """A word has an id, flags and two offsets.

    Section i has the words from bounds[i] up to bounds[i + 1]. A unit is a sentence, a heading or a
    list item; `units` has the first word of each, and then the number of words.
    """

    def __init__(self, sections, tokens, lexicon):
        cdef const int32_t[::1] symbols = tokens.symbols, starts = tokens.starts, ends = tokens.ends
        cdef const int64_t[::1] token_bounds = tokens.bounds
        cdef vector[int32_t] classes, known, flags, bounds
        cdef Py_ssize_t index, at, start, end
        cdef int32_t symbol, opens = 0
        cdef str text
        cdef Collected words = Collected(symbols.shape[0])
        for text in tokens.vocabulary:
            classes.push_back(PLACEHOLDER if is_placeholder(text) else is_word(text))
            known.push_back(word_id(text, 0, len(text)))
            if text.isalpha():
                flags.push_back(CONTENT if lexicon.is_content(text) else SMALL)
            else:
                flags.push_back(_FLAGS.get(text, 0))
        for index, section in enumerate(sections):
            text, opens = section.text, SENTENCE | UNIT
            bounds.push_back(words.ids.size())
            for at in range(token_bounds[index], token_bounds[index + 1]):
                symbol = symbols[at]
                if symbol == BREAK:
                    opens = SENTENCE | UNIT
                elif classes[symbol] == WORD:
                    words.add(known[symbol], flags[symbol] | opens, starts[at], ends[at])
                    opens = 0
                elif classes[symbol] == PLACEHOLDER:
                    opens |= UNIT if flags[symbol] & ITEM else 0
                    opens = words.add_all(text, starts[at], ends[at], flags[symbol], opens)
        bounds.push_back(words.ids.size())
        self.sections = sections
        self.id_at = self.ids = int_array(words.ids)
        self.flag_at = self.flags = int_array(words.flags).astype(np.uint8)
        self.start_at = self.starts = int_array(words.starts)
        self.end_at = self.ends = int_array(words.ends)
        self.bound_at = self.bounds = int_array(bounds)
        units = np.append(np.flatnonzero(self.flags & <int>UNIT), len(self.ids))
        self.unit_at = self.units = units.astype(np.int32)

    def place(self, int32_t start, int32_t end):
        """The section's index and the offsets of these words, with the marks that go with them."""
        cdef int32_t index = self.section_of(start)
        cdef str text = self.sections[index].text
        cdef Py_ssize_t first = self.start_at[start], last = self.end_at[end - 1]
        cdef Py_ssize_t stop = self.start_at[end] if end < self.bound_at[index + 1] else len(text)
        while first > 0 and text[first - 1] in OPENING:
            first -= 1
        while last < stop and text[last] in CLOSING:
            last += 1
        return index, first, last

    cdef int32_t section_of(self, int32_t word) noexcept nogil:
        return last_up_to(&self.bound_at[0], self.bound_at.shape[0], word)

    cdef Span section_around(self, int32_t word) noexcept nogil:
        cdef int32_t index = self.section_of(word)
        return Span(self.bound_at[index], self.bound_at[index + 1])

    cdef int32_t unit_of(self, int32_t word) noexcept nogil:
        return last_up_to(&self.unit_at[0], self.unit_at.shape[0], word)

    cdef Span unit_around(self, int32_t word) noexcept nogil:
        cdef int32_t index = self.unit_of(word)
        return Span(self.unit_at[index], self.unit_at[index + 1])


@cython.final
cdef class Collected:
    cdef vector[int32_t] ids, flags, starts, ends

    def __cinit__(self, size_t size):
        self.ids.reserve(size)
        self.flags.reserve(size)
        self.starts.reserve(size)
        self.ends.reserve(size)

    cdef inline int add(self, int32_t id, int32_t flags, int32_t start, int32_t end) except -1:
        self.ids.push_back(id)
        self.flags.push_back(flags)
        self.starts.push_back(start)
        self.ends.push_back(end)
        return 0

    cdef int32_t add_all(
        self, str text, int32_t start, int32_t stop, int32_t flags, int32_t opens
    ) except -1:
        """Add the words of a placeholder. Gives `opens` back if it has none."""
        cdef int32_t end
        while start < stop:
            end = start
            while end < stop and Py_UNICODE_ISALNUM(text[end]):
                end += 1
            if end > start:
                self.add(word_id(text, start, end), flags | opens, start, end)
                flags, opens = flags | (JOINED if flags & (VALUE | ITEM) else 0), 0
            start = end + 1
        return opens


def id_of(str word):
    """The id that this word has in any text."""
    return word_id(word, 0, len(word))


cdef inline int32_t word_id(str text, Py_ssize_t start, Py_ssize_t end) noexcept:
    """The FNV-1a hash in lower case. Fitted models keep such ids, so it must not change."""
    cdef uint32_t value = 2166136261U
    cdef Py_ssize_t at
    for at in range(start, end):
        value = (value ^ <uint32_t>Py_UNICODE_TOLOWER(text[at])) * 16777619U
    return <int32_t>value


cdef inline int32_t last_up_to(const int32_t* rising, int32_t size, int32_t value) noexcept nogil:
    cdef int32_t half, low = 0
    while size > 1:
        half = size // 2
        low += half if rising[low + half] <= value else 0
        size -= half
    return low
