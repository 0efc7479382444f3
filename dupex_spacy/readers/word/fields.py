"""Fields, and what Word shows for those whose result it does not store."""

import re
from dataclasses import dataclass

from ...document.numerals import integer
from ..structure.symbols import symbol
from ..structure.tree import Node
from .numbering import Label, Numbering, spelled
from .styles import is_on, value

_GENERATED = ("TOC", "TOA", "INDEX", "PAGE", "NUMPAGES")
_FORMATS = {
    "roman": ("lowerRoman", "upperRoman"),
    "alphabetic": ("lowerLetter", "upperLetter"),
    "cardtext": ("cardinalText",) * 2,
    "ordtext": ("ordinalText",) * 2,
    "ordinal": ("ordinal",) * 2,
}
_BODY_TEXT = 10


@dataclass(slots=True)
class Field:
    code: str = ""
    # The settings of a form field.
    data: Node | None = None
    # Whether its stored result has begun, and whether that has any text.
    is_at_result: bool = False
    has_result: bool = False

    @property
    def name(self) -> str:
        return "".join(re.findall(r"^\s*([A-Za-z]+)", self.code[:200])).upper()

    @property
    def shows_text(self) -> bool:
        return self.is_at_result and self.name not in _GENERATED

    @property
    def argument(self) -> str:
        match = re.match(r'\s*\w+\s+(?:"([^"]*)"|([^\s\\]+))', self.code)
        return match[1] or match[2] or "" if match else ""

    def switch(self, letter: str) -> str | None:
        """The argument of a switch such as \\l, or None if the field has no such switch."""
        match = re.search(rf'(?i)\\{re.escape(letter)}\s*(?:"([^"]*)"|([^\s\\]*))', self.code)
        return match and (match[1] or match[2] or "")

    def number(self, letter: str) -> int | None:
        return None if (number := integer(self.switch(letter), -1)) < 0 else number


class Results:
    """Works out fields in document order."""

    def __init__(self, numbering: Numbering) -> None:
        self._numbering = numbering
        # AUTONUM counts by the level of the heading that it stands in.
        self._counts: dict[int, int] = {}

    def of(self, field: Field, heading_level: int) -> Label | str:
        """What stands for a field. A number is used up, whether or not one was stored."""
        match field.name:
            case "LISTNUM":
                level = field.number("l")
                depth = level - 1 if level else None
                return self._numbering.field(field.argument, depth, field.number("s")) or ""
            case "AUTONUM" | "AUTONUMLGL" | "AUTONUMOUT":
                return self._automatic(field, heading_level or _BODY_TEXT)
            case "SYMBOL":
                is_hex = re.fullmatch("(?i)0x[0-9a-f]{1,4}", field.argument)
                code = int(field.argument, 16) if is_hex else integer(field.argument, 32)
                return symbol(code, field.switch("f") or "")
            case "MACROBUTTON" | "GOTOBUTTON":
                return "".join(field.code.split(maxsplit=2)[2:]).strip()
        return _form_entry(field.data) if field.data else ""

    def _automatic(self, field: Field, level: int) -> Label:
        counts = {above: n for above, n in self._counts.items() if above <= level}
        counts[level] = counts.get(level, 0) + 1
        self._counts = counts
        series = (field.name, len(counts) - 1)
        if field.name == "AUTONUMOUT" and level < _BODY_TEXT:
            label = self._numbering.field("OutlineDefault", level - 1, counts[level])
            return label or Label("", series)
        stated = field.switch("*") or ""
        form = _FORMATS.get(stated.lower(), ("", ""))[stated[:1].isupper()]
        shown = counts.values() if field.name == "AUTONUMLGL" else [counts[level]]
        text = ".".join(spelled(number, form) for number in shown)
        ending = "" if field.switch("e") is not None else field.switch("s") or "."
        return Label((text.lower() if form.endswith("Text") else text) + ending, series)


def _form_entry(data: Node) -> str:
    if box := data.child("checkBox"):
        return "☒" if is_on(box, "checked" if box.child("checked") else "default") else "☐"
    if choices := data.child("ddList"):
        entries = [entry.get("val") for entry in choices.elements("listEntry")]
        chosen = integer(value(choices, "result") or value(choices, "default"), 0)
        return entries[chosen] if chosen < len(entries) else ""
    return ""
