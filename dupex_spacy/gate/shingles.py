"""How often each wording stands, whatever the search made of it.

A shingle is three content words in a row, with all that stands between them. One more copy of a
wording raises the count of each of its shingles; one changed word touches three at most.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..document.tokens import BREAK, Tokens, is_word
from ..lang import Lexicon
from ..mining.model import Symbols
from .hashes import Hashes, Positions

SHINGLE = 3


class Shingles:
    """The shingles of some symbols. Shingle i begins at the content word at `words[i]`."""

    def __init__(self, symbols: Symbols, vocabulary: Sequence[str], lexicon: Lexicon) -> None:
        self.hashes = Hashes(symbols)
        # BREAK, as an index, picks the last entry.
        is_content = np.array([*map(lexicon.is_content, vocabulary), False])
        self.words = np.flatnonzero(is_content[symbols])
        self.ends = self.words[SHINGLE - 1 :] + 1
        self.starts = self.words[: len(self.ends)]
        # Equal shingles are of one kind. One that holds a break equals no other.
        self._hashes, self._firsts, self.kinds, self.counts = np.unique(
            self.hashes.of(self.starts, self.ends), True, True, True
        )

    def within(self, start: int, end: int) -> slice:
        """The shingles that lie wholly between two positions."""
        first = int(self.starts.searchsorted(start))
        return slice(first, max(first, int(self.ends.searchsorted(end, "right"))))

    def kinds_within(self, start: int, end: int) -> Positions:
        """The kinds of these."""
        return self.kinds[self.within(start, end)]

    def kinds_across(self, start: int, end: int) -> Positions:
        """Those of the shingles that hold any of these positions, or span the gap between two."""
        return self.kinds[self.ends.searchsorted(start, "right") : self.starts.searchsorted(end)]

    def range_of(self, kind: int) -> slice:
        """The positions of the first shingle of a kind."""
        return slice(self.starts[self._firsts[kind]], self.ends[self._firsts[kind]])

    def room(self, start: int, end: int) -> tuple[int, int]:
        """How far a range can grow on either side without taking in a content word."""
        before, after = self.words.searchsorted([start, end]).tolist()
        last = self.words[after] if after < len(self.words) else len(self.hashes.symbols)
        return int(self.words[before - 1]) + 1 if before else 0, int(last)

    def values_for(self, other: "Shingles", values: Positions) -> Positions:
        """Carry a value for each kind over to the kinds of `other`; those it lacks get 0."""
        _, ours, theirs = np.intersect1d(self._hashes, other._hashes, True, return_indices=True)
        carried = np.zeros(len(other.counts), dtype=np.int64)
        carried[theirs] = values[ours]
        return carried

    def repeats(self) -> NDArray[np.int64]:
        """Rows of start, end and count: each repeated shingle, as far as all its copies agree."""
        models = self._firsts[self.kinds]
        later = np.flatnonzero(models != np.arange(len(models)))
        margins = []
        for edges, backwards in ((self.starts, True), (self.ends, False)):
            agreed = self.hashes.agreement(edges[later], edges[models[later]], backwards=backwards)
            margins.append(np.full(len(self.counts), len(self.hashes.symbols)))
            np.minimum.at(margins[-1], self.kinds[later], agreed)
        starts, ends = self.starts[self._firsts] - margins[0], self.ends[self._firsts] + margins[1]
        return np.unique(np.column_stack([starts, ends, self.counts])[self.counts > 1], axis=0)


def repeated_wordings(tokens: Tokens, lexicon: Lexicon) -> dict[str, int]:
    """Wordings with their counts, from which the count of every repeated shingle follows."""
    found = {}
    for start, end, count in (
        Shingles(tokens.symbols, tokens.vocabulary, lexicon).repeats().tolist()
    ):
        words = tokens.words(tokens.symbols[start:end].tolist())
        kept = [i for i, word in enumerate(words) if is_word(word) and word != "{enum}"]
        found[" ".join(words[kept[0] : kept[-1] + 1])] = count
    return found


class Tally:
    """The counts of the shingles, in the baseline and now."""

    def __init__(self, tokens: Tokens, recorded: Mapping[str, int], lexicon: Lexicon) -> None:
        symbol_of = dict(tokens.symbol_of)
        symbols, bounds = _encoded(recorded, symbol_of)
        self.now = Shingles(tokens.symbols, tokens.vocabulary, lexicon)
        self.old = Shingles(symbols, list(symbol_of), lexicon)
        self.old_bounds = list(pairwise(bounds))
        # A shingle stood as often as the most frequent wording that holds it.
        stood = np.repeat(np.array([*recorded.values()], dtype=np.int64), np.diff(bounds))
        old_counts = np.zeros(len(self.old.counts), dtype=np.int64)
        np.maximum.at(old_counts, self.old.kinds, stood[self.old.starts])
        # For each kind of `now`: its former count, where that was 2 or more, and the copies gained.
        self.before = self.old.values_for(self.now, old_counts)
        self.gains = self.now.counts - np.maximum(self.before, 1)
        # For each kind of `old`, the copies lost.
        self.losses = old_counts - np.maximum(self.now.values_for(self.old, self.now.counts), 1)

    def excuse(self, kinds: ArrayLike, copies: int) -> None:
        """Do not hold so many new copies of these shingles against the text."""
        self.gains[np.unique(kinds)] -= copies


def _encoded(wordings: Iterable[str], symbol_of: dict[str, int]) -> tuple[Symbols, list[int]]:
    """The wordings as symbols, and where each begins. New tokens are added to `symbol_of`."""
    symbols: list[int] = []
    bounds = [0]
    for wording in wordings:
        symbols += [symbol_of.setdefault(token, len(symbol_of)) for token in wording.split(" ")]
        symbols.append(BREAK)
        bounds.append(len(symbols))
    return np.array(symbols, dtype=np.int32), bounds
