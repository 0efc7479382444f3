"""Compare two stretches of text by their characters. Here stands the list of what is no edit."""

from libc.stdint cimport int32_t, uint32_t
from libcpp.vector cimport vector

import unicodedata
from functools import cache

from ..strings cimport at, is_alphanumeric, is_decimal, is_letter, is_space, lowered

from ..characters import normalise


# A character in its plain form, and the range that spells it.
cdef struct Piece:
    uint32_t code
    int32_t start, end
    # Whether it is a hyphen that may be there only because a line's end has cut a word.
    bint is_cut


cdef bint narrow(Stretch* usual, Stretch* found, bint is_heading) except -1:
    """Whether the two differ. If so, each `whole` loses the marks that both have at its edges."""
    cdef vector[Piece] one, other
    add_pieces(usual, is_heading, one)
    add_pieces(found, is_heading, other)
    if are_equal(one, other):
        return False
    cdef size_t shared = 0
    while shared < min(one.size(), other.size()) and is_shared(one[shared], other[shared], usual, found):
        shared += 1
    while shared < min(one.size(), other.size()) and is_shared(one.back(), other.back(), usual, found):
        one.pop_back()
        other.pop_back()
    usual.whole, found.whole = rest(one, shared, usual.whole), rest(other, shared, found.whole)
    return True


cdef bint are_equal(vector[Piece]& one, vector[Piece]& other) noexcept:
    cdef size_t x = 0, y = 0
    while x < one.size() and y < other.size():
        if one[x].code == other[y].code:
            x, y = x + 1, y + 1
        elif one[x].is_cut or other[y].is_cut:
            x, y = x + one[x].is_cut, y + other[y].is_cut
        else:
            break
    return x == one.size() and y == other.size()


cdef inline bint is_shared(Piece one, Piece other, Stretch* usual, Stretch* found) noexcept:
    if usual.core.start <= one.start < usual.core.end or found.core.start <= other.start < found.core.end:
        return False
    return one.code == other.code


cdef Span rest(vector[Piece]& pieces, size_t shared, Span whole) noexcept:
    """An empty range follows what both have."""
    if shared < pieces.size():
        return Span(pieces[shared].start, pieces.back().end)
    cdef int32_t end = pieces.back().end if shared else whole.start
    return Span(end, end)


cdef int add_pieces(Stretch* stretch, bint is_heading, vector[Piece]& pieces) except -1:
    cdef int32_t i
    cdef uint32_t code
    cdef Py_UCS4 plain
    for i in range(stretch.whole.start, stretch.whole.end):
        code = lowered(at(stretch.text, i)) if is_heading else at(stretch.text, i)
        if code < 128:
            add(stretch.text, c"'" if code == c"`" else code, i, pieces)
        else:
            for plain in <str>plain_form(chr(code)):
                add(stretch.text, plain, i, pieces)
    return 0


cdef int add(Text text, uint32_t code, int32_t i, vector[Piece]& pieces) except -1:
    cdef Piece* last = &pieces.back() if pieces.size() else NULL
    if is_space(code):
        return 0
    if last and last.end < i and is_alphanumeric(code):
        # White space counts only in that it parts two numbers.
        if is_decimal(last.code) and is_decimal(code):
            pieces.push_back(Piece(c" ", last.end, i, False))
        elif last.code == c"-":
            last.is_cut = is_letter(code) and is_letter(at(text, last.start - 1))
    elif last and last.end == i and code == c"-" == last.code and last.end - last.start < 3:
        last.end += 1  # a dash that is typed as hyphens
        return 0
    if code == c"'" and last and last.end == i == last.start + 1 and is_single_quote(at(text, i - 1)):
        last.code, last.end = c'"', i + 1
        return 0
    if code == c"'" and not is_apostrophe_or_foot(text, i):
        code = c'"'
    elif code == c"*" and is_space(at(text, i + 1)) and (i == 0 or at(text, i - 1) == c"\n"):
        code = c"-"
    pieces.push_back(Piece(code, i, i + 1, False))
    return 0


cdef inline bint is_single_quote(Py_UCS4 code) noexcept:
    return code in "'`‘’"


cdef inline bint is_apostrophe_or_foot(Text text, int32_t i) noexcept:
    """Any other single quotation mark is only the other style of a double one."""
    return is_decimal(at(text, i - 1)) or (is_letter(at(text, i - 1)) and is_letter(at(text, i + 1)))


@cache
def plain_form(str character):
    """Without ligatures and with accents apart; all dashes and bullets are one."""
    return "-" if character in "•◦▪‣⁃●\uf0b7" else unicodedata.normalize("NFD", normalise(character).text)
