"""Dates in figures."""

from ...rules import either
from .signs import HYPHEN, NUMBER_START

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
