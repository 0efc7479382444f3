"""The sentence, or the item of a list, in which a place stands."""

import re
from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from ...document.tokens import BREAK
from ...findings.corpus import Corpus, Occurrence

# One sentence of a statute can fill a page. Of a side with more characters, so few are shown.
_REACH, _CUT = 400, 140
_ITEM = re.compile(r"\s*\n\s*(?=\(\w{1,4}\))")
_SPACE = re.compile(r"\s+")


class Sentence(NamedTuple):
    """Its offsets, and whether it goes on beyond each."""

    start: int
    end: int
    is_cut_before: bool
    is_cut_after: bool


class Sentences:
    """Those of one corpus."""

    def __init__(self, corpus: Corpus) -> None:
        self._corpus, symbols = corpus, corpus.tokens.symbols
        self._breaks = np.r_[-1, np.flatnonzero(symbols == BREAK), len(symbols)].data

    def around(self, place: Occurrence) -> Sentence:
        """From one boundary or item to the next. What is too long is cut between words."""
        low, high = self._between_boundaries(place)
        text = place.source.text
        for item in _ITEM.finditer(text, max(low, place.start - _REACH), place.start):
            low = item.end()
        if following := _ITEM.search(text, place.end, min(high, place.end + _REACH)):
            high = following.start()
        start, end = low, high
        if place.start - low > _REACH:
            space = _SPACE.search(text, place.start - _CUT, place.start)
            start = space.end() if space else place.start
        if high - place.end > _REACH:
            end = max(text.rfind(" ", place.end, place.end + _CUT), place.end)
        return Sentence(start, end, start > low, end < high)

    def _between_boundaries(self, place: Occurrence) -> tuple[int, int]:
        tokens, breaks = self._corpus.tokens, self._breaks
        first, stop = self._corpus.positions_of(place)
        first = max(breaks[bisect_left(breaks, first) - 1] + 1, tokens.bounds.item(place.index))
        stop = min(breaks[bisect_left(breaks, stop)], tokens.bounds.item(place.index + 1))
        end = max(tokens.ends.item(stop - 1), place.end)
        # A boundary stands in the place of the mark that makes it.
        end += place.source.text[end : end + 1] in tuple(".;:!?")
        return min(tokens.starts.item(first), place.start), end
