"""What may open a provision in plain text: "(b)", "12.3", "Section 4.", "Exhibit A"."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...readers.structure.headings import ANNEXES
from ...readers.structure.numerals import numeral

# The style of "4." and of "4.2", that of "Article 4", and that of "Exhibit A".
NUMBER, TITLED, ANNEX = "1.", "§", "annex"

_TITLES = "Section SECTION Sec. SEC. Article ARTICLE Art. Artikel Clause CLAUSE Rule RULE §"
_ANNEXES = [form for word in ANNEXES for form in (word.capitalize(), word.upper())]
_NUMBER = r"\d{1,3}[A-Za-z]?(?:\.\d{1,3}){0,4}"
_BRACKETED = r"\((?:\d{1,3}[A-Za-z]{0,2}|[a-z]{1,6}|[A-Z]{1,6})(?:[-–]\d)?\)"
_ENUMERATOR = rf"""
    (?: (?P<bracketed> {_BRACKETED} )                                       # (b)
      | (?P<annex> (?:{"|".join(_ANNEXES)}) \ +[A-Z\d][IVX\d]{{0,3}}(?:-\d)? )  # Exhibit A
        (?= [ \t]* (?:\n|[:–—-]\ ) | \ +[A-Z]{{4}} | \ \  )
      | (?P<title> {"|".join(map(re.escape, _TITLES.split()))} ) \s{{1,3}}
        (?P<titled> {_NUMBER} | [IVXL]{{1,7}} ) (?![\w(]) [.:]?             # Section 4.
      | (?P<number> {_NUMBER} (?:[.)]|(?<=\.\d)|(?<=\.\d\d))                # 12.3
          | (?<=\n) \d\d? (?= \ +[A-Z][\w ,&-]{{2,60}} \n ) )               # 4 Fees
      | (?P<letter> (?:[a-z]{{1,2}}|[A-Z]|[ivx]{{3,5}}|[IVX]{{2,5}}) [.)] ) # b.
    ) (?= [\s(—] )"""
# After a line end; after what ends a sentence or an item; after a page number or a heading.
# It opens with one class of characters, so that the search can skip to them.
_ANYWHERE = re.compile(
    r"""[\n.;:—,\ ] (?! [a-z]{3}(?<![ivx]{3}) )
        (?: (?<=\n) (?P<line> [^\S\n]* \[? )
          | (?<=[.;:—]) ["”’)]{0,2} (?:\ and|\ or)? [^\S\n]*
          | (?<=[^)],) (?:\ and|\ or)? \ (?=\()
          | (?<=[\d\]A-Z]\ ) (?=\d\d?\.\d) | (?<=\ \ ) )"""
    + _ENUMERATOR,
    re.VERBOSE,
)
_NEXT = re.compile(rf"—?[^\S\n]*(?P<bracketed>{_BRACKETED})(?=[\s(])")
_OPENS_SENTENCE = re.compile(r"""[\s—]*(?:\(\w{1,4}\)\s*)?(?:[-–]\s)?["“\[]?[^\W\d_a-z]""")
_REFERS = re.compile(
    r"(?i)(?:\b(?:(?:sub)?(?:sections?|clauses?|paragraphs?)|articles?|exhibits?|schedules?|version"
    r"|to|of|in|under|through|(?:nos?|art|abs|nr|secs?)\.?)|§|\$)\s*$"
)
_DEEP = re.compile(r"\d\d?\.\d\d?\.\d")
_ROMAN = {numeral(value, "i"): value for value in range(1, 60)}


class Reading(NamedTuple):
    """A style of list, such as "(a)" or "(i)", and a place in it. "(2A)" is inserted after 2."""

    style: str
    value: int
    is_inserted: bool = False


class Enumerator(NamedTuple):
    """A candidate. One that does not open a line counts only where the sequence calls for it."""

    start: int
    end: int
    label: str
    readings: tuple[Reading, ...]
    opens_line: bool
    # Whether a capital follows it.
    opens_sentence: bool


def enumerators(text: str) -> Iterator[Enumerator]:
    """The candidates of a text, in its order."""
    padded, done = f"\n{text}\n", 0
    while match := _ANYWHERE.search(padded, done):
        kind, done = match.lastgroup or "", match.end()
        start = match.start("title" if kind == "titled" else kind)
        opens_line, opens_sentence = (
            match["line"] is not None,
            bool(_OPENS_SENTENCE.match(padded, done)),
        )
        label = match[kind].rstrip(".") if kind != "letter" else match[kind]
        if kind == "titled":
            label = f"{match['title'].capitalize()} {label}"
        if _may_open(kind, opens_line, opens_sentence, padded, start):
            if readings := _readings(kind, label):
                yield Enumerator(start - 1, done - 1, label, readings, opens_line, opens_sentence)
            # "(a)(1)" opens two.
            while more := _NEXT.match(padded, done):
                start, done, label = *more.span(1), more[1]
                if readings := _readings("bracketed", label):
                    is_opener = opens_line or opens_sentence
                    yield Enumerator(start - 1, done - 1, label, readings, opens_line, is_opener)
        # Its full stop may stand before the next: "4. 4.1".
        done -= padded[done - 1] == "."


def _may_open(kind: str, opens_line: bool, opens_sentence: bool, text: str, start: int) -> bool:
    # A reference may follow a full stop, as in "Art. 5", or open a wrapped line.
    is_reference = _REFERS.search(text, max(start - 16, 0), start)
    if kind == "bracketed":
        return (opens_sentence or not is_reference) if opens_line else text[start - 1] != "."
    if kind == "annex":
        return not is_reference and (opens_line or text.endswith("  ", 0, start))
    if kind == "letter" and opens_line:
        return True
    if is_reference or not (opens_line or text[start - 1].isspace()):
        return False
    if kind == "letter":
        # A capital and a full stop are more often an initial.
        return opens_sentence and text[start].islower()
    # "4.2.1" is no amount, whatever follows it.
    return opens_sentence or (kind == "number" and (opens_line or bool(_DEEP.match(text, start))))


@lru_cache(maxsize=4096)
def _readings(kind: str, label: str) -> tuple[Reading, ...]:
    """All that it may be: "(i)" is the first numeral or the ninth letter."""
    if kind == "annex":
        return (Reading(ANNEX, 1),)
    name = label.split()[-1].strip("().")
    form = "{}" if kind == "titled" else label.replace(name, "{}")
    if digits := re.match(r"\d+", name):
        is_plain = kind == "number" and form == "{}"
        style = NUMBER if is_plain or "." in name else TITLED if kind == "titled" else form
        return (Reading(style.format(1), int(digits[0]), name != digits[0]),)
    if kind == "titled":
        return (Reading(TITLED, _ROMAN[name.lower()]),) if name.lower() in _ROMAN else ()
    letters, _, inserted = name.replace("–", "-").partition("-")
    case, small = str.upper if letters.isupper() else str.lower, letters.lower()
    first, found = ord(small[0]) - ord("a") + 1, []
    if small in _ROMAN:
        found.append(Reading(form.format(case("i")), _ROMAN[small], bool(inserted)))
    if len(set(small)) == 1:
        # After (z) comes (aa), but (aa) also opens a list of its own.
        found.append(Reading(form.format(case("a")), 26 * (len(small) - 1) + first, bool(inserted)))
        if len(small) > 1:
            found.append(Reading(form.format(case("a" * len(small))), first))
    if len(small) == 2:
        found.append(Reading(form.format(case("a")), first, True))
    return tuple(found)
