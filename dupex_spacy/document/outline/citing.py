"""A path of labels as a lawyer writes it: "§ 78o(c)(1)(B)", "lease.txt, clause 12.3(b)"."""

import re
from collections.abc import Sequence

from ..headings import ANNEXES, PROVISIONS, designation

_NUMBERED_ID = re.compile(
    rf"(?:§|\b(?:{'|'.join(PROVISIONS)}|art\.?|sec\.?|s\.))\s*"
    r"((?:[A-Z]{1,4}\.)?\d[\w.–-]*|[IVXLC]+)(?:\(\w+\))*(?: #\d+)?$",
    re.IGNORECASE,
)
_ANNEX = re.compile(rf"\b(?:{'|'.join(ANNEXES)})\s", re.IGNORECASE)
# A step with a word of its own, such as "Part 2" or "Article 6".
_TITLED = re.compile(r"(§|[^\W\d]+\.?) (\S+?)\.?$")
_NAMED = re.compile(r"preamble|recitals|signature block|heading of ")


def number_in(id: str) -> str | None:
    """The number of the provision that a name ends in."""
    return match[1] if (match := _NUMBERED_ID.search(id)) else None


def is_number_of(id: str, label: str) -> bool:
    """Whether the label may only repeat the id, as "12." does in "§ 12" or "§ B.12"."""
    number, shown = number_in(id), label.split()[-1].rstrip(".—)") if label else ""
    return bool(number and shown) and shown in (number, number.rpartition(".")[2])


def cited(id: str, steps: Sequence[str], units: Sequence[str]) -> str:
    """The id stays whole at the start. A language's `units` name the steps: "Abs. 2 Nr. 1"."""
    name, is_open = id, bool(number_in(id)) or id.isdigit()
    for i, step in enumerate(steps):
        number, outer = step.rstrip(".—").strip("[]"), number_in(name)
        titled, is_last = _TITLED.match(step), i + 1 == len(steps)
        if step[0] == "“":
            name, is_open = name if is_last else f"{name}, {step} ", True
        elif _NAMED.match(step):
            # Such as "recitals", whose first step is called "recital".
            name, is_open = f"{name}, {step}", False
        elif (
            outer
            and (titled[2] if titled else number).startswith(f"{outer}.")
            and name.endswith(outer)
        ):
            name += (titled[2] if titled else number.rstrip(")")).removeprefix(outer)
        elif titled:
            label = f"{titled[1].capitalize()} {titled[2]}"
            name = (
                name
                if re.search(rf"(?:^| ){re.escape(label)}(?:,| #|$)", name)
                else f"{name}, {label}"
            )
            is_open = designation(label).kind in PROVISIONS or titled[1].lower() in ("paragraph",)
        elif "." not in number and (is_open or units) and (step[0] == "(" or not id.isdigit() or i):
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
    if number[0] != "(":
        number = number.rstrip(")")
    if name.endswith(", recitals"):
        return f"{name[:-1]} {number}"
    is_clause = "." in number or (number[0].isdigit() and not _ANNEX.search(name))
    is_clause |= (len(number) > 1 and number.isupper() and number.isalpha()) or number == "I"
    word = units[1] if units else "clause" if is_clause else "paragraph"
    return f"{name}, {word} {f'({number})' if number.islower() and number.isalpha() else number}"
