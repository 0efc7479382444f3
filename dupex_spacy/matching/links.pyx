"""Link each passage to a few earlier ones that are roughly alike, in linear time.

A seed is a few words that stood before. From it, both places are followed past their differences for
as long as that pays. No passage is linked to all its copies: they are reached through one another.
"""

cimport cython
from libc.stdint cimport int64_t, uint64_t
from libcpp.algorithm cimport sort
from libcpp.unordered_map cimport unordered_map
from libcpp.utility cimport pair

from ..vectors cimport prefetch
from .seeds cimport AHEAD, NONE, mixed, run_length
from .words cimport size_of

cpdef enum:
    SEED = 4  # words

cdef enum:
    TRIED = 4  # the latest places of a seed that are tried
    DEPTH = 4  # the most links from one word to earlier ones
    ASKED = 16  # the places that are tried in known text, whose copies are not linked to each other
    LEAST = 9  # matched words of a link
    WIDEST = 120  # the most words of both sides in one difference
    LONG = 60  # matched words of a link that may be joined to another across a wider difference
    LAYOUT = 0xFF  # the flags in which twins agree; the others depend on their lines
    # A matched word earns this much, and one that is not costs that much: about 60% breaks even.
    GAIN = 5
    COST = 3


@cython.final
cdef class Links:
    """The last of the words may be `known`. Those are not searched, but only looked up."""

    def __init__(self, Words words, Seeds known=None, bint within=True):
        cdef int32_t size = words.id_at.shape[0] - (0 if known is None else known.ids.shape[0])
        cdef int32_t sections = words.bounds.searchsorted(size)
        cdef vector[int32_t] places
        cdef Seeds seeds
        self.words = words
        self.twins.assign(words.bound_at.shape[0] - 1, NONE)
        if within:
            seeds = self.seeds_within(sections)
            with nogil:
                self.search(seeds, seeds.previous.data(), sections)
        with nogil:
            if size < words.id_at.shape[0]:
                known.find(&words.id_at[0], size, places)
                self.search(known, places.data(), sections)
            self.join()

    cdef Seeds seeds_within(self, int32_t sections):
        """Those of the first sections, but for later twins. Fill `twins`, and link the first two."""
        cdef const int32_t* ids = &self.words.id_at[0]
        cdef const int32_t* bounds = &self.words.bound_at[0]
        cdef int32_t index, at, size, last
        cdef unordered_map[uint64_t, int32_t] latest
        cdef int32_t[::1] ends = self.words.bounds[1 : sections + 1].copy()
        cdef uint64_t key
        cdef Run run
        cdef Link link
        for index in range(sections):
            key = size = bounds[index + 1] - bounds[index]
            for at in range(bounds[index], bounds[index + 1]):
                key = mixed(mixed(key, ids[at]), self.words.flag_at[at] & LAYOUT)
            last = latest[key] - 1
            latest[key] = index + 1
            if last != NONE and size >= LEAST:
                self.twins[last], ends[index] = index, bounds[index]
                if ends[last] > bounds[last]:
                    run.at[0], run.at[1], run.length = bounds[last], bounds[index], size
                    link.matched, link.first_run, link.last_run = size, self.runs.size(), self.runs.size()
                    self.runs.push_back(run)
                    self.links.push_back(spanning(link, self.runs))
        return Seeds(self.words.ids[: bounds[sections]], self.words.bounds[:sections], ends, SEED)

    cdef int search(self, Seeds seeds, const int32_t* places, int32_t sections) except -1 nogil:
        """Link the first sections to the text of the seeds. `places` has each word's first to try."""
        cdef const int32_t* ids = &self.words.id_at[0]
        cdef const int32_t* previous = seeds.previous.data()
        cdef bint is_new, is_within = places == previous
        cdef int32_t offset = 0 if is_within else self.words.bound_at[sections]
        cdef int32_t most = TRIED if is_within else ASKED
        cdef size_t depth = DEPTH if is_within else ASKED * ASKED
        cdef int32_t index, at, place, tried, i, kept
        cdef Span section
        cdef vector[int32_t] open
        for index in range(sections):
            section = Span(self.words.bound_at[index], self.words.bound_at[index + 1])
            for at in range(section.start, section.end - SEED + 1):
                announce(ids + offset, places, previous, at)
                place, kept, tried = places[at], 0, 0
                for i in open:
                    open[kept] = i
                    kept += self.links[i].sides[is_within].end >= at + SEED
                open.resize(kept)
                while place != NONE and tried < 2 * most and open.size() < depth:
                    tried += 1
                    if run_length(ids + offset + place, ids + at, 1, SEED) == SEED:
                        tried += 1
                        is_new = at == section.start or not was_tried(
                            ids + offset, previous, place, ids[at - 1], places[at - 1], most
                        )
                        if is_new and not self.is_linked(open, not is_within, offset + place):
                            if self.grow(at, section, offset + place):
                                open.push_back(self.links.size() - 1)
                    place = previous[place]
        return 0

    cdef bint is_linked(self, vector[int32_t]& open, int side, int32_t word) noexcept nogil:
        """Whether the present word is already linked to the passage around another."""
        cdef int32_t i
        for i in open:
            if self.links[i].sides[side].start <= word < self.links[i].sides[side].end:
                return True
        return False

    cdef bint grow(self, int32_t word, Span section, int32_t partner) except -1 nogil:
        """Add the link that a seed gives, if it is long enough."""
        cdef int32_t earlier = min(word, partner), later = max(word, partner)
        cdef Span one = self.words.section_around(partner), other = section
        if word < partner:
            one, other = other, one
        cdef int32_t matched = self.extend(
            earlier, later, 1, one.end - earlier, other.end - later, 0, self.ahead
        )
        matched += self.extend(
            earlier - 1, later - 1, -1, earlier - one.start, later - other.start, matched, self.behind
        )
        if matched < LEAST:
            return False
        cdef Link link
        link.matched, link.first_run = matched, self.runs.size()
        self.runs.insert(self.runs.end(), self.behind.rbegin(), self.behind.rend())
        self.runs.insert(self.runs.end(), self.ahead.begin(), self.ahead.end())
        link.last_run = self.runs.size() - 1
        self.links.push_back(spanning(link, self.runs))
        return True

    cdef int32_t extend(
        self, int32_t earlier, int32_t later, int32_t step, int32_t room, int32_t later_room,
        int32_t known, vector[Run]& runs,
    ) except -1 nogil:
        """Collect runs in one direction, up to the best score. Gives the matched words."""
        cdef const int32_t* one = &self.words.id_at[0] + earlier
        cdef const int32_t* other = &self.words.id_at[0] + later
        cdef int32_t x = 0, y = 0, matched = 0, score = 0, best = 0, kept = 0, kept_words = 0
        cdef int32_t length, widest
        cdef Span skip
        cdef Run run
        runs.clear()
        while earlier + step * x < later + step * y:
            length = run_length(one + step * x, other + step * y, step, min(room - x, later_room - y))
            if length:
                run.length = length
                run.at[0] = earlier + x if step > 0 else earlier - x - length + 1
                run.at[1] = later + y if step > 0 else later - y - length + 1
                runs.push_back(run)
                x, y, matched, score = x + length, y + length, matched + length, score + GAIN * length
            if score > best:
                best, kept, kept_words = score, runs.size(), matched
            # The longer a link is, the longer a difference it may bridge.
            widest = min(known + kept_words + 4, <int32_t>WIDEST) - (best - score) // COST
            skip = way_back(one + step * x, other + step * y, step, room - x, later_room - y, widest)
            if skip.start == NONE:
                break
            x, y, score = x + skip.start, y + skip.end, score - COST * (skip.start + skip.end)
        runs.resize(kept)
        return kept_words

    cdef int join(self) except -1 nogil:
        """Add a link for each chain of long ones that two sections have in the same order."""
        cdef vector[pair[int64_t, pair[int32_t, int32_t]]] order
        cdef vector[vector[int32_t]] chains
        cdef vector[Link] wholes
        cdef int32_t i, chain, part, first = 0
        cdef int64_t sections
        cdef Link link
        for i in range(<int32_t>self.links.size()):
            link = self.links[i]
            if link.matched >= LONG:
                sections = <int64_t>self.words.section_of(link.sides[0].start) << 32
                sections += self.words.section_of(link.sides[1].start)
                order.push_back(pair[int64_t, pair[int32_t, int32_t]](
                    sections, pair[int32_t, int32_t](link.sides[1].start, i)
                ))
        sort(order.begin(), order.end())
        for i in range(<int32_t>order.size()):
            if i and order[i].first != order[i - 1].first:
                first = chains.size()
            link, chain = self.links[order[i].second.second], chains.size()
            for part in range(max(first, chain - 32), chain):
                if goes_on(wholes[part], link):
                    if chain == <int32_t>chains.size() or wholes[part].matched > wholes[chain].matched:
                        chain = part
            if chain == <int32_t>chains.size():
                chains.push_back(vector[int32_t]())
                wholes.push_back(link)
            else:
                wholes[chain].matched += link.matched
                wholes[chain].sides[0].end = link.sides[0].end
                wholes[chain].sides[1].end = link.sides[1].end
            chains[chain].push_back(order[i].second.second)
        for chain in range(<int32_t>chains.size()):
            if chains[chain].size() > 1:
                wholes[chain].first_run = self.runs.size()
                for part in chains[chain]:
                    for i in range(self.links[part].first_run, self.links[part].last_run + 1):
                        self.runs.push_back(self.runs[i])
                wholes[chain].last_run = self.runs.size() - 1
                self.links.push_back(wholes[chain])
        return 0

    cdef Span across(self, Link* link, int side, Span span) noexcept nogil:
        """Roughly where a span on one side of a link lies on the other."""
        cdef Run* first = nearest_run(&self.runs[0], link, side, span.start, True)
        cdef Run* last = nearest_run(&self.runs[0], link, side, span.end - 1, False)
        cdef Span section = self.words.section_around(link.sides[1 - side].start)
        return Span(
            max(span.start + first.at[1 - side] - first.at[side], section.start),
            min(span.end + last.at[1 - side] - last.at[side], section.end),
        )


cdef inline void announce(
    const int32_t* ids, const int32_t* places, const int32_t* previous, int32_t at
) noexcept nogil:
    """The first three places of the seeds ahead. Each step reads what an earlier call announced."""
    cdef int32_t steps, _, place
    for steps in range(1, 4):
        place = max(places[at + AHEAD * (4 - steps) // 3], 0)
        for _ in range(steps - 1):
            place = max(previous[place], 0)
        prefetch(ids + place)
        prefetch(previous + place)


cdef inline bint was_tried(
    const int32_t* ids, const int32_t* previous, int32_t place, int32_t word, int32_t before, int32_t most
) noexcept nogil:
    """Whether the last word, whose places begin with `before`, was tried just ahead of this place."""
    cdef int32_t _
    if place == 0 or ids[place - 1] != word:
        return False
    for _ in range(most):
        if before < place:
            return before == place - 1
        before = previous[before]
    return False


cdef inline Span way_back(
    const int32_t* one, const int32_t* other, int32_t step, int32_t room, int32_t other_room,
    int32_t widest,
) noexcept nogil:
    """The fewest words to skip on each side until both agree again. Far off, it takes more."""
    cdef int32_t gap, x, needed
    for gap in range(1, widest + 1):
        needed = 1 if gap <= 2 else 2 if gap <= 8 else 3 if gap <= 40 else 4
        for x in range(max(gap + needed - other_room, 0), min(gap, room - needed) + 1):
            if one[step * x] == other[step * (gap - x)]:
                if run_length(one + step * x, other + step * (gap - x), step, needed) == needed:
                    return Span(x, gap - x)
    return Span(NONE, NONE)


cdef inline Link spanning(Link link, vector[Run]& runs) noexcept nogil:
    cdef int side
    cdef Run first = runs[link.first_run], last = runs[link.last_run]
    for side in range(2):
        link.sides[side] = Span(first.at[side], last.at[side] + last.length)
    return link


cdef inline bint goes_on(Link chain, Link link) noexcept nogil:
    """Whether the link follows the chain on both sides, after a difference that both outweigh."""
    cdef int32_t one = link.sides[0].start - chain.sides[0].end
    cdef int32_t other = link.sides[1].start - chain.sides[1].end
    if min(one, other) < -LONG // 2 or link.sides[0].end > chain.sides[1].start:
        return False
    cdef int32_t gap = one + other
    return 5 * gap <= 3 * (chain.matched + link.matched) and gap <= 4 * min(chain.matched, link.matched)


cdef inline Run* nearest_run(
    Run* runs, Link* link, int side, int32_t word, bint onwards
) noexcept nogil:
    """The run that holds a word; else the next one, or the one before."""
    cdef int32_t middle, low = link.first_run, high = link.last_run
    while low < high:
        middle = (low + high + 1) // 2
        if runs[middle].at[side] <= word:
            low = middle
        else:
            high = middle - 1
    return runs + low + (onwards and low < link.last_run and word >= runs[low].at[side] + runs[low].length)
