"""Raised type: a note's mark, an ordinal's ending, an exponent or the top of a fraction."""

import re

_SUPERSCRIPTS = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
_SIGNS = {"TM": "™", "SM": "℠"}
_ONE_MARK = r"[(\[]?(?:(?:[Ff][Nn]? ?)?\d{1,4}[a-z]?|[a-zA-Z]|[ivx]{1,5}|[*∗†‡§¶#]{1,4})[)\]/]?"
_MARK = re.compile(rf"{_ONE_MARK}(?:[,;–\- ]{{1,2}}{_ONE_MARK})*,?")
_POWER = re.compile(r"[-−–+]?\d{1,3}")
_UNIT = re.compile(
    r"(?:(?<![^\W\d])(?<!['’])(?:[kcdmµμn]?m|ft|yd|mi|sec|Nm|Sm)|(?:\d ?|/)(?:in|s)"
    r"|\b(?:met(?:er|re)s?|f(?:oo|ee)t|inch(?:es)?))\.?$"
)
# A power of ten, as against the tenth clause or ten dollars with a note.
_TEN = re.compile(r"(?:(?<![\w.,$£€¥§])|(?<=\dx))10$")
_COUNTED_TEN = re.compile(r"(?i)(?:§|section|clause|article|paragraph|rule|part|schedule)s? 10$")
# "(1 + r)" or "x", but not "(Form W-2)"
_OPERAND = re.compile(
    r"\((?![^()]*[^\W\d]{3})[^()]*[^()\s] ?[-−–+×*÷/] ?[^()]+\)$|(?:[=+×*/(] ?| )[b-z]$"
)
_ORDINAL_STEM = re.compile(r"(?<![\d$£€¥,.])\d{1,3}$|\b(?:[NnM]|[IVX]+)$")
_ORDINAL_ENDING = re.compile(r"(?i)st|nd|rd|th|[aoders]|bis|ter")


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
        return False
    if not mark[0].isdigit():
        return before[-1:].isalnum()
    if _TEN.search(before):
        counts_time = re.match(r"\s*(?:\w+ )?(?:day|week|month|year|per ?cent|%)", after)
        is_factor = re.search(r"[×·*x] ?10$", before)
        is_first = mark == "1" or (mark == "2" and not re.match(r" \w", after))
        is_note = is_first or counts_time or _COUNTED_TEN.search(before)
        return bool(is_factor) or not is_note
    return mark in ("2", "3") and bool(_UNIT.search(before))
