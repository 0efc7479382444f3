# The bits of a few tokens under a trigram model, with Witten and Bell's interpolation.

from libc.math cimport log2, sqrtf
from libc.stdint cimport int32_t, uint32_t, uint64_t

from .counts cimport COUNT_BITS, EDGE, ORDER, Counts, announce, count_in, extended, get

cdef enum:
    SIDE = 2  # tokens of context
    WIDEST = 2 * SIDE + 3
    UNKNOWN_WORDS = 50000  # among which the chance of a new word is shared


cdef struct Edit:
    int32_t position, found_length, usual_length
    uint32_t[3] usual
    # The copies of each wording that the counts hold, and that must not vouch for themselves.
    int32_t found_copies, usual_copies


# Some words from `first` up to `stop`, with their context as far as the sentence gives it.
cdef struct Window:
    uint32_t[WIDEST] keys
    int32_t first, stop, length


# For n from 1 to 3, what the table has on the n-gram that ends at each token of a window.
cdef struct Grams:
    float[WIDEST][4] count
    float[WIDEST][4] followers


cdef inline void frame(
    Window* window, const uint32_t* before, const uint32_t* words, int32_t length,
    const uint32_t* after,
) noexcept nogil:
    """`before` points behind the left context, and `after` at the right one."""
    cdef int32_t i
    window.first = 1 if (before - 1)[0] == EDGE else SIDE
    window.stop = window.first + length
    window.length = window.stop + (1 if after[0] == EDGE else SIDE)
    for i in range(window.first):
        window.keys[i] = before[i - window.first]
    for i in range(length):
        window.keys[window.first + i] = words[i]
    for i in range(window.stop, window.length):
        window.keys[i] = after[i - window.stop]


cdef inline void frame_found(const uint32_t* text, Window* window, const Edit* edit) noexcept nogil:
    cdef const uint32_t* at = &text[edit.position]
    frame(window, at, at, edit.found_length, at + edit.found_length)


cdef inline void frame_usual(const uint32_t* text, Window* window, const Edit* edit) noexcept nogil:
    cdef const uint32_t* at = &text[edit.position]
    cdef uint32_t[3] words = [edit.usual[0], edit.usual[1], edit.usual[2]]
    frame(window, at, words, edit.usual_length, at + edit.found_length)


cdef inline uint64_t hash_of(const Window* window, int32_t first, int32_t stop) noexcept nogil:
    cdef uint64_t state = 0
    cdef int32_t at
    for at in range(first, stop):
        state = extended(state, window.keys[at])
    return state


cdef inline uint32_t count_of(
    Counts counts, const Window* window, int32_t first, int32_t stop
) noexcept nogil:
    return count_in(get(counts, hash_of(window, first, min(stop, first + ORDER))))


cdef inline bint touches(const Window* window, int32_t end, int32_t n) noexcept nogil:
    """Whether the n-gram that ends here holds one of the words or, if none, spans their gap."""
    return end >= window.first and end - n + 1 < window.stop


cdef inline void look_up(
    Grams* grams, Counts counts, const Window* window, float inside, float outside
) noexcept nogil:
    """Leave out `inside` copies of each n-gram that touches the words, `outside` of the others."""
    cdef uint64_t[WIDEST][4] states
    cdef uint32_t value
    cdef int32_t end, n
    for end in range(window.length):
        for n in range(1, min(end + 1, 3) + 1):
            states[end][n] = extended(states[end - 1][n - 1] if n > 1 else 0, window.keys[end])
            announce(counts, states[end][n])
    for end in range(window.length):
        for n in range(1, min(end + 1, 3) + 1):
            value = get(counts, states[end][n])
            grams.count[end][n] = max(
                count_in(value) - (inside if touches(window, end, n) else outside), <float>0
            )
            grams.followers[end][n] = max(value >> COUNT_BITS, 1U)


cdef inline float chance_alone(const Grams* grams, int32_t at, float size) noexcept nogil:
    # About the square root of a corpus's size says how often a word is new to it.
    cdef float new = 3 * sqrtf(size) + 1
    return (grams.count[at][1] + new / <float>UNKNOWN_WORDS) / (size + new)


cdef inline float chance(const Grams* grams, int32_t at, float size) noexcept nogil:
    """Of the token at this place of a window, after those before it."""
    cdef float found = chance_alone(grams, at, size), others
    cdef int32_t n
    for n in range(2, min(at + 1, 3) + 1):
        others = grams.followers[at - 1][n - 1]
        found = (grams.count[at][n] + others * found) / (
            max(grams.count[at - 1][n - 1], grams.count[at][n]) + others
        )
    return found


cdef inline float bits_of(
    Counts corpus, Counts language, const Window* window, float inside, float outside, float* alone
) noexcept nogil:
    """Of the words and their right context, half by the corpus and half by the language."""
    cdef Grams ours, theirs
    cdef double whole = 1, words = 1
    cdef float share = 0.5 if language.size else 1
    cdef int32_t at
    look_up(&ours, corpus, window, inside, outside)
    look_up(&theirs, language, window, 0, 0)
    for at in range(window.first, window.length):
        whole *= share * chance(&ours, at, corpus.size) + (1 - share) * chance(
            &theirs, at, language.size
        )
        if at < window.stop:
            words *= share * chance_alone(&ours, at, corpus.size) + (1 - share) * chance_alone(
                &theirs, at, language.size
            )
    alone[0] = -log2(words)
    return -log2(whole)
