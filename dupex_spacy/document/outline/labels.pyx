"""What may open a provision or an item: "(b)", "12.3", "Section 4.", "Exhibit A", a definition."""

cimport cython
from libc.stdint cimport uint32_t

import re

from ...strings cimport Text, at, is_alphanumeric, is_decimal, is_letter, is_space, text_of
from .numbers cimport (
    ANNEX, DEFINITION, GROUP, ITEM, OPERATIVE, RECITALS, SIGNATURES, TITLED, readings_of,
)

from ...section import Role
from ..headings import ANNEXES, DESIGNATION, KINDS, WORDS, designation

_BRACKETED = re.compile(
    r"""\( (?: \d{1,3}[A-Za-z]{0,2} | [a-z]{1,2} | [A-Z]{1,2} | (?P<letter>[a-zA-Z])(?P=letter){2}
             | [ivxl]{3,7} | [IVXL]{3,7} ) (?:[-–]\d)? \)
        (?= [\s(—“"\[A-Z] | [a-z]{2} ) (?! \ *(?:[,.;:)] | \d{3}[ -]+\d{4}) )""",
    re.VERBOSE,
)
_BARE = re.compile(
    r"""(?: (?:\d{1,3}[A-Z]?|[A-Z]\.?\d\d?(?=\.\d)|[A-Z](?=\.\d)) (?:\.\d{1,3}){1,5} (?:[A-Za-z]\b)? [.)]? # 4.2
          | \d\d?\.[A-Z]\.
          | (?:\d{1,3}[A-Za-z]{0,2} | [a-z]{1,2} | [A-Z] | [ivx]{3,5} | [IVX]{2,5}) (?:\ ?\.\.?|\))  # b.
        ) (?= [\s(—“"] | [A-Z][A-Za-z]{2} )
      | (?P<unmarked> \d\d? ) (?= \ + (?:[A-Z][\w ,&;/’'-]{2,60} (?:\r?\n | \d\d?\.1\ ) | [A-Z]{4}) )  # 4 Fees""",
    re.VERBOSE,
)
_DEFINITION = re.compile(
    rf"""(?:{WORDS.term_lead})? [“"‘] (?P<term>[^\s“”"][^“”"]{{0,80}}?) [,.:]? [”"’]
        (?: (?:[^.;:\n]|\.\S){{0,70}}? \s (?:{WORDS.defining}) | (?<=:.) | \s*[:–—-]\s )""",
    re.VERBOSE,
)
_MARKER = re.compile(
    rf"(?P<recitals>{WORDS.recitals})|(?P<operative>{WORDS.operative})|{WORDS.signatures}"
)
_MARKER_KINDS = {"recitals": RECITALS, "operative": OPERATIVE, None: SIGNATURES}
_SENTENCE = re.compile(r"""[\s—–:.-]*(?:\(\w{1,4}\)\s*){0,3}["“‘\[*]{0,2}(?:[^\W\d_a-zà-ÿ]|\*\*)""")
# What follows a number in a table.
_FIGURE = re.compile(r"\s*(?:[$€£%]|\d[\d,.]*\s+[^A-Z\s]|\Z)")
# After "Section 4", what shows it to be a heading.
_TITLE = re.compile(r"""[”"]?(?:[.:]?[^\S\n]*(?:\n|\Z)|[\s.:–—-]+(?:\(\w\)\s*)?[^\sa-z(),;&.:–—-])""")
_WORD = re.compile(r" (\w+)\.? \d")
_AROUND_WORD = ' \t\r\n\xa0[“"'
cdef frozenset kinds = KINDS, joints = WORDS.joints, referring = WORDS.referring
cdef frozenset naming = WORDS.items | KINDS, numbers_in_words = frozenset(WORDS.numbers)

# By the lead, what speaks for a label within a line, and for one that opens a line.
cdef float[6] WITHIN = [0.5, 3, 3.5, 4, 5, 5], OPENING = [2, 4, 5, 9, 10, 10]
cdef float STATED = 100, MARKER = 4, MOST_IN_A_CELL = 4


@cython.final
@cython.no_gc
cdef class Label:
    """A candidate. It counts only if the sequence of all labels bears it out."""


cdef list labels_in(str text, list blocks, tuple numbers):
    """The candidates outside notes, quotations and contents tables, in the order of the text."""
    cdef Scanner scanner = Scanner(text, numbers)
    for start, end, role, _ in blocks:
        scanner.scan(start)
        if role == Role.CELL:
            first = len(scanner.found)
            scanner.scan(end)
            for label in scanner.found[first:]:
                if not (<Label>label).list_id:
                    (<Label>label).weight = min((<Label>label).weight, MOST_IN_A_CELL)
        elif role != Role.HEADING:
            scanner.done, scanner.gap_start, scanner.gap_end = max(scanner.done, end), start, end
    scanner.scan(len(text))
    return scanner.found


@cython.final
cdef class Scanner:
    cdef str string
    cdef Text text
    cdef list found
    cdef dict stated, list_ids
    cdef Py_ssize_t done, sentence, next_stated
    cdef list stated_starts
    # The last block that was passed over, and where the last reference's number ended.
    cdef Py_ssize_t gap_start, gap_end, reference_end
    # Of the place at hand, what `look_back` found.
    cdef Lead lead
    cdef bint opens_line, is_joined, is_named
    cdef str word

    def __init__(self, str text, tuple numbers):
        self.string, self.text, self.found = text, text_of(text), []
        self.stated, self.list_ids = {number[0]: number for number in numbers}, {}
        self.gap_end = self.reference_end = -1

    cdef int scan(self, Py_ssize_t stop) except -1:
        cdef Py_ssize_t i = self.done, end
        cdef uint32_t first, before
        cdef bint has_stated = len(self.stated) > 0
        while i < stop:
            first, before, end = at(self.text, i), at(self.text, i - 1), i + 1
            if is_alphanumeric(first):
                while is_alphanumeric(at(self.text, end)):
                    end += 1
            elif is_space(first):
                self.sentence += before == c"." and c"A" <= at(self.text, end) <= c"Z" or first == c"\n" and before == c"."
                i = end
                continue
            if has_stated and before == c"\n" or i == 0 and has_stated:
                end = self.take_stated(i) or end
                if self.found and (<Label>self.found[len(self.found) - 1]).start == i:
                    i = end
                    continue
            if first == c"(":
                end = self.take_bracketed(i) or end
            elif not before or is_space(before) or <Py_UCS4>before in "[*—" or self.follows_stop(i):
                if may_be_bare(self.text, i, end):
                    end = self.take_bare(i) or end
                elif c"A" <= first <= c"Z" or <Py_UCS4>first in "§“\"‘/[":
                    end = self.take_words(i, end) or end
            i = end
        self.done = i
        return 0

    cdef inline bint follows_stop(self, Py_ssize_t i) noexcept:
        """As the number in "term.4.2 Fees"."""
        return is_decimal(at(self.text, i)) and at(self.text, i - 1) == c"." and c"a" <= at(self.text, i - 2) <= c"z" and is_letter(at(self.text, i - 4))

    cdef Py_ssize_t take_stated(self, Py_ssize_t start) except -1:
        if (number := self.stated.get(start)) is None:
            return 0
        _, end, series, depth = number
        shown = self.string[start:end]
        name = designation(shown)
        is_titled = name.number and not name.title and not shown.startswith(name.number)
        self.look_back(start)
        self.opens_line = True
        cdef Label label = self.add(
            start, end, titled(shown, name) if is_titled else shown.rstrip("—–-: ") or shown,
            kind_of(name.kind) if is_titled else ITEM,
        )
        label.weight, label.depth = STATED, depth
        label.list_id = self.list_ids.setdefault(series, len(self.list_ids) + 1)
        return end

    cdef Py_ssize_t take_bracketed(self, Py_ssize_t start) except -1:
        cdef uint32_t before = at(self.text, start - 1)
        cdef Py_ssize_t end = start + 2
        cdef Label label
        while end < start + 9 and at(self.text, end) != c")":
            end += 1
        if at(self.text, end) != c")":
            return self.take_words(start, start + 1) if at(self.text, start + 1) < c"a" else 0
        end += 1
        self.look_back(start)
        # "item(s)", "552(b)", "subsection (b)"
        is_attached = is_alphanumeric(before) or (before == c")" and self.reference_end == start)
        if (is_attached and not self.is_joined) or (self.is_named and not self.opens_line):
            self.reference_end = end
            return end
        if self.word in numbers_in_words or _BRACKETED.match(self.string, start) is None:
            return 0
        label = self.add(start, end, self.string[start:end], ITEM)
        if self.lead == REFERENCE and not (self.opens_line and label.opens_sentence):
            self.reference_end = end
        return end

    cdef Py_ssize_t take_bare(self, Py_ssize_t start) except -1:
        if (match := _BARE.match(self.string, start)) is None:
            return 0
        self.look_back(start)
        cdef str shown = match[0]
        cdef Py_ssize_t end = start + len(shown)
        cdef bint is_decimal_number = "." in shown.rstrip(".")
        cdef bint opens_sentence = _SENTENCE.match(self.string, end) is not None
        if not self.opens_line:
            # A capital and a full stop are more often an initial, and "b)" may close a bracket.
            is_plain = self.lead <= COMMA and not (is_decimal_number and opens_sentence)
            if self.is_named or self.lead == REFERENCE or self.word in referring:
                self.reference_end = end - shown.endswith(".")
                return end
            if is_plain and not (opens_sentence and shown[0].isdigit()) and shown[len(shown) - 1] != ")":
                return end
        cdef Label label = self.add(start, end, shown.replace(" ", "").replace("..", "."), ITEM)
        if _FIGURE.match(self.string, end) or (is_plain_capital(shown) and not self.opens_line):
            label.weight *= 0.35
        elif match["unmarked"]:
            label.weight *= 0.5
        elif not self.opens_line and not (opens_sentence and is_decimal_number):
            label.weight *= 0.8
        return end

    cdef Py_ssize_t take_words(self, Py_ssize_t start, Py_ssize_t end) except -1:
        """A heading such as "Article 4", a definition, or what opens a part of a contract."""
        cdef Py_ssize_t last = start - 1
        cdef bint is_shouted = end - start > 2 and at(self.text, end - 1) <= c"Z"
        while at(self.text, last) == c" ":
            last -= 1
        # Most capitals stand amid a sentence.
        if last == start - 2 and c"a" <= at(self.text, last) <= c"z" and not is_shouted:
            return 0
        if self.string[start:end].lower() in kinds and (match := DESIGNATION.match(self.string, start)):
            return self.take_titled(start, match)
        if match := _MARKER.match(self.string, start):
            self.look_back(start)
            if not self.is_joined:
                self.add(start, start, "", _MARKER_KINDS[match.lastgroup]).weight = MARKER
            return match.end()
        if match := _DEFINITION.match(self.string, start):
            self.look_back(start)
            if not self.is_joined and (self.opens_line or self.lead >= SEMICOLON):
                self.add(start, match.end("term"), f"“{' '.join(match['term'].split())}”", DEFINITION)
            return match.end("term") + 1
        return 0

    cdef Py_ssize_t take_titled(self, Py_ssize_t start, match) except -1:
        cdef Py_ssize_t end = match.end("number")
        if "\n" in self.string[start:end]:
            return 0
        self.look_back(start)
        self.reference_end = end
        is_spoken_of = self.word in referring or self.lead == REFERENCE
        if _TITLE.match(self.string, end) is None or ((is_spoken_of or self.lead <= COMMA and not self.string[start + 1].isupper() or self.is_joined) and not self.opens_line):
            return end
        if (following := _WORD.match(self.string, end)) and following[1].lower() in WORDS.items - KINDS:
            return end  # "§ 57 Abs. 1"
        self.reference_end = -1
        shown = self.string[start:end]
        name = designation(shown)
        cdef Label label = self.add(start, end, titled(shown, name), kind_of(name.kind))
        if is_spoken_of:
            label.weight = OPENING[<int>REFERENCE]
        elif label.kind == ANNEX:
            # It must not outweigh a body whose numbers go on.
            label.weight *= 0.5
        return end

    cdef Label add(self, Py_ssize_t start, Py_ssize_t end, str text, Kind kind):
        cdef Label label = Label.__new__(Label)
        cdef Label last = self.found[len(self.found) - 1] if self.is_joined else None
        label.start, label.end, label.text, label.kind = start, end, text, kind
        label.readings = readings_of(text, kind)
        label.lead, label.opens_line, label.is_joined = self.lead, self.opens_line, self.is_joined
        label.opens_sentence = is_sentence_next(self.string, self.text, end)
        label.sentence = self.sentence
        label.weight = OPENING[<int>self.lead] if self.opens_line else WITHIN[<int>self.lead]
        label.weight += label.opens_sentence * (2 if self.opens_line else self.lead >= COLON)
        if last is not None:
            label.lead, label.opens_line, label.sentence = last.lead, last.opens_line, last.sentence
            label.weight = min(last.weight, OPENING[<int>STOP])
        self.found.append(label)
        return label

    cdef int look_back(self, Py_ssize_t start) except -1:
        """Find out what stands before this place."""
        cdef Py_ssize_t end = start, lines = 0, spaces = 0
        cdef Label last = self.found[len(self.found) - 1] if self.found else None
        cdef uint32_t mark
        while end and (is_space(mark := at(self.text, end - 1)) or <Py_UCS4>mark in "[*#•\u2060"):
            lines, spaces, end = lines + (mark == c"\n"), spaces + 1, end - 1
            if end == self.gap_end:
                end = self.gap_start
        self.opens_line, self.is_named, self.word = lines > 0 or end == 0, False, ""
        self.is_joined = last is not None and last.kind <= ANNEX and not lines and last.lead != REFERENCE and (
            0 <= end - last.end <= (<Py_UCS4>at(self.text, end - 1) in ".—") + (at(self.text, end - 2) == c".")
        )
        self.lead = self.lead_at(end) if end else STOP
        # A line that ends in no mark may be a heading. A blank line or a wide gap tells.
        if WORD <= self.lead <= COMMA and (lines > 1 or (spaces > 1 and not lines)):
            self.lead = SEMICOLON if lines or self.lead == WORD else self.lead
        return 0

    cdef Lead lead_at(self, Py_ssize_t end) except *:
        cdef Py_ssize_t start
        cdef uint32_t mark
        if end == self.reference_end:
            return REFERENCE
        while <Py_UCS4>at(self.text, end - 1) in "\"”’)]":
            end -= 1
        mark, start = at(self.text, end - 1), end - (at(self.text, end - 1) == c".")
        while is_letter(at(self.text, start - 1)):
            start -= 1
        word = self.string[start : end - (mark == c".")].lower()
        if mark == c".":
            self.is_named = len(word) < 5 and word in naming and word not in WORDS.groups and word not in WORDS.provisions and word != "item"
            return REFERENCE if self.is_named else STOP
        if mark == c",":
            return REFERENCE if end - 1 == self.reference_end else COMMA
        if <Py_UCS4>mark in ";:—–-?!":
            return SEMICOLON if mark == c";" else COLON
        self.word = word if is_space(at(self.text, end)) else ""
        if self.word in naming or <Py_UCS4>mark in "§$€£":
            # "... under this section (a) the" names none.
            self.is_named = self.string[max(start - 5, 0) : start].lower() != "this "
            return REFERENCE if self.is_named else WORD
        if word in joints or word in referring:
            while is_space(at(self.text, start - 1)):
                start -= 1
            mark = at(self.text, start - 1)
            if start - (mark == c",") == self.reference_end:
                return REFERENCE
            if word in joints and <Py_UCS4>mark in ";,":
                return SEMICOLON if mark == c";" else COMMA
        # A heading in capitals needs no mark.
        return SEMICOLON if len(word) > 4 and self.string[end - len(word) : end].isupper() else WORD


cdef inline bint may_be_bare(Text text, Py_ssize_t start, Py_ssize_t end) noexcept:
    """A number, or a few letters and their mark."""
    if is_decimal(at(text, start)):
        return True
    return end - start <= 5 and is_letter(at(text, start)) and <Py_UCS4>at(text, end) in ".)" and (
        end - start <= 2 or <Py_UCS4>at(text, start + 1) in "ivxIVX0123456789"
    )


cdef inline bint is_plain_capital(str shown) except -1:
    return len(shown) == 2 and shown[0].isupper() and shown[1] == "."


cdef inline bint is_sentence_next(str string, Text text, Py_ssize_t i) except -1:
    if at(text, i) == c" " and at(text, i + 1) < 128 and is_letter(at(text, i + 1)):
        return at(text, i + 1) <= c"Z"
    return _SENTENCE.match(string, i) is not None


cdef Kind kind_of(str word) except *:
    return ANNEX if word in ANNEXES else GROUP if word in WORDS.groups else TITLED


cdef str titled(str shown, name):
    """The word as the text has it, and the number."""
    word = shown[: shown.lower().rindex(name.number.lower())]
    return f"{word.strip(_AROUND_WORD).capitalize()} {name.number}"
