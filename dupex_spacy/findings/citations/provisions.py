"""The provision that holds an offset, as a lawyer writes it: "§ 78o(c)(1)(B)", "clause 12.3(b)"."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property

from ...document.headings import ANNEXES, PROVISIONS
from ...lang import grammar, language_of
from ...section import Section
from .outline import provisions_in

_NUMBERED_ID = re.compile(
    rf"(?:§|\b(?:{'|'.join(PROVISIONS)}|art\.?|sec\.?|s\.))\s*(\d[\w.–-]*|[IVXLC]+)(?:\(\w+\))*$",
    re.IGNORECASE,
)
_ANNEX = re.compile(rf"\b(?:{'|'.join(ANNEXES)})\s", re.IGNORECASE)
# A step with a word of its own, such as "Part 2" or "Article 6".
_TITLED = re.compile(r"(§|[^\W\d]+\.?) (\S+?)\.?$")


class _Outline:
    """The provisions of one section. Each is named when first asked for."""

    def __init__(self, section: Section) -> None:
        self.provisions = section.provisions or provisions_in(section.text)
        self.offsets = [offset for offset, _ in self.provisions]
        self.units = grammar(language_of(section.text)).units if self.provisions else ()
        self.own_number = _own_number(section.id)
        self.names = {"": section.id}

    @cached_property
    def has_one_head(self) -> bool:
        """ "4. Fees" opens clause 4, but the "1." of Article 1 has a "2." after it."""
        return len({path.split(" ")[0].split(".")[0] for _, path in self.provisions if path}) == 1


def provision(section: Section, offset: int) -> str:
    """The section's id and the path inside it, from markup or else from the enumerators."""
    if not (outline := getattr(section, "_outline", None)):
        object.__setattr__(section, "_outline", outline := _Outline(section))
    after = bisect_right(outline.offsets, offset)
    path = outline.provisions[after - 1][1] if after else ""
    if (name := outline.names.get(path)) is None:
        steps = [step.replace("\N{NO-BREAK SPACE}", " ") for step in path.split(" ")]
        name = outline.names[path] = _name(section.id, outline.own_number, steps, outline)
    return name


def _own_number(id: str) -> str | None:
    return match[1] if (match := _NUMBERED_ID.search(id)) else None


def _name(id: str, own: str | None, steps: list[str], outline: _Outline) -> str:
    """The id, which may have a number of its `own`, stays whole at the start."""
    first, *rest = steps
    titled = _TITLED.match(first)
    number = titled[2] if titled else first.rstrip(".—")
    if own and number == own and (titled or outline.has_one_head):
        return id + _below(rest, outline.units)
    if own and number.startswith(f"{own}.") and id.endswith(own):
        return id + number.removeprefix(own) + _below(rest, outline.units)
    if titled:
        label = f"{titled[1].capitalize()} {number}"
        id = id if f"{id},".count(f" {label},") else f"{id}, {label}"
        return _name(id, _own_number(id), rest, outline) if rest else id
    below = _below(steps, outline.units)
    if "." not in number and (own or below[0] == " " or (first[0] == "(" and id.isdigit())):
        return id + below
    if not first[0].isdigit():
        return f"{id}, paragraph {below}"
    word = "paragraph" if _ANNEX.search(id) and "." not in number else "clause"
    if outline.units:
        word = outline.units[1]
    return f"{id}, {word} {number.rstrip(')')}{_below(rest, outline.units)}"


def _below(steps: Sequence[str], units: Sequence[str]) -> str:
    """ "(2)(1)(a)", or where a language names its units, " Abs. 2 Nr. 1 Buchst. a"."""
    names = [step.strip("()[].—") for step in steps]
    if not units:
        return f"({')('.join(names)})" if names else ""
    kinds = [2 if not n[:1].isdigit() else s[0] != "(" for n, s in zip(names, steps, strict=True)]
    return "".join(f" {units[kind]} {name}" for kind, name in zip(kinds, names, strict=True))
