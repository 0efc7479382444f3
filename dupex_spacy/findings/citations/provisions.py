"""The provision that holds an offset, as a lawyer writes it: "§ 78o(c)(1)(B)", "clause 12.3(b)"."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from operator import itemgetter

from ...lang import grammar, language_of
from ...readers.structure.headings import ANNEXES, PROVISIONS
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
        self.language = language_of(section.text) if self.provisions else ""
        self.names = {"": section.id}
        # "4. Fees" opens clause 4, but the "1." of Article 1 has a "2." after it.
        heads = {path.split(" ")[0].split(".")[0] for _, path in self.provisions if path}
        self.has_one_head = len(heads) == 1


def provision(section: Section, offset: int) -> str:
    """The section's id and the path inside it, from markup or else from the enumerators."""
    if not (outline := getattr(section, "_outline", None)):
        object.__setattr__(section, "_outline", outline := _Outline(section))
    after = bisect_right(outline.provisions, offset, key=itemgetter(0))
    path = outline.provisions[after - 1][1] if after else ""
    if path not in outline.names:
        steps = [step.replace("\N{NO-BREAK SPACE}", " ") for step in path.split(" ")]
        outline.names[path] = _name(section.id, steps, outline)
    return outline.names[path]


def _name(id: str, steps: list[str], outline: _Outline) -> str:
    """The id stays whole at the start, whatever follows."""
    first, *rest = steps
    titled, own = _TITLED.match(first), _NUMBERED_ID.search(id)
    number = titled[2] if titled else first.rstrip(".—")
    if own and number == own[1] and (titled or outline.has_one_head):
        return id + _below(rest, outline.language)
    if own and number.startswith(f"{own[1]}.") and id.endswith(own[1]):
        return id + number.removeprefix(own[1]) + _below(rest, outline.language)
    if titled:
        label = f"{titled[1].capitalize()} {number}"
        id = id if f"{id},".count(f" {label},") else f"{id}, {label}"
        return _name(id, rest, outline) if rest else id
    below = _below(steps, outline.language)
    if "." not in number and (own or below[0] == " " or (first[0] == "(" and id.isdigit())):
        return id + below
    if not first[0].isdigit():
        return f"{id}, paragraph {below}"
    word = "paragraph" if _ANNEX.search(id) and "." not in number else "clause"
    if units := grammar(outline.language).units:
        word = units[1]
    return f"{id}, {word} {number.rstrip(')')}{_below(rest, outline.language)}"


def _below(steps: Sequence[str], language: str) -> str:
    """ "(2)(1)(a)", or where a language names its units, " Abs. 2 Nr. 1 Buchst. a"."""
    names = [step.strip("()[].—") for step in steps]
    if not (units := grammar(language).units):
        return "".join(f"({name})" for name in names)
    kinds = [2 if not n[:1].isdigit() else s[0] != "(" for n, s in zip(names, steps, strict=True)]
    return "".join(f" {units[kind]} {name}" for kind, name in zip(kinds, names, strict=True))
