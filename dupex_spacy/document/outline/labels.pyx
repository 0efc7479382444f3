"""What may open a provision or an item: "(b)", "12.3", "Section 4.", "Exhibit A", a definition."""

cimport cython
from libc.stdint cimport uint32_t

import re

from ...strings cimport Text, at, is_alphanumeric, is_decimal, is_letter, is_space
from .leads cimport COLON, COMMA, REFERENCE, SEMICOLON, STOP, WORD, Context
from .numbers cimport (
    ANNEX, DEFINITION, GROUP, ITEM, OPERATIVE, RECITALS, SIGNATURES, TITLED, readings_of,
)

from ...prose import flat
from ...section import Role
from ..headings import ANNEXES, DESIGNATION, KINDS, WORDS, designation

_BRACKETED = re.compile(
    r"""\( (?: \d{1,3}[A-Za-z]{0,2} | [a-z]{1,2} | [A-Z]{1,2} | (?P<letter>[a-zA-Z])(?P=letter){2}
             | (?i:(?=[ivxl]{3})(?:xl|l?x{0,3})(?:ix|iv|v?i{0,3})) ) (?:[-–]\d)? \)
        (?= [\s(—“"\[A-Z] | [a-z]{2} ) (?! \ *(?:[,.;:)] | \d{3}[ -]+\d{4}) )""",
    re.VERBOSE,
)
_BARE = re.compile(
    r"""(?: (?P<decimal> (?:\d{1,3}[A-Z]? | [A-Z](?:\.?\d\d?)?) (?:\.\d{1,3}){1,5}  # 4.2   A.1
                         (?:[A-Za-z]\b)? [.)]? | \d\d?\.[A-Z]\. | [A-Z]\d?-\d\d?\. )
          | (?: \d{1,3}[A-Za-z]{0,2} | [a-z]{1,2} | (?P<capital>[A-Z])              # 4.   b)
              | [ivx]{3,5} | [IVX]{2,5} ) (?: \ ?\.\.? | \) )
        ) (?= [\s(—“"\u2060] | [A-Z][A-Za-z]{2} )
      | (?P<unmarked> \d\d? )                                                       # 4 Fees
        (?= \ + (?: [A-Z][\w ,&;/’'-]{2,60} (?:\r?\n | \d\d?\.1\ ) | [A-Z]{4} ) )""",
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
_SENTENCE = re.compile(r"""[\s—–:.-]*(\(\w{1,4}\)\s*){0,3}["“‘\[*]{0,2}([^\W\d_a-zà-ÿ]|\*\*)""")
# What follows a number in a table.
_FIGURE = re.compile(r"\s*(?:[$€£%]|\d[\d,.]*\s+[^A-Z\s]|\Z)")
# What shows "Section 4" to be a heading, as "applies" and "Abs. 1" do not.
_TITLE = re.compile(
    rf"""[”"]? (?! \ (?i:{"|".join(WORDS.items - KINDS)}) \.?\ \d )
        (?: [.:]?[^\S\n]*(?:\n|\Z) | [\s.:–—-]+ (?:\(\w\)\s*)? [^\sa-z(),;&.:–—-] )""",
    re.VERBOSE,
)
cdef frozenset kinds = KINDS, referring = WORDS.referring, numerals = frozenset(WORDS.numbers)

# By the lead, what speaks for a label within a line, and for one that opens a line.
cdef float[6] WITHIN = [0.5, 3, 3.5, 4, 5, 5], OPENING = [2, 4, 5, 9, 10, 10]
cdef float STATED = 100, MARKER = 4, MOST_IN_A_CELL = 4


@cython.final
@cython.no_gc
cdef class Label:
    """A candidate. It counts only if the sequence of all labels bears it out."""


cdef list labels_in(str text, list blocks, tuple numbers):
    """The candidates outside notes and quotations, in the order of the text."""
    cdef Scanner scanner = Scanner(text, numbers)
    cdef Label label
    for start, end, role, _ in blocks:
        scanner.scan(start)
        if role == Role.CELL:
            first = len(scanner.found)
            scanner.scan(end)
            for label in scanner.found[first:]:
                # A number that is all of its cell is a figure.
                most = STATED if label.list_id else MOST_IN_A_CELL * (label.end < end)
                label.weight = min(label.weight, most)
        elif role != Role.HEADING:
            scanner.done = max(scanner.done, end)
            scanner.before.gap_start, scanner.before.gap_end = start, end
    scanner.scan(len(text))
    return scanner.found


@cython.final
cdef class Scanner:
    """Each `take` gives the offset at which to go on, or 0 if nothing stands there."""

    cdef str string
    cdef Text text
    cdef Context before
    cdef list found
    cdef Label last
    cdef dict stated, list_ids
    cdef Py_ssize_t done, sentence

    def __init__(self, str text, tuple numbers):
        self.before, self.found = Context(text), []
        self.string, self.text = text, self.before.text
        self.stated, self.list_ids = {n[0]: n for n in numbers if n[0] < n[1]}, {}

    cdef int scan(self, Py_ssize_t stop) except -1:
        cdef Text text = self.text
        cdef Py_ssize_t end, i = self.done
        cdef Py_UCS4 first, before
        while i < stop:
            first, before, end = at(text, i), at(text, i - 1), i + 1
            while is_alphanumeric(first) and is_alphanumeric(at(text, end)):
                end += 1
            if is_space(first):
                self.sentence += before == "." and (first == "\n" or is_capital(at(text, end)))
            elif before in "\n\0" and self.stated and i in self.stated:
                end = self.take_stated(i)
            elif first == "(":
                end = self.take_bracketed(i) or end
            elif is_space(before) or before in "\0[*—" or follows_stop(text, i):
                if may_be_bare(text, i, end):
                    end = self.take_bare(i) or end
                elif is_capital(first) or first in "§“\"‘/[":
                    end = self.take_words(i, end) or end
            i = end
        self.done = i
        return 0

    cdef Py_ssize_t take_stated(self, Py_ssize_t start) except -1:
        _, end, series, depth = self.stated[start]
        shown = self.string[start:end].strip()
        name, end = designation(shown), start + len(shown)
        self.before.look_back(start)
        cdef Label label
        if name.number and not name.title and not shown.startswith(name.number):
            label = self.add(start, end, titled(shown, name), kind_of(name.kind))
        else:
            label = self.add(start, end, shown.rstrip("—–-: ") or shown, ITEM)
        label.weight, label.depth = STATED, depth
        label.list_id = self.list_ids.setdefault(series, len(self.list_ids) + 1)
        return end

    cdef Py_ssize_t take_bracketed(self, Py_ssize_t start) except -1:
        cdef Context before = self.before
        cdef Py_ssize_t end = start + 3
        while end < start + 10 and at(self.text, end - 1) != c")":
            end += 1
        if at(self.text, end - 1) != c")":
            return self.take_words(start, start + 1) if is_capital(at(self.text, start + 1)) else 0
        before.look_back(start)
        # "item(s)", "552(b)(1)", "subsection (b)"
        is_attached = is_alphanumeric(at(self.text, start - 1)) or before.reference_end == start
        if (is_attached and not self.is_joined()) or (before.is_named and not before.opens_line):
            before.reference_end = end
        elif before.word not in numerals and _BRACKETED.match(self.string, start):
            if self.add(start, end, self.string[start:end], ITEM).lead == REFERENCE:
                before.reference_end = end
        return end

    cdef Py_ssize_t take_bare(self, Py_ssize_t start) except -1:
        if (match := _BARE.match(self.string, start)) is None:
            return 0
        cdef Context before = self.before
        cdef str shown = match[0]
        cdef Py_ssize_t end = start + len(shown)
        cdef bint opens_sentence = is_sentence_next(self.string, self.text, end)
        before.look_back(start)
        if not before.opens_line and (before.lead == REFERENCE or before.word in referring):
            before.reference_end = end - shown.endswith(".")
            return end
        # Amid a sentence, a letter and a full stop are an initial or an abbreviation.
        is_number = match["decimal"] or shown[0].isdigit()
        is_sure = shown.endswith(")") or bool(opens_sentence and is_number)
        # The number in "Network 1." ends its paragraph.
        is_last = before.lead < COLON and at(self.text, end) == c"\n"
        if not (before.opens_line or ((before.lead > COMMA or is_sure) and not is_last)):
            return end
        cdef Label label = self.add(start, end, shown.replace(" ", "").replace("..", "."), ITEM)
        # It may as well be a page number, an initial or a figure in a table.
        is_doubtful = match["unmarked"] or (match["capital"] and not label.opens_line)
        if is_doubtful or _FIGURE.match(self.string, end):
            label.weight *= 0.3
        elif not (label.opens_line or (opens_sentence and match["decimal"])):
            label.weight *= 0.8
        return end

    cdef Py_ssize_t take_words(self, Py_ssize_t start, Py_ssize_t end) except -1:
        """A heading such as "Article 4", a definition, or what opens a part of a contract."""
        cdef bint is_shouted = end - start > 2 and is_capital(at(self.text, end - 1))
        # Most capitals stand amid a sentence.
        is_amid = at(self.text, start - 1) == c" " and c"a" <= at(self.text, start - 2) <= c"z"
        if is_amid and not is_shouted:
            return 0
        if self.string[start:end].lower() in kinds:
            match = DESIGNATION.match(self.string, start)
            if match and "\n" not in self.string[start : match.end("number")]:
                return self.take_titled(start, match.end("number"), is_shouted)
        match = _MARKER.match(self.string, start) or _DEFINITION.match(self.string, start)
        if match is None:
            return 0
        self.before.look_back(start)
        if match.re is _MARKER:
            if not self.is_joined():
                self.add(start, start, "", _MARKER_KINDS[match.lastgroup]).weight = MARKER
            return match.end()
        if not self.is_joined() and (self.before.opens_line or self.before.lead >= SEMICOLON):
            self.add(start, match.end("term"), f"“{flat(match['term'])}”", DEFINITION)
        return match.end("term") + 1

    cdef Py_ssize_t take_titled(self, Py_ssize_t start, Py_ssize_t end, bint is_shouted) except -1:
        cdef Context before = self.before
        before.look_back(start)
        is_spoken_of = before.word in referring or before.lead == REFERENCE
        is_amid = is_spoken_of or self.is_joined() or (before.lead <= COMMA and not is_shouted)
        is_title = (is_shouted and before.opens_line) or _TITLE.match(self.string, end) is not None
        if not is_title or (is_amid and not before.opens_line):
            before.reference_end = end
            return end
        name = designation(shown := self.string[start:end])
        cdef Label label = self.add(start, end, titled(shown, name), kind_of(name.kind))
        if is_spoken_of:
            label.weight = OPENING[<int>REFERENCE]
        elif label.kind == ANNEX:
            # It must not outweigh a body whose numbers go on.
            label.weight *= 0.5
        elif is_shouted and not before.word and at(self.text, end) == c".":
            label.weight = max(label.weight, OPENING[<int>STOP])
        return end

    cdef bint is_joined(self) noexcept:
        """Whether the place at hand follows the last label at once, as in "4.—(1)"."""
        cdef Py_ssize_t end = self.before.end
        if self.last is None or self.last.kind > ANNEX or self.last.lead == REFERENCE:
            return False
        while end > self.last.end and <Py_UCS4>at(self.text, end - 1) in ".—\u2060":
            end -= 1
        return end == self.last.end and not self.before.opens_line

    cdef Label add(self, Py_ssize_t start, Py_ssize_t end, str text, Kind kind):
        cdef Label new = Label.__new__(Label), last = self.last
        new.start, new.end, new.text, new.kind = start, end, text, kind
        new.readings, new.is_joined = readings_of(text, kind), self.is_joined()
        new.opens_sentence = is_sentence_next(self.string, self.text, end)
        new.lead, new.opens_line = self.before.lead, self.before.opens_line
        new.sentence, new.is_early = self.sentence, 5 * start < self.text.length
        # A heading may end in a word that names: "General rule".
        if new.lead == REFERENCE and new.opens_line and new.opens_sentence:
            new.lead = WORD
        if new.is_joined:
            new.lead, new.opens_line, new.sentence = last.lead, last.opens_line, last.sentence
            new.weight = min(last.weight, OPENING[<int>STOP])
        elif new.opens_line:
            new.weight = OPENING[<int>new.lead] + 2 * new.opens_sentence
        else:
            new.weight = WITHIN[<int>new.lead] + (new.opens_sentence and new.lead >= COLON)
        self.found.append(new)
        self.last = new
        return new


cdef inline bint is_capital(uint32_t code) noexcept:
    return c"A" <= code <= c"Z"


cdef inline bint follows_stop(Text text, Py_ssize_t i) noexcept:
    """As the number in "term.4.2 Fees"."""
    cdef bint is_word = c"a" <= at(text, i - 2) <= c"z" and is_letter(at(text, i - 4))
    return at(text, i - 1) == c"." and is_decimal(at(text, i)) and is_word


cdef inline bint may_be_bare(Text text, Py_ssize_t start, Py_ssize_t end) noexcept:
    """A number, or a few letters and their mark."""
    if is_decimal(at(text, start)):
        return True
    if end - start > 5 or not is_letter(at(text, start)) or <Py_UCS4>at(text, end) not in ".)-":
        return False
    return end - start <= 2 or <Py_UCS4>at(text, start + 1) in "ivxIVX0123456789"


cdef inline bint is_sentence_next(str string, Text text, Py_ssize_t i) except -1:
    if at(text, i) == c" " and at(text, i + 1) < 128 and is_letter(at(text, i + 1)):
        return is_capital(at(text, i + 1))
    return _SENTENCE.match(string, i) is not None


cdef Kind kind_of(str word) except *:
    return ANNEX if word in ANNEXES else GROUP if word in WORDS.groups else TITLED


cdef str titled(str shown, name):
    """The word as the text has it, and the number."""
    word = shown[: shown.lower().rindex(name.number.lower())].strip(' \t\xa0[“"')
    return f"{word.capitalize()} {name.number}"
