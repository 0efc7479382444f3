"""Words that look alike: a letter apart, or with another ending."""

from libc.stdint cimport int32_t, uint32_t, uint64_t
from libcpp.algorithm cimport sort, unique
from libcpp.pair cimport pair
from libcpp.vector cimport vector

import numpy as np

from ....vectors cimport prefetch

cdef enum:
    AHEAD = 16
    LONGEST = 24  # letters
    STEM = 4
    ENDING = 3
    # Of the words that share a form, and of all that look like one, only the commonest are tried.
    EACH_FORM = 4
    MOST_ALIKE = 8

# The hash of a form, and the number of its word.
ctypedef pair[uint64_t, int32_t] Form


cdef class Spellings:
    """Two words look alike if they share a form: a letter or an ending left out of either."""

    # Those whose hashes begin with the bits b, by rank, from firsts[b] up to firsts[b + 1].
    cdef vector[Form] forms
    cdef vector[int32_t] firsts
    cdef int shift
    cdef const uint32_t[::1] keys

    def __init__(self, words, keys, counts):
        cdef vector[Form] forms
        cdef Form form
        cdef size_t i
        order = np.argsort(-counts, kind="stable")
        self.keys = keys[order]
        for rank, index in enumerate(order.tolist()):
            add_forms(forms, words[index], rank)
        self.shift = 64 - max(int(forms.size() // 2).bit_length(), 1)
        self.firsts.resize((<size_t>1 << (64 - self.shift)) + 1)
        self.forms.resize(forms.size())
        for form in forms:
            self.firsts[form.first >> self.shift] += 1
        for i in range(1, self.firsts.size()):
            self.firsts[i] += self.firsts[i - 1]
        for i in reversed(range(forms.size())):
            self.firsts[forms[i].first >> self.shift] -= 1
            self.forms[self.firsts[forms[i].first >> self.shift]] = forms[i]

    def like(self, words, const uint32_t[::1] keys):
        """A row for each word with the keys of those like it, the commonest first, and then 0."""
        table = np.zeros((len(words), MOST_ALIKE), np.uint32)
        cdef uint32_t[:, ::1] rows = table
        cdef vector[Form] asked
        cdef vector[int32_t] ranks
        cdef size_t i, bucket, most
        cdef int32_t at, row, column, rank
        for row, word in enumerate(words):
            add_forms(asked, word, row)
        with nogil:
            for i in range(asked.size()):
                if i + 2 * AHEAD < asked.size():
                    prefetch(&self.firsts[asked[i + 2 * AHEAD].first >> self.shift])
                    prefetch(self.forms.data() + self.firsts[asked[i + AHEAD].first >> self.shift])
                bucket, most = asked[i].first >> self.shift, ranks.size() + EACH_FORM
                for at in range(self.firsts[bucket], self.firsts[bucket + 1]):
                    if self.forms[at].first == asked[i].first and ranks.size() < most:
                        ranks.push_back(self.forms[at].second)
                row, column = asked[i].second, 0
                if i + 1 < asked.size() and asked[i + 1].second == row:
                    continue
                sort(ranks.begin(), ranks.end())
                ranks.erase(unique(ranks.begin(), ranks.end()), ranks.end())
                for rank in ranks:
                    if column < MOST_ALIKE and self.keys[rank] != keys[row]:
                        rows[row, column] = self.keys[rank]
                        column += 1
                ranks.clear()
        return table


cdef int add_forms(vector[Form]& forms, str word, int32_t number) except -1:
    cdef Py_ssize_t length = len(word), stop, left_out
    if length > LONGEST or not word.isalpha():
        return 0
    for stop in range(min(max(length - ENDING, <Py_ssize_t>STEM), length), length + 1):
        forms.push_back(Form(hash_of(word, stop, -1), number))
    for left_out in range(length if length > 1 else 0):
        forms.push_back(Form(hash_of(word, length, left_out), number))
    return 0


cdef inline uint64_t hash_of(str word, Py_ssize_t stop, Py_ssize_t left_out):
    cdef uint64_t state = 0
    cdef Py_ssize_t at
    for at in range(stop):
        if at != left_out:
            state = (state + <uint32_t><Py_UCS4>word[at]) * 0x9E3779B97F4A7C15ULL
    return state
