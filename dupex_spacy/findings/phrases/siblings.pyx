"""Second wordings of a phrase, which stand too seldom for the search to keep them."""

from libc.stdint cimport int32_t, uint8_t

from collections import Counter

from ...document.tokens import is_placeholder

from ...mining.suffixes cimport Interval, SuffixIndex
from ...document.tokens.scanner cimport BREAK

cdef enum:
    # The least length and count of a phrase with siblings, and the most tokens that may differ.
    LENGTH = 6
    COUNT = 3
    EDIT = 2
    # Half a phrase that stands more often than this says nothing about its other half.
    COMMON = 300


def siblings(corpus, words, loose, marked):
    """What is a phrase but for a comma or a small word, and stands twice where it could be marked.

    It may hold a shorter phrase, but cuts none.
    """
    cdef SuffixIndex index = corpus.index
    cdef const uint8_t[::1] is_inside = inside_marks(marked, index.symbols.shape[0])
    cdef bytes is_small = bytes([
        not is_placeholder(token) and (token in loose or not words.is_content(token))
        for token in corpus.tokens.vocabulary
    ])
    cdef int32_t usual, length, count, half, step, rank, edge, first, size, room
    cdef const int32_t* symbols
    cdef Interval at
    wordings = []
    for places, length in marked:
        usual, count, half, found = places[0], len(places), (length - 1) // 2, {}
        if length < LENGTH or count < COUNT:
            continue
        symbols = &index.symbols[0]
        # One half is as usual, and the other is read outwards from it.
        for step in (1, -1):
            at = index.locate(symbols + usual + (length - half) * (step < 0), half)
            if not 2 <= at.high - at.low - count < COMMON:
                continue
            for rank in range(at.low, at.high):
                edge = index.order[rank] + (half - 1) * (step < 0)
                room = index.symbols.shape[0] - edge if step > 0 else edge + 1
                size = edited(
                    symbols + usual + (length - 1) * (step < 0), length, symbols + edge, room,
                    step, is_small,
                )
                first = edge if step > 0 else edge + 1 - size
                if size and not (is_inside[first] or is_inside[first + size]):
                    found[first, size] = tuple(corpus.tokens.symbols[first : first + size].tolist())
        if len(found) > 1:
            wordings += [other for other, times in Counter(found.values()).items() if times > 1]
    return wordings


cdef bytearray inside_marks(marked, int32_t positions):
    """For each position, whether a cut before it would split a mark."""
    cdef bytearray inside = bytearray(positions + 1)
    cdef uint8_t[::1] view = inside
    cdef int32_t place, length
    for places, length in marked:
        for place in places:
            view[place + 1 : place + length] = 1
    return inside


cdef int32_t edited(
    const int32_t* usual, int32_t length, const int32_t* text, int32_t room, int32_t step,
    const uint8_t* is_small,
) noexcept:
    """The length of the phrase with one small edit that the text begins with, or 0."""
    cdef int32_t same = agreed(usual, text, min(length, room), step), old, new, rest
    for old in range(EDIT + 1):
        rest = length - same - old
        if rest < 2 or (old and not is_small[usual[(same + old - 1) * step]]):
            break
        for new in range(min(EDIT, room - same - rest) + 1):
            if new and not is_small_symbol(text[(same + new - 1) * step], is_small):
                break
            if agreed(usual + (same + old) * step, text + (same + new) * step, rest, step) == rest:
                return same + new + rest
    return 0


cdef inline bint is_small_symbol(int32_t symbol, const uint8_t* is_small) noexcept:
    return symbol != BREAK and is_small[symbol]


cdef int32_t agreed(const int32_t* one, const int32_t* other, int32_t most, int32_t step) noexcept:
    cdef int32_t count = 0
    while count < most and one[count * step] == other[count * step]:
        count += 1
    return count
