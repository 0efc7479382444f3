"""From the links between a text and known passages to the copies of whole passages."""

from libc.stdint cimport int32_t

from .edges cimport Fitter, Pair, is_alike, is_large, pair_of
from .links cimport Link, Links
from .words cimport Span, Words, overlap


def whole_copies(Links links, const int32_t[::1] sizes):
    """Each copy's section, its first word, the one after its last, and the number of its passage.

    The last sections of the words are the passages, and each counts with so many of its first words.
    """
    cdef Words words = links.words
    cdef Fitter fitter = Fitter(words)
    cdef int32_t index, section, passage, first = words.bound_at.shape[0] - 1 - sizes.shape[0]
    cdef Link* link
    cdef Span whole, copy
    cdef Pair pair
    found = {}
    for _, index in sorted([(-links.links[index].matched, index) for index in range(links.links.size())]):
        link = &links.links[index]
        section, passage = words.section_of(link.sides[0].start), words.section_of(link.sides[1].start) - first
        whole = Span(words.bound_at[first + passage], words.bound_at[first + passage] + sizes[passage])
        if 6 * link.matched < sizes[passage]:
            continue
        copies = found.setdefault((section, passage), [])
        if not overlaps(link.sides[0], copies):
            pair = pair_of(whole, links.across(link, 1, whole), 0)
            fitter.fit(&pair, True)
            if is_alike(&pair) and is_large(&pair) and not overlaps(pair.sides[1], copies):
                copies.append((pair.sides[1].start, pair.sides[1].end))
    return [(key[0], start, end, key[1]) for key, copies in found.items() for start, end in copies]


cdef bint overlaps(Span span, list others) except -1:
    for start, end in others:
        if overlap(span, Span(start, end)) > 0:
            return True
    return False
