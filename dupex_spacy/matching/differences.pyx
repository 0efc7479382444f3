"""Where two passages differ, in pieces that a reader can follow."""

cimport cython
from cpython.unicode cimport Py_UNICODE_ISALNUM, Py_UNICODE_ISDIGIT
from libc.stdint cimport int32_t, uint32_t
from libc.string cimport memcmp
from libcpp.vector cimport vector

from ..mining.alignment cimport UNMATCHED, match
from .words cimport ITEM, JOINED, POINTER, SENTENCE, UNIT, VALUE, Span, Words, size_of

from ..characters import normalise

cdef enum:
    BRIDGE = 3  # the most equal words that are taken for chance between two changes

# Marks that can change what a text says. Quotes, dashes and full stops vary with the typesetting.
cdef str MARKS = ",;:()$€£¥%<>=+±≤≥×"


cdef struct Change:
    Span usual, found


def differences(Words words, int32_t start, int32_t end, int32_t other_start, int32_t other_end):
    """The matched words of both passages together, and each difference.

    That is two offsets in the first, two in the other, its words on the longer side, and the flags
    that all its words have. One of no words is in the punctuation.
    """
    cdef Differ differ = Differ(words, Span(start, end), Span(other_start, other_end))
    found = differ.listed()
    return differ.matched, found


@cython.final
cdef class Differ:
    cdef Words words
    cdef Span usual, found
    cdef str usual_text, found_text
    cdef vector[Change] changes
    cdef int32_t matched
    # The offsets at which the last difference ends.
    cdef int32_t usual_done, found_done

    def __init__(self, Words words, Span usual, Span found):
        cdef vector[int32_t] partners
        cdef const int32_t* ids = &words.id_at[0]
        cdef int32_t at, x = usual.start, y = found.start
        self.words, self.usual, self.found = words, usual, found
        self.usual_text = words.sections[words.section_of(usual.start)].text
        self.found_text = words.sections[words.section_of(found.start)].text
        self.matched = 2 * match(ids + x, size_of(usual), ids + y, size_of(found), partners)
        partners.push_back(size_of(found))
        for at in range(usual.start, usual.end + 1):
            if partners[at - usual.start] != UNMATCHED:
                self.add(Change(Span(x, at), Span(y, found.start + partners[at - usual.start])))
                x, y = at + 1, found.start + partners[at - usual.start] + 1
        self.split_at_units()

    cdef int add(self, Change change) except -1:
        cdef Change last
        cdef int32_t between
        if size_of(change.usual) + size_of(change.found) == 0:
            return 0
        while not self.changes.empty():
            last = self.changes.back()
            between = change.usual.start - last.usual.end
            if between > BRIDGE or 2 * between > min(weight(last), weight(change)):
                if not (self.is_one_value(last, change) or self.is_chance(last, change)):
                    break
            change.usual.start, change.found.start = last.usual.start, last.found.start
            self.changes.pop_back()
        self.changes.push_back(change)
        return 0

    cdef bint is_one_value(self, Change last, Change change) noexcept:
        """As in "ten (10) days", where two changes have only part of a value between them."""
        cdef int32_t at
        for at in range(last.usual.end, change.usual.start + 1):
            if at >= self.usual.end or not self.words.flag_at[at] & JOINED:
                return False
        return True

    cdef bint is_chance(self, Change last, Change change) noexcept:
        """Whether the words between two changes were matched by chance.

        That is the "a" of "(a)", or words that also end the second insertion or open the first.
        """
        cdef int32_t between = change.usual.start - last.usual.end
        cdef int32_t apart = self.words.flag_at[last.usual.end] ^ self.words.flag_at[last.found.end]
        cdef Span one = inserted(last), other = inserted(change)
        if between == 1 and apart & POINTER:
            return True
        if size_of(other) >= between and self.are_equal(last.usual.end, other.end - between, between):
            return True
        return size_of(one) >= between and self.are_equal(last.usual.end, one.start, between)

    cdef bint are_equal(self, int32_t x, int32_t y, int32_t length) noexcept:
        return memcmp(&self.words.id_at[x], &self.words.id_at[y], length * sizeof(int32_t)) == 0

    cdef int split_at_units(self) except -1:
        """A change that runs into the next sentence or item on both sides is two."""
        cdef vector[Change] whole
        cdef Change change
        cdef int32_t x, y
        whole.swap(self.changes)
        for change in whole:
            x, y = self.last_unit(change.usual), self.last_unit(change.found)
            if x >= 0 and y >= 0 and x + y > change.usual.start + change.found.start:
                self.changes.push_back(Change(Span(change.usual.start, x), Span(change.found.start, y)))
                change.usual.start, change.found.start = x, y
            self.changes.push_back(change)
        return 0

    cdef int32_t last_unit(self, Span span) noexcept:
        """The last of its words that opens a unit, with any item numbers before it; or -1."""
        cdef const unsigned char* flags = &self.words.flag_at[0]
        cdef int32_t at = span.end - 1
        while at >= span.start and not flags[at] & UNIT:
            at -= 1
        while at > span.start and flags[at - 1] & ITEM:
            at -= 1
        return at if at >= span.start else -1

    cdef list listed(self):
        cdef list found = []
        cdef Change change, item
        cdef Span room
        cdef int32_t x = self.usual.start, y = self.found.start
        cdef size_t i
        for i in range(self.changes.size()):
            room = Span(x, self.usual.end)
            if i + 1 < self.changes.size():
                room.end = self.changes[i + 1].usual.start
            change = self.tidied(self.changes[i], room)
            self.add_punctuation(x, y, change.usual.start - x, found)
            item = self.item_numbers(change)
            self.add_words(item, found)
            change.usual.start, change.found.start = item.usual.end, item.found.end
            if size_of(item.usual):
                change = self.tidied(change, change.usual)
                self.add_punctuation(item.usual.end, item.found.end, change.usual.start - item.usual.end, found)
            self.add_words(change, found)
            x, y = change.usual.end, change.found.end
        self.add_punctuation(x, y, self.usual.end - x, found)
        self.matched = min(self.matched, size_of(self.usual) + size_of(self.found))
        return found

    cdef Change item_numbers(self, Change change) noexcept:
        """The start of a change, as far as both sides are item numbers."""
        cdef int32_t x = change.usual.start, y = change.found.start
        while x < change.usual.end and self.words.flag_at[x] & ITEM:
            x += 1
        while y < change.found.end and self.words.flag_at[y] & ITEM:
            y += 1
        if x == change.usual.start or y == change.found.start:
            x, y = change.usual.start, change.found.start
        return Change(Span(change.usual.start, x), Span(change.found.start, y))

    cdef int add_words(self, Change change, list found) except -1:
        if self.is_typography(change):
            self.matched += size_of(change.usual) + size_of(change.found)
        elif weight(change):
            self.note(
                self.offsets(self.usual_text, change.usual, self.usual),
                self.offsets(self.found_text, change.found, self.found),
                weight(change),
                self.flags_of(change.usual) & self.flags_of(change.found),
                found,
            )
        return 0

    cdef int note(self, Span usual, Span other, int32_t size, int flags, list found) except -1:
        """A bracket or a sign between two differences goes with the first."""
        usual.start, other.start = max(usual.start, self.usual_done), max(other.start, self.found_done)
        self.usual_done, self.found_done = max(usual.end, usual.start), max(other.end, other.start)
        found.append((usual.start, self.usual_done, other.start, self.found_done, size, flags))
        return 0

    cdef Change tidied(self, Change change, Span room) noexcept:
        """Without equal words at its edges, slid to a sentence's start, and with values whole."""
        cdef const int32_t* ids = &self.words.id_at[0]
        cdef const unsigned char* flags = &self.words.flag_at[0]
        cdef Span* usual = &change.usual
        cdef Span* found = &change.found
        while size_of(usual[0]) and size_of(found[0]) and ids[usual.start] == ids[found.start]:
            usual.start, found.start = usual.start + 1, found.start + 1
        while size_of(usual[0]) and size_of(found[0]) and ids[usual.end - 1] == ids[found.end - 1]:
            usual.end, found.end = usual.end - 1, found.end - 1
        cdef Span own = usual[0] if size_of(usual[0]) else found[0]
        cdef int32_t back = 0
        if size_of(usual[0]) == 0 or size_of(found[0]) == 0:
            while usual.start - back > room.start and not flags[own.start - back] & UNIT:
                if ids[own.start - back - 1] != ids[own.end - back - 1]:
                    break
                back += 1
            if size_of(own) and flags[own.start - back] & UNIT:
                usual[0] = Span(usual.start - back, usual.end - back)
                found[0] = Span(found.start - back, found.end - back)
        while usual.start > room.start and self.is_joined(usual.start, found.start):
            usual.start, found.start = usual.start - 1, found.start - 1
        while usual.end < room.end and self.is_joined(usual.end, found.end):
            usual.end, found.end = usual.end + 1, found.end + 1
        return change

    cdef inline bint is_joined(self, int32_t x, int32_t y) noexcept:
        return (x < self.usual.end and self.words.flag_at[x] & JOINED != 0) or (
            y < self.found.end and self.words.flag_at[y] & JOINED != 0
        )

    cdef bint is_typography(self, Change change) except -1:
        """Whether both have the same letters, as "re-turn" and "return" do, but not 1.5 and 15."""
        cdef Span usual = change.usual, found = change.found
        if size_of(usual) == 0 or size_of(found) == 0 or weight(change) > 8:
            return False
        cdef str one = self.usual_text[self.words.start_at[usual.start] : self.words.end_at[usual.end - 1]]
        cdef str other = self.found_text[self.words.start_at[found.start] : self.words.end_at[found.end - 1]]
        if one.isascii() and other.isascii() and one[:1].lower() != other[:1].lower():
            return False
        return letters(one) == letters(other)

    cdef Span offsets(self, str text, Span span, Span passage):
        """With the sign or bracket that the words need. An empty range follows the word before."""
        cdef int32_t start, end
        if size_of(span) == 0:
            if span.start == passage.start:
                start = self.words.start_at[span.start]
            else:
                start = self.words.end_at[span.start - 1]
                start += self.words.flag_at[span.start - 1] & POINTER != 0 and is_label(text, start)
            return Span(start, start)
        start, end = self.words.start_at[span.start], self.words.end_at[span.end - 1]
        cdef str inner = text[start:end]
        if start and (text[start - 1] in "$€£" or (text[start - 1] == "(" and is_open(inner, ")", "("))):
            start -= 1
        if end < len(text) and (text[end] == "%" or (text[end] == ")" and is_open(inner[::-1], "(", ")"))):
            end += 1
            while text[end : end + 1] == ")" and text.count("(", start, end) > text.count(")", start, end):
                end += 1
        return Span(start, end)

    cdef int flags_of(self, Span span) noexcept:
        """Those that all words have, and SENTENCE if the first one has it."""
        cdef int32_t at, flags = VALUE | POINTER | ITEM
        for at in range(span.start, span.end):
            flags &= self.words.flag_at[at]
        return flags | (self.words.flag_at[span.start] & SENTENCE if size_of(span) else SENTENCE)

    cdef int add_punctuation(self, int32_t x, int32_t y, int32_t length, list found) except -1:
        """Compare what stands between the words of an equal run."""
        cdef const int32_t* starts = &self.words.start_at[0]
        cdef const int32_t* ends = &self.words.end_at[0]
        cdef const unsigned char* flags = &self.words.flag_at[0]
        cdef int32_t at, near
        for at in range(x + 1, x + length):
            y += 1
            near = flags[at - 1] | flags[at] | flags[y - 1] | flags[y]
            if marks(self.usual_text, ends[at - 1], starts[at], near) != marks(
                self.found_text, ends[y - 1], starts[y], near
            ):
                self.note(
                    stripped(self.usual_text, ends[at - 1], starts[at]),
                    stripped(self.found_text, ends[y - 1], starts[y]),
                    0,
                    0,
                    found,
                )
        return 0


cdef inline int32_t weight(Change change) noexcept:
    return max(size_of(change.usual), size_of(change.found))


cdef inline Span inserted(Change change) noexcept:
    """The words of a change that has them on one side only; else none."""
    if size_of(change.usual) and size_of(change.found):
        return Span(0, 0)
    return change.usual if size_of(change.usual) else change.found


cdef inline uint32_t marks(str text, Py_ssize_t start, Py_ssize_t end, int32_t near) noexcept:
    """A hash of the marks between two words. "(a)" is "a.", and a heading may end in a colon."""
    cdef uint32_t value = 0
    cdef Py_UCS4 mark
    cdef Py_ssize_t at
    for at in range(start, end):
        mark = text[at]
        # The Greek question mark, which filings use for a semicolon, and marks of full width.
        if mark == "\u037e":
            mark = ";"
        elif 0xFF01 <= <uint32_t>mark <= 0xFF5E:
            mark = <Py_UCS4>(<uint32_t>mark - 0xFEE0)
        if mark == " " or (near & ITEM and mark in "()") or (near & UNIT and mark == ":"):
            continue
        if mark in ",;:()$€£¥%<>=+±≤≥×":
            value = value * 31 + <uint32_t>mark
    return value


cdef Span stripped(str text, Py_ssize_t start, Py_ssize_t end):
    while end > start and text[end - 1].isspace():
        end -= 1
    while start < end and text[start].isspace():
        start += 1
    return Span(start, end)


cdef bint is_label(str text, Py_ssize_t end) except -1:
    """Whether the word that ends here stands alone in brackets, as in "(b)"."""
    cdef Py_ssize_t start = end
    while start and Py_UNICODE_ISALNUM(text[start - 1]):
        start -= 1
    return start > 0 and text[start - 1] == "(" and text[end : end + 1] == ")"


cdef bint is_open(str text, str closer, str opener) except -1:
    """Whether a bracket closes before any opens."""
    return closer in text and opener not in text[: text.index(closer)]


cdef str letters(str text):
    """Its letters and digits, and whatever parts two digits."""
    cdef str plain = text if text.isascii() else normalise(text).text
    cdef Py_ssize_t at, last = len(plain) - 1
    return "".join([
        plain[at]
        for at in range(last + 1)
        if Py_UNICODE_ISALNUM(plain[at])
        or plain[at] in MARKS
        or (0 < at < last and Py_UNICODE_ISDIGIT(plain[at - 1]) and Py_UNICODE_ISDIGIT(plain[at + 1]))
    ]).casefold()
