"""Short contexts: the single edits that save bits, and what speaks for any edit.

Each place is weighed by the rest of its corpus and by its language.
"""

cimport cython
from libc.math cimport log2
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libcpp.vector cimport vector

import numpy as np

from ....tokens.scanner cimport BREAK
from .counts cimport CLASS, EDGE, HOLE, ORDER, Counts, announce, count_in, extended, get
from .model cimport Grams, Window, chance, chance_alone, frame, hash_of, look_up, touches

cdef enum:
    AHEAD = 8
    MOST_COPIES = 3  # of one slip
    SLOTS = 5  # that one or two neighbours make
    MOST_FILLERS = 2 * SLOTS
    LEAST_BITS = 5  # that an edit saves
    STRAY_BITS = 3
    SET_PHRASE = 10  # copies


# What a token may be: only right; also a slip for one like it; also wrong in a set wording; also,
# as a small word or mark, wrong or stray anywhere.
cpdef enum:
    RIGHT, MISSPELT, WRONG, STRAY


cpdef enum:
    SET_WORDING = 2  # copies with two tokens on either side


# What of a new wording must stand elsewhere before its bits are worked out.
cdef enum Test:
    A_PAIR, BOTH_PAIRS, A_TRIGRAM, A_SET_WORDING


cdef struct Edit:
    int32_t position, found_length, usual_length
    uint32_t[3] usual
    # The copies of each wording that the counts hold, and that must not vouch for themselves.
    int32_t found_copies, usual_copies


EDIT = np.dtype(
    [(name, np.int32) for name in ("position", "found_length", "usual_length")]
    + [("usual", np.uint32, 3), ("found_copies", np.int32), ("usual_copies", np.int32)]
)

_EACH = "bits alone word rarest_pair commonest_pair rarest_triple commonest_triple expected".split()
MEASURES = [
    *[f"{side}_{by}_{name}" for side in ("found", "usual") for by in ("own", "language", "class")
      for name in _EACH],
    "found_bits", "usual_bits", "usual_left", "usual_right", "usual_wide", "found_wide",
    "found_nearby", "usual_nearby",
]


@cython.final
cdef class Editor:
    """Works on the key of each position. `language` may be empty."""

    cdef const uint32_t[::1] padded
    cdef const uint32_t* text
    cdef Counts own, language
    cdef bint is_counted
    cdef vector[Edit] found

    def __init__(self, keys, Counts own, Counts language, bint is_counted):
        """`is_counted` says that `own` holds this very text."""
        self.own, self.language, self.is_counted = own, language, is_counted
        self.padded = np.concatenate([[EDGE], keys, [EDGE]], dtype=np.uint32, casting="unsafe")
        self.text = &self.padded[1]

    def propose(
        self, int32_t start, int32_t stop, const int32_t[::1] symbols, const uint8_t[::1] roles,
        const uint32_t[:, ::1] alike,
    ):
        """The best edit of each sort where trigrams are new.

        `roles` and `alike` have a row for each symbol: what may be done to it, and the keys of
        the words that look like it, followed by 0.
        """
        cdef vector[uint8_t] new
        cdef int32_t at, position, symbol
        cdef const uint8_t* near
        cdef bint is_new
        self.found.clear()
        with nogil:
            self.find_new_trigrams(start, stop, new)
            for position in range(start, stop):
                near, symbol = &new[position - start], symbols[position]
                if near[0] and near[1]:
                    self.try_adding(position, near[0])
                is_new = (near[0] > 0) + (near[1] > 0) + (near[2] > 0) > 1
                if is_new and symbol != BREAK and roles[symbol] != RIGHT:
                    self.try_changing(
                        position, max(near[0], near[1], near[2]), roles[symbol],
                        &alike[symbol, 0], alike.shape[1],
                    )
        edits = np.empty(self.found.size(), dtype=EDIT)
        cdef Edit[::1] view = edits
        for at in range(<int32_t>self.found.size()):
            view[at] = self.found[at]
        return edits

    cdef int find_new_trigrams(
        self, int32_t start, int32_t stop, vector[uint8_t]& new
    ) except -1 nogil:
        """For a trigram that stands only in the copies of its place: 1 + the number counted."""
        cdef int32_t end
        cdef uint32_t count
        cdef uint64_t state
        new.assign(stop - start + 2, 0)
        for end in range(start, stop):
            if end + AHEAD < stop:
                announce(self.own, self.hash(end + AHEAD, 3))
                announce(self.language, self.hash(end + AHEAD, 3))
            state = self.hash(end, 3)
            count = count_in(get(self.own, state))
            if count > MOST_COPIES * self.is_counted or get(self.language, state):
                continue
            if count < 2 or count == self.count_around(end - 1):
                new[end - start] = 1 + count
        return 0

    cdef inline uint64_t hash(self, int32_t end, int32_t length) noexcept nogil:
        """Of the n-gram that ends here, cut short at the start of its sentence."""
        cdef int32_t at = end - 1
        cdef uint64_t state = 0
        while at > end - length + 1 and self.text[at] != EDGE:
            at -= 1
        for at in range(at, end + 1):
            state = extended(state, self.text[at])
        return state

    cdef uint32_t count_around(self, int32_t position) noexcept nogil:
        cdef Window window
        cdef const uint32_t* at = &self.text[position]
        if at[0] == EDGE:
            return 0
        frame(&window, at, at, 1, at + 1)
        return self.count_of(&window, 0, window.length)

    cdef uint32_t count_of(self, const Window* window, int32_t first, int32_t stop) noexcept nogil:
        return count_in(get(self.own, hash_of(window, first, min(stop, first + ORDER))))

    cdef int try_adding(self, int32_t position, int32_t mark) except -1 nogil:
        cdef uint32_t[MOST_FILLERS] fillers
        cdef Edit edit = one_word(position, 0, mark - 1)
        cdef int32_t count = self.fillers_of(position, 0, fillers)
        return self.keep_best(edit, fillers, count, A_TRIGRAM)

    cdef int try_changing(
        self, int32_t position, int32_t mark, uint8_t role, const uint32_t* alike, int32_t most
    ) except -1 nogil:
        cdef uint32_t[MOST_FILLERS] fillers
        cdef Edit edit = one_word(position, 1, mark - 1)
        cdef int32_t count = 0
        cdef Test test
        while count < most and alike[count]:
            count += 1
        if count:
            self.keep_best(edit, alike, count, BOTH_PAIRS if self.has_its_pairs(&edit) else A_PAIR)
        if role >= WRONG:
            test = A_TRIGRAM if role == STRAY else A_SET_WORDING
            self.keep_best(edit, fillers, self.fillers_of(position, 1, fillers), test)
            edit.usual_length = 0
            self.keep_best(edit, fillers, 1, test)
        return 0

    cdef bint has_its_pairs(self, const Edit* edit) noexcept nogil:
        """Whether the found word stands elsewhere beside each of its neighbours."""
        cdef Window window
        self.frame_found(&window, edit)
        return (
            self.stands(&window, window.first - 1, window.stop) > <uint32_t>edit.found_copies
            and self.stands(&window, window.first, window.stop + 1) > <uint32_t>edit.found_copies
        )

    cdef int32_t fillers_of(self, int32_t position, int32_t length, uint32_t* found) noexcept nogil:
        """The commonest fillers of the slots that one or two neighbours make."""
        cdef Window window
        cdef uint32_t hole = HOLE, key
        cdef uint64_t[SLOTS] slots
        cdef int32_t count = 0, size = 0, first, stop, at, i
        frame(&window, &self.text[position], &hole, 1, &self.text[position + length])
        for first in range(window.stop):
            for stop in range(max(window.stop, first + 2), min(window.length, first + 3) + 1):
                slots[size] = hash_of(&window, first, stop)
                announce(self.own, slots[size])
                announce(self.language, slots[size])
                size += 1
        for i in range(2 * size):
            key = get(self.language, slots[i // 2]) if i % 2 else get(self.own, slots[i // 2])
            at = 0
            while at < count and found[at] != key:
                at += 1
            if key and at == count and not (length and key == self.text[position]):
                found[count] = key
                count += 1
        return count

    cdef int keep_best(
        self, Edit edit, const uint32_t* words, int32_t count, Test test
    ) except -1 nogil:
        """Of the edits that put in these words, the one that saves most, if that is enough."""
        cdef Window window
        cdef float most = LEAST_BITS, found = -1, saved, alone
        cdef uint32_t best = 0
        cdef int32_t i
        self.frame_usual(&window, &edit)
        for i in range(count if edit.usual_length else 0):
            window.keys[window.first] = words[i]
            self.announce_test(&window, test)
        for i in range(count):
            if edit.usual_length:
                edit.usual[0] = window.keys[window.first] = words[i]
            if not self.passes(&window, &edit, test):
                continue
            if found < 0:
                found = self.bits_found(&edit, test <= BOTH_PAIRS)
            if found <= most:
                break
            saved = found - self.bits(&window, 0, edit.found_copies, &alone)
            if saved > most:
                most, best = saved, edit.usual[0]
        if most > LEAST_BITS:
            edit.usual[0] = best
            self.found.push_back(edit)
        return 0

    cdef float bits_found(self, const Edit* edit, bint is_alike) noexcept nogil:
        cdef Window window
        cdef float alone
        self.frame_found(&window, edit)
        cdef float bits = self.bits(&window, edit.found_copies, edit.found_copies, &alone)
        # A stray word is hardly likelier than the word itself, so its own bits are not saved.
        return bits if is_alike or not edit.found_length else max(bits - alone + STRAY_BITS, 0)

    cdef inline void announce(self, const Window* window, int32_t first, int32_t stop) noexcept nogil:
        cdef uint64_t state = hash_of(window, first, stop)
        announce(self.language, state)
        announce(self.own, state)

    cdef inline uint32_t stands(self, const Window* window, int32_t first, int32_t stop) noexcept nogil:
        cdef uint64_t state = hash_of(window, first, stop)
        return count_in(get(self.language, state)) + count_in(get(self.own, state))

    cdef inline void announce_test(self, const Window* window, Test test) noexcept nogil:
        if test == A_SET_WORDING:
            announce(self.own, hash_of(window, 0, window.length))
        else:
            self.announce(window, window.first - 1, window.stop + (test == A_TRIGRAM))
        if test == A_PAIR:
            self.announce(window, window.first, window.stop + 1)

    cdef bint passes(self, const Window* window, const Edit* edit, Test test) noexcept nogil:
        if test == A_SET_WORDING:
            return self.count_of(window, 0, window.length) >= SET_WORDING
        if test == A_TRIGRAM:
            return self.is_vouched_for(window, edit)
        if (self.stands(window, window.first - 1, window.stop) > 0) == (test == A_PAIR):
            return test == A_PAIR
        return self.stands(window, window.first, window.stop + 1) > 0

    cdef bint is_vouched_for(self, const Window* window, const Edit* edit) noexcept nogil:
        """Whether the new wording stands between both neighbours, or completes "with regard"."""
        if self.stands(window, window.first - 1, window.stop + 1):
            return True
        if edit.found_length or window.first < 2:
            return False
        cdef uint32_t whole = self.stands(window, 0, 3)
        return whole >= SET_PHRASE and 2 * whole > self.stands(window, 0, 2)

    cdef inline void frame_found(self, Window* window, const Edit* edit) noexcept nogil:
        cdef const uint32_t* at = &self.text[edit.position]
        frame(window, at, at, edit.found_length, at + edit.found_length)

    cdef inline void frame_usual(self, Window* window, const Edit* edit) noexcept nogil:
        cdef const uint32_t* at = &self.text[edit.position]
        cdef uint32_t[3] words = [edit.usual[0], edit.usual[1], edit.usual[2]]
        frame(window, at, words, edit.usual_length, at + edit.found_length)

    cdef float bits(
        self, const Window* window, float inside, float outside, float* alone
    ) noexcept nogil:
        """Of the words and their right context, half by the corpus and half by the language."""
        cdef Grams own, language
        cdef double whole = 1, words = 1
        cdef float share = 0.5 if self.language.size else 1
        cdef int32_t at
        look_up(&own, self.own, window, inside, outside)
        look_up(&language, self.language, window, 0, 0)
        for at in range(window.first, window.length):
            whole *= share * chance(&own, at, self.own.size) + (1 - share) * chance(
                &language, at, self.language.size
            )
            if at < window.stop:
                words *= share * chance_alone(&own, at, self.own.size) + (1 - share) * chance_alone(
                    &language, at, self.language.size
                )
        alone[0] = -log2(words)
        return -log2(whole)

    def wide_counts(self, const Edit[::1] edits):
        """How often the usual words of each edit stand between the same two tokens on each side."""
        counts = np.empty(edits.shape[0], np.int32)
        cdef int32_t[::1] view = counts
        cdef Window window
        cdef Py_ssize_t i
        for i in range(edits.shape[0]):
            self.frame_usual(&window, &edits[i])
            view[i] = self.count_of(&window, 0, window.length)
        return counts

    def measure(self, const Edit[::1] edits, const int32_t[:, ::1] nearby):
        """The `MEASURES` of each edit. The last two count within its range in `nearby`."""
        table = np.zeros((edits.shape[0], len(MEASURES)), np.float32)
        cdef float[:, ::1] rows = table
        cdef Py_ssize_t i
        with nogil:
            for i in range(edits.shape[0]):
                self.measure_one(&edits[i], &nearby[i, 0], &rows[i, 0])
        return table

    cdef void measure_one(self, const Edit* edit, const int32_t* nearby, float* row) noexcept nogil:
        cdef Window found, usual
        cdef int32_t at
        cdef float both = edit.found_copies + edit.usual_copies, alone
        self.frame_found(&found, edit)
        self.frame_usual(&usual, edit)
        row = self.measure_side(&found, edit.found_copies, both, row)
        row = self.measure_side(&usual, edit.usual_copies, both, row)
        row[0] = self.bits(&found, edit.found_copies, both, &alone)
        row[1] = self.bits(&usual, edit.usual_copies, both, &alone)
        row[2] = self.count_of(&usual, 0, usual.stop + 1)
        row[3] = self.count_of(&usual, usual.first - 1, usual.length)
        row[4] = self.count_of(&usual, 0, usual.length)
        row[5] = self.count_of(&found, 0, found.length)
        for at in range(nearby[0], nearby[1]):
            row[6] += edit.found_length > 0 and self.text[at] == self.text[edit.position]
            row[7] += self.text[at] == edit.usual[0]

    cdef float* measure_side(
        self, const Window* window, float inside, float outside, float* row
    ) noexcept nogil:
        cdef Window classes = window[0]
        cdef int32_t at
        describe(self.own, window, inside, outside, row)
        if self.language.size:
            for at in range(window.length):
                if window.keys[at] != EDGE:
                    classes.keys[at] = get(self.language, extended(extended(0, CLASS), window.keys[at])) or CLASS
            describe(self.language, window, 0, 0, row + 8)
            describe(self.language, &classes, 0, 0, row + 16)
        return row + 24


cdef inline Edit one_word(int32_t position, int32_t found_length, int32_t copies) noexcept nogil:
    cdef Edit edit
    edit.position, edit.found_length, edit.usual_length = position, found_length, 1
    edit.usual[0] = edit.usual[1] = edit.usual[2] = 0
    edit.found_copies, edit.usual_copies = copies, 0
    return edit


cdef void describe(
    Counts counts, const Window* window, float inside, float outside, float* row
) noexcept nogil:
    """One table's measures of one wording."""
    cdef Grams grams
    cdef int32_t at, n
    cdef float count, size = counts.size
    look_up(&grams, counts, window, inside, outside)
    row[2] = row[3] = row[5] = size
    for at in range(window.first, window.length):
        row[0] -= log2(chance(&grams, at, size))
        row[1] -= log2(chance_alone(&grams, at, size))
        if at < window.stop:
            row[2] = min(row[2], grams.count[at][1])
        for n in range(2, min(at + 1, 3) + 1):
            if touches(window, at, n):
                count = grams.count[at][n]
                row[2 * n - 1], row[2 * n] = min(row[2 * n - 1], count), max(row[2 * n], count)
        # How much oftener a pair would stand if its tokens met by chance.
        if touches(window, at, 2):
            count = grams.count[at - 1][1] * grams.count[at][1] / size
            row[7] = max(row[7], count / (grams.count[at][2] + <float>0.5))
