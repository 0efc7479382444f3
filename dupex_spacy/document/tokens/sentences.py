"""Where sentences and headings begin in legal text.

Wording decides wherever it can, and layout only where wording cannot, so that wrapping a text
anew hardly moves its boundaries. Each decision looks at a bounded window: time is linear.
"""

import re
from functools import cache

from ...lang import SentenceWords, sentence_words
from ...strings import matches_at

_LONGEST_HEADING = 300
_JOINING_MARKS = ";,:-"

# In these patterns, "%(name)s" stands for any word of that list in `SentenceWords`.
_CAPITAL = "[A-ZÀ-ÖØ-ÞΑ-ΩА-Я]"
_GAP = r"[ \n]{1,80}"
_NUMBER = r"\d{1,4}[A-Za-z]{0,2}(?:[.-]\d{1,3}){0,5}"  # 4, 12a, 4.2.1
_DECIMAL = r"\d{1,3}(?:\.\d{1,3}){1,5}"  # 4.2
_LETTER = r"(?:[A-Za-z]|[ivx]{2,6}|[IVX]{2,6})"  # b, iv
_BRACKETED = r"(?:\(\w{1,6}\)){1,6}"  # (a)(1)
_ENUMERATOR = rf"(?:{_BRACKETED}|(?:{_NUMBER}|{_LETTER})[.)]|{_DECIMAL})"
_ITEM = rf"""["\[]?{_ENUMERATOR}{_GAP}["\[]?{_CAPITAL}"""  # (b) The
_DEFINITION = rf'"[^"]{{1,60}}"{_GAP}(?:%(defining_verbs)s)[ \n]'  # "vessel" means
_TITLE_WORD = rf"{_CAPITAL}[\w'/&-]{{0,30}}[,;]?"
_TITLE = rf"{_TITLE_WORD}(?:{_GAP}(?:{_TITLE_WORD}|%(title_links)s)){{0,12}}?"

# A break takes all its white space whatever follows, so that no run of it is read twice.
_BREAK = rf"""[.?!:\n]
    (?: (?<=\n) (?<![{_JOINING_MARKS}]\n) %(no_last_joint)s (?P<line>[ \n]*)
      | (?<=[.?!]) (?P<stop>["')\]*_]{{0,4}})
        (?: --?[ \n]*(?=["(A-Z]) | [ \n]+ )                         # RECORDS.-The
      | (?<=:) (?={_GAP}{_ENUMERATOR}{_GAP}{_TITLE}\.(?:-|{_GAP}(?!{_ENUMERATOR}){_CAPITAL}))
        [ \n]+                                                      # as follows: 1. Term. This
    )
    (?= (?P<item>{_ITEM})
      | ["'(\[*_]{{0,3}} (?P<word>{_CAPITAL}[^\W_]{{0,30}})
      | (?P<other>[\d§\#•*\[-] | "?{_ENUMERATOR}[ \n(] | {_DEFINITION})
      | )"""
_RUN_IN_HEADING = rf"""
    (?:(?:%(heading_words)s){_GAP}(?:{_NUMBER}|{_LETTER})\.?|{_NUMBER}\.|{_DECIMAL})
    {_GAP} (?P<title>{_TITLE}) (?<![,;])
    (?: :{_GAP} (?={_CAPITAL})                                      # 4.2 Fees: Buyer shall
      | {_GAP} (?= {_DECIMAL}\.?{_GAP}"?{_CAPITAL}                  # 4. FEES 4.1 Buyer shall
        | (?:%(body_openers)s){_GAP}\w                              # 4. FEES The Buyer shall
        | (?:%(weak_body_openers)s){_GAP}[a-z] )
    )"""
_LABEL = re.compile(rf"{_BRACKETED}|{_NUMBER}|{_LETTER}")  # an enumerator without its full stop
_INITIALS = re.compile(r"(?:[^\W\d]{1,2}\.)+[^\W\d]{1,2}|[^\W\d]")  # U.S.C, e.g, J
_ENUMERATED = re.compile(rf"[\"\[]?{_ENUMERATOR}(?![^ \n])")
_MARKDOWN_HEADING = re.compile("#{1,6} +[^ ]")
_LOWER_CASE_ITEM = re.compile(rf"{_ENUMERATOR}{_GAP}[a-zäöü§]")
_UNBRACKETED_ITEM = re.compile(r"(?:\d{1,2}[a-z]?\.|[a-z]{1,2}\)) ")
_UP_TO_LAST_ITEM = rf"(?s:.*) (?:[:;,-]|[;,]\ +(?:%(last_joints)s)) \ *\n[ \n]* (?={_ITEM})"


def sentence_starts(text: str, lang: str = "en") -> list[int]:
    """The rising offsets, other than 0, of the sentences and headings in a normalised text."""
    words = sentence_words(lang)
    heading_initials = "123456789" + "".join(word[0] for word in words.heading_words)
    starts: list[int] = []
    start = _after_headings(text, len(text) - len(text.lstrip()), words, starts)
    for found in matches_at(_compiled(_BREAK, words), text, start, ".?!:\n"):
        if found.start() < start or found.end() == len(text):
            continue
        if "\n" in found[0] and _MARKDOWN_HEADING.match(text, start):
            pass  # such a heading is one line, whatever follows
        elif found.lastgroup in ("line", "stop"):
            continue  # what follows cannot open a sentence
        elif found["stop"] is not None:
            if not _stop_ends(text, start, found, words):
                continue
        elif found["line"] is not None:
            heading = _line_ends(text, start, found, words)
            if heading is None:
                continue
            if heading > start:
                starts.append(heading)
        start = found.end()
        starts.append(start)
        if text[start] in heading_initials:
            start = _after_headings(text, start, words, starts)
    return starts


@cache
def _compiled(pattern: str, words: SentenceWords) -> re.Pattern[str]:
    lists = {name: v for name, v in vars(words).items() if isinstance(v, frozenset)}
    parts = {name: "|".join(map(re.escape, sorted(v))) or "(?!)" for name, v in lists.items()}
    # A look behind has one width, so each word needs its own.
    parts["no_last_joint"] = "".join(rf"(?<!;\ {re.escape(word)}\n)" for word in words.last_joints)
    return re.compile(pattern % parts, re.VERBOSE)


def _after_headings(text: str, start: int, words: SentenceWords, starts: list[int]) -> int:
    """Record the end of each numbered heading here that runs into its text with no full stop."""
    while heading := _compiled(_RUN_IN_HEADING, words).match(text, start):
        last = heading["title"].split()[-1].lower()
        if last in words.connectives or last in words.divisions:
            break
        start = heading.end()
        starts.append(start)
    return start


def _stop_ends(text: str, start: int, found: re.Match[str], words: SentenceWords) -> bool:
    """Whether a full stop ends the sentence, and not an abbreviation, ordinal or enumerator."""
    at = found.start()
    before = text[at - 20 if at - 20 > start else start : at].rsplit(None, 1)
    if not before:
        return False
    last = before[-1]
    if not last.isalpha():
        last = last.lstrip("\"'([*")
        if last[-1:].isalpha():
            last = last.rpartition("-")[2]
        elif last[-1:] == ")" and not found["word"]:
            return True
    key = last.lower()
    following = found["word"]
    if key in words.also_final:  # No. 5, No. CV-12
        if text[found.end()].isdigit() and not _is_paragraph(found):
            return False
        return bool(found["item"] or (following and following.istitle() and len(following) > 1))
    if key not in words.abbreviations:
        if len(last) > 4 and last.isalpha():
            return True
        if _LABEL.fullmatch(last):
            role = _role_of_label(text, start, at, words)
            if role == "enumerator" or following in words.after_ordinals:
                return False
            if role == "reference" or not last.isalpha():
                return True
        if not _INITIALS.fullmatch(last):
            return True
    if "-" in found[0]:
        return True
    if item := found["item"]:
        # "Inc. (b) The" and "Inc. 4.2 Fees" end; "Pub. L. No." and "U.S.C. 78. The" go on.
        return not item[0].isalnum() or _is_paragraph(found) or _is_decimal(item, key)
    return _opens(text, found, words)


def _opens(text: str, found: re.Match[str], words: SentenceWords) -> bool:
    """Whether the next word is one that opens sentences, and not a letter as in "div. A, title"."""
    word = found["word"]
    if word not in words.openers:
        return False
    return text.startswith((" ", "\n", ",") if len(word) > 1 else (" ", "\n"), found.end("word"))


def _is_decimal(item: str, abbreviation: str) -> bool:
    """Whether an item such as "4.2 Fees" follows, and not the number in "C.F.R. 4.2. The"."""
    return "." not in abbreviation and re.match(rf"{_DECIMAL}[ \n]", item) is not None


def _role_of_label(text: str, start: int, at: int, words: SentenceWords) -> str | None:
    """Whether the number or letter that ends at `at` is an "enumerator" or a "reference"."""
    window = text[max(start, at - 100) : at].rstrip()
    *before, last = window.split()
    before = [word for word in before[-3:] if word.strip("#*-")]
    if not before:
        return "enumerator"
    previous = before[-1].lower()
    if previous.rstrip(".") in words.divisions:
        return "enumerator" if len(before) == 1 else "reference"
    if previous[-1] in ":;" or (previous in words.conjunctions and before[-2:][0][-1] == ";"):
        return "enumerator"
    lead = window[: -len(last)]
    line_ends = lead.count("\n", len(lead.rstrip()))
    return "enumerator" if line_ends > 1 or (line_ends and previous[-1] == "-") else None


def _line_ends(text: str, start: int, found: re.Match[str], words: SentenceWords) -> int | None:
    """Where the heading or unpunctuated sentence that this line break ends began, if it does."""
    at = found.start()
    whole = at - start <= _LONGEST_HEADING
    first = start if whole else at - _LONGEST_HEADING
    passage = text[first:at].rstrip()
    if not passage or passage[-1] in _JOINING_MARKS:
        return None
    if "\n" in passage and (lead := _compiled(_UP_TO_LAST_ITEM, words).match(passage)):
        # A heading can open an item: "In this Act:\n(1) Director\nThe term".
        start, passage, whole = first + lead.end(), passage[lead.end() :], True
    parts = passage.split()
    last = parts[-1]
    paragraph = _is_paragraph(found)
    if _MARKDOWN_HEADING.match(text, found.end()):
        return start
    if len(parts) == 1 and _ENUMERATED.match(last):
        return None
    if last in words.numerals and text.startswith("(", found.end()):  # sixty\n(60) Days
        return None
    opener = _opens(text, found, words)
    if last in words.connectives or (last[1:].isupper() and last.lower() in words.connectives):
        # Only a short heading ends so: "(b) Amounts accounted for".
        titled = whole and passage[0] == "(" and last not in words.conjunctions
        ends = titled and (opener or found["item"]) and not paragraph and _is_short(text, found)
        return start if ends else None
    clause = not whole or not words.verbs.isdisjoint(parts)
    if whole and (last.lower() not in words.divisions or (opener and len(found["word"]) > 1)):
        if opener and (not clause or passage[0] == "("):
            return start
        if not clause and found["item"] and found["item"][0] == "(" and _ENUMERATED.match(passage):
            return start
        if not clause and _is_statute_heading(parts, words) and _is_common_word(text, found):
            return start
    if not paragraph and not _is_short(text, found):
        return None
    if _leads_into_list(text, found.end(), parts, words):
        return None
    if found["item"] or opener:
        return start
    if clause:  # a page break in mid-sentence, unless a new division starts
        return start if found["word"] in words.page_openers else None
    if found["other"] and _ENUMERATED.match(text, found.end()):  # a list without punctuation
        opening = parts[1:2] if _ENUMERATED.match(passage) else parts
        if opening and opening[0][0].islower():
            return None
    return None if passage[0].islower() and not _ENUMERATED.match(passage) else start


def _leads_into_list(text: str, item: int, parts: list[str], words: SentenceWords) -> bool:
    """Whether words without a colon go on in the item that follows, and are not its heading."""
    wording = parts[1:] if _ENUMERATED.match(parts[0]) else parts
    if not wording:
        return False
    if _LOWER_CASE_ITEM.match(text, item):
        return wording[0] in words.openers or any(
            word.islower() and word not in words.connectives for word in wording
        )
    if words.capital_nouns and _UNBRACKETED_ITEM.match(text, item):
        return wording[-1].islower() or not words.verbs.isdisjoint(wording)
    return False


def _is_statute_heading(parts: list[str], words: SentenceWords) -> bool:
    """Whether the words have the shape of "(b) Drain cover standard"."""
    if words.capital_nouns or len(parts) < 2 or parts[0][0] != "(":
        return False
    first, last = parts[1], parts[-1]
    return first.istitle() and first not in words.openers and last.isalpha() and last.islower()


def _is_common_word(text: str, found: re.Match[str]) -> bool:
    """Whether the next word stands in lower case nearby, so that it is no name or defined term."""
    word, at = found["word"], found.start("word")
    if at != found.end() or not word.istitle() or len(word) < 4:
        return False
    return text.find(" " + word.lower().removesuffix("s"), max(0, at - 1000), at + 1000) >= 0


def _is_paragraph(found: re.Match[str]) -> bool:
    return found[0].count("\n") > 1


def _is_short(text: str, found: re.Match[str]) -> bool:
    """Whether the next word would easily have fitted on the line, which then was not wrapped."""
    at, end = found.span()
    above = text[max(0, at - 400) : at].rsplit("\n", 3)[-3:]
    below = text[end : end + 400].split("\n", 2)[:2]
    needed = len(above[-1].rstrip()) + 1 + len(below[0].partition(" ")[0])
    return needed < 0.85 * max(map(len, above + below))
