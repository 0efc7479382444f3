"""What an amount, a period or a date says, however it is written."""

import re
from itertools import groupby

from ..lang import Lexicon

_PIECE = re.compile(r"\d+(?:[,. ]\d{3}(?!\d))*(?:[.,]\d+)?|[^\W\d_]+|[(£€]")
_GROUPING = re.compile(r"[,. ](?=\d{3}(?!\d))")
# A single group after a point may be thousandths: 0.125.
_DECIMAL = re.compile(r"\d+\.\d+")
# The marks that only spell a value: inside a number, between its words, and around its figures.
_SPELLING = re.compile(r"(?<=\w)(?:[.,]+(?=\s*\w)|-(?=[^\W\d]))|\((?=[^()]*\))|(?<=[\d%])\)")
_BRACKETED = re.compile(r"\([^():]+\)")
_THOUSANDTHS = re.compile(r"\.\d{3}(?!\d)")
_SIGN = re.compile(r"[^\W\d_]+|[^\w\s]")


def numbers_in(text: str, words: Lexicon) -> tuple[list[tuple[float, bool]], list[str]]:
    """Each number with whether it is spelt out, and the other words."""
    numbers: list[tuple[float, bool]] = []
    rest, total, part, is_open = [], 0.0, 0.0, False
    for piece in _PIECE.findall(text.lower()):
        value = words.values.get(piece)
        if piece[0].isdigit():
            plain = piece if _DECIMAL.fullmatch(piece) else _GROUPING.sub("", piece)
            total, part, is_open = 0, float(plain.replace(",", ".")), True
            numbers.append((part, False))
        elif value is not None:
            # "Twenty-five" and "5 million" go on; "five twenty" and "5 six" are two numbers.
            goes_on = value >= 100 or (is_open and numbers[-1][1] and (not part or part % 10 == 0))
            if not (is_open and goes_on):
                total, part = 0, 0
                numbers.append((0, True))
            if value > 100:
                total, part = total + (part or 1) * value, 0
            else:
                part = (part or 1) * value if value == 100 else part + value
            numbers[-1], is_open = (total + part, numbers[-1][1]), True
        elif not (piece in words.fillers and piece in words.operators):
            is_open = False
            rest += [words.stem(piece)] * (piece != "(" and piece not in words.fillers)
    return numbers, rest


def value_of(text: str, words: Lexicon) -> tuple[float | str, ...]:
    """Equal for "thirty (30) days" and "30 days", and for "May 1, 2030" and "1 May 2030"."""
    numbers, rest = numbers_in(text, words)
    return *(value for value, _ in groupby(value for value, _ in numbers)), *rest


def contradictions(text: str, words: Lexicon) -> list[tuple[float, float]]:
    """The number in words and that in digits of each "ten (12)". Fractions are not worked out."""
    if "/" in text or not (brackets := len(_BRACKETED.findall(text))):
        return []
    numbers, pieces = numbers_in(text, words)[0], _PIECE.findall(text.lower())
    if len(numbers) != 2 * brackets or words.fractions & {*pieces, *map(words.stem, pieces)}:
        return []
    pairs = (sorted(numbers[i : i + 2], key=lambda n: not n[1]) for i in range(0, len(numbers), 2))
    return [(a, b) for (a, is_spelt), (b, too) in pairs if is_spelt > too and a != b // 1]


def is_same_value(one: str, other: str, words: Lexicon) -> bool:
    """Also in sign and unit: not "-2%" and "2%", ".5%" and "5%", or "5%" and "$5"."""
    # 1.000 is a thousand in much of the world, so only its like is known to be the same.
    is_same = value_of(one, words) == value_of(other, words)
    is_same &= _THOUSANDTHS.findall(one) == _THOUSANDTHS.findall(other)
    return is_same and _signs(one, words) == _signs(other, words)


def _signs(text: str, words: Lexicon) -> set[str]:
    pieces = _SIGN.findall(_SPELLING.sub(" ", text.lower()))
    return {words.units.get(piece, "" if piece.isalpha() else piece) for piece in pieces} - {""}
