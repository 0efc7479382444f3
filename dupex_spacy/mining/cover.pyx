"""The cheapest way to spell a text, or a pattern, with the patterns of a code table."""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, int64_t
from libcpp.algorithm cimport sort
from libcpp.pair cimport pair
from libcpp.vector cimport vector

from ..document.tokens.scanner cimport BREAK
from ..vectors cimport int_array, prefetch
from .score cimport CodeTable
from .suffixes cimport Interval, SuffixIndex

cdef enum:
    NONE = -1
    AHEAD = 16


cdef struct Step:
    double bits
    int32_t length
    int32_t shorter  # the longest code that is a proper prefix of this one


cdef class Coverer:
    """Covers one text. Call `match` whenever the table has gained patterns."""

    cdef CodeTable table
    cdef SuffixIndex index
    cdef vector[Interval] intervals
    cdef vector[Step] steps
    # The longest code at each position; `Step.shorter` leads from it to all others there.
    cdef vector[int32_t] longest
    cdef vector[int32_t] choices
    cdef vector[double] rest

    def __init__(self, CodeTable table, SuffixIndex index):
        self.table, self.index = table, index

    def match(self):
        """Find every place of every pattern that is in use."""
        with nogil:
            self.paint(self.nested_patterns())

    def cover(self):
        """The shortest path through each sequence, at the table's present code lengths."""
        cdef vector[int32_t] pieces
        cdef int32_t position, start = 0
        with nogil:
            self.price()
            for position in range(self.index.symbols.shape[0]):
                if self.index.symbols[position] == BREAK:
                    self.shortest_path(start, position - start, pieces)
                    pieces.push_back(BREAK)
                    start = position + 1
        return int_array(pieces)

    def prune(self):
        """Drop each pattern whose places cost less in other codes. Usages alone decide."""
        cdef vector[pair[double, int32_t]] queue
        cdef pair[double, int32_t] entry
        cdef int32_t code
        with nogil:
            self.price()
            for code in range(self.table.token_count, <int32_t>self.steps.size()):
                if self.table.codes[code].usage:
                    entry = pair[double, int32_t](-self.propose_removal(code), code)
                    self.table.discard()
                    if entry.first < 0:
                        queue.push_back(entry)
            sort(queue.begin(), queue.end())
            for entry in queue:
                if self.propose_removal(entry.second) > 0:
                    self.table.commit()
                    self.steps[entry.second].bits = INFINITY
                self.table.discard()

    cdef double propose_removal(self, int32_t code) except? -1 nogil:
        cdef int64_t usage = self.table.codes[code].usage
        cdef int32_t part, place = self.index.order[self.intervals[code].low]
        cdef double bits = self.steps[code].bits
        cdef vector[int32_t] parts
        self.steps[code].bits = INFINITY
        self.shortest_path(place, self.steps[code].length, parts)
        self.steps[code].bits = bits
        self.table.propose(code, -usage)
        for part in parts:
            self.table.propose(part, usage)
        return self.table.gain(False)

    cdef vector[int32_t] nested_patterns(self) except * nogil:
        """The patterns that stand in the text, each before those that extend it."""
        cdef vector[pair[int64_t, int32_t]] keyed
        cdef pair[int64_t, int32_t] entry
        cdef vector[int32_t] ordered
        cdef int32_t code, length
        cdef const int32_t* tokens
        self.intervals.resize(self.table.codes.size(), Interval(NONE, NONE))
        self.steps.resize(self.table.codes.size())
        for code in range(<int32_t>self.steps.size()):
            length = self.table.codes[code].length
            self.steps[code] = Step(0, length, NONE)
            if length < 2 or not self.table.codes[code].usage:
                continue
            if self.intervals[code].low == NONE:
                tokens = &self.table.spellings[self.table.codes[code].start]
                self.intervals[code] = self.index.locate(tokens, length)
            if self.intervals[code].low < self.intervals[code].high:
                entry.first, entry.second = <int64_t>self.intervals[code].low << 32 | length, code
                keyed.push_back(entry)
        sort(keyed.begin(), keyed.end())
        for entry in keyed:
            ordered.push_back(entry.second)
        return ordered

    cdef int paint(self, vector[int32_t] patterns) except -1 nogil:
        cdef vector[int32_t] stack
        cdef int32_t code, low, until, rank = 0, size = self.index.symbols.shape[0]
        cdef const int32_t* order = &self.index.order[0]
        self.longest.assign(&self.index.symbols[0], &self.index.symbols[0] + size)
        patterns.push_back(NONE)
        for code in patterns:
            low = size if code == NONE else self.intervals[code].low
            while not stack.empty():
                until = min(low, self.intervals[stack.back()].high)
                while rank < until:
                    prefetch(&self.longest[order[min(rank + AHEAD, size - 1)]])
                    self.longest[order[rank]] = stack.back()
                    rank += 1
                if self.intervals[stack.back()].high > low:
                    break
                stack.pop_back()
            if code != NONE:
                rank = low
                self.steps[code].shorter = (
                    self.index.symbols[order[low]] if stack.empty() else stack.back()
                )
                stack.push_back(code)
        return 0

    cdef void price(self) noexcept nogil:
        cdef int32_t code
        for code in range(<int32_t>self.steps.size()):
            if code < self.table.token_count or self.table.codes[code].usage:
                self.steps[code].bits = self.table.code_length(code)
            else:
                self.steps[code].bits = INFINITY

    cdef int shortest_path(self, int32_t start, int32_t size, vector[int32_t]& path) except -1 nogil:
        """Append the cheapest codes for `size` tokens from `start`. Longer codes win a tie."""
        cdef int32_t i, code, choice
        cdef double best, bits
        cdef Step* step
        if self.rest.size() <= <size_t>size:
            self.rest.resize(size + 1)
            self.choices.resize(size + 1)
        self.rest[size] = 0
        for i in range(size - 1, -1, -1):
            if start + i >= AHEAD and self.longest[start + i - AHEAD] != BREAK:
                prefetch(&self.steps[self.longest[start + i - AHEAD]])
            best = INFINITY
            choice = code = self.longest[start + i]
            while code != NONE:
                step = &self.steps[code]
                if i + step.length <= size:
                    bits = step.bits + self.rest[i + step.length]
                    if bits < best:
                        best, choice = bits, code
                code = step.shorter
            self.rest[i], self.choices[i] = best, choice
        i = 0
        while i < size:
            path.push_back(self.choices[i])
            i += self.steps[self.choices[i]].length
        return 0
