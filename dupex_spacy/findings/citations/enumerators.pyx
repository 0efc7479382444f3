# cython: boundscheck=True, wraparound=True
"""What may open a provision in plain text: "(b)", "12.3", "Section 4.", "Exhibit A"."""

cimport cython

import re
from functools import lru_cache

from ...strings cimport Text, at, is_decimal, is_letter, is_space, stands, text_of

from ...document.headings import ANNEXES
from ...document.numerals import numeral

# The style of "4." and of "4.2", that of "Article 4", and that of "Exhibit A".
NUMBER, TITLED, ANNEX = "1.", "§", "annex"

_TITLES = "Section SECTION Sec. SEC. Article ARTICLE Art. Artikel Clause CLAUSE Rule RULE §"
_ANNEXES = [form for word in ANNEXES for form in (word.capitalize(), word.upper())]
_NUMBER = r"\d{1,3}[A-Za-z]?(?:\.\d{1,3}){0,4}"
_BRACKETED = r"\((?:\d{1,3}[A-Za-z]{0,2}|[a-z]{1,6}|[A-Z]{1,6})(?:[-–]\d)?\)"
_ENUMERATOR = rf"""
    (?: (?P<bracketed> {_BRACKETED} )                                       # (b)
      | (?P<annex> (?:{"|".join(_ANNEXES)}) \ +[A-Z\d][IVX\d]{{0,3}}(?:-\d)? )  # Exhibit A
        (?= [ \t]* (?:\n|[:–—-]\ ) | \ +[A-Z]{{4}} | \ \  )
      | (?P<title> {"|".join(map(re.escape, _TITLES.split()))} ) \s{{1,3}}
        (?P<titled> {_NUMBER} | [IVXL]{{1,7}} ) (?![\w(]) [.:]?             # Section 4.
      | (?P<number> {_NUMBER} (?:[.)]|(?<=\.\d)|(?<=\.\d\d))                # 12.3
          | (?<=\n) \d\d? (?= \ +[A-Z][\w ,&-]{{2,60}} \n ) )               # 4 Fees
      | (?P<letter> (?:[a-z]{{1,2}}|[A-Z]|[ivx]{{3,5}}|[IVX]{{2,5}}) [.)] ) # b.
    ) (?= [\s(—] )"""
# After a line end; after what ends a sentence or an item; after a page number or a heading.
# It is tried only where `next_opening` stops.
_ANYWHERE = re.compile(
    r"""[\n.;:—,\ ] (?! [a-z]{3}(?<![ivx]{3}) )
        (?: (?<=\n) (?P<line> [^\S\n]* \[? )
          | (?<=[.;:—]) ["”’)]{0,2} (?:\ and|\ or)? [^\S\n]*
          | (?<=[^)],) (?:\ and|\ or)? \ (?=\()
          | (?<=[\d\]A-Z]\ ) (?=\d\d?\.\d) | (?<=\ \ ) )"""
    + _ENUMERATOR,
    re.VERBOSE,
)
_NEXT = re.compile(rf"—?[^\S\n]*(?P<bracketed>{_BRACKETED})(?=[\s(])")
_OPENS_SENTENCE = re.compile(r"""[\s—]*(?:\(\w{1,4}\)\s*)?(?:[-–]\s)?["“\[]?[^\W\d_a-z]""")
_REFERS = re.compile(
    r"(?i)(?:\b(?:(?:sub)?(?:sections?|clauses?|paragraphs?)|articles?|exhibits?|schedules?|version"
    r"|to|of|in|under|through|(?:nos?|art|abs|nr|secs?)\.?)|§|\$)\s*$"
)
_DEEP = re.compile(r"\d\d?\.\d\d?\.\d")
_ROMAN = {numeral(value, "i"): value for value in range(1, 60)}


@cython.final
cdef class Reading:
    """A style of list, such as "(a)" or "(i)", and a place in it. "(2A)" is inserted after 2."""

    def __init__(self, str style, int value, bint is_inserted=False):
        self.style, self.value, self.is_inserted = style, value, is_inserted


@cython.final
@cython.no_gc
cdef class Enumerator:
    """A candidate. One that does not open a line counts only where the sequence calls for it."""


cdef list enumerators(str text):
    """The candidates of a text, in its order."""
    cdef str kind, label, padded = f"\n{text}\n"
    cdef Text view = text_of(padded)
    cdef Py_ssize_t start, done = 0
    cdef bint opens_line, opens_sentence
    cdef list found = []
    opening, following = _ANYWHERE.match, _NEXT.match
    while (done := next_opening(view, done)) < view.length:
        if (match := opening(padded, done)) is None:
            done += 1
            continue
        kind, opens_line, done = match.lastgroup, at(view, done) == c"\n", match.end()
        start = match.start("title" if kind == "titled" else kind)
        opens_sentence = is_sentence_next(padded, done)
        label = match[kind] if kind in ("letter", "bracketed") else match[kind].rstrip(".")
        if kind == "titled":
            label = f"{match['title'].capitalize()} {label}"
        if may_open(kind, opens_line, opens_sentence, padded, start):
            add(found, start - 1, done - 1, kind, label, opens_line, opens_sentence)
            # "(a)(1)" opens two.
            while is_bracket_next(view, done) and (more := following(padded, done)):
                start, done = more.span(1)
                opens_sentence |= opens_line
                add(found, start - 1, done - 1, "bracketed", more[1], opens_line, opens_sentence)
        # Its full stop may stand before the next: "4. 4.1".
        done -= at(view, done - 1) == c"."
    return found


cdef int add(
    list found, Py_ssize_t start, Py_ssize_t end, str kind, str label, bint opens_line,
    bint opens_sentence,
) except -1:
    cdef Enumerator new = Enumerator.__new__(Enumerator)
    new.start, new.end, new.label, new.readings = start, end, label, _readings(kind, label)
    new.opens_line, new.opens_sentence = opens_line, opens_sentence
    if new.readings:
        new.reading = new.readings[0]
        found.append(new)
    return 0


cdef Py_ssize_t next_opening(Text text, Py_ssize_t start) noexcept:
    """The next character that something like an enumerator follows."""
    cdef Py_ssize_t i, after
    cdef Py_UCS4 mark
    for i in range(start, text.length):
        mark = at(text, i)
        if mark == " ":
            if is_decimal(at(text, i + 1)) or (at(text, i - 1) == c" " and may_begin(text, i + 1)):
                return i
        elif mark == "\n":
            after = past_spaces(text, i + 1)
            if may_begin(text, after + (at(text, after) == c"[")):
                return i
        elif mark in ".;:—,":
            after = i + 1
            while after < i + 3 and <Py_UCS4>at(text, after) in '"”’)':
                after += 1
            if may_begin(text, past_spaces(text, after)):
                return i
            after += 4 if stands(text, after, " and") else 3 if stands(text, after, " or") else 0
            if may_begin(text, past_spaces(text, after)):
                return i
    return text.length


cdef inline bint may_begin(Text text, Py_ssize_t start) noexcept:
    """A bracket, a sign, a number, a few letters and their mark, or a word and its number."""
    cdef Py_UCS4 first = at(text, start)
    cdef Py_ssize_t end = start
    while is_letter(at(text, end)):
        end += 1
    if end == start:
        return first in "(§" or is_decimal(first)
    if <Py_UCS4>at(text, end) in ".)":
        return end - start <= 5
    if "a" <= first <= "z" or not is_space(at(text, end)):
        return False
    while is_space(at(text, end)):
        end += 1
    return c"A" <= at(text, end) <= c"Z" or is_decimal(at(text, end))


cdef inline Py_ssize_t past_spaces(Text text, Py_ssize_t i) noexcept:
    while is_space(at(text, i)) and at(text, i) != c"\n":
        i += 1
    return i


cdef inline bint is_bracket_next(Text text, Py_ssize_t i) noexcept:
    return at(text, past_spaces(text, i + (<Py_UCS4>at(text, i) == "—"))) == c"("


cdef inline bint is_sentence_next(str text, Py_ssize_t i) except -1:
    cdef Text view = text_of(text)
    if at(view, i) == c" " and at(view, i + 1) < 128 and is_letter(at(view, i + 1)):
        return at(view, i + 1) <= c"Z"
    return _OPENS_SENTENCE.match(text, i) is not None


cdef bint may_open(
    str kind, bint opens_line, bint opens_sentence, str text, Py_ssize_t start
) except -1:
    if kind == "bracketed" and not opens_line:
        return text[start - 1] != "."
    if opens_line and (kind == "letter" or (kind == "bracketed" and opens_sentence)):
        return True
    # A reference may follow a full stop, as in "Art. 5", or open a wrapped line.
    cdef bint is_reference = refers(text, start)
    if kind == "bracketed":
        return not is_reference
    if kind == "annex":
        return not is_reference and (opens_line or text.endswith("  ", 0, start))
    if is_reference or not (opens_line or text[start - 1].isspace()):
        return False
    if kind == "letter":
        # A capital and a full stop are more often an initial.
        return opens_sentence and text[start].islower()
    # "4.2.1" is no amount, whatever follows it.
    return opens_sentence or (kind == "number" and (opens_line or bool(_DEEP.match(text, start))))


cdef bint refers(str text, Py_ssize_t end) except -1:
    """Whether the last words before `end` are such as "under" or "Art."."""
    cdef Text view = text_of(text)
    cdef Py_ssize_t last = end - 1, start = max(end - 16, 0)
    while last > start and is_space(at(view, last)):
        last -= 1
    if <Py_UCS4>at(view, last) in ",;:—)":
        return False
    return _REFERS.search(text, start, end) is not None


@lru_cache(maxsize=4096)
def _readings(kind, label):
    """All that it may be: "(i)" is the first numeral or the ninth letter."""
    if kind == "annex":
        return (Reading(ANNEX, 1),)
    name = label.split()[-1].strip("().")
    form = "{}" if kind == "titled" else label.replace(name, "{}")
    if digits := re.match(r"\d+", name):
        is_plain = kind == "number" and form == "{}"
        style = NUMBER if is_plain or "." in name else TITLED if kind == "titled" else form
        return (Reading(style.format(1), int(digits[0]), name != digits[0]),)
    if kind == "titled":
        return (Reading(TITLED, _ROMAN[name.lower()]),) if name.lower() in _ROMAN else ()
    letters, _, inserted = name.replace("–", "-").partition("-")
    case, small = str.upper if letters.isupper() else str.lower, letters.lower()
    first, found = ord(small[0]) - ord("a") + 1, []
    if small in _ROMAN:
        found.append(Reading(form.format(case("i")), _ROMAN[small], bool(inserted)))
    if len(set(small)) == 1:
        # After (z) comes (aa), but (aa) also opens a list of its own.
        found.append(Reading(form.format(case("a")), 26 * (len(small) - 1) + first, bool(inserted)))
        if len(small) > 1:
            found.append(Reading(form.format(case("a" * len(small))), first))
    if len(small) == 2:
        found.append(Reading(form.format(case("a")), first, True))
    return tuple(found)
