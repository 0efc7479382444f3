"""Raised type: a note's mark, an ordinal's ending, an exponent or the top of a fraction."""

import re

from ...document.headings import WORDS
from . import PRINT

_SUPERSCRIPTS = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
_SIGNS = {"TM": "™", "SM": "℠"}
_NOTE_NUMBER = rf"(?:{PRINT.note} ?)?\d{{1,4}}[a-z]?"
_ONE_MARK = rf"[(\[]?(?:{_NOTE_NUMBER}|[a-zA-Z]|[ivx]{{1,5}}|[*∗†‡§¶#]{{1,4}})[)\]/]?"
_MARK = re.compile(rf"{_ONE_MARK}(?:[,;–\- ]{{1,2}}{_ONE_MARK})*,?")
_POWER = re.compile(r"[-−–+]?\d{1,3}")
_UNIT = re.compile(rf"(?:(?<![^\W\d])(?<!['’])[kcdmµμnNS]?m|(?:\d ?|/)s|{PRINT.length})\.?$")
# A power of ten, as against the tenth clause or ten dollars with a note.
_TEN = re.compile(r"(?:(?<![\w.,$£€¥§])|(?<=\dx))10$")
# "clause 4", "clauses 1 and 2" or "May 2"
_COUNTED = re.compile(
    rf"""(?:(?i:§s?|{PRINT.counted}) | \w,?\ [A-Z]\w+\.?)
        \ (?:\d[\d.]*(?:,|,?\ (?:{PRINT.joint}|{WORDS.up_to}))\ )* (?:\d[\d.]*|R)$""",
    re.VERBOSE,
)
_NUMBER = re.compile(r"(?<![\w.,$£€¥§/-])\d+(?:\.\d+)?$")
_GROWTH_FACTOR = re.compile(r"1\.0\d+")
_COUNTS_TIME = re.compile(rf"\s*(?:\w+ )?(?:{PRINT.period}|%)")
_OPERAND = re.compile(
    r"""\((?![^()]*[^\W\d]{3})[^()]*[^()\s]\ ?[-−–+×*÷/]\ ?[^()]+\)$  # (a+b), not (Form W-2)
      | \(1(?:\ ?\+|\ [-−–]\ |\.0\d)(?:[^()]|\([^()]*\))*\)$       # (1 + Rate/12), (1.05)
      | (?:[=+×*/(]\ ?|\ )[b-z]$""",
    re.VERBOSE,
)
_ORDINAL_STEM = re.compile(r"(?<![\d$£€¥,.])\d{1,3}$|\b(?:[NnM]|[IVX]+)$")
_ORDINAL_ENDING = re.compile(PRINT.ordinal_ending, re.IGNORECASE)


def raised(before: str, text: str, after: str) -> str:
    """What to write for raised text, given the text on each side. A note's mark gives nothing."""
    mark = text.strip()
    trailing = text[len(text.rstrip()) :]
    if _is_numerator(mark, after):
        return f" {mark}" if before[-1:].isdigit() else text
    if _is_exponent(before, mark, after):
        return power(mark) + trailing
    if _ORDINAL_ENDING.fullmatch(mark) and _ORDINAL_STEM.search(before):
        return text
    if not _MARK.fullmatch(mark):
        return text.replace(mark, _SIGNS.get(mark, mark))
    if not before.strip():
        return f"{mark} "  # the number that opens a note or a paragraph
    parts_words = before[-1] not in "([“‘\"'-–—/" and after[:1].isalnum()
    return " " if trailing or parts_words else ""


def is_bracketed(before: str, after: str) -> bool:
    """Whether a mark stands in brackets of its own, which go with it."""
    return before.endswith("(") and after.startswith(")")


def power(exponent: str) -> str:
    """ "²" for "2", and "^n" for "n"."""
    if _POWER.fullmatch(exponent):
        return exponent.translate(_SUPERSCRIPTS)
    is_one = re.fullmatch(r"\w+|\([^()]*\)", exponent)
    return f"^{exponent}" if is_one else f"^({exponent})"


def _is_numerator(mark: str, after: str) -> bool:
    if not re.match(r"\d{1,3}(?:[/⁄∕]|$)", mark):
        return False
    return bool(re.match(r"\d+[/⁄∕](?:\d|$)", mark + after[:2])) and (
        mark[-1] != "/" or bool(after)
    )


def _is_exponent(before: str, mark: str, after: str) -> bool:
    if not mark or before[-1:].isspace() or not re.search(r"\w", mark):
        return False
    if _OPERAND.search(before):
        return True
    if not _POWER.fullmatch(mark):
        return mark == "n" and _is_power_of_number(before, mark, after)
    if not mark[0].isdigit():
        return before[-1:].isalnum()
    if mark in ("2", "3") and _UNIT.search(before):
        return True
    if mark == "2" and before.endswith(" R"):
        return not _COUNTED.search(before)
    return _is_power_of_number(before, mark, after)


def _is_power_of_number(before: str, mark: str, after: str) -> bool:
    """Any number may carry a note, so a power needs a usual base, or arithmetic around it."""
    if re.search(r"[×·*x] ?10$", before) and _TEN.search(before):
        return True
    base = _NUMBER.search(before)
    if not base or mark == "1" or _COUNTED.search(before) or _COUNTS_TIME.match(after):
        return False
    if mark == "n" or _GROWTH_FACTOR.fullmatch(base[0]) or re.match(r" ?[=×+÷]", after):
        return True
    if base[0] == "10":
        return mark != "2" or bool(re.match(r" \w", after))
    return base[0] == "2" and int(mark) >= 7
