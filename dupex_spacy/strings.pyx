"""Passes over all characters of a string, where a regex would be several times slower."""

from libcpp.vector cimport vector


def unusual_characters(str string not None):
    """Those other than the line end and printable ASCII, and the backtick."""
    cdef Text text = text_of(string)
    cdef Py_ssize_t i
    cdef Py_UCS4 code
    cdef set found = set()
    for i in range(text.length):
        code = at(text, i)
        if not " " <= code <= "~" and code != "\n" or code == "`":
            found.add(code)
    return found


def matches_at(pattern, str string not None, Py_ssize_t i, str marks not None):
    """As `pattern.finditer(string, i)`, for a pattern that begins with one of these ASCII marks."""
    cdef Text text = text_of(string)
    cdef vector[char] is_mark = vector[char](128)
    cdef Py_UCS4 mark
    cdef list found = []
    for mark in marks:
        is_mark[<uint32_t>mark & 127] = True
    attempt = pattern.match
    while i < text.length:
        if at(text, i) < 128 and is_mark[at(text, i)] and (match := attempt(string, i)) is not None:
            found.append(match)
            i = match.end()
        else:
            i += 1
    return found


def is_flat(string not None):
    """Whether its only white space is single spaces between other characters."""
    if type(string) is not str:
        return False
    cdef Text text = text_of(string)
    cdef Py_ssize_t i
    cdef uint32_t code, last = c" "
    cdef bint is_odd = False
    for i in range(text.length):
        code = at(text, i)
        is_odd |= (code == c" ") & (last == c" ")
        if (code < c" " or code > c"~") and is_space(code):
            return False
        last = code
    return not is_odd and last != c" "
