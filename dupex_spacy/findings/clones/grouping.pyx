"""From links to groups of copies, the largest passage first.

Groups never cross. One may lie inside the copies of another, if it is clearly smaller and joins places
that the larger does not: a clause of two like contracts that also stands in a third.
"""

cimport cython
from libc.stdint cimport int32_t, int64_t
from libcpp.queue cimport priority_queue
from libcpp.unordered_map cimport unordered_map
from libcpp.unordered_set cimport unordered_set
from libcpp.utility cimport pair as Ranked
from libcpp.vector cimport vector

from ...matching.edges cimport Fitter, Pair, is_alike, is_large, pair_of, similarity
from ...matching.links cimport Link, Links
from ...matching.words cimport Span, Words, overlap, size_of

cdef enum:
    NONE = -1
    CROSSES = -2
    BUCKET = 32  # words
    DETOURS = 8  # places that are no copies, through which more copies are looked for
    LEAST = 9  # matched words of a pair that is worth fitting


cdef struct Copy:
    Span span
    int32_t group
    int32_t outer  # the copy that holds it, or NONE


def copied_passages(Links links):
    """The copies, and for each group how many of them are news.

    A copy is its two ends, its group, and the index of the copy that holds it or -1. Those of a group
    follow each other, the most typical first.
    """
    cdef Grouper grouper = Grouper(links.words, links)
    with nogil:
        grouper.run()
    return [(c.span.start, c.span.end, c.group, c.outer) for c in grouper.copies], grouper.news


@cython.final
cdef class Grouper:
    cdef Words words
    cdef Links links
    cdef Fitter fitter
    cdef vector[Pair] pairs
    # By matched words, each with its index negated, so that of equals the earliest comes first.
    cdef priority_queue[Ranked[int32_t, int32_t]] queue
    # For each bucket of words, the sides of links that reach into it: twice the index, plus the side.
    cdef vector[vector[int32_t]] reaching
    cdef vector[Copy] copies
    cdef vector[int32_t] news
    # For each unit: the innermost copy that holds it, and the last gathering that saw and took it.
    cdef vector[int32_t] holders, seen, taken
    cdef int32_t gathering

    def __cinit__(self, Words words, Links links):
        self.words, self.links, self.fitter = words, links, Fitter(words)
        self.reaching.resize(words.id_at.shape[0] // BUCKET + 1)
        self.holders.assign(words.unit_at.shape[0], NONE)
        self.seen = self.taken = self.holders

    cdef int run(self) except -1 nogil:
        cdef int32_t index, side, bucket, section
        cdef Link* link
        cdef Span one, other
        for index in range(<int32_t>self.links.links.size()):
            link = &self.links.links[index]
            # A twin is taken with its first, and so is no place to go to.
            section = self.words.section_of(link.sides[0].start)
            for side in range(2 * (self.links.twins[section] != self.words.section_of(link.sides[1].start))):
                one = link.sides[side]
                for bucket in range(one.start // BUCKET, (one.end - 1) // BUCKET + 1):
                    self.reaching[bucket].push_back(2 * index + side)
            one, other = link.sides[0], link.sides[1]
            if one.end > other.start:
                # It is one passage over and over. Its copies are found from the first two.
                one = self.fitter.widened(Span(one.start, other.start))
                other = self.links.across(link, 0, one)
            self.offer(pair_of(one, other, min(link.matched, size_of(one))))
        while not self.queue.empty():
            index = -self.queue.top().second
            self.queue.pop()
            self.settle(self.pairs[index])
        return 0

    cdef int offer(self, Pair pair) except -1 nogil:
        if pair.matched >= LEAST and min(size_of(pair.sides[0]), size_of(pair.sides[1])) >= LEAST:
            self.queue.push(Ranked[int32_t, int32_t](pair.matched, -<int32_t>self.pairs.size()))
            self.pairs.push_back(pair)
        return 0

    cdef int settle(self, Pair offered) except -1 nogil:
        """Make a group of the pair, offer its parts instead, or drop it."""
        if self.is_known(&offered):
            return 0
        cdef Pair pair = offered
        self.fitter.fit(&pair, False)
        cdef int side = size_of(pair.sides[1]) > size_of(pair.sides[0])
        cdef int32_t cut
        if not is_large(&pair) or overlap(pair.sides[0], pair.sides[1]) > 0 or self.is_known(&pair):
            return 0
        if not is_alike(&pair):
            return self.offer_around(&pair, side, self.fitter.weakest(&pair, side), offered.matched)
        if 10 * pair.matched < 9 * offered.matched:
            return self.offer(pair)
        for side in range(2):
            if self.holder(pair.sides[side], &cut) == CROSSES:
                return self.offer_around(&pair, side, Span(cut, cut), offered.matched)
        cdef int crowded = self.is_crowded(pair.sides[0]) + self.is_crowded(pair.sides[1])
        # A copy of one group may be shared with another, where else a close copy would go unseen.
        if crowded == 0 or (crowded == 1 and similarity(&pair) >= 0.8):
            self.add_group(&pair)
        return 0

    cdef int offer_around(self, Pair* pair, int side, Span gap, int32_t above) except -1 nogil:
        """Offer what lies before and after a gap. Each ranks lower than the last, so this ends."""
        cdef Pair before = self.fitter.part(pair, side, Span(pair.sides[side].start, gap.start))
        cdef Pair after = self.fitter.part(pair, side, Span(gap.end, pair.sides[side].end))
        before.matched = min(before.matched, above - 1 - above // 16)
        after.matched = min(after.matched, above - 1 - above // 16)
        self.offer(before)
        return self.offer(after)

    cdef bint is_known(self, Pair* pair) noexcept nogil:
        """Whether most of its sides lie in two copies of one group."""
        cdef Span one = pair.sides[0], other = pair.sides[1]
        cdef int32_t theirs, ours = self.holders[self.middle_unit(one)]
        while ours != NONE:
            theirs = self.holders[self.middle_unit(other)]
            while theirs != NONE and 3 * overlap(one, self.copies[ours].span) >= 2 * size_of(one):
                if theirs != ours and self.copies[theirs].group == self.copies[ours].group:
                    if 3 * overlap(other, self.copies[theirs].span) >= 2 * size_of(other):
                        return True
                theirs = self.copies[theirs].outer
            ours = self.copies[ours].outer
        return False

    cdef inline int32_t middle_unit(self, Span span) noexcept nogil:
        return self.words.unit_of(span.start + size_of(span) // 2)

    cdef int32_t holder(self, Span span, int32_t* cut) noexcept nogil:
        """The innermost copy that holds a span; or CROSSES, with the word at which it does."""
        cdef int32_t unit = self.words.unit_of(span.start)
        cdef int32_t first = self.holders[unit]
        while self.words.unit_at[unit] < span.end:
            if self.holders[unit] != first:
                cut[0] = self.words.unit_at[unit]
                return CROSSES
            unit += 1
        return first

    cdef bint is_crowded(self, Span span) noexcept nogil:
        """Whether it crosses a copy, or is most of one."""
        cdef int32_t cut, outer = self.holder(span, &cut)
        if outer < 0:
            return outer == CROSSES
        return 4 * size_of(span) > 3 * size_of(self.copies[outer].span)

    cdef int add_group(self, Pair* pair) except -1 nogil:
        cdef vector[Span] found, again
        cdef unordered_set[int32_t] outers
        cdef int32_t index, unit, outer, cut, news = 0
        cdef Span span
        found.push_back(pair.sides[0])
        found.push_back(pair.sides[1])
        self.gather(found, 2)
        index = self.most_typical(found)
        if index:
            # All must be alike to the reference. If one of the pair is not, the first stays it.
            again = found
            again[0], again[index] = found[index], found[0]
            self.gather(again, 1)
            if self.is_taken(pair.sides[0]) and self.is_taken(pair.sides[1]):
                found = again
        for span in found:
            outer = self.holder(span, &cut)
            news += outer < 0 or outers.insert(self.copies[outer].group).second
            for unit in range(self.words.unit_of(span.start), self.words.unit_of(span.end - 1) + 1):
                self.holders[unit] = self.copies.size()
            self.copies.push_back(Copy(span, self.news.size(), max(outer, <int32_t>NONE)))
        self.news.push_back(max(news - 1, 1))
        return 0

    cdef int gather(self, vector[Span]& found, size_t sure) except -1 nogil:
        """Keep the first `sure` spans, and add all copies of the first that links lead to."""
        cdef vector[Span] pending = found
        cdef size_t done = 0, given = found.size()
        cdef int32_t detours = 0
        cdef Span span
        cdef Pair pair
        self.gathering += 1
        found.clear()
        for span in pending:
            self.seen[self.middle_unit(span)] = self.gathering
        while done < pending.size():
            span, done = pending[done], done + 1
            if self.is_taken(span):
                continue
            if done > sure:
                pair = pair_of(found[0], span, 0)
                self.fitter.fit(&pair, True)
                span = pair.sides[1]
                if similarity(&pair) < 0.5 or (done > given and self.is_crowded(span)):
                    continue
            if done <= sure or (is_alike(&pair) and is_large(&pair) and self.is_free(span)):
                self.take(span, found)
            elif detours < DETOURS + <int32_t>found.size():
                detours += 1
            else:
                continue
            self.follow(span, pending)
        return 0

    cdef int follow(self, Span span, vector[Span]& pending) except -1 nogil:
        """Add the places that are linked to much of a span, and were not yet seen."""
        cdef int32_t entry, unit, third, bucket, last = NONE
        cdef Link* link
        cdef Span other
        for third in range(1, 3):
            bucket = (span.start + <int64_t>size_of(span) * third // 3) // BUCKET
            if bucket == last:
                continue
            last = bucket
            for entry in self.reaching[bucket]:
                link = &self.links.links[entry // 2]
                if 5 * overlap(link.sides[entry % 2], span) >= 2 * size_of(span):
                    other = self.links.across(link, entry % 2, span)
                    if 2 * size_of(other) >= size_of(span):
                        unit = self.middle_unit(other)
                        if self.seen[unit] != self.gathering:
                            self.seen[unit] = self.gathering
                            pending.push_back(other)
        return 0

    cdef inline bint is_taken(self, Span span) noexcept nogil:
        return self.taken[self.middle_unit(span)] == self.gathering

    cdef bint is_free(self, Span span) noexcept nogil:
        cdef int32_t unit, cut
        for unit in range(self.words.unit_of(span.start), self.words.unit_of(span.end - 1) + 1):
            if self.taken[unit] == self.gathering:
                return False
        return self.holder(span, &cut) != CROSSES

    cdef int take(self, Span span, vector[Span]& found) except -1 nogil:
        """Add a copy, and the same in each section that has the very same words."""
        cdef int32_t unit, shift, section = self.words.section_of(span.start)
        while True:
            if not self.is_taken(span):
                found.push_back(span)
            for unit in range(self.words.unit_of(span.start), self.words.unit_of(span.end - 1) + 1):
                self.taken[unit] = self.gathering
            if self.links.twins[section] == NONE:
                return 0
            shift = self.words.bound_at[self.links.twins[section]] - self.words.bound_at[section]
            span, section = Span(span.start + shift, span.end + shift), self.links.twins[section]

    cdef int32_t most_typical(self, vector[Span]& found) except -1 nogil:
        """The copy whose pairs of words most others have, and that lacks the fewest of those."""
        cdef unordered_map[int64_t, Ranked[int32_t, int32_t]] votes
        cdef Ranked[int32_t, int32_t]* vote
        cdef const int32_t* ids = &self.words.id_at[0]
        cdef int32_t index, at, best = 0, count = found.size()
        cdef int64_t score, highest = 0
        if count < 3:
            return 0
        # Each entry has the votes, and the last copy that gave or counted them.
        for index in range(count):
            for at in range(found[index].start + 1, found[index].end):
                vote = &votes[pair_at(ids, at)]
                vote.first += vote.second != index + 1
                vote.second = index + 1
        for index in range(count):
            score = 0
            for at in range(found[index].start + 1, found[index].end):
                vote = &votes[pair_at(ids, at)]
                score += (2 * vote.first - count) * (vote.second != -index - 1)
                vote.second = -index - 1
            if index == 0 or score > highest or (score == highest and found[index].start < found[best].start):
                best, highest = index, score
        return best


cdef inline int64_t pair_at(const int32_t* ids, int32_t at) noexcept nogil:
    return (<int64_t>ids[at - 1] * 0x100000000LL) ^ <unsigned int>ids[at]
