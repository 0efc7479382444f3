"""The words of a corpus as they stand: no punctuation, and a placeholder's own words in its place.

So another amount is a difference here, and punctuation that varies with the layout hides no copy.
"""

cimport cython
from cpython.unicode cimport Py_UNICODE_ISALNUM, Py_UNICODE_TOLOWER
from libc.stdint cimport int64_t, uint8_t, uint32_t
from libcpp.vector cimport vector

from dataclasses import replace

import numpy as np

from ..document.tokens.scanner cimport BREAK
from ..vectors cimport int_array

from ..document.tokens import Sort, sorts_of
from ..lang import lexicon

AMOUNTS = frozenset(["{money}", "{percentage}", "{period}", "{date}"])
_FLAGS = dict.fromkeys(AMOUNTS, VALUE | WEIGHTY | JOINED) | {"{reference}": POINTER, "{enum}": POINTER | JOINED}
# The provisions whose labels are numbers.
_NUMBERED = ("", "annex", "group")
# A party is a name that a modal follows at this share of its places.
_ACTS = 0.1


@cython.final
cdef class Words:
    """A word has an id, flags and two offsets.

    Section i has the words from bounds[i] up to bounds[i + 1]. A unit is a sentence, a heading or a
    list item; `units` has the first word of each, and then the number of words.
    """

    def __init__(self, sections, language, ids, flags, starts, ends, bounds):
        self.sections, self.language = sections, language
        self.id_at = self.ids = ids
        self.flag_at = self.flags = flags
        self.start_at = self.starts = starts
        self.end_at = self.ends = ends
        self.bound_at = self.bounds = bounds
        units = np.append(np.flatnonzero(flags & <int>UNIT != 0), len(ids))
        self.unit_at = self.units = units.astype(np.int32)

    def place(self, int32_t start, int32_t end, bint is_tile=False):
        """The section's index and the offsets of these words, with the marks that touch them.

        A tile also takes the marks that stand apart, so that tiles leave only white space out.
        """
        cdef int32_t index = self.section_of(start), low = 0
        cdef str text = self.sections[index].text
        cdef int32_t first = self.start_at[start], last = self.end_at[end - 1], high = len(text)
        if start > self.bound_at[index]:
            low = parting(text, self.end_at[start - 1], first)
        if end < self.bound_at[index + 1]:
            high = parting(text, last, self.start_at[end])
        if is_tile:
            return index, first - len(text[low:first].lstrip()), last + len(text[last:high].rstrip())
        while first > low and not text[first - 1].isspace():
            first -= 1
        while last < high and not text[last].isspace():
            last += 1
        return index, first, last

    def part(self, int32_t first, int32_t stop):
        """The words of a range of sections."""
        words = slice(self.bound_at[first], self.bound_at[stop])
        arrays = self.ids[words], self.flags[words], self.starts[words], self.ends[words]
        bounds = self.bounds[first : stop + 1] - self.bounds[first]
        return Words(self.sections[first:stop], self.language, *arrays, bounds)

    def within(self, int32_t index, int32_t start, int32_t end):
        """The first word between two offsets of a section, and the one after the last."""
        low, high = self.bound_at[index], self.bound_at[index + 1]
        return tuple((low + self.starts[low:high].searchsorted((start, end))).tolist())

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


cdef int32_t parting(str text, int32_t start, int32_t end) except -1:
    """Between two words, where the marks of the first end.

    The second has those on its own line, or else those that touch it.
    """
    cdef int32_t at = text.rfind("\n", start, end)
    if at < 0:
        at = end
        while at > start and not text[at - 1].isspace():
            at -= 1
    if at == start and start < end and not text[start].isspace():
        at = end
        while at > start and text[at - 1] in "([“‘„«§$€£":
            at -= 1
    while at > start and text[at - 1].isspace():
        at -= 1
    return at


def words_of(outlines, tokens, recipe):
    """The words of these sections. They have their sentences, whatever a phrase may cross."""
    sections = [outline.section for outline in outlines]
    if recipe.settings.boundaries == "section":
        tokens = replace(recipe, settings=replace(recipe.settings, boundaries="sentence")).tokens(sections)
    return Collector(tokens).words_of(sections, outlines)


@cython.final
cdef class Collector:
    cdef object tokens
    cdef vector[int32_t] ids, flags, starts, ends
    # For each symbol: its sort, the id of its word, and the flags that it has wherever it stands.
    cdef const uint8_t[::1] sorts
    cdef vector[int32_t] symbol_ids, symbol_flags

    def __init__(self, tokens):
        words = lexicon(tokens.language)
        sorts = sorts_of(tokens.vocabulary, words)
        self.tokens, self.sorts = tokens, sorts
        for token, sort in zip(tokens.vocabulary, sorts.tolist()):
            self.symbol_ids.push_back(word_id(token, 0, len(token)))
            flags = (CONTENT if words.is_content(token) else SMALL) if token.isalpha() else 0
            self.symbol_flags.push_back(flags | (WEIGHTY if sort == Sort.NUMBER else _FLAGS.get(token, 0)))

    def words_of(self, sections, outlines):
        cdef const int32_t[::1] symbols = self.tokens.symbols
        cdef const int32_t[::1] starts = self.tokens.starts, ends = self.tokens.ends
        cdef const int64_t[::1] token_bounds = self.tokens.bounds
        cdef const uint8_t[::1] acts = self.actors()
        cdef vector[int32_t] bounds = [0]
        cdef Py_ssize_t index, at
        cdef int32_t symbol, flags, opens, placeholder = Sort.PLACEHOLDER, item = Sort.ITEM
        cdef str text
        for index, outline in enumerate(outlines):
            text, opens = outline.section.text, SENTENCE | UNIT | LINE
            for at in range(token_bounds[index], token_bounds[index + 1]):
                symbol = symbols[at]
                if symbol == BREAK:
                    opens |= SENTENCE | UNIT
                elif self.sorts[symbol] < placeholder:
                    flags = self.symbol_flags[symbol] | opens
                    flags |= WEIGHTY if acts[symbol] and text[starts[at]].isupper() else 0
                    self.add(text, self.symbol_ids[symbol], flags, starts[at], ends[at])
                    opens = 0
                elif self.sorts[symbol] <= item:
                    opens |= UNIT if self.sorts[symbol] == item else 0
                    opens = self.add_all(text, starts[at], ends[at], self.symbol_flags[symbol], opens)
            for start, end in outline.headings:
                self.mark(bounds.back(), start, end, HEADING)
            for provision in outline.provisions:
                if provision.name in _NUMBERED:
                    self.mark(bounds.back(), provision.start, provision.text_start, ITEM)
            bounds.push_back(self.ids.size())
        return Words(
            sections, self.tokens.language, int_array(self.ids), int_array(self.flags).astype(np.uint16),
            int_array(self.starts), int_array(self.ends), int_array(bounds),
        )

    def actors(self):
        """For each symbol, whether it is often told what it shall or may do."""
        symbols, sorts = self.tokens.symbols + 1, np.roll(self.sorts, 1)
        told = np.bincount(symbols[np.flatnonzero(sorts[symbols[1:]] == Sort.MODAL)], minlength=len(sorts))
        acts = (told >= _ACTS * np.bincount(symbols, minlength=len(sorts))) & (sorts == Sort.CONTENT)
        return acts[1:].view(np.uint8)

    cdef int mark(self, int32_t first, int32_t start, int32_t end, int flag) except -1:
        """Flag the words between two offsets of the last section, which has the words from `first`."""
        cdef int32_t size = self.ids.size() - first
        cdef int32_t word = first + last_up_to(self.starts.data() + first, size, start)
        while word < first + size and self.starts[word] < end:
            self.flags[word] |= flag if self.starts[word] >= start else 0
            word += 1
        return 0

    cdef inline int add(self, str text, int32_t id, int32_t flags, int32_t start, int32_t end) except -1:
        if flags & UNIT and not flags & LINE and text.find("\n", self.ends.back(), start) >= 0:
            flags |= LINE
        if text[start].isdigit():
            flags |= FIGURE
            # 250,000 is one value, though no placeholder has it.
            if not flags & (UNIT | POINTER) and self.flags.back() & FIGURE and self.ends.back() == start - 1:
                flags |= JOINED if text[start - 1] in ".," else 0
        self.ids.push_back(id)
        self.flags.push_back(flags)
        self.starts.push_back(start)
        self.ends.push_back(end)
        return 0

    cdef int32_t add_all(
        self, str text, int32_t start, int32_t stop, int32_t flags, int32_t opens
    ) except -1:
        """Add the words of a placeholder. Gives `opens` back if it has none."""
        cdef int32_t end, first = JOINED
        while start < stop:
            end = start
            while end < stop and Py_UNICODE_ISALNUM(text[end]):
                end += 1
            if end > start:
                self.add(text, word_id(text, start, end), flags & ~first | opens, start, end)
                first = opens = 0
            start = end + 1
        return opens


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
