"""Find copies of known passages: shared runs of words propose them, and a diff decides."""

from libc.stdint cimport int32_t, uint64_t
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from array import array

from rapidfuzz.distance import LCSseq

from ..matching.words cimport Span, Words

cdef enum:
    SEED = 4  # words
    MOST_PLACES = 8  # a seed that more references have says nothing

# A copy has at least this share of its reference's seeds, and is so alike.
cdef double LEAST_SEEDS = 0.1, ALIKE = 0.68


cdef struct Seed:
    uint64_t key
    int32_t reference, offset


# A seed at a word of the text. By this seed, a copy would begin at `origin`.
cdef struct Hit:
    int32_t reference, origin, at


cdef struct Copy:
    int32_t start, end, reference


cdef class Copies:
    """Takes the ids of each reference's words."""

    cdef vector[vector[int32_t]] references
    # By the top bits of their keys: bucket b has the seeds from firsts[b] up to firsts[b + 1].
    cdef vector[Seed] seeds
    cdef vector[int32_t] firsts
    cdef int shift

    def __init__(self, references):
        cdef const int32_t[::1] ids
        cdef vector[Seed] seeds
        cdef Seed seed
        cdef int32_t index, at
        self.references.resize(len(references))
        for index, ids in enumerate(references):
            for at in range(ids.shape[0]):
                self.references[index].push_back(ids[at])
            for at in range(ids.shape[0] - SEED + 1):
                seeds.push_back(Seed(key_of(&ids[at]), index, at))
        self.shift = 63 - int(seeds.size()).bit_length()
        self.firsts.resize((<size_t>1 << (64 - self.shift)) + 1)
        for seed in seeds:
            self.firsts[seed.key >> self.shift] += 1
        for at in range(1, self.firsts.size()):
            self.firsts[at] += self.firsts[at - 1]
        self.seeds.resize(seeds.size())
        for seed in seeds:
            self.firsts[seed.key >> self.shift] -= 1
            self.seeds[self.firsts[seed.key >> self.shift]] = seed

    def find(self, Words words, int32_t section):
        """The first word of each copy in a section, the one after its last, and its reference."""
        cdef Span within = Span(words.bound_at[section], words.bound_at[section + 1])
        cdef vector[Hit] hits
        cdef vector[Copy] found
        cdef size_t first = 0, stop
        self.collect(words, within, hits)
        sort(hits.begin(), hits.end(), is_before)
        for stop in range(1, hits.size() + 1):
            if stop == hits.size() or hits[stop].reference != hits[first].reference:
                self.judge(words, within, &hits[first], stop - first, found)
                first = stop
        return [(copy.start, copy.end, copy.reference) for copy in found]

    cdef int collect(self, Words words, Span within, vector[Hit]& hits) except -1:
        cdef int32_t at, i
        cdef uint64_t key
        cdef size_t before
        for at in range(within.start, within.end - SEED + 1):
            key, before = key_of(&words.id_at[at]), hits.size()
            for i in range(self.firsts[key >> self.shift], self.firsts[(key >> self.shift) + 1]):
                if self.seeds[i].key == key:
                    hits.push_back(Hit(self.seeds[i].reference, at - self.seeds[i].offset, at))
                    if hits.size() > before + MOST_PLACES:
                        hits.resize(before)
                        break
        return 0

    cdef int judge(
        self, Words words, Span within, const Hit* hits, int32_t count, vector[Copy]& found
    ) except -1:
        """The copies of one reference that begin about where its hits would have them begin."""
        cdef vector[int32_t]* ids = &self.references[hits[0].reference]
        cdef int32_t size = ids.size(), done = within.start, first = 0, stop, matched
        cdef Span copy
        if count < max(LEAST_SEEDS * (size - SEED + 1), 2):
            return 0
        for stop in range(1, count + 1):
            if stop < count and 2 * (hits[stop].origin - hits[stop - 1].origin) <= size:
                continue
            if stop - first >= LEAST_SEEDS * size - 1:
                copy = outer_origins(hits + first, stop - first)
                copy.start = nearest_unit(words, within, copy.start)
                copy.end = nearest_unit(words, within, copy.end + size)
                if done <= copy.start < copy.end:
                    matched = LCSseq.similarity(
                        array_of(ids.data(), size),
                        array_of(&words.id_at[copy.start], copy.end - copy.start),
                        score_cutoff=<int32_t>(ALIKE * (size + copy.end - copy.start) / 2),
                    )
                    if 2 * matched >= ALIKE * (size + copy.end - copy.start):
                        done = copy.end
                        found.push_back(Copy(copy.start, copy.end, hits[0].reference))
            first = stop
        return 0


cdef object array_of(const int32_t* ids, int32_t size):
    return array("I", (<const char*>ids)[: size * sizeof(int32_t)])


cdef Span outer_origins(const Hit* hits, int32_t count) noexcept:
    """Those of the first hit in the text, and of the last."""
    cdef int32_t i, first = 0, last = 0
    for i in range(count):
        first = i if hits[i].at <= hits[first].at else first
        last = i if hits[i].at > hits[last].at else last
    return Span(hits[first].origin, hits[last].origin)


cdef int32_t nearest_unit(Words words, Span within, int32_t word) noexcept:
    if word >= within.end:
        return within.end
    cdef Span unit = words.unit_around(max(word, within.start))
    return unit.start if word - unit.start <= unit.end - word else unit.end


cdef bint is_before(const Hit& one, const Hit& other) noexcept nogil:
    if one.reference != other.reference:
        return one.reference < other.reference
    return one.origin < other.origin if one.origin != other.origin else one.at < other.at


cdef inline uint64_t key_of(const int32_t* ids) noexcept:
    cdef uint64_t key = 0
    cdef int i
    for i in range(SEED):
        key = (key + <uint64_t>ids[i]) * 0x9E3779B97F4A7C15ULL
    return key
