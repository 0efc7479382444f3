"""What stands before a label: the end of a sentence, a semicolon, or a word that refers to it."""

cimport cython
from libc.stdint cimport uint32_t

from ...strings cimport at, is_decimal, is_letter, is_space, text_of

from ..headings import KINDS, WORDS

cdef frozenset naming = WORDS.items | KINDS, links = WORDS.joints | WORDS.referring
cdef frozenset joints = WORDS.joints, pointers = WORDS.pointers, short_forms = WORDS.abbreviations


@cython.final
cdef class Context:
    def __init__(self, str text):
        self.string, self.text = text, text_of(text)
        self.gap_end = self.reference_end = -1

    cdef int look_back(self, Py_ssize_t start) except -1:
        """Find out what stands before this place."""
        cdef Py_ssize_t end = start, lines = 0
        cdef uint32_t mark
        while end and (is_space(mark := at(self.text, end - 1)) or <Py_UCS4>mark in "[*#•\u2060"):
            lines, end = lines + (mark == c"\n"), end - 1
            if end == self.gap_end:
                end = self.gap_start
        self.end, self.opens_line, self.is_named, self.word = end, lines or not end, False, ""
        self.lead = self.lead_at(end) if end else STOP
        # Words that end in no mark may be a heading. A blank line or a wide gap tells.
        if (lines > 1 and self.lead == COMMA) or (
            self.lead == WORD and (lines > 1 or (start - end > 1 and not lines))
        ):
            self.lead = SEMICOLON
        return 0

    cdef Lead lead_at(self, Py_ssize_t end) except *:
        if self.reference_end == end - (at(self.text, end - 1) == c","):
            return REFERENCE
        while <Py_UCS4>at(self.text, end - 1) in "\"”’)]":
            end -= 1
        cdef Py_UCS4 mark = at(self.text, end - 1)
        if mark in ",;:—–-?!":
            return COMMA if mark == "," else SEMICOLON if mark == ";" else COLON
        cdef Py_ssize_t start = word_start(self.text, end - (mark == "."))
        if mark == ".":
            self.is_named = end - start < 7 and self.string[start : end - 1].lower() in short_forms
            return REFERENCE if self.is_named else STOP
        cdef str word = self.string[start:end].lower()
        cdef bint is_shouted = end - start > 4 and self.string[start:end].isupper()
        self.word = word if is_space(at(self.text, end)) else ""
        while is_space(at(self.text, start - 1)):
            start -= 1
        if self.word in naming or mark in "§$€£":
            # "... under this section (a) the" names none.
            word = self.string[word_start(self.text, start) : start].lower()
            self.is_named = word not in pointers
            return REFERENCE if self.is_named else WORD
        mark = at(self.text, start - 1)
        if word in links and start - (mark == ",") == self.reference_end:
            return REFERENCE
        if word in joints and mark in ";,":
            return SEMICOLON if mark == ";" else COMMA
        # A heading in capitals needs no mark, and nor does a page number.
        return SEMICOLON if is_shouted or is_decimal(at(self.text, end - 1)) else WORD


cdef inline Py_ssize_t word_start(Text text, Py_ssize_t end) noexcept:
    while is_letter(at(text, end - 1)):
        end -= 1
    return end
