"""A path of labels as a lawyer writes it: "§ 78o(c)(1)(B)", "lease.txt, clause 12.3(b)"."""

import re
from collections.abc import Sequence
from functools import lru_cache

from ..headings import ANNEX, PROVISIONS, WORDS

_NUMBERED = re.compile(
    rf"(?:§|\b(?:{'|'.join(PROVISIONS | WORDS.abbreviations)})\.?|\bs\.)\s*"
    r"((?:[A-Z]{1,4}\.)?\d[\w.–-]*|[IVXLC]+)(?:\(\w+\))*(?: #\d+)?$",
    re.IGNORECASE,
)
# A step with a word of its own, such as "Part 2" or "Article 6".
_TITLED = re.compile(r"(§|[^\W\d]+\.?) (\S+?)\.?$")
_DECIMAL = re.compile(r"\.|^[A-Z]\d?-\d")
# The steps that are no labels.
PREAMBLE, RECITALS = "preamble", "recitals"


class Name(str):
    """A step that says what a part is, as "preamble" does."""


@lru_cache(maxsize=1024)
def number_in(name: str) -> str:
    """The number of the provision that a name ends in."""
    return match[1] if (match := _NUMBERED.search(name)) else ""


def is_number_of(number: str, label: str) -> bool:
    """Whether the label repeats a section's number, as "12." does in "§ 12" and "§ B.12"."""
    return label.split()[-1].rstrip(".—)") in (number, number.rpartition(".")[2])


def cited(id: str, steps: Sequence[str], units: Sequence[str]) -> str:
    """The id stays whole at the start. A language's `units` name the steps: "Abs. 2 Nr. 1"."""
    name, outer = id, number_in(id)
    # Whether the name ends in a provision, to which a step can be added in brackets.
    is_open = bool(outer) or (id.isdigit() and steps[0][0] == "(")
    for step in steps:
        titled = step[0] != "(" and _TITLED.match(step)
        number = titled[2] if titled else step.rstrip(".—").strip("[]")
        if isinstance(step, Name) or step[0] == "“":
            name, is_open = f"{name}, {step}{' ' * (step[0] == '“')}", step[0] == "“"
        elif outer and number.startswith(f"{outer}.") and name.endswith(outer):
            name += number.rstrip(")").removeprefix(outer)
        elif titled:
            label = f"{titled[1].capitalize()} {number}"
            is_named = re.search(rf"(?:^| ){re.escape(label)}(?:,| #|$)", name)
            name = name if is_named else f"{name}, {label}"
            is_open = bool(outer := number_in(label)) or titled[1].lower() in WORDS.items
        elif not _DECIMAL.search(number) and (is_open or units):
            name += _step(step, units)
        else:
            name, is_open = _first_step(name, number, units), True
    return name


def _step(step: str, units: Sequence[str]) -> str:
    number = step.strip("()[].—")
    if not units:
        return f"({number})"
    return f" {units[2 if not number[:1].isdigit() else step[0] != '(']} {number}"


def _first_step(name: str, number: str, units: Sequence[str]) -> str:
    number = number if number[:1] == "(" else number.rstrip(")")
    if name.endswith(f", {RECITALS}"):
        return f"{name[:-1]} {number}"
    is_numeral = re.fullmatch(r"\d\w*|I|[IVX]{2,}", number)
    is_clause = _DECIMAL.search(number) or (is_numeral and not ANNEX.search(name))
    word = units[1] if units else "clause" if is_clause else "paragraph"
    return f"{name}, {word} {f'({number})' if number.isalpha() and number.islower() else number}"
