"""A number as its format in Excel shows it. Dates and times are written as in ISO 8601."""

import re
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Decimal

BUILT_IN = {"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "9": "0%", "10": "0.00%"}
BUILT_IN |= dict.fromkeys(("37", "38"), "#,##0;(#,##0)")
BUILT_IN |= dict.fromkeys(("39", "40"), "#,##0.00;(#,##0.00)")
BUILT_IN |= dict.fromkeys(("14", "15", "16", "17", "22"), "d")
BUILT_IN |= dict.fromkeys(("18", "19", "20", "21", "45", "47"), "h")
_LONGEST_FORMAT = 255
_TOKEN = re.compile(
    r""" "(?P<quoted>[^"]*)" | \\(?P<escaped>.) | \[\$(?P<currency>[^\]-]*)[^\]]*\]
       | \[[^\]]*\] | [_*].                                  # a colour, or padding
       | (?P<digits>[0\#?][0\#?,]*(?:\.[0\#?]+)?) | (?P<sign>.)""",
    re.VERBOSE,
)


def formatted(stored: str, pattern: str, is_1904: bool) -> str:
    """Clause 4.10 is stored as 4.1, "C-007" as 7, and a date as a count of days."""
    try:
        return _formatted(float(stored), pattern[:_LONGEST_FORMAT], is_1904)
    except (ValueError, ArithmeticError):
        return stored


def _formatted(number: float, pattern: str, is_1904: bool) -> str:
    parts: list[list[tuple[str | None, str]]] = [[]]
    for token in _TOKEN.finditer(pattern):
        if token[0] == ";":
            parts.append([])
        elif token.lastgroup:
            parts[-1].append((token.lastgroup, token[token.lastgroup]))
    # A second part is for negative numbers, and has its own sign.
    is_signed = number < 0 and len(parts) > 1
    tokens = parts[is_signed]
    signs = "".join(text for kind, text in tokens if kind == "sign").lower()
    if re.search("[dyhs]", signs) and not re.search(r"(?i)\[[hms]+\]", pattern):
        return _moment(number, is_1904, has_day=bool(re.search("[dy]", signs)))
    digits = [text for kind, text in tokens if kind == "digits"]
    # Fractions, powers of ten and thousands stay as they are stored.
    if len(digits) != 1 or digits[0].endswith(",") or re.search("[a-z,]", signs):
        return f"{number:.15g}"
    amount = Decimal(f"{abs(number):.15g}") * (100 if "%" in signs else 1)
    shown = "".join(_digits(amount, text) if kind == "digits" else text for kind, text in tokens)
    return "-" * (number < 0 and not is_signed) + shown.strip()


def _digits(amount: Decimal, pattern: str) -> str:
    """ "0" stands for a digit that is always shown, and "#" for one that may be left out."""
    before, _, after = pattern.partition(".")
    rounded = amount.quantize(Decimal(10) ** -len(after), ROUND_HALF_UP)
    whole, _, decimals = f"{rounded:{',' * (',' in before)}f}".partition(".")
    decimals = decimals.rstrip("0").ljust(after.count("0"), "0")
    return f"{whole.zfill(before.count('0'))}.{decimals}".rstrip(".")


def _moment(days: float, is_1904: bool, *, has_day: bool) -> str:
    # Excel counts a 29 February 1900, which never was.
    zero = datetime(1904, 1, 1) if is_1904 else datetime(1899, 12, 30 + (days < 60))
    moment = zero + timedelta(seconds=round(days * 86400))
    return moment.isoformat(" ").removesuffix(" 00:00:00") if has_day else f"{moment:%H:%M:%S}"
