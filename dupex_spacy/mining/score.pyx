"""The description length of Coupette, Singh and Spamann, which both searches minimise."""

cimport cython
from libc.math cimport lgamma, log, log2

import numpy as np

from ..vectors cimport int_array

cdef enum:
    TABLE_SIZE = 4096
cdef double UNIVERSAL_CONSTANT = log2(2.865064)
cdef double LN_2 = log(2)
cdef double[TABLE_SIZE] small_n_log_n = [0] + [n * log2(n) for n in range(1, TABLE_SIZE)]


cdef double universal_code(int64_t n) noexcept nogil:
    """L_N(n), Rissanen's code for a positive integer."""
    cdef double bits = UNIVERSAL_CONSTANT, term = log2(<double>n)
    while term > 0:
        bits += term
        term = log2(term)
    return bits


cdef inline double n_log_n(int64_t n) noexcept nogil:
    return small_n_log_n[n] if n < TABLE_SIZE else n * log2(<double>n)


cdef double composition_index(int64_t total, int64_t parts) noexcept nogil:
    """log C(total - 1, parts - 1): which way of splitting a total into parts is meant."""
    if parts < 1 or parts > total:
        return 0
    return (lgamma(total) - lgamma(parts) - lgamma(total - parts + 1)) / LN_2


cdef inline double cover_length(Totals& totals) noexcept nogil:
    """The sum of usage(s) L(s) in L(S | P), with Shannon-optimal codes."""
    return n_log_n(totals.pieces) - totals.usage_entropy


cdef inline double pattern_set_length(Totals& totals) noexcept nogil:
    """The terms of L(P) that depend on the patterns."""
    return (
        universal_code(totals.patterns + 1)
        + universal_code(totals.pattern_pieces + 1)
        + composition_index(totals.pattern_pieces, totals.patterns)
        + totals.pattern_bits
    )


cdef double fixed_length(int64_t size, int64_t distinct) noexcept nogil:
    """The terms that no pattern changes: |S|, |V| and the frequencies of the tokens."""
    return universal_code(size) + universal_code(distinct) + composition_index(size, distinct)


@cython.final
cdef class CodeTable:
    """Tokens and patterns with their usages, and the description length that follows from them.

    A pattern is in the model while its usage is above zero. A change is proposed code by code,
    weighed with `gain`, and then committed or discarded.
    """

    def __init__(self, const int64_t[::1] frequencies):
        cdef int64_t size = np.sum(frequencies)
        cdef int32_t token
        cdef double bits
        self.token_count = frequencies.shape[0]
        for token in range(self.token_count):
            bits = log2(<double>size / frequencies[token]) if frequencies[token] else 0
            self.codes.push_back(Code(0, 0, token, 1, False, bits))
            self.spellings.push_back(token)
        self.trial = self.codes.size()
        self.codes.push_back(Code(0, 0, 0, 0, False, 0))
        if size:
            self.fixed_bits = fixed_length(size, np.count_nonzero(frequencies))
            self.set_usages(frequencies)

    def __len__(self):
        return self.codes.size()

    def add(self, const int32_t[::1] tokens):
        """The code of a pattern, which starts unused if it is new."""
        return self.code_for(&tokens[0], tokens.shape[0])

    def usages(self):
        """The usage of each code."""
        usages = np.empty(self.codes.size(), dtype=np.int64)
        cdef int64_t[::1] view = usages
        for code in range(self.codes.size()):
            view[code] = self.codes[code].usage
        return usages

    def set_usages(self, const int64_t[::1] usages):
        """Take the usages of another cover. Codes past the end of the array become unused."""
        cdef Py_ssize_t code
        self.totals = Totals(0, 0, 0, 0, 0)
        for code in range(<Py_ssize_t>self.codes.size()):
            self.codes[code].usage = 0
            if code < usages.shape[0] and usages[code]:
                self.propose(code, usages[code])
        self.commit()

    def spell(self, const int32_t[::1] codes):
        """The tokens of these codes, one after the other, and the offset at which each begins."""
        cdef vector[int32_t] tokens, offsets = [0]
        cdef Py_ssize_t i
        for i in range(codes.shape[0]):
            self.append_tokens(codes[i], tokens)
            offsets.push_back(tokens.size())
        return int_array(tokens), int_array(offsets).astype(np.int64)

    cdef int append_tokens(self, int32_t code, vector[int32_t]& tokens) except -1 nogil:
        cdef Code entry = self.codes.at(code)
        cdef int64_t i
        for i in range(entry.start, entry.start + entry.length):
            tokens.push_back(self.spellings[i])
        return 0

    cdef int32_t code_for(self, const int32_t* tokens, int32_t length) except -1 nogil:
        cdef string key = string(<const char*>tokens, length * sizeof(int32_t))
        if self.by_spelling.count(key):
            return self.by_spelling[key]
        cdef int32_t i, code = self.codes.size()
        cdef Code entry = Code(0, 0, self.spellings.size(), length, False, 0)
        for i in range(length):
            entry.spelling_bits += self.codes[tokens[i]].spelling_bits
            self.spellings.push_back(tokens[i])
        self.codes.push_back(entry)
        self.by_spelling[key] = code
        return code

    cdef int32_t trial_code(self, int32_t length, double spelling_bits) noexcept nogil:
        """A stand-in for a new pattern, to weigh it without storing it. Never commit it."""
        self.codes[self.trial].length = length
        self.codes[self.trial].spelling_bits = spelling_bits
        return self.trial

    cdef double pattern_cost(self, int32_t code) noexcept nogil:
        """L(p): a pattern's length, and its tokens at their frequencies in the input."""
        return universal_code(self.codes[code].length) + self.codes[code].spelling_bits

    cdef double code_length(self, int32_t code) noexcept nogil:
        """L(s). A token that the cover no longer uses is priced as if it were used once."""
        return log2(<double>self.totals.pieces / max(self.codes[code].usage, 1))

    cdef void propose(self, int32_t code, int64_t change) noexcept nogil:
        cdef Code* entry = &self.codes[code]
        entry.proposed += change
        if not entry.touched:
            entry.touched = True
            self.touched.push_back(code)

    cdef double gain(self, bint unused_still_pay) noexcept nogil:
        """The paper's delta: the bits that the proposed change would save."""
        cdef Totals totals = self.proposed_totals(unused_still_pay)
        return self.bits - (self.fixed_bits + pattern_set_length(totals) + cover_length(totals))

    cdef void commit(self) noexcept nogil:
        cdef int32_t code
        self.totals = self.proposed_totals(False)
        self.bits = self.fixed_bits + pattern_set_length(self.totals) + cover_length(self.totals)
        for code in self.touched:
            self.codes[code].usage += self.codes[code].proposed
        self.discard()

    cdef void discard(self) noexcept nogil:
        cdef int32_t code
        for code in self.touched:
            self.codes[code].proposed = 0
            self.codes[code].touched = False
        self.touched.clear()

    cdef Totals proposed_totals(self, bint unused_still_pay) noexcept nogil:
        cdef Totals totals = self.totals
        cdef int64_t old, new
        cdef int32_t code
        for code in self.touched:
            old = self.codes[code].usage
            new = old + self.codes[code].proposed
            totals.pieces += new - old
            totals.usage_entropy += n_log_n(new) - n_log_n(old)
            if code < self.token_count:
                continue
            totals.pattern_pieces += new - old
            if new and not old:
                totals.patterns += 1
                totals.pattern_bits += self.pattern_cost(code)
            elif old and not new and not unused_still_pay:
                totals.patterns -= 1
                totals.pattern_bits -= self.pattern_cost(code)
        return totals
