"""The styles of an OpenDocument text, and the numbers of its lists."""

import re
from collections.abc import Iterator

from ...document.numerals import integer, numeral
from ...lang.en.numerals import cardinal, ordinal, short_ordinal
from ..structure.tree import Node

# The last number of each depth.
Counts = dict[int, int]

_IN_WORDS = {"One": cardinal, "First": ordinal, "1st": short_ordinal}


class Styles:
    def __init__(self, *parts: Node) -> None:
        holders = [each for part in parts for each in part.elements("styles", "automatic-styles")]
        found = [style for holder in holders for style in holder.elements()]
        self._styles = {(s.get("family"), s.get("name")): s for s in found if s.tag == "style"}
        self.lists = {style.get("name"): style for style in found if style.tag == "list-style"}
        self.outline = next((style for style in found if style.tag == "outline-style"), None)
        self._looks: dict[tuple[str, str], dict[str, str]] = {}

    def lineage(self, family: str, name: str) -> Iterator[Node]:
        seen = set()
        while name not in seen and (style := self._styles.get((family, name))):
            yield style
            seen.add(name)
            name = style.get("parent-style-name")

    def stated(self, paragraph: Node, attribute: str) -> str | None:
        styles = self.lineage("paragraph", paragraph.get("style-name"))
        return next((s.get(attribute) for s in styles if attribute in s.attributes), None)

    def look(self, family: str, name: str) -> dict[str, str]:
        """The properties of text in this style."""
        if (family, name) not in self._looks:
            properties = (style.child("text-properties") for style in self.lineage(family, name))
            nodes = list(filter(None, properties))[::-1]
            self._looks[family, name] = {k: v for n in nodes for k, v in n.attributes.items()}
        return self._looks[family, name]


def next_label(style: Node | None, counts: Counts, depth: int, start: str) -> str:
    """Count an item of a list, whose outermost depth is 1, and give its number."""
    levels = {integer(each.get("level"), 0): each for each in (style.elements() if style else ())}
    firsts = {d: integer(level.get("start-value"), 1) for d, level in levels.items()}
    for other in [d for d in counts if d > depth]:
        del counts[other]
    for other in range(1, depth):
        counts.setdefault(other, firsts.get(other, 1))
    counts[depth] = integer(start, counts[depth] + 1 if depth in counts else firsts.get(depth, 1))
    level = levels.get(depth)
    if not level or level.tag.endswith(("bullet", "image")):
        return ""

    def spelled(shown: int) -> str:
        form = levels[shown].get("num-format").split(",")[0] if shown in levels else "1"
        form = "1" if level.get("is-legal") == "true" and form not in ("", "01") else form
        number = counts.get(shown, 1)
        if form in _IN_WORDS:
            return _IN_WORDS[form](number).capitalize()
        return f"{number:0{len(form)}}" if form.startswith("0") else form and numeral(number, form)

    # LibreOffice adds a pattern as Word has them.
    if pattern := level.get("num-list-format")[:100]:
        return re.sub(r"%(\d\d?)%", lambda match: spelled(int(match[1])), pattern)
    shown = range(max(depth - integer(level.get("display-levels"), 1), 0) + 1, depth + 1)
    number = ".".join(filter(None, map(spelled, shown)))
    return level.get("num-prefix")[:100] + number + level.get("num-suffix")[:100]
