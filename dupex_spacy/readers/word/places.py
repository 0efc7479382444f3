"""Where each piece of text stands: on which page, and in which run of which part."""

from collections import Counter
from collections.abc import Mapping
from itertools import groupby, pairwise
from typing import Any

from ...document.numerals import integer
from ...document.paragraphs import Paragraph
from ...section import Anchors, SourceMap
from ..structure.tree import Node

# Small type in two columns stays below this.
_MOST_CHARACTERS_ON_A_PAGE = 12_000


class Places:
    """Gives each page and run a number, by which a `Flow` can anchor its text."""

    def __init__(self, parts: Mapping[str, Node]) -> None:
        """The parts by their names. Without any, there is no source map."""
        self._runs = {
            run: (name, index)
            for name, root in parts.items()
            for index, run in enumerate(root.descendants("r"))
        }
        # A flow takes 0 for no place.
        self._places = [(0, ("", 0))]
        self._has_pages = True

    def number(self, page: int, run: Node | None) -> int:
        place = page, self._runs.get(run, ("", 0)) if run else ("", 0)
        if place != self._places[-1] or len(self._places) == 1:
            self._places.append(place)
        return len(self._places) - 1

    def check_pages(self, paragraphs: list[Paragraph], last_page: int, properties: Node) -> None:
        """Word marks where its pages last ended. Other programs leave those stale, or drop some."""
        sizes: Counter[int] = Counter()
        for paragraph in paragraphs:
            for (start, n), (end, _) in pairwise([*paragraph.anchors, (len(paragraph.text), 0)]):
                sizes[self._places[n][0]] += end - start
        fullest, stated = max(sizes.values(), default=0), properties.child("Pages")
        is_stale = stated and abs(integer(stated.text().strip(), last_page) - last_page) > 1
        is_lopsided = last_page >= 10 and fullest > sizes.total() * 0.4
        self._has_pages = not (is_stale or is_lopsided or fullest > _MOST_CHARACTERS_ON_A_PAGE)

    def locate(self, text: str, anchors: Anchors) -> dict[str, Any]:
        """The `pages` and the `source_map` of a section."""
        places = [(offset, *self._places[number]) for offset, number in anchors]
        pages = (next(same)[:2] for page, same in groupby(places, lambda place: place[1]) if page)
        runs = ((next(same)[0], part, i) for (part, i), same in groupby(places, lambda p: p[2]))
        return {
            "pages": tuple(pages) if self._has_pages else (),
            "source_map": SourceMap(text, tuple(runs)) if self._runs else None,
        }
