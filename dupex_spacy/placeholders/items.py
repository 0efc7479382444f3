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
# The sections of a code are listed without a plural: "15 U.S.C. 77c, 77d".
_PLURAL = re.compile(r"s\.?$|§ ?§|^\d", re.IGNORECASE)
_OF_A_WHOLE = re.compile(r" of (?:\w+ [\d(A-Z]|(?:such|that|this) |\S*§)| (?:there|here)of\b")
_LEADING_DIGITS = re.compile(r"\d{1,4}")
_ITEM = re.compile(r"((?:\w+\.)*)(\w+)\\?([.)]?)")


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


def counted(text: str, found: list[Range], doubtful: str) -> list[Range]:
    """Keep a doubtful "2." as an ENUM if it stands in a run such as "1.", "2.", "3."."""
    if all(label != doubtful for _, _, label in found):
        return found
    confirmed: set[Range] = set()
    for first_rank, run in _runs(text, [item for item in found if item[2] in (doubtful, "ENUM")]):
        # The initials in "Ann K. Lee and Bo L. Ray" make a run too, but a short one from nowhere.
        anchored = first_rank == 1 or any(label == "ENUM" for _, _, label in run)
        if len(run) >= (2 if anchored else 3):
            confirmed.update(run)
    return [
        (item[0], item[1], "ENUM") if item in confirmed else item
        for item in found
        if item[2] != doubtful or item in confirmed
    ]


def _runs(text: str, items: list[Range]) -> list[tuple[int, list[Range]]]:
    """Each run of items that are written alike and count up by one, with its first rank."""
    runs = []
    awaiting: dict[tuple[str, str, str, int], list[Range]] = {}
    for item in items:
        if not (parts := _ITEM.fullmatch(text, item[0], item[1])):
            continue
        parent, number, mark = parts.groups()
        for series, rank in ranks(number).items():
            # "2a." stands between "2." and "3.".
            inserted = series == "1" and not number.isdigit()
            run = awaiting.pop((parent, series, mark, rank + inserted), [])
            if not run:
                runs.append((rank, run))
            run.append(item)
            awaiting[parent, series, mark, rank + 1] = run
    return runs
