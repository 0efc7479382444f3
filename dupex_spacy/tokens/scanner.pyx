"""The loop over characters that makes tokens."""

from cpython.unicode cimport Py_UNICODE_ISALNUM
from libc.stdint cimport int32_t
from libcpp.vector cimport vector

from unicodedata import category

from ..vectors cimport int_array


cdef inline bint in_word(Py_UCS4 character) except -1:
    if Py_UNICODE_ISALNUM(character):
        return True
    # Vowel signs, as in Devanagari, have no composed form.
    return character >= 0x300 and character < 0x2000 and category(character)[0] == "M"


cdef inline bint is_space(Py_UCS4 character) noexcept:
    return character == " " or character == "\n"


cdef class Scanner:
    """Collects the tokens of normalised texts. Symbols are numbered as they first appear."""

    cdef vector[int32_t] symbols, starts, ends
    cdef dict by_token, by_spelling, by_label
    cdef bint after_word

    def __cinit__(self):
        self.by_token, self.by_spelling, self.by_label = {}, {}, {}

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
        self, str text, Py_ssize_t at, Py_ssize_t stop, vector[Py_ssize_t]& pending, bint word_next
    ) except -1:
        cdef Py_ssize_t end
        cdef Py_UCS4 character
        cdef bint word
        while at < stop:
            character = text[at]
            end = at + 1
            if is_space(character):
                at = end
                continue
            word = in_word(character)
            if word:
                while end < stop and in_word(text[end]):
                    end += 1
            elif character in "-_*":
                # "--" is a typed dash, and a blank or a redaction has no fixed width.
                while end < stop and text[end] == character:
                    end += 1
            if word:
                spelling = text[at:end]
            elif character == "-":
                spelling = "-" if self.joins(text, end, stop, word_next) else "—"
            else:
                spelling = character
            self.add(self.symbol(spelling), at, end, pending)
            self.after_word = word
            at = end
        return 0

    cdef bint joins(self, str text, Py_ssize_t at, Py_ssize_t stop, bint word_next) except -1:
        """Whether a dash stands between words. Its place decides, since its shape varies."""
        while at < stop and is_space(text[at]):
            at += 1
        return self.after_word and (in_word(text[at]) if at < stop else word_next)

    cdef int32_t symbol(self, str spelling) except -1:
        symbol = self.by_spelling.get(spelling)
        if symbol is None:
            symbol = self.by_token.setdefault(spelling.lower(), len(self.by_token))
            self.by_spelling[spelling] = symbol
        return symbol

    cdef int32_t placeholder(self, str label) except -1:
        symbol = self.by_label.get(label)
        if symbol is None:
            symbol = self.by_label[label] = self.symbol("{" + "_".join(label.split()) + "}")
        return symbol

    cdef int add(
        self, int32_t symbol, Py_ssize_t start, Py_ssize_t end, vector[Py_ssize_t]& pending
    ) except -1:
        while not pending.empty() and pending.back() <= start:
            pending.pop_back()
            if not self.symbols.empty() and self.symbols.back() != BREAK:
                self.append(BREAK, self.ends.back(), self.ends.back())
        return self.append(symbol, start, end)

    cdef int append(self, int32_t symbol, int32_t start, int32_t end) except -1:
        self.symbols.push_back(symbol)
        self.starts.push_back(start)
        self.ends.push_back(end)
        return 0
