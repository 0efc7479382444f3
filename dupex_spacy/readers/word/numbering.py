"""The number that Word shows before a paragraph, or for a LISTNUM field."""

import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...document.numerals import integer, numeral
from ...lang.en.numerals import cardinal, ordinal, short_ordinal
from ..structure.tree import Node
from .styles import Styles, is_on, value

_LETTERED = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_IN_WORDS = {"cardinalText": cardinal, "ordinalText": ordinal, "ordinal": short_ordinal}
_LEVELS = range(9)
# The lists that need no definition, each level as it shows its first number.
_BUILT_IN = {
    "numberdefault": "1) a) i) (1) (a) (i) 1. a. i.",
    "outlinedefault": "I. A. 1. a) (1) (a) (i) (a) (i)",
    "legaldefault": " ".join("1." * (depth + 1) for depth in _LEVELS),
}


class Label(NamedTuple):
    text: str
    # The list and the depth that count it.
    series: tuple[str, int]


@dataclass(frozen=True, slots=True)
class _Level:
    start: int = 1
    format: str = "decimal"
    pattern: str = ""
    style: str | None = None
    # It starts again after any of the first so many levels.
    restarts_after: int = len(_LEVELS)
    in_digits: bool = False
    is_hidden: bool = False
    in_capitals: bool = False
    suffix: str = " "


@dataclass(slots=True)
class _List:
    # Lists with one abstract definition count together.
    key: str
    levels: dict[int, _Level]
    to_restart: set[int] = field(default_factory=set)


class Numbering:
    """Counts paragraphs and fields in document order."""

    def __init__(self, root: Node, styles: Styles) -> None:
        self._styles = styles
        self._nodes = {node.get("numId"): node for node in root.elements("num")}
        self._abstract = {node.get("abstractNumId"): node for node in root.elements("abstractNum")}
        self._named = {
            name.lower(): list_id
            for list_id, node in reversed(self._nodes.items())
            if (name := value(self._abstract.get(value(node, "abstractNumId") or ""), "name"))
        }
        self._lists = {name: _built_in(name) for name in _BUILT_IN}
        self._counts: dict[str, dict[int, int]] = {}
        # The list and depth of the last number, and whether it stands in this paragraph.
        self._last = (self._lists["numberdefault"], 0)
        self._is_in_paragraph = False

    def label(self, paragraph: Node) -> Label | None:
        """The paragraph's number, such as "4.2 " or "(b) ", which this call uses up."""
        self._is_in_paragraph = False
        found = self._list(self._styles.setting(paragraph, "numPr", "numId"))
        depth = self._depth(paragraph, found.levels) if found else 0
        if not found or depth not in found.levels:
            return _stored_label(paragraph.get("label"))
        text = self._next(found, depth)
        return Label(text + found.levels[depth].suffix, (found.key, depth)) if text else None

    def field(self, name: str, depth: int | None, start: int | None) -> Label | None:
        """The number of a LISTNUM field, which counts in a list as a paragraph does."""
        last, last_depth = self._last
        found = self._list(self._named.get(name.lower(), name.lower())) or last
        if found.key == last.key:
            found = last
        if depth is None:
            depth = last_depth + self._is_in_paragraph if found is last else 0
        if depth not in found.levels:
            return None
        label = Label(self._next(found, depth, start), (found.key, depth))
        self._is_in_paragraph = False
        return label

    def _list(self, list_id: str | None) -> _List | None:
        if list_id in self._nodes and list_id not in self._lists:
            self._lists[list_id] = self._define(self._nodes[list_id])
        return self._lists.get(list_id or "")

    def _next(self, counted: _List, depth: int, start: int | None = None) -> str:
        levels, current = counted.levels, counted.levels[depth]
        counts = self._counts.setdefault(counted.key, {})
        if depth in counted.to_restart:
            counted.to_restart.remove(depth)
            counts.pop(depth, None)
        for other, level in levels.items():
            if other < depth:
                counts.setdefault(other, level.start)
            elif other > depth and depth < level.restarts_after:
                counts.pop(other, None)
        counts[depth] = counts.get(depth, current.start - 1) + 1 if start is None else start
        if current.format == "bullet":
            return ""
        self._last, self._is_in_paragraph = (counted, depth), True

        def spell(match: re.Match[str]) -> str:
            index = int(match[1]) - 1
            level = levels.get(index, _Level())
            form = level.format
            if current.in_digits and not form.startswith(("decimalZero", "0", "none")):
                form = "decimal"
            return spelled(counts.get(index, level.start), form, self._styles.is_english)

        text = "" if current.is_hidden else re.sub("%([1-9])", spell, current.pattern)
        return text.upper() if current.in_capitals else text

    def _depth(self, paragraph: Node, levels: dict[int, _Level]) -> int:
        if stated := value(paragraph, "pPr", "numPr", "ilvl"):
            return integer(stated, 0)
        for style in self._styles.lineage(self._styles.of(paragraph)):
            for depth, level in levels.items():
                if level.style == style:
                    return depth
        return integer(self._styles.setting(paragraph, "numPr", "ilvl"), 0)

    def _define(self, node: Node) -> _List:
        key = value(node, "abstractNumId") or ""
        if link := value(self._abstract.get(key), "numStyleLink"):
            linked = self._styles.inherited(link, "pPr", "numPr", "numId")
            key = value(self._nodes.get(linked or ""), "abstractNumId") or key
        nodes = list(self._abstract[key].elements("lvl")) if key in self._abstract else []
        nodes += node.descendants("lvl")
        levels = {integer(each.get("ilvl"), 0): _level(each) for each in nodes}
        to_restart = set()
        for override in node.elements("lvlOverride"):
            depth = integer(override.get("ilvl"), 0)
            if depth in levels and (start := value(override, "startOverride")):
                levels[depth] = replace(levels[depth], start=integer(start, 1))
                to_restart.add(depth)
        return _List(key, {d: levels[d] for d in _LEVELS if d in levels}, to_restart)


def spelled(number: int, form: str, is_english: bool = True) -> str:
    """A number in one of Word's formats. Words are known only in English."""
    if form in _IN_WORDS and is_english:
        return _IN_WORDS[form](number).capitalize()
    if form == "decimalZero" or form.startswith("0"):
        return f"{number:0{2 if form == 'decimalZero' else len(form)}}"
    if form.startswith("ordinal"):
        return f"{number}."
    return "" if form == "none" else numeral(number, _LETTERED.get(form, ""))


def _stored_label(text: str) -> Label | None:
    """Rich Text stores the number as its writer showed it, which may be a bullet."""
    is_number = re.search(r"\d|\w\W|\w\w", text)
    return Label(f"{text} ", ("", text.rstrip(".").count("."))) if is_number else None


def _level(node: Node) -> _Level:
    stated = next(node.descendants("numFmt"), Node("numFmt", {}, 0))
    # A format of the user's own is given by example: "001, 002, 003, ...".
    padded = re.match("0{1,8}1", stated.get("format"))
    return _Level(
        start=integer(value(node, "start"), 0),
        format=padded[0] if padded else stated.get("val") or "decimal",
        pattern=(value(node, "lvlText") or "")[:100],
        style=value(node, "pStyle"),
        restarts_after=integer(value(node, "lvlRestart"), len(_LEVELS)),
        in_digits=is_on(node, "isLgl"),
        is_hidden=is_on(node, "rPr", "vanish"),
        in_capitals=is_on(node, "rPr", "caps"),
        suffix="" if value(node, "suff") == "nothing" else " ",
    )


def _built_in(name: str) -> _List:
    formats = {letter: form for form, letter in _LETTERED.items()}
    levels = {}
    for depth, first in enumerate(_BUILT_IN[name].split()):
        if name == "legaldefault":
            levels[depth] = _Level(pattern="".join(f"%{d + 1}." for d in range(depth + 1)))
        else:
            sign = first.strip("().")
            pattern = first.replace(sign, f"%{depth + 1}")
            levels[depth] = _Level(format=formats.get(sign, "decimal"), pattern=pattern)
    return _List(name, levels)
