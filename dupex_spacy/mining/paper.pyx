"""The published search: merge neighbouring pieces, most promising pair first, and prune."""

from libc.stdint cimport int32_t, int64_t
from libcpp.pair cimport pair
from libcpp.queue cimport priority_queue
from libcpp.vector cimport vector

from .pairs cimport Pair, PairedCover
from .score cimport CodeTable

# The priority, then the two codes negated as one number: the lowest codes win a tie.
ctypedef pair[int64_t, int64_t] Rank
ctypedef pair[Rank, int32_t] Candidate


cdef class PaperSearch:
    """The state of the search, which runs in slices so that its caller can be interrupted."""

    cdef CodeTable table
    cdef readonly PairedCover cover
    cdef readonly vector[double] trace
    cdef readonly int64_t failures
    cdef priority_queue[Candidate] candidates
    cdef vector[pair[int32_t, int32_t]] parts
    cdef vector[int32_t] places, tokens, fallback, lengths

    def __init__(self, CodeTable table, const int32_t[::1] symbols):
        self.table = table
        self.cover = PairedCover(symbols)
        self.trace.push_back(table.bits)

    def run(self, int64_t max_failures, int64_t work):
        """Try candidates until about `work` places are handled. False when the search is over."""
        cdef int32_t index = 0
        with nogil:
            while work > 0 and self.failures < max_failures:
                index = self.select_candidate()
                if index < 0:
                    break
                work -= self.cover.pairs[index].count
                self.try_candidate(index)
        return index >= 0 and self.failures < max_failures

    cdef int64_t priority(self, Pair* pair) noexcept nogil:
        """The length of the merged pattern times the count; 0 while the pair stays rejected."""
        if pair.count <= pair.rejected_at:
            return 0
        cdef int64_t length = self.table.codes[pair.first].length
        return (length + self.table.codes[pair.second].length) * pair.count

    cdef int enqueue(self, int32_t index) except -1 nogil:
        cdef Pair* pair = &self.cover.pairs[index]
        cdef Rank rank = Rank(self.priority(pair), -(<int64_t>pair.first << 32 | pair.second))
        if rank.first:
            self.candidates.push(Candidate(rank, index))
        return 0

    cdef int32_t select_candidate(self) except -2 nogil:
        cdef int32_t index
        cdef Candidate best
        cdef int64_t priority
        for index in self.cover.grown:
            self.cover.pairs[index].grown = False
            self.enqueue(index)
        self.cover.grown.clear()
        while not self.candidates.empty():
            best = self.candidates.top()
            self.candidates.pop()
            priority = self.priority(&self.cover.pairs[best.second])
            if priority == best.first.first:
                return best.second
            # A pair that has grown since is in the queue a second time.
            if priority < best.first.first:
                self.enqueue(best.second)
        return -1

    cdef int try_candidate(self, int32_t index) except -1 nogil:
        cdef Pair merged = self.cover.pairs[index]
        cdef int32_t position, count = merged.count
        if merged.first == merged.second:
            self.cover.pair_places(index, self.places)
            count = self.places.size()
        self.tokens.clear()
        self.table.append_tokens(merged.first, self.tokens)
        self.table.append_tokens(merged.second, self.tokens)
        cdef int32_t code = self.table.code_for(self.tokens.data(), self.tokens.size())
        self.table.propose(code, count)
        self.table.propose(merged.first, -count)
        self.table.propose(merged.second, -count)
        if self.table.gain(True) <= 0:
            self.table.discard()
            self.cover.pairs[index].rejected_at = merged.count
            self.failures += 1
            return 0
        self.table.commit()
        self.parts.resize(self.table.codes.size())
        self.parts[code] = pair[int32_t, int32_t](merged.first, merged.second)
        self.cover.pair_places(index, self.places)
        for position in self.places:
            self.cover.merge(position, code)
        self.prune(merged.first)
        if merged.second != merged.first:
            self.prune(merged.second)
        self.trace.push_back(self.table.bits)
        return 0

    cdef int prune(self, int32_t code) except -1 nogil:
        cdef int64_t usage = self.table.codes[code].usage
        cdef int32_t part, position
        if code < self.table.token_count or usage == 0:
            return 0
        self.fallback.clear()
        self.lengths.clear()
        self.fall_back(code)
        self.table.propose(code, -usage)
        for part in self.fallback:
            self.table.propose(part, usage)
        if self.table.gain(False) <= 0:
            self.table.discard()
            return 0
        self.table.commit()
        self.cover.code_places(code, self.places)
        for position in self.places:
            self.cover.split(position, self.fallback, self.lengths)
        return 0

    cdef int fall_back(self, int32_t code) except -1 nogil:
        """List a pattern's parts; a part that has left the model gives its own parts in turn."""
        cdef vector[int32_t] pending
        pending.push_back(code)
        cdef int32_t part
        while not pending.empty():
            part = pending.back()
            pending.pop_back()
            if part < self.table.token_count or (part != code and self.table.codes[part].usage):
                self.fallback.push_back(part)
                self.lengths.push_back(self.table.codes[part].length)
            else:
                pending.push_back(self.parts[part].second)
                pending.push_back(self.parts[part].first)
        return 0
