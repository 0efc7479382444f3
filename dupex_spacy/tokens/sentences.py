"""Where sentences and headings begin in legal text.

Wording decides wherever it can, and layout only where wording cannot, so that wrapping a text
anew hardly moves its boundaries. Each decision looks at a bounded stretch: time is linear.
"""

import re

from dupex_spacy.tokens.sentence_words import ENGLISH, WORDS, Words

_LONGEST_HEADING = 300
_CAPITAL = "A-ZÀ-ÖØ-ÞΑ-ΩА-Я"
_GAP = r"[ \n]{1,40}"
_NUMBER = r"\d{1,4}[A-Za-z]?(?:[.-]\d{1,3}){0,5}"  # 4, 12a, 4.2.1
_LETTER = r"(?:[A-Za-z]|[ivx]{2,6}|[IVX]{2,6})"  # b, iv
_BRACKETED = r"(?:\(\w{1,6}\)){1,6}"  # (a)(1)
_ENUMERATOR = rf"(?:{_BRACKETED}|(?:{_NUMBER}|{_LETTER})[.)]|\d{{1,3}}(?:\.\d{{1,3}}){{1,5}})"
_TITLE_WORD = rf"[{_CAPITAL}][\w'/&-]{{0,30}}[,;]?"
_TITLE = rf"{_TITLE_WORD}(?:{_GAP}(?:{_TITLE_WORD}|and|by|for|in|of|on|or|the|to|&)){{0,12}}?"
_ITEM = rf"""["\[]?{_ENUMERATOR}{_GAP}["\[]?[{_CAPITAL}]"""  # (b) The

# Every break consumes its white space whatever follows, so that no run is read twice.
_BREAK = re.compile(
    rf"""[.?!:\n]
    (?: (?<=\n) [ \n]*
      | (?<=:) (?={_GAP}{_ENUMERATOR}{_GAP}{_TITLE}\.(?:-|{_GAP}(?!{_ENUMERATOR})[{_CAPITAL}]))
        (?P<colon>[ \n]+)                                   # as follows: 1. Term. This
      | (?<!:) (?P<stop>["')\]*]{{0,4}})
        (?: --?[ \n]*(?=["(A-Z]) | [ \n]+ )                  # RECORDS.-The
    )
    (?= (?P<item>{_ITEM})
      | ["'(\[*]{{0,3}} (?P<word>[{_CAPITAL}]\w{{0,30}})
      | (?P<other>[\d§#•*\[-] | "?{_ENUMERATOR}[ \n(])
      | )""",
    re.VERBOSE,
)
_IS_ENUMERATOR = re.compile(rf"{_BRACKETED}|{_NUMBER}|{_LETTER}").fullmatch
_IS_DOTTED = re.compile(r"(?:[^\W\d]{1,2}\.)+[^\W\d]{1,2}|[^\W\d]").fullmatch  # U.S.C, e.g, J
_LAST_ITEM = re.compile(rf"(?s:.*)(?:[:;,-]|\band|\bor) *\n[ \n]*(?={_ITEM})").match
_OPENS_ITEM = re.compile(rf"[\"\[]?{_ENUMERATOR}[ \n]").match


def sentence_starts(text: str, lang: str = "en") -> list[int]:
    """The rising offsets, 0 apart, at which a sentence or heading begins in a normalised text.

    A language without word lists of its own gets the English ones.
    """
    words = WORDS.get(lang, ENGLISH)
    starts: list[int] = []
    start = len(text) - len(text.lstrip())  # of the sentence that is being read
    for found in _BREAK.finditer(text, start):
        if found.lastgroup in (None, "stop"):  # what follows cannot open a sentence
            continue
        if found["stop"] is not None:
            if not _stop_ends(text, start, found, words):
                continue
        elif found["colon"] is None:
            heading = _line_ends(text, start, found, words)
            if heading is None:
                continue
            if heading > start:
                starts.append(heading)
        start = found.end()
        starts.append(start)
    return starts


def _stop_ends(text: str, start: int, found: re.Match[str], words: Words) -> bool:
    """Whether a full stop ends the sentence, and not an abbreviation, ordinal or enumerator."""
    at = found.start()
    before = text[max(start, at - 40) : at].split()
    if not before:
        return False
    last = before[-1].lstrip("\"'([*")
    if not last.isalpha():
        last = last.rpartition("-")[2] if last[-1:].isalpha() else last
    key = last.lower()
    following = found["word"]
    if key in words.before_numbers:
        if text[found.end()].isdigit() or key in words.divisions:
            return False
        if following and not following.istitle():  # No. CV-12
            return False
    if len(last) < 12 and _IS_ENUMERATOR(last):
        if _opens_item(text, start, at, words) or following in words.after_ordinals:
            return False
        if not last.isalpha() or (len(before) > 1 and before[-2].lower() in words.divisions):
            return True
    if key in words.abbreviations or ((len(last) == 1 or "." in last) and _IS_DOTTED(last)):
        if found["item"] or found[0].endswith("-"):
            return not (found["item"] or "")[:1].isdigit() or _is_paragraph(found) or key != "l"
        return following in words.openers and not text.startswith(".", found.end("word"))
    return True


def _opens_item(text: str, start: int, at: int, words: Words) -> bool:
    """Whether the number or letter before the full stop at `at` is an enumerator."""
    window = text[max(start, at - 100) : at]
    *before, last = window.split()
    before = [word for word in before if word.strip("#*-")]
    if not before:
        return True
    previous = before[-1].lower()
    if previous.rstrip(".") in words.divisions:
        return len(before) == 1
    if previous[-1] in ":;" or previous in ("and", "or") and before[-2:][0][-1] == ";":
        return True
    lead = window.rstrip()[: -len(last)]
    gap = lead[len(lead.rstrip()) :]
    return gap.count("\n") > 1 or ("\n" in gap and previous[-1] == "-")


def _line_ends(text: str, start: int, found: re.Match[str], words: Words) -> int | None:
    """Where the heading or unpunctuated sentence that ends at this line break began, if one does."""
    at = found.start()
    if text[at - 1] in ";,:-":
        return None
    first = max(start, at - _LONGEST_HEADING)
    passage = text[first:at].rstrip()
    if not passage or passage[-1] in ";,:-":
        return None
    if "\n" in passage and (item := _LAST_ITEM(passage)):  # "In this Act:\n(1) Director\nThe term"
        start = first = first + item.end()
        passage = passage[item.end() :]
    parts = passage.split()
    last = parts[-1]
    opener = (
        found["word"] in words.openers and text[found.end("word") : found.end("word") + 1] in " \n,"
    )
    paragraph = _is_paragraph(found)
    if len(parts) == 1 and _OPENS_ITEM(last + " "):
        return None
    if last in words.connectives or last[-1] == "." and not paragraph:
        return None
    if text[found.end()] == "#" or passage[0] == "#" and paragraph:
        return start
    if found["other"] and _OPENS_ITEM(text, found.end()) and not _OPENS_ITEM(passage):
        return None
    clause = first > start or not words.verbs.isdisjoint(parts)
    if opener and last.lower() not in words.divisions:
        return start if not clause or paragraph or _is_short(text, found) else None
    if clause and not found["item"]:
        if paragraph and text[found.end() : found.end() + 8].lower() in ("article ", "section "):
            return start if found["word"].isupper() else None
        return None
    if not paragraph and not _is_short(text, found):
        return None
    return start if passage[0].islower() is False or found["item"] else None


def _is_paragraph(found: re.Match[str]) -> bool:
    return found[0].count("\n") > 1


def _is_short(text: str, found: re.Match[str]) -> bool:
    """Whether the next word would easily have fitted on the line: then it was not wrapped."""
    at, end = found.span()
    above = text[max(0, at - 400) : at].rsplit("\n", 3)[-3:]
    below = text[end : end + 400].split("\n", 2)[:2]
    needed = len(above[-1].rstrip()) + 1 + len(below[0].partition(" ")[0])
    return needed < 0.85 * max(map(len, above + below))
