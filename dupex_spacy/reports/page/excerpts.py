"""The text that goes on the page: whole sections where they fit, else excerpts."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ...section import Section
from .selection import largest

# The characters of text that one page holds.
CHARACTERS = 24_000_000
# The characters that are packed together: a bundle unpacks in a few milliseconds.
_BUNDLE = 250_000
# An excerpt is cut between words, unless one is longer than this.
_WORD = 30
_BEYOND_BMP = re.compile("[\U00010000-\U0010ffff]")


@dataclass(eq=False)
class Excerpts:
    """A section, and the ranges of it that the page must hold."""

    section: Section
    ranges: list[tuple[int, int]] = field(default_factory=list)
    # Set by `bundle`: the number of its bundle and its place there, and whether nothing was cut.
    address: tuple[int, int] = (0, 0)
    whole: bool = True

    def offset(self, offset: int) -> int:
        """The same offset in a browser, which counts two for a character beyond the BMP."""
        return offset + bisect_left(self._wide, offset)

    @cached_property
    def _wide(self) -> list[int]:
        return [match.start() for match in _BEYOND_BMP.finditer(self.section.text)]

    def spans(self, reach: int) -> list[tuple[int, int]]:
        """The ranges with up to `reach` characters on either side, joined where they meet."""
        text, spans = self.section.text, [(0, 0)]
        for start, end in sorted(self.ranges):
            low, high = max(start - reach, 0), min(end + reach, len(text))
            if low > 0:
                low = text.find(" ", low, min(low + _WORD, start)) + 1 or low
            if high < len(text) and (space := text.rfind(" ", max(high - _WORD, end), high)) > 0:
                high = space
            if low <= spans[-1][1] + _WORD:
                low, reached = spans.pop()
                high = max(high, reached)
            spans.append((low, high))
        return [(low, high) for low, high in spans if low < high]


def bundle(sections: Sequence[Excerpts]) -> list[list[dict[str, Any]]]:
    """The texts in bundles. Every place gets the same reach, the widest that fits."""
    reach = _reach(sections)
    bundles: list[list[dict[str, Any]]] = []
    size = _BUNDLE
    for excerpts in sections:
        if size >= _BUNDLE:
            bundles.append([])
            size = 0
        text, spans = excerpts.section.text, excerpts.spans(reach)
        held = sum(end - start for start, end in spans)
        excerpts.address, excerpts.whole = (len(bundles) - 1, len(bundles[-1])), held == len(text)
        pieces = [(excerpts.offset(start), text[start:end]) for start, end in spans]
        bundles[-1].append({"length": excerpts.offset(len(text)), "pieces": pieces})
        size += held
    return bundles


def _reach(sections: Sequence[Excerpts]) -> int:
    # Text between two ranges is reached from both sides; at a section's edge, from one.
    gaps, sides, room = [], [], CHARACTERS
    for excerpts in sections:
        reached = 0
        for i, (start, end) in enumerate(sorted(excerpts.ranges)):
            gaps.append(max(start - reached, 0))
            sides.append(2 if i else 1)
            room -= max(end - max(start, reached), 0)
            reached = max(reached, end)
        gaps.append(len(excerpts.section.text) - reached)
        sides.append(1)
    widths, factors = np.array(gaps, np.int64), np.array(sides, np.int64)
    longest = max((len(excerpts.section.text) for excerpts in sections), default=0)
    return largest(longest, lambda reach: int(np.minimum(widths, factors * reach).sum()), room)
