# A view of a string for compiled loops, which needs no interpreter while the string lives.

from libc.stdint cimport uint32_t

cdef extern from "Python.h":
    void* PyUnicode_DATA(object text)
    int PyUnicode_KIND(object text)
    uint32_t PyUnicode_READ(int kind, void* data, Py_ssize_t index) noexcept nogil
    # These only read tables.
    bint Py_UNICODE_ISALPHA(uint32_t code) noexcept nogil
    bint Py_UNICODE_ISALNUM(uint32_t code) noexcept nogil
    bint is_decimal "Py_UNICODE_ISDECIMAL"(uint32_t code) noexcept nogil
    bint is_space "Py_UNICODE_ISSPACE"(uint32_t code) noexcept nogil
    uint32_t Py_UNICODE_TOLOWER(uint32_t code) noexcept nogil


cdef struct Text:
    void* data
    int kind
    Py_ssize_t length


cdef inline Text text_of(str string) noexcept:
    return Text(PyUnicode_DATA(string), PyUnicode_KIND(string), len(string))


cdef inline uint32_t at(Text text, Py_ssize_t i) noexcept nogil:
    """The character, or 0 outside the text."""
    return PyUnicode_READ(text.kind, text.data, i) if <size_t>i < <size_t>text.length else 0


cdef inline bint stands(Text text, Py_ssize_t i, const char* word) noexcept nogil:
    while word[0] and at(text, i) == <uint32_t>word[0]:
        i, word = i + 1, word + 1
    return not word[0]


cdef inline bint is_letter(uint32_t code) noexcept nogil:
    return 97 <= (code | 32) <= 122 if code < 128 else Py_UNICODE_ISALPHA(code)


cdef inline bint is_alphanumeric(uint32_t code) noexcept nogil:
    return is_letter(code) or 48 <= code <= 57 if code < 128 else Py_UNICODE_ISALNUM(code)


cdef inline uint32_t lowered(uint32_t code) noexcept nogil:
    if code < 128:
        return code + 32 if 65 <= code <= 90 else code
    return Py_UNICODE_TOLOWER(code)
