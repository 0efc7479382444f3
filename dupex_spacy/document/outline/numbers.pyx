"""What a label may count: "(i)" is the first numeral or the ninth letter."""

cimport cython

import re

from ..headings import WORDS
from ..numerals import ROMAN

cdef enum:
    CACHED = 50_000

_PARTS = re.compile(r"(?:(?P<word>.+) )?(?P<open>\(?)(?P<number>[^()]+?)\.?(?P<close>\)?)")
_DECIMAL = re.compile(r"([A-Z]?)\.?([0-9]+)([A-Za-z]*)((?:\.(?:[0-9]+|[A-Z]\b))*)(.*)")
cdef dict known = {}


@cython.final
cdef class Readings:
    """All that one label may be."""


cdef Readings readings_of(str label, Kind kind):
    cdef Readings found = known.get((label, kind))
    cdef Reading reading
    if found is not None:
        return found
    found = Readings()
    for style, number, is_inserted, series in list(counts(label, kind)) or [(kind, [1], 0, 0)]:
        reading.style, reading.size = hash(style), min(len(number), LONGEST_NUMBER)
        reading.is_inserted, reading.series = is_inserted, series
        reading.is_decimal = kind == ITEM and "." in label.rstrip(".") or reading.size > 1
        for i in range(reading.size):
            reading.number[i] = min(number[i], 10**6)
        found.each.push_back(reading)
    return known.setdefault((label, kind), found) if len(known) < CACHED else found


def counts(str label, Kind kind):
    """Each style that the label may have, with its number there."""
    if kind > ANNEX or not (parts := _PARTS.fullmatch(label)):
        return
    word, name = parts["word"], parts["number"]
    # A word makes the style, however its numbers are written.
    frame = word or f"{parts['open']}%{parts['close']}"
    is_bare = kind != GROUP and not parts["open"]
    # "A1-2." counts as "A1.2" does.
    if decimal := _DECIMAL.fullmatch(name if word or parts["open"] else name.replace("-", ".")):
        letter, first, inserted, inner, rest = decimal.groups()
        steps = *letter, first, *inner.split(".")[1:]
        number = [int(step[:9]) if step.isdigit() else ord(step) - 64 for step in steps]
        if number[1:] == [0]:
            number, frame = number[:1], word or "%.0"  # it heads "4.1"
        series = CAPITAL if letter else NUMERAL
        style = f"decimal {series}" if number[1:] else frame.replace("%", "1")
        yield style, number, bool(inserted or rest), series * is_bare
        return
    letters, _, inserted = name.replace("–", "-").partition("-")
    case, small = str.upper if letters.isupper() else str.lower, letters.lower()
    is_bare &= bool(word) or letters.isupper()
    if value := ROMAN.get(small) or (word and WORDS.numbers.get(name.lower())):
        is_inserted = bool(inserted) and small in ROMAN
        yield frame.replace("%", case("i")), [value], is_inserted, NUMERAL * is_bare
    place, style = ord(small[0]) - 96 if small else 0, frame.replace("%", case("a"))
    if len(set(small)) == 1:
        # After (z) comes (aa), but (aa) also opens a list of its own.
        yield style, [26 * (len(small) - 1) + place], bool(inserted), CAPITAL * is_bare
        if len(small) > 1:
            yield style * len(small), [place], False, 0
    if len(small) == 2:
        # "(za)" is put in before "(a)".
        yield style, [place % 26], True, 0


cdef int skipped(Reading* last, Reading* new) noexcept:
    """How many numbers are left out between the two. None is between 2.4 and 2.4.1, 2.5 or 3.1."""
    cdef int i, ahead = 0, count = 0
    for i in range(new.size):
        if ahead:
            count += max(new.number[i] - 1, 0)
            continue
        ahead = new.number[i] - (last.number[i] if last and i < last.size else 0)
        if ahead < 0:
            return BEHIND
        count = ahead - 1
    if ahead:
        return count + (new.is_inserted and new.size == 1)
    return 0 if new.is_inserted or not last else SAME
