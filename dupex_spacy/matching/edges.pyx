"""Fit two passages that are roughly alike to the edges of sentences and list items."""

cimport cython
from libc.string cimport memset

from ..mining.alignment cimport UNMATCHED, match
from .words cimport CONTENT, SENTENCE, size_of

cdef enum:
    HEADING = 5  # the most words of a sentence that is taken for the next passage's heading


@cython.final
@cython.auto_pickle(False)
cdef class Fitter:
    def __init__(self, Words words):
        self.words = words

    cdef int fit(self, Pair* pair, bint keep_one) except -1 nogil:
        """Whole units on both sides, less those at the edges that the other side lacks."""
        cdef Span one = pair.sides[0] if keep_one else self.widened(pair.sides[0])
        cdef Span other = self.widened(pair.sides[1])
        cdef const int32_t* ids = &self.words.id_at[0]
        cdef int32_t at, partner
        cdef int side
        pair[0] = pair_of(one, other, 0)
        if min(size_of(one), size_of(other)) <= 0 or self.is_hopeless(one, other, keep_one):
            return 0
        if keep_one:
            other = pair.sides[1] = self.with_heading(other)
        match(ids + one.start, size_of(one), ids + other.start, size_of(other), self.partners[0])
        self.partners[1].assign(size_of(other), UNMATCHED)
        self.origins[0], self.origins[1] = one.start, other.start
        for at in range(size_of(one)):
            partner = self.partners[0][at]
            if partner != UNMATCHED:
                self.partners[0][at], self.partners[1][partner] = other.start + partner, one.start + at
        while self.trim(pair, 1) or (not keep_one and self.trim(pair, 0)):
            pass
        for at in range(pair.sides[0].start, pair.sides[0].end):
            if pair.sides[1].start <= self.partners[0][at - one.start] < pair.sides[1].end:
                pair.matched += 1
                pair.content += self.words.flag_at[at] & CONTENT != 0
        if is_alike(pair):
            for side in range(keep_one, 2):
                self.complete(pair, side)
        return 0

    cdef bint is_hopeless(self, Span one, Span other, bint keep_one) noexcept nogil:
        """Whether two units have too few words in common, in whatever order. Most links end here."""
        cdef int32_t counts[1024]
        cdef int32_t at, common = 0
        if self.words.unit_around(other.start).end < other.end:
            return False
        if not keep_one and self.words.unit_around(one.start).end < one.end:
            return False
        memset(counts, 0, sizeof(counts))
        for at in range(one.start, one.end):
            counts[self.words.id_at[at] & 1023] += 1
        for at in range(other.start, other.end):
            common += counts[self.words.id_at[at] & 1023] > 0
            counts[self.words.id_at[at] & 1023] -= 1
        return 3 * common < size_of(one) + size_of(other)

    cdef Span with_heading(self, Span span) noexcept nogil:
        """Also a short unit before it, which a link seldom reaches."""
        cdef int32_t first = self.words.section_around(span.start).start
        cdef Span before = self.words.unit_around(max(span.start - 1, first))
        return Span(before.start if size_of(before) <= 2 * HEADING else span.start, span.end)

    cdef Span widened(self, Span span) noexcept nogil:
        """The units that it reaches into, but for one that it only touches."""
        if size_of(span) <= 0:
            return span
        cdef Span first = self.words.unit_around(span.start)
        cdef Span last = self.words.unit_around(span.end - 1)
        return Span(
            first.start if 4 * (min(first.end, span.end) - span.start) >= size_of(first) else first.end,
            last.end if 4 * (span.end - max(last.start, span.start)) >= size_of(last) else last.start,
        )

    cdef int32_t shared(self, Pair* pair, int side, Span span) noexcept nogil:
        """The words of a span whose partners are still in the pair."""
        cdef Span other = pair.sides[1 - side]
        cdef int32_t at, count = 0
        for at in range(span.start - self.origins[side], span.end - self.origins[side]):
            count += other.start <= self.partners[side][at] < other.end
        return count

    cdef bint trim(self, Pair* pair, int side) noexcept nogil:
        """Drop the first or the last unit of a side, if most of it has no partner."""
        cdef Span* span = &pair.sides[side]
        if size_of(span[0]) <= 0:
            return False
        cdef Span unit = self.words.unit_around(span.start)
        if 20 * self.shared(pair, side, unit) < 9 * size_of(unit):
            span.start = unit.end
            return True
        unit = self.words.unit_around(span.end - 1)
        cdef bint is_heading = (
            size_of(unit) <= HEADING
            and self.words.flag_at[unit.start] & SENTENCE
            and unit.end < self.words.section_around(unit.start).end
        )
        if is_heading or 20 * self.shared(pair, side, unit) < 9 * size_of(unit):
            span.end = unit.start
            return True
        return False

    cdef void complete(self, Pair* pair, int side) noexcept nogil:
        """Where only the other side ends its sentence, this one's further items are its edit."""
        cdef Span other = pair.sides[1 - side], before = pair.sides[side]
        cdef Span* span = &pair.sides[side]
        if self.ends_sentence(other.end):
            while not self.ends_sentence(span.end) and is_alike(pair):
                span.end += 1
            if not is_alike(pair):
                span.end = before.end

    cdef bint ends_sentence(self, int32_t end) noexcept nogil:
        return end == self.words.section_around(end - 1).end or self.words.flag_at[end] & SENTENCE

    cdef Pair part(self, Pair* pair, int side, Span span) noexcept nogil:
        """Of the pair that was last fitted, a span of one side with the partners that it has."""
        cdef Span other = Span(pair.sides[1 - side].end, 0)
        cdef int32_t at, partner, matched = 0, size = self.partners[side].size()
        for at in range(max(span.start - self.origins[side], 0), min(span.end - self.origins[side], size)):
            partner = self.partners[side][at]
            if pair.sides[1 - side].start <= partner < pair.sides[1 - side].end:
                other, matched = Span(min(other.start, partner), partner + 1), matched + 1
        return pair_of(other, span, matched) if side else pair_of(span, other, matched)

    cdef Span weakest(self, Pair* pair, int side) noexcept nogil:
        """The run of units that does most to keep the last pair from being alike."""
        cdef Span unit, run = Span(pair.sides[side].start, pair.sides[side].start), worst = run
        cdef int32_t loss = 0, most = -0x40000000
        while run.end < pair.sides[side].end:
            unit = self.words.unit_around(run.end)
            if loss <= 0:
                run.start, loss = unit.start, 0
            run.end, loss = unit.end, loss + size_of(unit) - 2 * self.shared(pair, side, unit)
            if loss > most:
                worst, most = run, loss
        return worst
