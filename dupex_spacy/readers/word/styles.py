"""What a Word paragraph and its runs take from their styles."""

from collections.abc import Iterator
from typing import NamedTuple

from ...document.numerals import integer
from ..structure.tree import Node

# In half points. Less than this only evens out a line.
_LEAST_RISE = 5
_OFF = ("0", "false", "off")
_TELLING = {"vanish", "strike", "dstrike", "vertAlign", "position", "b", "rFonts"}


class Look(NamedTuple):
    """What the formatting of a run means for its text."""

    is_hidden: bool
    is_struck: bool
    is_raised: bool
    is_bold: bool
    font: str


def value(node: Node | None, *path: str) -> str | None:
    """Word keeps each setting in the attribute `val` of an element of its own."""
    found = node and node.child(*path)
    return found.get("val") if found else None


def is_on(node: Node | None, *path: str) -> bool:
    return value(node, *path) not in (None, *_OFF)


class Styles:
    def __init__(self, root: Node) -> None:
        self._by_id = {style.get("styleId"): style for style in root.elements("style")}
        self._defaults = root.child("docDefaults", "rPrDefault")
        usual = (key for key, style in self._by_id.items() if _is_default(style))
        self._usual = next(usual, None)
        self._inherited: dict[tuple[str | None, ...], Node | None] = {}
        self._looks: dict[tuple[str | None, str | None], Look] = {}
        language = value(self._defaults, "rPr", "lang") or "en"
        self.is_english = language.lower().startswith(("en", "x-"))

    def of(self, paragraph: Node) -> str | None:
        """The id of a paragraph's style."""
        return value(paragraph, "pPr", "pStyle") or self._usual

    def lineage(self, style_id: str | None) -> Iterator[str]:
        """The style and those that it is based on."""
        seen = set()
        while style_id and style_id not in seen:
            yield style_id
            seen.add(style_id)
            style_id = value(self._by_id.get(style_id), "basedOn")

    def name(self, style_id: str | None) -> str:
        """In lower case. A built-in style has an English name in every language."""
        return (value(self._by_id.get(style_id or ""), "name") or style_id or "").lower()

    def inherited(self, style_id: str | None, *path: str) -> str | None:
        found = self._element(style_id, *path)
        return found.get("val") if found else None

    def _element(self, style_id: str | None, *path: str) -> Node | None:
        key = (style_id, *path)
        if key not in self._inherited:
            styles = (self._by_id.get(each) for each in self.lineage(style_id))
            found = (style.child(*path) for style in styles if style)
            self._inherited[key] = next(filter(None, found), None)
        return self._inherited[key]

    def setting(self, paragraph: Node, *path: str) -> str | None:
        direct = value(paragraph, "pPr", *path)
        return direct or self.inherited(self.of(paragraph), "pPr", *path)

    def look(self, properties: Node | None, paragraph_style: str | None) -> Look:
        """The look of a run, or of a paragraph's mark, with these properties of its own."""
        direct = {each.tag: each for each in properties.elements()} if properties else {}
        styles = (direct["rStyle"].get("val") if "rStyle" in direct else None, paragraph_style)
        if _TELLING.intersection(direct):
            return self._look(direct, styles)
        if styles not in self._looks:
            self._looks[styles] = self._look(direct, styles)
        return self._looks[styles]

    def _look(self, direct: dict[str, Node], styles: tuple[str | None, ...]) -> Look:
        def stated(name: str) -> list[Node]:
            if name in direct:
                return [direct[name]]
            found = [each for style in styles if (each := self._element(style, "rPr", name))]
            default = self._defaults and self._defaults.child("rPr", name)
            return found or ([default] if default else [])

        def toggled(name: str) -> bool:
            # A character style and a paragraph style that both switch it on cancel out.
            return sum(each.get("val") not in _OFF for each in stated(name)) == 1

        def first(name: str, attribute: str = "val") -> str:
            return next((each.get(attribute) for each in stated(name)), "")

        is_struck_twice = any(each.get("val") not in _OFF for each in stated("dstrike")[:1])
        rise = integer(first("position"), 0)
        return Look(
            is_hidden=toggled("vanish"),
            is_struck=toggled("strike") or is_struck_twice,
            is_raised=first("vertAlign") == "superscript" or rise >= _LEAST_RISE,
            is_bold=toggled("b"),
            font=first("rFonts", "ascii") or first("rFonts", "hAnsi"),
        )


def _is_default(style: Node) -> bool:
    return style.get("type") == "paragraph" and style.get("default") in ("1", "true", "on")
