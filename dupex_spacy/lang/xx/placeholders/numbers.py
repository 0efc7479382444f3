"""Numbers and dates in figures."""

from ...rules import either
from .signs import DIGITS, HYPHEN, NUMBER_START

DECIMAL_POINTS = " ".join(f".{digit}" for digit in DIGITS.split())
# 1,250,000.50   1.250.000,50   1 250 000   12,50,000   3.5   .25
_GROUPS = either(
    r"(?:,\d\d){0,3}(?:,\d{3}){1,5}", r"(?:[.']\d{3}){1,5}", r"(?: \d{3}){1,5}(?!,\d{3})"
)
FIGURE = rf"(?>\d{{1,3}}{_GROUPS}(?!\d)|\d++|(?<![\w.)])(?=\.\d))(?:[.,]\d++)?"
FRACTION_SIGNS = "¼ ½ ¾ ⅓ ⅔ ⅛ ⅜ ⅝ ⅞"
# 1/2   ½
FRACTION = r"(?:\d{1,3}/\d{1,3}|[¼-¾⅓-⅞])"
# 2 1/2   2½   2.5
NUMERAL = rf"(?:(?:\d{{1,3}}-? ?)??{FRACTION}|{FIGURE})"

YEAR = r"(?:1[6-9]|2[01])\d\d"
DAY = r"(?:3[01]|[12]\d|0?[1-9])"
# 2017-06-01   18/9/2008   9/18/08   1.1.2002
NUMERIC_DATE = (
    NUMBER_START
    + either(
        rf"{YEAR}(?:{HYPHEN}|[/.])[01]?\d(?:{HYPHEN}|[/.]){DAY}(?:T[\d:]{{5,8}}Z?)?",
        rf"{DAY}(?:{HYPHEN}|[/.]){DAY}(?:{HYPHEN}|[/.]){YEAR}",
        rf"{DAY}/{DAY}/\d\d",
    )
    + r"(?![./-]?\d)"
)
