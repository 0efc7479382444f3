"""What a Word paragraph takes from its style, and the number that Word shows before it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...lang.en import ORDINALS, UNITS
from ..structure.numerals import integer, numeral
from ..structure.tree import Node

_FORMATS = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_SPELLED = {"cardinalText": UNITS[:12], "ordinalText": ORDINALS[:10]}
_LEVELS = range(9)


def value(node: Node | None, *path: str) -> str | None:
    """Word keeps each setting in the attribute `val` of an element of its own."""
    found = node and node.child(*path)
    return found.get("val") if found else None


def is_on(node: Node | None, *path: str) -> bool:
    return value(node, *path) not in (None, "0", "false", "off")


class Styles:
    def __init__(self, root: Node) -> None:
        self._by_id = {style.get("styleId"): style for style in root.elements("style")}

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
        found = (value(self._by_id.get(each), *path) for each in self.lineage(style_id))
        return next((each for each in found if each is not None), None)

    def setting(self, paragraph: Node, *path: str) -> str | None:
        own = value(paragraph, "pPr", *path)
        return own or self.inherited(value(paragraph, "pPr", "pStyle"), "pPr", *path)


@dataclass(frozen=True, slots=True)
class _Level:
    start: int = 1
    format: str = "decimal"
    pattern: str = ""
    style: str | None = None
    # It starts again after any of the first so many levels.
    restarts_after: int = len(_LEVELS)
    in_digits: bool = False


class Numbering:
    """Counts paragraphs in document order. Lists with one abstract definition count together."""

    def __init__(self, root: Node, styles: Styles) -> None:
        self._styles = styles
        self._lists = {node.get("numId"): node for node in root.elements("num")}
        self._abstract = {node.get("abstractNumId"): node for node in root.elements("abstractNum")}
        self._definitions: dict[str, tuple[str, dict[int, _Level], set[int]]] = {}
        self._counts: dict[str, dict[int, int]] = {}

    def label(self, paragraph: Node) -> str:
        """The paragraph's number, such as "4.2" or "(b)", which this call uses up."""
        list_id = self._styles.setting(paragraph, "numPr", "numId")
        if list_id not in self._lists:
            return ""
        if list_id not in self._definitions:
            self._definitions[list_id] = self._define(self._lists[list_id])
        key, levels, to_restart = self._definitions[list_id]
        depth = self._depth(paragraph, levels)
        if depth not in levels:
            return ""
        counts = self._counts.setdefault(key, {})
        if depth in to_restart:
            to_restart.remove(depth)
            counts.pop(depth, None)
        for other, level in levels.items():
            if other < depth:
                counts.setdefault(other, level.start)
            elif other > depth and depth < level.restarts_after:
                counts.pop(other, None)
        counts[depth] = counts.get(depth, levels[depth].start - 1) + 1

        def spell(match: re.Match[str]) -> str:
            index = int(match[1]) - 1
            level = levels.get(index, _Level())
            form = "decimal" if levels[depth].in_digits else level.format
            return _spelled(counts.get(index, level.start), form)

        is_bullet = levels[depth].format == "bullet"
        return "" if is_bullet else re.sub("%([1-9])", spell, levels[depth].pattern)

    def _depth(self, paragraph: Node, levels: dict[int, _Level]) -> int:
        if own := value(paragraph, "pPr", "numPr", "ilvl"):
            return integer(own, 0)
        for style in self._styles.lineage(value(paragraph, "pPr", "pStyle")):
            for depth, level in levels.items():
                if level.style == style:
                    return depth
        return integer(self._styles.setting(paragraph, "numPr", "ilvl"), 0)

    def _define(self, node: Node) -> tuple[str, dict[int, _Level], set[int]]:
        """A list's abstract definition, its levels, and those that it starts afresh."""
        key = value(node, "abstractNumId") or ""
        if link := value(self._abstract.get(key), "numStyleLink"):
            linked = self._styles.inherited(link, "pPr", "numPr", "numId")
            key = value(self._lists.get(linked or ""), "abstractNumId") or key
        nodes = list(self._abstract[key].elements("lvl")) if key in self._abstract else []
        nodes += node.descendants("lvl")
        levels = {integer(each.get("ilvl"), 0): _level(each) for each in nodes}
        to_restart = set()
        for override in node.elements("lvlOverride"):
            depth = integer(override.get("ilvl"), 0)
            if depth in levels and (start := value(override, "startOverride")):
                levels[depth] = replace(levels[depth], start=integer(start, 1))
                to_restart.add(depth)
        return key, {depth: levels[depth] for depth in _LEVELS if depth in levels}, to_restart


def _level(node: Node) -> _Level:
    return _Level(
        start=integer(value(node, "start"), 1),
        format=value(node, "numFmt") or "decimal",
        pattern=(value(node, "lvlText") or "")[:100],
        style=value(node, "pStyle"),
        restarts_after=integer(value(node, "lvlRestart"), len(_LEVELS)),
        in_digits=is_on(node, "isLgl"),
    )


def _spelled(number: int, form: str) -> str:
    words = _SPELLED.get(form, [])
    if 0 < number <= len(words):
        return words[number - 1].capitalize()
    if form == "decimalZero":
        return f"{number:02}"
    return "" if form == "none" else numeral(number, _FORMATS.get(form, ""))
