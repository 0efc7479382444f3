"""Numbers in English words."""

import re

# All that counts in words draws on these lists, which are in rising order.
UNITS = str.split(
    """one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen"""
)
TENS = str.split("twenty thirty forty fifty sixty seventy eighty ninety")
CARDINALS = ["zero", *UNITS, *TENS, "hundred", "thousand", "million", "billion"]
ORDINALS = str.split(
    """first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
    fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth"""
)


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
