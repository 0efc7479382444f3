"""What a label may count: "(i)" is the first numeral or the ninth letter."""

cimport cython

import re

from ..headings import WORDS
from ..numerals import ROMAN

cdef enum:
    CACHED = 50_000

_PARTS = re.compile(r"(?:(?P<word>.+) )?(?P<open>\(?)(?P<number>[^()]+?)(?P<close>[.)]?)")
_DECIMAL = re.compile(r"([A-Z]?)\.?(\d+)([A-Za-z]*)((?:\.(?:\d+|[A-Z]\b))*)(.*)")
cdef dict styles = {}, known = {}


@cython.final
cdef class Readings:
    """All that one label may be."""


cdef Readings readings_of(str label, Kind kind):
    cdef Readings found = known.get(label)
    if found is None or found.kind != kind:
        found = Readings()
        found.kind = kind
        for style, number, is_inserted, series in list(counts(label, kind)) or [(kind, [1], 0, 0)]:
            add(found, styles.setdefault(style, len(styles) + 1), number, is_inserted, series)
        if len(known) < CACHED:
            known[label] = found
    return found


cdef int add(Readings found, int style, list number, bint is_inserted, int series) except -1:
    cdef Reading reading
    reading.style, reading.size = style, min(len(number), LONGEST_NUMBER)
    reading.is_inserted, reading.series = is_inserted, series
    for i in range(reading.size):
        reading.number[i] = min(number[i], 10**6)
    found.each.push_back(reading)
    return 0


def counts(str label, Kind kind):
    """Each style that the label may have, with its number there."""
    if kind > ANNEX or not (parts := _PARTS.fullmatch(label)):
        return
    word, name = parts["word"], parts["number"]
    # A word makes the style, however its numbers are written.
    frame = word or parts["open"] + "{}" + parts["close"].strip(".")
    is_bare = kind != GROUP and not parts["open"]
    if decimal := _DECIMAL.fullmatch(name):
        letter, first, inserted, inner, rest = decimal.groups()
        number = [int(part) if part.isdigit() else ord(part) - 64 for part in (*letter, first, *inner.split(".")[1:])]
        if number[1:] == [0]:
            number, frame = number[:1], word or "{}.0"  # it heads "4.1"
        series = CAPITAL if letter else NUMERAL
        yield frame.format(1) if len(number) == 1 else series, number, bool(inserted or rest), series * is_bare
        return
    if word and (value := WORDS.numbers.get(name.lower())):
        yield frame, [value], False, NUMERAL * is_bare
        return
    letters, _, inserted = name.replace("–", "-").partition("-")
    case, small = str.upper if letters.isupper() else str.lower, letters.lower()
    is_bare &= bool(word) or letters.isupper()
    place = ord(small[0]) - 96 if small else 0
    if value := ROMAN.get(small):
        yield frame.format(case("i")), [value], bool(inserted), NUMERAL * is_bare
    if len(set(small)) == 1:
        # After (z) comes (aa), but (aa) also opens a list of its own.
        yield frame.format(case("a")), [26 * (len(small) - 1) + place], bool(inserted), CAPITAL * is_bare
        if len(small) > 1:
            yield frame.format(case("a" * len(small))), [place], False, 0
    if len(small) == 2:
        # "(za)" is put in before "(a)".
        yield frame.format(case("a")), [place % 26], True, 0


cdef bint is_prefix(Reading* short, Reading* long) noexcept:
    """As 4 is of 4.2."""
    cdef int i
    if not short.series or short.series != long.series or short.size >= long.size:
        return False
    for i in range(short.size):
        if short.number[i] != long.number[i]:
            return False
    return True


cdef int skipped(Reading* last, Reading* new) noexcept:
    """How many numbers are left out between the two. None is between 2.4 and 2.4.1, 2.5 or 3.1."""
    cdef int i, ahead = 0, count = 0
    for i in range(new.size):
        if ahead:
            count += max(new.number[i] - 1, 0)
            continue
        ahead = new.number[i] - (last.number[i] if last != NULL and i < last.size else 0)
        if ahead < 0:
            return BEHIND
        count = ahead - 1
    if ahead:
        return count + (new.is_inserted and new.size == 1)
    return 0 if new.is_inserted or last == NULL else SAME
