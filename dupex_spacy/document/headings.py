"""What a heading says about its place."""

import re
from typing import NamedTuple

from ..lang import outline_words

# For headings that the format gives no level: their kinds decide how they nest.
UNRANKED = 10
LONGEST_HEADING = 300

WORDS = outline_words()
ANNEXES, PROVISIONS = WORDS.annexes, WORDS.provisions
_SHORT_FORMS = {"§": "section", "§§": "section"} | dict(
    pair.split("/") for pair in WORDS.short_forms
)
# The words that a heading's number follows.
KINDS = frozenset([*ANNEXES, *PROVISIONS, *WORDS.groups, *_SHORT_FORMS])
# An annex and its number, within a section's id.
ANNEX = re.compile(rf"(?i)\b(?:{'|'.join(ANNEXES)})\s[^\s,]+")
# Matches any of the words that join a list's items.
JOINT = f"(?:{'|'.join(sorted(WORDS.joints))})"
_KINDS, _SPELLED = ("|".join(sorted(words, reverse=True)) for words in (KINDS, WORDS.numbers))
DESIGNATION = re.compile(
    rf"""\[? (?: (?P<kind>(?i:{_KINDS})) (?:\.\s*|\s+|(?<=§)) [\[“"]?
                 (?P<number>\d+[A-Za-z]{{0,4}}(?:[.–-]\d+[A-Za-z]{{0,3}})*
                          | (?=[A-Z])(?i:{_SPELLED})
                          | [IVXLC]+[a-zA-D]?(?:-\d\d?)? | [A-Z](?:[.-]\d\d?)?)
               | (?P<bare>\d{{1,3}}[A-Za-z]?(?:\.\d{{1,3}})+|\d{{1,3}}[A-Za-z]?(?=\.)|[IVX]+(?=\.))
             ) (?![^\W_]) [\]”"]? (?P<mark>[\s.:·–—-]*)""",
    re.VERBOSE,
)
_RUN_IN_TITLE = re.compile(r"(.{3,120}?)\.(?:\s|—|$)")
_AND_SO_ON = re.compile(rf",? {WORDS.and_so_on}$")
_ENDS_CLAUSE = re.compile(rf"""(?:[.:;,—]|; {JOINT}|\.[”"])\Z""")
CREDIT_START = re.compile(WORDS.credit)


class Designation(NamedTuple):
    """ "Art. 5 Fees" has the kind "article", the number "5", the label "Art. 5" and a title."""

    kind: str
    number: str
    label: str
    title: str


def designation(heading: str) -> Designation:
    """The parts of a heading. One without a number has only a title."""
    match = DESIGNATION.match(heading)
    if not match:
        return Designation("", "", "", heading)
    title = heading[match.end() :]
    if match["bare"]:
        return Designation("section", match["bare"], f"§ {match['bare']}", title)
    word, number = match["kind"].lower(), match["number"]
    number = number.capitalize() if number.lower() in WORDS.numbers else number
    label = {"§": "§", "sec": "§", "art": "Art."}.get(word, word.capitalize())
    return Designation(_SHORT_FORMS.get(word, word), number, f"{label} {number}", title)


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
    text = _AND_SO_ON.sub("", text)
    if _ENDS_CLAUSE.search(text[-10:]):
        return len(text.split()) <= 12 and _is_title_case(text) and ". " not in text[8:]
    return len(text.split()) <= 25 and not re.search(r"[a-z]{3}\. [A-Z]", text[8:])


def _is_title_case(text: str) -> bool:
    words = re.findall(r"[^\W\d]{4,}", text)
    return (
        text.lstrip('"“[')[:1].isupper() and sum(word.islower() for word in words) <= len(words) / 3
    )


def opens_division(text: str) -> bool:
    """Whether a paragraph is a heading, or begins with one, by its wording alone."""
    match = DESIGNATION.match(text)
    if not match:
        return False
    rest = text[match.end() :]
    if match["bare"]:
        is_outermost = "." not in match["bare"]
        return is_outermost and bool(run_in_title(rest)) and _is_title_case(run_in_title(rest))
    # "SEC. 4. (a) The" opens a section; "Section 4 applies" and "Part 2 of" refer to one.
    has_stop = match["mark"].startswith(".") and designation(text).kind in PROVISIONS
    return not rest or has_stop or ((rest[0] in '["“' or rest[0].isupper()) and is_title(rest))
