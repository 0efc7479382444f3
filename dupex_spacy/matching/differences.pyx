"""Every difference between two passages, as ranges of characters."""

cimport cython
from libc.stdint cimport int32_t, uint16_t
from libcpp.vector cimport vector

from ..strings cimport Text, at, is_alphanumeric, lowered, text_of
from .changes cimport Change, find_changes
from .marks cimport Stretch, narrow
from .words cimport (
    FIGURE, HEADING, ITEM, JOINED, LINE, POINTER, SENTENCE, SMALL, UNIT, VALUE, WEIGHTY, Span,
    Words, parting, size_of,
)

# Beside the flags of its words, what is known of the place of a difference.
cpdef enum:
    OPENS = 1 << 16  # any capital that it begins with opens a sentence or an item
    ENDS = 1 << 17  # it stands at the end of an item


def differences(Words words, usual, found, bint are_tiles=False):
    """The matched words of both passages together, and each difference.

    That is two offsets in the first, two in the other, its words on the longer side, and its flags:
    VALUE, POINTER and ITEM if all its words have them, WEIGHTY if any has, and SENTENCE if the first.
    """
    cdef Differ differ = Differ(Passage(words, *usual, are_tiles), Passage(words, *found, are_tiles))
    return min(differ.matched, size_of(differ.usual.span) + size_of(differ.found.span)), differ.listed


@cython.final
cdef class Passage:
    """A gap has the number of the word after it."""

    cdef Words words
    cdef str string
    cdef Text text
    cdef Span span, offsets
    cdef const uint16_t* flags
    # The offset up to which it has been compared.
    cdef int32_t done

    def __init__(self, Words words, int32_t start, int32_t end, bint is_tile):
        index, self.offsets.start, self.offsets.end = words.place(start, end, is_tile)
        self.words, self.span, self.flags = words, Span(start, end), &words.flag_at[0]
        self.string = words.sections[index].text
        self.text = text_of(self.string)

    cdef inline Span gap(self, int32_t word) noexcept:
        return Span(
            self.words.end_at[word - 1] if word > self.span.start else self.offsets.start,
            self.words.start_at[word] if word < self.span.end else self.offsets.end,
        )

    cdef int32_t parted(self, int32_t word) except -1:
        """See `parting`."""
        if self.span.start < word < self.span.end:
            return parting(self.string, self.words.end_at[word - 1], self.words.start_at[word])
        return self.offsets.start if word == self.span.start else self.offsets.end

    cdef inline Span spelling(self, int32_t word) noexcept:
        """A number comes with its signs, as in "-$.50" and "5%"."""
        cdef Span spelt = Span(self.words.start_at[word], self.words.end_at[word])
        cdef int32_t start = spelt.start
        if self.flags[word] & FIGURE:
            while start > self.offsets.start and <Py_UCS4>at(self.text, start - 1) in "$€£¥.+-−–":
                start -= 1
            if not is_alphanumeric(at(self.text, start - 1)):
                spelt.start = start
            spelt.end += at(self.text, spelt.end) == c"%"
        return spelt

    cdef inline Span label(self, int32_t word) noexcept:
        """An item's number with the mark after it."""
        cdef int32_t end = self.words.end_at[word]
        return Span(self.words.start_at[word], end + (<Py_UCS4>at(self.text, end) in ".)"))

    cdef inline bint has(self, int32_t word, int flag) noexcept:
        return word < self.span.end and self.flags[word] & flag != 0

    cdef inline bint is_edge(self, int32_t word) noexcept:
        return word == self.span.end or self.flags[word] & UNIT != 0

    cdef bint is_glued(self, int32_t word) noexcept:
        """As the last word of "can't" and of "and/or" is."""
        cdef Span gap = self.gap(word)
        is_inside = self.span.start < word < self.span.end and size_of(gap) == 1
        return is_inside and <Py_UCS4>at(self.text, gap.start) in "'’/"

    cdef bint opens(self, int32_t word) noexcept:
        """Whether it has no capital, or one that its place explains."""
        if lowered(at(self.text, self.words.start_at[word])) == at(self.text, self.words.start_at[word]):
            return True
        return self.flags[word] & UNIT != 0 or self.flags[word - 1] & ITEM != 0

    cdef bint is_before_stop(self, Span words) noexcept:
        return size_of(words) and <Py_UCS4>at(self.text, self.words.end_at[words.end - 1]) in ".,;:\n"

    cdef bint follows_item(self, int32_t word) noexcept:
        """Whether an item ends at its gap, though an "and" may stand before the next."""
        cdef int32_t size = self.words.id_at.shape[0]
        if word == size or self.flags[word] & (ITEM | LINE):
            return True
        return self.flags[word] & SMALL and word + 1 < size and self.flags[word + 1] & ITEM

    cdef Stretch stretch(self, int32_t end, Span words) noexcept:
        """Take the characters up to an offset, which hold these words."""
        cdef Stretch stretch = Stretch(self.text, Span(self.done, end), Span(0, 0))
        if size_of(words):
            stretch.core = self.bracketed(self.spelling(words.start).start, self.spelling(words.end - 1).end)
        self.done = end
        return stretch

    cdef Span bracketed(self, int32_t start, int32_t end) noexcept:
        """With the brackets beside it that pair with those inside."""
        cdef int32_t i, depth = 0, least = 0
        for i in range(start, end):
            depth += (at(self.text, i) == c"(") - (at(self.text, i) == c")")
            least = min(least, depth)
        while depth > least and at(self.text, end) == c")":
            end, depth = end + 1, depth - 1
        return Span(start - (least < 0 and at(self.text, start - 1) == c"("), end)

    cdef int flags_of(self, Span words) noexcept:
        cdef int32_t word, of_all = VALUE | POINTER | ITEM, of_any = 0
        for word in range(words.start, words.end):
            of_all, of_any = of_all & self.flags[word], of_any | self.flags[word]
        if size_of(words) == 0:
            return of_all | SENTENCE | OPENS
        return of_all | of_any & WEIGHTY | self.flags[words.start] & SENTENCE | OPENS * self.opens(words.start)


@cython.final
cdef class Differ:
    cdef Passage usual, found
    # The changes of words; then also words that are spelt otherwise, and gaps with other marks.
    cdef vector[Change] spots
    cdef int32_t matched
    cdef list listed

    def __init__(self, Passage usual, Passage found):
        cdef vector[Change] changes
        cdef Change change
        cdef int32_t x = usual.span.start, y = found.span.start
        cdef size_t i
        self.usual, self.found, self.listed = usual, found, []
        self.matched = 2 * find_changes(usual.words, usual.span, found.span, changes)
        for i in range(changes.size()):
            change = self.unglued(changes[i], x, changes[i + 1].usual.start if i + 1 < changes.size() else usual.span.end)
            self.scan(x, y, change.usual.start)
            self.add(change)
            x, y = change.usual.end, change.found.end
        self.scan(x, y, usual.span.end)
        for i in range(self.spots.size()):
            self.compare(i)

    cdef Change unglued(self, Change change, int32_t first, int32_t stop) noexcept:
        """What is only added to a word, or taken from it, is shown with that word."""
        if size_of(change.usual) and size_of(change.found):
            return change
        cdef Passage side = self.usual if size_of(change.usual) else self.found
        cdef Span words = change.usual if size_of(change.usual) else change.found
        if change.usual.start > first and side.is_glued(words.start):
            change.usual.start, change.found.start = change.usual.start - 1, change.found.start - 1
        elif change.usual.end < stop and side.is_glued(words.end):
            change.usual.end, change.found.end = change.usual.end + 1, change.found.end + 1
        return change

    cdef int scan(self, int32_t x, int32_t y, int32_t stop) except -1:
        """Add what differs in a run of equal words."""
        cdef int32_t start, first = x, shift = y - x
        while x <= stop:
            if x < stop and self.is_respelt(x, x + shift):
                start = x
                while start > first and self.usual.has(start, JOINED):
                    start -= 1
                x += 1
                while x < stop and self.usual.has(x, JOINED):
                    x += 1
                self.add(Change(Span(start, x), Span(start + shift, x + shift)))
                first = x
                continue
            if self.differ(self.usual.gap(x), self.found.gap(x + shift), False):
                if not self.follows(self.spots.size(), x, x + shift):
                    self.spots.push_back(Change(Span(x, x), Span(x + shift, x + shift)))
            x += 1
        return 0

    cdef inline bint is_respelt(self, int32_t x, int32_t y) except -1:
        """In a value or an item's number, the marks between the words are spelling too."""
        if self.usual.has(x, JOINED) and self.differ(self.usual.gap(x), self.found.gap(y), False):
            return True
        if self.usual.has(x, ITEM) and self.differ(self.usual.label(x), self.found.label(y), False):
            return True
        return self.differ(self.usual.spelling(x), self.found.spelling(y), self.is_heading(x, y))

    cdef inline bint is_heading(self, int32_t x, int32_t y) noexcept:
        return self.usual.has(x, HEADING) or self.found.has(y, HEADING)

    cdef inline bint differ(self, Span usual, Span found, bint is_heading) except -1:
        cdef int32_t i = 0, size = size_of(usual)
        while i < size and at(self.usual.text, usual.start + i) == at(self.found.text, found.start + i):
            i += 1
        if i == size == size_of(found):
            return False
        cdef Stretch one = Stretch(self.usual.text, usual, usual), other = Stretch(self.found.text, found, found)
        return narrow(&one, &other, is_heading)

    cdef int add(self, Change spot) except -1:
        """It takes the place of any gap that it holds, and is one with the words just before it."""
        while self.spots.size() and is_gap(self.spots.back()):
            if self.spots.back().usual.start < spot.usual.start:
                break
            self.spots.pop_back()
        cdef int32_t x = spot.usual.start, y = spot.found.start
        if not self.follows(self.spots.size(), x, y) or self.is_edge(x, y) or self.is_label(self.spots.back()):
            self.spots.push_back(spot)
        self.spots.back().usual.end, self.spots.back().found.end = spot.usual.end, spot.found.end
        return 0

    cdef inline bint is_label(self, Change spot) noexcept:
        return self.usual.flags_of(spot.usual) & self.found.flags_of(spot.found) & ITEM

    cdef inline bint is_edge(self, int32_t x, int32_t y) noexcept:
        return self.usual.is_edge(x) and self.found.is_edge(y)

    cdef inline bint follows(self, size_t index, int32_t x, int32_t y) noexcept:
        """Whether the spot before this one ends at these words."""
        return index > 0 and self.spots[index - 1].usual.end == x and self.spots[index - 1].found.end == y

    cdef int compare(self, size_t index) except -1:
        """A spot with the gaps on either side. At the edge of a unit, each unit has its own marks."""
        cdef Change spot = self.spots[index]
        cdef int32_t x = spot.usual.start, y = spot.found.start
        if not self.follows(index, x, y):
            self.usual.done, self.found.done = self.usual.gap(x).start, self.found.gap(y).start
            if self.is_edge(x, y):
                self.note(self.usual.parted(x), self.found.parted(y), gap_at(x, y), self.ending(x, y))
        x, y = spot.usual.end, spot.found.end
        if self.ending(x, y) and self.usual.is_before_stop(spot.usual) and self.found.is_before_stop(spot.found):
            self.note(self.usual.gap(x).start, self.found.gap(y).start, spot, 0)
            spot = gap_at(x, y)
        cdef Change after = self.spots[index + 1] if index + 1 < self.spots.size() else gap_at(-1, -1)
        cdef bint is_followed = after.usual.start == x and after.found.start == y
        if is_followed or self.is_edge(x, y):
            self.note(self.usual.parted(x), self.found.parted(y), spot, self.ending(x, y))
            if not is_followed:
                self.note(self.usual.gap(x).end, self.found.gap(y).end, gap_at(x, y), 0)
        else:
            self.note(self.usual.gap(x).end, self.found.gap(y).end, spot, self.ending(x, y))
        return 0

    cdef inline int ending(self, int32_t x, int32_t y) noexcept:
        return ENDS if self.usual.follows_item(x) or self.found.follows_item(y) else 0

    cdef int note(self, int32_t usual_end, int32_t end, Change spot, int flags) except -1:
        """List what differs up to these offsets."""
        cdef Stretch one = self.usual.stretch(usual_end, spot.usual), other = self.found.stretch(end, spot.found)
        cdef int32_t x = spot.usual.start, y = spot.found.start
        cdef int usual = self.usual.flags_of(spot.usual), found = self.found.flags_of(spot.found)
        if narrow(&one, &other, self.is_heading(x, y)):
            flags |= 0 if is_gap(spot) else usual & found | (usual | found) & WEIGHTY
            size = max(size_of(spot.usual), size_of(spot.found))
            self.listed.append((one.whole.start, one.whole.end, other.whole.start, other.whole.end, size, flags))
        elif not is_gap(spot) and self.usual.words.id_at[x] != self.usual.words.id_at[y]:
            self.matched += size_of(spot.usual) + size_of(spot.found)
        return 0


cdef inline Change gap_at(int32_t x, int32_t y) noexcept:
    return Change(Span(x, x), Span(y, y))


cdef inline bint is_gap(Change spot) noexcept:
    return size_of(spot.usual) == 0 == size_of(spot.found)
