"""The numbers of provisions. Their order tells a list of them from the next item's number."""

import re
from functools import lru_cache

from ...rules import Match, cased
from .signs import HYPHEN

ROMAN = cased(r"(?=[IVXL])(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})(?<=[IVXLC])")
# The inside of a reference can be laxer, since a word such as "section" vouches for it.
SUBDIVISION = r"\((?:\d{1,4}[a-z]{0,3}|[a-z]{1,2}\d?|[ivxl]{3,7}|[a-z]{3}(?<=(?:aaa|bbb|ccc)))\)"
# 552a   4.2   80a-29   1.401-1   300gg-11
SECTION_NUMBER = rf"\d\w*+(?:(?:[.:]|{HYPHEN})\d\w*+){{0,6}}+"

_ROMAN = [
    tens + ones
    for tens in ("", "x", "xx", "xxx", "xl", "l")
    for ones in ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
]
_BRACKETED = re.compile(r"\((\w+)\)")
# The sections of a code are listed without a plural: "15 U.S.C. 77c, 77d".
_PLURAL = re.compile(r"s\.?$|§ ?§|^\d", re.IGNORECASE)
_OF_A_WHOLE = re.compile(r" of (?:\w+ [\d(A-Z]|(?:such|that|this) |\S*§)| (?:there|here)of\b")
_LEADING_DIGITS = re.compile(r"\d{1,4}")


def listed(head: str, item: str, joint: str, tail: str = "(?!)") -> str:
    """A head and its items, in the groups that `end_of_list` reads."""
    return (
        rf"(?P<head>{head}) ?"
        rf"(?:(?(item)(?P<joint>{joint}))(?P<item>{item})(?!\B\w))++(?P<tail>{tail})?"
    )


@lru_cache(maxsize=1024)
def ranks(number: str) -> dict[str, int]:
    """The place of an item in each series it may belong to: "v" is letter 22 and Roman 5."""
    if digits := _LEADING_DIGITS.match(number):
        return {"1": int(digits[0])}
    lower = number.lower()
    letters, roman = "ai" if number == lower else "AI"
    found = {roman: _ROMAN.index(lower)} if lower in _ROMAN else {}
    if len(number) == 1 or not found:
        found[letters] = ord(lower[0]) - ord("a") + 1
    return found


def end_of_list(match: Match) -> int:
    """Where a list of references ends: "paragraph (1), or (B) any person" ends after "(1)".

    The match has the groups `head`, `item`, `joint` (between items) and `tail` ("of this title").
    """
    if match.start("joint") < 0 or match["tail"]:
        return match.end()
    items, joints, ends = match.captures("item"), match.captures("joint"), match.ends("item")
    # In "paragraph (1), or (2) of section 5", what follows vouches for the whole list.
    if _OF_A_WHOLE.match(match.string, match.end()):
        return match.end()
    plural = bool(_PLURAL.search(match["head"]))
    kept = 0
    for i, joint in enumerate(joints):
        bracketed = items[i + 1][0] == "("
        if bracketed and not _may_follow(items[i], items[i + 1]):
            break
        # Only a list of three or more has a comma before its "and".
        stray_comma = joint[0] == "," and len(joint) > 2 and ", " not in joints[max(i - 2, 0) : i]
        if stray_comma and (bracketed or not plural):
            break
        if joint != ", " or (plural and not bracketed):
            kept = i + 1
    return ends[kept]


def _may_follow(before: str, after: str) -> bool:
    first, *deeper = _BRACKETED.findall(after)
    return any(
        ranks(first).get(series, -1) + bool(deeper) > rank
        for number in _BRACKETED.findall(before)
        for series, rank in ranks(number).items()
    )
