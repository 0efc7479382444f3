"""What a heading says about its place, and which paragraphs are headings by wording alone."""

import re
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from .paragraphs import Paragraph

# For headings that the format gives no level: their kinds decide how they nest.
UNRANKED = 10
LONGEST_HEADING = 300

ANNEXES = ("schedule", "annex", "appendix", "exhibit", "attachment", "anlage", "anhang", "annexe")
PROVISIONS = ("section", "article", "clause", "rule", "regulation", "artikel", "artículo")
_GROUPS = (
    *("title", "subtitle", "book", "division", "chapter", "subchapter", "part", "subpart"),
    *("buch", "teil", "kapitel", "abschnitt", "unterabschnitt", "titel", "untertitel"),
    *("livre", "titre", "chapitre", "título", "capítulo"),
)
_SHORT_FORMS = {"§": "section", "§§": "section", "sec": "section", "art": "article"}
_KINDS = "|".join([*ANNEXES, *PROVISIONS, *_GROUPS, *_SHORT_FORMS])
_DESIGNATION = re.compile(
    rf"""\[? (?: (?P<kind>(?i:{_KINDS})) (?:\.\s*|\s+|(?<=§)) \[?
                 (?P<number>\d+[A-Za-z]{{0,4}}(?:[.–-]\d+[A-Za-z]{{0,3}})*|[IVXLC]+[a-zA-D]?|[A-Z])
               | (?P<bare>\d{{1,3}}[A-Za-z]?(?:\.\d{{1,3}})+|\d{{1,3}}[A-Za-z]?(?=\.)|[IVX]+(?=\.))
             ) (?![^\W_]) \]? (?P<mark>[\s.:·–—-]*)""",
    re.VERBOSE,
)
_RUN_IN_TITLE = re.compile(r"(.{3,120}?)\.(?:\s|—|$)")
_COUNTED_TITLE = re.compile(r"(\d{1,3})\.? ([“\"]?[^\W\d].*[^.:;,—])")
_CONTENTS_TITLE = re.compile(r"(?i)(table of )?contents:?|inhalts(übersicht|verzeichnis)")
_CONTENTS_ENTRY = re.compile(r"(?:\. ?){5}\s*(?:\d{1,4}|[ivx]+)$")
CREDIT_START = re.compile(r"\((Added |Pub\. L\. |R\.S\. |[A-Z][a-z]+\.? \d\d?, \d{4}, ch\.)")


class Designation(NamedTuple):
    """ "Art. 5 Fees" has the kind "article", the number "5", the label "Art. 5" and a title."""

    kind: str
    number: str
    label: str
    title: str


def designation(heading: str) -> Designation:
    """The parts of a heading. One without a number has only a title."""
    match = _DESIGNATION.match(heading)
    if not match:
        return Designation("", "", "", heading)
    title = heading[match.end() :]
    if match["bare"]:
        return Designation("section", match["bare"], f"§ {match['bare']}", title)
    word, number = match["kind"].lower(), match["number"]
    label = {"§": "§", "sec": "§", "art": "Art."}.get(word, word.capitalize())
    return Designation(_SHORT_FORMS.get(word, word), number, f"{label} {number}", title)


def is_contents_title(heading: str) -> bool:
    return bool(_CONTENTS_TITLE.fullmatch(heading))


def with_found_headings(paragraphs: list[Paragraph]) -> list[Paragraph]:
    """Mark the paragraphs that open a division, and drop contents entries and source credits."""
    counted = _counted_titles([paragraph.text for paragraph in paragraphs])
    return [
        replace(paragraph, level=UNRANKED)
        if not paragraph.level and (i in counted or _opens_division(paragraph.text))
        else paragraph
        for i, paragraph in enumerate(paragraphs)
        if not _CONTENTS_ENTRY.search(paragraph.text[-30:]) and not _is_credit(paragraph.text)
    ]


def run_in_title(rest: str) -> str:
    """The title that opens a paragraph: "Late Fees" in "Late Fees. The buyer shall pay"."""
    match = _RUN_IN_TITLE.match(rest)
    if match and _is_title_case(match[1]):
        return match[1]
    return rest.rstrip(".") if is_title(rest) else ""


def is_title(text: str) -> bool:
    """Whether a paragraph could be a heading and nothing more."""
    if len(text) > LONGEST_HEADING or text[:1].islower() or text.startswith("("):
        return False
    text = text.removesuffix(" etc.")
    if text.endswith((".", ":", ";", ",", "—", "; and", "; or", ".”", '."')):
        return len(text.split()) <= 12 and _is_title_case(text) and ". " not in text[8:]
    return len(text.split()) <= 25 and not re.search(r"[a-z]{3}\. [A-Z]", text[8:])


def _counted_titles(texts: list[str]) -> set[int]:
    """ "2. Late payment" is a heading if prose follows it, and three or more such count up."""
    runs: list[list[int]] = []
    by_next_number: dict[int, list[int]] = {}
    for i, (text, below) in enumerate(pairwise(texts)):
        match = _COUNTED_TITLE.fullmatch(text)
        if not match or not is_title(match[2]) or text.endswith((" and", " or")):
            continue
        if not is_title(below) and not re.match(r"\d+\.? ", below):
            number = int(match[1])
            # A heading that was not recognised does not end the count.
            run = by_next_number.pop(number, None) or by_next_number.pop(number - 1, [])
            if not run:
                runs.append(run)
            run.append(i)
            by_next_number[number + 1] = run
    return {i for run in runs if len(run) >= 3 for i in run}


def _is_credit(text: str) -> bool:
    """ "(May 4, 1951, ch. 7, 65 Stat. 9; Pub. L. 90–1, §2.)" closes a section of the US Code."""
    return bool(CREDIT_START.match(text)) and " Stat. " in text and text.endswith(".)")


def _is_title_case(text: str) -> bool:
    words = re.findall(r"[^\W\d]{4,}", text)
    return text[:1].isupper() and sum(word.islower() for word in words) <= len(words) / 3


def _opens_division(text: str) -> bool:
    match = _DESIGNATION.match(text)
    if not match:
        return False
    rest = text[match.end() :]
    if match["bare"]:
        is_outermost = "." not in match["bare"] and rest[:1].isupper()
        return is_outermost and bool(run_in_title(rest)) and _is_title_case(run_in_title(rest))
    # "SEC. 4. (a) The" opens a section; "Section 4 applies" and "Part 2 of" refer to one.
    has_stop = match["mark"].startswith(".") and designation(text).kind in PROVISIONS
    return not rest or has_stop or ((rest[0] in '["“' or rest[0].isupper()) and is_title(rest))
