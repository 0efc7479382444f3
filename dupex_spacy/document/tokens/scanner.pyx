"""The loop over characters that makes tokens."""

cimport cython
from libc.stdint cimport int32_t, uint32_t
from libcpp.vector cimport vector

from unicodedata import category

from ...strings cimport Text, at, is_alphanumeric, text_of
from ...vectors cimport int_array

cdef enum:
    UNKNOWN = -2


cdef inline bint in_word(uint32_t character) except -1:
    if is_alphanumeric(character):
        return True
    # Vowel signs, as in Devanagari, have no composed form.
    return character >= 0x300 and character < 0x2000 and category(chr(character))[0] == "M"


cdef inline bint is_space(uint32_t character) noexcept:
    return character == c" " or character == c"\n"


cdef struct Spelling:
    uint32_t hash, start, length
    int32_t symbol


@cython.final
cdef class Spellings:
    """A hash table from a range of a text to its symbol, which makes no string to look one up."""

    cdef vector[Spelling] slots
    cdef vector[uint32_t] characters
    cdef size_t count

    def __cinit__(self):
        self.slots.resize(256)

    cdef Spelling* entry(self, Text text, Py_ssize_t start, Py_ssize_t end) except NULL:
        """A new one has the symbol UNKNOWN."""
        cdef uint32_t hash = 2166136261U
        cdef Py_ssize_t i
        if 2 * self.count > self.slots.size():
            self.grow()
        for i in range(start, end):
            hash = (hash ^ at(text, i)) * 16777619U
        cdef size_t mask = self.slots.size() - 1, slot = (hash ^ hash >> 16) & mask
        cdef Spelling* kept = &self.slots[slot]
        while kept.length:
            if kept.hash == hash and kept.length == end - start and self.spells(kept, text, start):
                return kept
            slot = (slot + 1) & mask
            kept = &self.slots[slot]
        kept[0] = Spelling(hash, self.characters.size(), end - start, UNKNOWN)
        for i in range(start, end):
            self.characters.push_back(at(text, i))
        self.count += 1
        return kept

    cdef inline bint spells(self, Spelling* kept, Text text, Py_ssize_t start) noexcept:
        cdef uint32_t i
        for i in range(kept.length):
            if self.characters[kept.start + i] != at(text, start + i):
                return False
        return True

    cdef int grow(self) except -1:
        cdef vector[Spelling] old = vector[Spelling](4 * self.slots.size())
        cdef size_t slot, mask = old.size() - 1
        cdef Spelling kept
        old.swap(self.slots)
        for kept in old:
            if kept.length:
                slot = (kept.hash ^ kept.hash >> 16) & mask
                while self.slots[slot].length:
                    slot = (slot + 1) & mask
                self.slots[slot] = kept
        return 0


@cython.final
cdef class Scanner:
    """Collects the tokens of normalised texts. Symbols are numbered as they first appear."""

    cdef vector[int32_t] symbols, starts, ends
    cdef dict by_token, by_label
    cdef Spellings spellings
    cdef bint after_word

    def __cinit__(self):
        self.by_token, self.by_label, self.spellings = {}, {}, Spellings()

    def scan(self, str text, ranges, breaks):
        """Add one section, with a BREAK before each offset of `breaks`; give the new length."""
        cdef vector[Py_ssize_t] pending = sorted(breaks, reverse=True)
        cdef Py_ssize_t done = 0, start, end
        cdef size_t first = self.symbols.size()
        self.after_word = False
        for start, end, label in ranges:
            if start < done or end <= start or end > len(text):
                continue
            self.scan_plain(text, done, start, pending, label != "ENUM")
            self.add(self.placeholder(label), start, end, pending)
            self.after_word = True
            done = end
            # "Pub. L. 94-12" is one placeholder, whatever its full stops look like.
            while not pending.empty() and pending.back() < end:
                pending.pop_back()
        self.scan_plain(text, done, len(text), pending, False)
        end = self.ends.back() if self.symbols.size() > first else 0
        self.append(BREAK, end, end)
        return self.symbols.size()

    def arrays(self):
        """The vocabulary, and the symbols with their start and end offsets."""
        vocabulary = list(self.by_token)
        return vocabulary, int_array(self.symbols), int_array(self.starts), int_array(self.ends)

    cdef int scan_plain(
        self, str string, Py_ssize_t i, Py_ssize_t stop, vector[Py_ssize_t]& pending, bint word_next
    ) except -1:
        cdef Text text = text_of(string)
        cdef Spelling* known
        cdef Py_ssize_t end
        cdef uint32_t character
        cdef bint word
        while i < stop:
            character, end = at(text, i), i + 1
            if is_space(character):
                i = end
                continue
            word = in_word(character)
            if word:
                while end < stop and in_word(at(text, end)):
                    end += 1
            elif <Py_UCS4>character in "-_*":
                # "--" is a typed dash, and a blank or a redaction has no fixed width.
                while end < stop and at(text, end) == character:
                    end += 1
            if character == c"-":
                self.add(self.symbol("-" if self.joins(text, end, stop, word_next) else "—"), i, end, pending)
            else:
                known = self.spellings.entry(text, i, end if word else i + 1)
                if known.symbol == UNKNOWN:
                    known.symbol = self.symbol(string[i : i + known.length])
                self.add(known.symbol, i, end, pending)
            self.after_word, i = word, end
        return 0

    cdef bint joins(self, Text text, Py_ssize_t i, Py_ssize_t stop, bint word_next) except -1:
        """Whether a dash stands between words. Its place decides, since its shape varies."""
        while i < stop and is_space(at(text, i)):
            i += 1
        return self.after_word and (in_word(at(text, i)) if i < stop else word_next)

    cdef int32_t symbol(self, str spelling) except -1:
        return self.by_token.setdefault(spelling.lower(), len(self.by_token))

    cdef int32_t placeholder(self, str label) except -1:
        symbol = self.by_label.get(label)
        if symbol is None:
            symbol = self.by_label[label] = self.symbol("{" + "_".join(label.split()) + "}")
        return symbol

    cdef inline int add(
        self, int32_t symbol, Py_ssize_t start, Py_ssize_t end, vector[Py_ssize_t]& pending
    ) except -1:
        while not pending.empty() and pending.back() <= start:
            pending.pop_back()
            if not self.symbols.empty() and self.symbols.back() != BREAK:
                self.append(BREAK, self.ends.back(), self.ends.back())
        return self.append(symbol, start, end)

    cdef inline int append(self, int32_t symbol, int32_t start, int32_t end) except -1:
        self.symbols.push_back(symbol)
        self.starts.push_back(start)
        self.ends.push_back(end)
        return 0
