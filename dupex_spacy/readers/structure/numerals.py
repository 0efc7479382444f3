"""Numbers as lists show them."""

import re

from ...lang.en import ORDINALS, TENS, UNITS

_ROMAN = (
    *((1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l")),
    *((40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i")),
)
_LARGEST_SPELLED = 3999


def integer(text: str | None, default: int) -> int:
    return int(text) if text and re.fullmatch("[0-9]{1,9}", text) else default


def numeral(number: int, style: str) -> str:
    """The number in the style of "a", "A", "i" or "I", and otherwise in digits."""
    if style not in ("a", "A", "i", "I") or not 0 < number <= _LARGEST_SPELLED:
        return str(number)
    if style in "aA":
        # Legal lists go on with aa, bb, cc.
        rounds, letter = divmod(number - 1, 26)
        return chr(ord(style) + letter) * (rounds + 1)
    written = ""
    for value, letters in _ROMAN:
        times, number = divmod(number, value)
        written += letters * times
    return written.upper() if style == "I" else written


def cardinal(number: int) -> str:
    """ "twenty-one", as far as the thousands."""
    if not 0 < number < 1_000_000:
        return str(number) if number else "zero"
    for size, word in ((1000, "thousand"), (100, "hundred")):
        if number >= size:
            many, rest = divmod(number, size)
            return f"{cardinal(many)} {word} {cardinal(rest) if rest else ''}".rstrip()
    if number < 20:
        return UNITS[number - 1]
    tens, rest = divmod(number, 10)
    return TENS[tens - 2] + (f"-{UNITS[rest - 1]}" if rest else "")


def ordinal(number: int) -> str:
    """ "twenty-first"."""

    def ending(last: re.Match[str]) -> str:
        if last[0] in UNITS:
            return ORDINALS[UNITS.index(last[0])]
        return re.sub("y$", "ie", last[0]) + "th"

    return re.sub(r"\w+$", ending, cardinal(number))


def short_ordinal(number: int) -> str:
    """ "21st"."""
    return f"{number}{ordinal(number)[-2:]}"
