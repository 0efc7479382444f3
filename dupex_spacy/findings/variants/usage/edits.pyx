"""Short contexts: the single edits that save bits.

Each place is weighed by the rest of its corpus and by its language.
"""

cimport cython
from libc.stdint cimport int32_t, uint8_t, uint32_t, uint64_t
from libcpp.vector cimport vector

import numpy as np

from ....document.tokens.scanner cimport BREAK
from .counts cimport EDGE, HOLE, Counts, announce, count_in, extended, get
from .model cimport SIDE, Edit, Window, bits_of, count_of, frame, frame_found, frame_usual, hash_of

cdef enum:
    BLOCK = 64  # positions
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


# Of the trials with one number, the best is kept.
cdef struct Trial:
    Edit edit
    Test test
    int32_t number


EDIT = np.dtype(
    [(name, np.int32) for name in ("position", "found_length", "usual_length")]
    + [("usual", np.uint32, 3), ("found_copies", np.int32), ("usual_copies", np.int32)]
)


@cython.final
cdef class Editor:
    """Works on the key of each position. `language` may be empty."""

    cdef const uint32_t[::1] padded
    cdef const uint32_t* text
    cdef Counts corpus, language
    cdef bint is_counted
    cdef vector[Trial] trials
    cdef vector[Edit] found

    def __init__(self, keys, Counts corpus, Counts language, bint is_counted):
        """`keys` has an EDGE more on either side. `is_counted` says that `corpus` holds them."""
        self.corpus, self.language, self.is_counted = corpus, language, is_counted
        self.padded = keys
        self.text = &self.padded[1]

    def propose(
        self, int32_t start, int32_t stop, const int32_t[::1] symbols, const uint8_t[::1] roles,
        const uint32_t[:, ::1] alike,
    ):
        """The best edit of each sort where trigrams are new.

        `roles` and `alike` have a row for each symbol: what may be done to it, and the keys of
        the words that look like it, followed by 0.
        """
        cdef uint8_t[BLOCK + 2] new
        cdef int32_t at, size, symbol
        self.found.clear()
        # The tables fit in no cache. So each step takes a block, and fetches what the next needs.
        with nogil:
            while start < stop:
                size = min(<int32_t>BLOCK, stop - start)
                for at in range(start, min(start + size + 2, stop)):
                    self.announce_hash(self.hash(at, 3))
                for at in range(size + 2):
                    new[at] = self.novelty(start + at) if start + at < stop else 0
                for at in range(size):
                    if are_new(&new[at]):
                        self.announce_slots(start + at, new[at] and new[at + 1])
                self.trials.clear()
                for at in range(size):
                    if new[at] and new[at + 1]:
                        self.try_adding(start + at, new[at])
                    symbol = symbols[start + at]
                    if are_new(&new[at]) and symbol != BREAK and roles[symbol] != RIGHT:
                        self.try_changing(
                            start + at, max(new[at], new[at + 1], new[at + 2]), roles[symbol],
                            &alike[symbol, 0], alike.shape[1],
                        )
                self.sift()
                self.keep_best()
                start += size
        edits = np.empty(self.found.size(), dtype=EDIT)
        cdef Edit[::1] view = edits
        for at in range(<int32_t>self.found.size()):
            view[at] = self.found[at]
        return edits

    cdef inline void announce_hash(self, uint64_t state) noexcept nogil:
        announce(self.corpus, state)
        announce(self.language, state)

    cdef inline void announce_slots(self, int32_t position, bint is_gap_too) noexcept nogil:
        cdef uint64_t[SLOTS] slots
        cdef int32_t i, length
        self.announce_hash(self.hash(position, 2))
        for length in range(not is_gap_too, 1 + (self.text[position] != EDGE)):
            if length:
                self.announce_hash(self.hash(position + 1, 2))
            for i in range(self.slots_of(position, length, slots)):
                self.announce_hash(slots[i])

    cdef inline uint8_t novelty(self, int32_t end) noexcept nogil:
        """For a trigram that stands only in the copies of its place: 1 + the number counted."""
        cdef uint64_t state = self.hash(end, 3)
        cdef uint32_t count = count_in(get(self.corpus, state))
        if count > MOST_COPIES * self.is_counted or get(self.language, state):
            return 0
        return 1 + count if count < 2 or count == self.count_around(end - 1) else 0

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
        return count_of(self.corpus, &window, 0, window.length)

    cdef int try_adding(self, int32_t position, int32_t mark) except -1 nogil:
        cdef uint32_t[MOST_FILLERS] fillers
        cdef Edit edit = one_word(position, 0, mark - 1)
        cdef int32_t count = self.fillers_of(position, 0, fillers)
        return self.try_words(edit, fillers, count, A_TRIGRAM)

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
            self.try_words(edit, alike, count, BOTH_PAIRS if self.has_its_pairs(&edit) else A_PAIR)
        if role >= WRONG:
            test = A_TRIGRAM if role == STRAY else A_SET_WORDING
            if role == STRAY or self.may_be_set(position):
                self.try_words(edit, fillers, self.fillers_of(position, 1, fillers), test)
            edit.usual_length = 0
            self.try_words(edit, fillers, 1, test)
        return 0

    cdef bint has_its_pairs(self, const Edit* edit) noexcept nogil:
        """Whether the found word stands elsewhere beside each of its neighbours."""
        cdef Window window
        frame_found(self.text, &window, edit)
        return (
            self.stands(&window, window.first - 1, window.stop) > <uint32_t>edit.found_copies
            and self.stands(&window, window.first, window.stop + 1) > <uint32_t>edit.found_copies
        )

    cdef inline int32_t slots_of(
        self, int32_t position, int32_t length, uint64_t* slots
    ) noexcept nogil:
        """The slots that one or two neighbours make."""
        cdef Window window
        cdef uint32_t hole = HOLE
        cdef int32_t size = 0, first, stop
        frame(&window, &self.text[position], &hole, 1, &self.text[position + length])
        for first in range(window.stop):
            for stop in range(max(window.stop, first + 2), min(window.length, first + 3) + 1):
                slots[size] = hash_of(&window, first, stop)
                size += 1
        return size

    cdef bint may_be_set(self, int32_t position) noexcept nogil:
        """Whether a set wording could have another word here: only if each slot has a filler."""
        cdef uint64_t[SLOTS] slots
        cdef int32_t i
        for i in range(self.slots_of(position, 1, slots)):
            if not get(self.corpus, slots[i]):
                return False
        return True

    cdef int32_t fillers_of(self, int32_t position, int32_t length, uint32_t* found) noexcept nogil:
        """The commonest filler of each slot."""
        cdef uint32_t key
        cdef uint64_t[SLOTS] slots
        cdef int32_t count = 0, size = self.slots_of(position, length, slots), at, i
        for i in range(2 * size):
            key = get(self.language, slots[i // 2]) if i % 2 else get(self.corpus, slots[i // 2])
            at = 0
            while at < count and found[at] != key:
                at += 1
            if key and at == count and not (length and key == self.text[position]):
                found[count] = key
                count += 1
        return count

    cdef int try_words(
        self, Edit edit, const uint32_t* words, int32_t count, Test test
    ) except -1 nogil:
        cdef Window window
        cdef int32_t i, number = self.trials.size()
        frame_usual(self.text, &window, &edit)
        for i in range(count):
            if edit.usual_length:
                edit.usual[0] = window.keys[window.first] = words[i]
            self.announce_test(&window, test)
            if test == A_TRIGRAM and not edit.found_length and window.first == SIDE:
                self.announce_hash(hash_of(&window, 0, 3))
            self.trials.push_back(Trial(edit, test, number))
        return 0

    cdef int sift(self) except -1 nogil:
        """Leave the trials that pass their test."""
        cdef Window window
        cdef Trial trial
        cdef size_t kept = 0
        for trial in self.trials:
            frame_usual(self.text, &window, &trial.edit)
            if self.passes(&window, &trial.edit, trial.test):
                self.announce_grams(&window)
                if not kept or self.trials[kept - 1].edit.position != trial.edit.position:
                    frame_found(self.text, &window, &trial.edit)
                    self.announce_grams(&window)
                self.trials[kept] = trial
                kept += 1
        self.trials.resize(kept)
        return 0

    cdef int keep_best(self) except -1 nogil:
        """Of the trials with one number, the one that saves most, if that is enough."""
        cdef Window window
        cdef Trial trial
        cdef int32_t number = -1
        cdef float most = 0, found = 0, saved, alone
        for trial in self.trials:
            if trial.number != number:
                number, most = trial.number, LEAST_BITS
                found = self.bits_found(&trial.edit, trial.test <= BOTH_PAIRS)
            if found > most:
                frame_usual(self.text, &window, &trial.edit)
                saved = found - bits_of(
                    self.corpus, self.language, &window, 0, trial.edit.found_copies, &alone
                )
                if saved > most:
                    if most > LEAST_BITS:
                        self.found.pop_back()
                    self.found.push_back(trial.edit)
                    most = saved
        return 0

    cdef float bits_found(self, const Edit* edit, bint is_alike) noexcept nogil:
        cdef Window window
        cdef float alone
        frame_found(self.text, &window, edit)
        cdef float copies = edit.found_copies
        cdef float bits = bits_of(self.corpus, self.language, &window, copies, copies, &alone)
        # A stray word is hardly likelier than the word itself, so its own bits are not saved.
        return bits if is_alike or not edit.found_length else max(bits - alone + STRAY_BITS, 0)

    cdef inline void announce_grams(self, const Window* window) noexcept nogil:
        cdef int32_t first, stop
        for first in range(window.length - 1):
            for stop in range(first + 2, min(first + 3, window.length) + 1):
                self.announce_hash(hash_of(window, first, stop))

    cdef inline uint32_t stands(self, const Window* window, int32_t first, int32_t stop) noexcept nogil:
        cdef uint64_t state = hash_of(window, first, stop)
        return count_in(get(self.language, state)) + count_in(get(self.corpus, state))

    cdef inline void announce_test(self, const Window* window, Test test) noexcept nogil:
        if test == A_SET_WORDING:
            announce(self.corpus, hash_of(window, 0, window.length))
        elif test == A_TRIGRAM:
            self.announce_hash(hash_of(window, window.first - 1, window.stop + 1))
        else:
            self.announce_hash(hash_of(window, window.first - 1, window.stop))
            self.announce_hash(hash_of(window, window.first, window.stop + 1))

    cdef bint passes(self, const Window* window, const Edit* edit, Test test) noexcept nogil:
        if test == A_SET_WORDING:
            return count_of(self.corpus, window, 0, window.length) >= SET_WORDING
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

    def wide_counts(self, const Edit[::1] edits):
        """How often the usual words of each edit stand between the same two tokens on each side."""
        counts = np.empty(edits.shape[0], np.int32)
        cdef int32_t[::1] view = counts
        cdef Window window
        cdef Py_ssize_t i
        for i in range(edits.shape[0]):
            frame_usual(self.text, &window, &edits[i])
            view[i] = count_of(self.corpus, &window, 0, window.length)
        return counts


cdef inline bint are_new(const uint8_t* trigrams) noexcept nogil:
    """Whether two of the three that hold a token are."""
    return (trigrams[0] > 0) + (trigrams[1] > 0) + (trigrams[2] > 0) > 1


cdef inline Edit one_word(int32_t position, int32_t found_length, int32_t copies) noexcept nogil:
    cdef Edit edit
    edit.position, edit.found_length, edit.usual_length = position, found_length, 1
    edit.usual[0] = edit.usual[1] = edit.usual[2] = 0
    edit.found_copies, edit.usual_copies = copies, 0
    return edit
