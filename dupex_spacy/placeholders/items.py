"""The order of item numbers, which tells a list of references from the next item's number."""

import re
from functools import lru_cache

import regex

from ..section import Range

_ROMAN = [
    tens + ones
    for tens in ("", "x", "xx", "xxx", "xl", "l")
    for ones in ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
]
_BRACKETED = re.compile(r"\((\w+)\)")
_LEADING_DIGITS = re.compile(r"\d{1,4}")
# Items of one list can be far apart, but a stray "Phase 2." should not find a partner anywhere.
_NEIGHBOURS = 6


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


def end_of_list(match: regex.Match[str]) -> int:
    """Where a list of references ends: "paragraph (1), or (B) any person" ends after "(1)".

    The match has the groups `head`, `item`, `joint` (between items) and `tail` ("of this title").
    """
    joints = match.captures("joint")
    if not joints or match["tail"]:
        return match.end()
    items, ends = match.captures("item"), match.ends("item")
    plural = match["head"].lower().endswith(("s", "§§", "ss."))
    followed_by_of = match.string.startswith(" of ", match.end())
    kept = 0
    for i, joint in enumerate(joints):
        bracketed = items[i + 1][0] == "("
        if not followed_by_of:
            if bracketed and not _may_follow(items[i], items[i + 1]):
                break
            # Only a list of three or more has a comma before its "and".
            if joint[0] == "," and joint != ", " and ", " not in joints[max(i - 2, 0) : i]:
                if bracketed or not plural:
                    break
        if joint != ", " or followed_by_of or (plural and not bracketed):
            kept = i + 1
    return ends[kept]


def _may_follow(before: str, after: str) -> bool:
    first, *deeper = _BRACKETED.findall(after)
    return any(
        ranks(first).get(series, -1) + bool(deeper) > rank
        for number in _BRACKETED.findall(before)
        for series, rank in ranks(number).items()
    )


def counted(text: str, found: list[Range], doubtful: str) -> list[Range]:
    """Keep a doubtful "2." as an ENUM if a "1." comes before it or a "3." after it."""
    if all(label != doubtful for _, _, label in found):
        return found
    items = [
        (start, ranks(text[start : end - 1]))
        for start, end, label in found
        if label in (doubtful, "ENUM") and text[start : end - 1].isalnum()
    ]
    confirmed = set()
    for i, (start, first) in enumerate(items):
        for later, second in items[i + 1 : i + 1 + _NEIGHBOURS]:
            if any(second.get(series) == rank + 1 for series, rank in first.items()):
                confirmed |= {start, later}
    return [
        (start, end, "ENUM" if label == doubtful else label)
        for start, end, label in found
        if label != doubtful or start in confirmed
    ]
