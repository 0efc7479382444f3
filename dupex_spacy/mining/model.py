"""What a search gives: patterns, the cover and its length in bits."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..document.tokens import BREAK

Symbols = NDArray[np.int32]


@dataclass(frozen=True, slots=True)
class Pattern:
    """A token sequence of the model, and the number of pieces of the cover that use it."""

    tokens: tuple[str, ...]
    usage: int


@dataclass(frozen=True)
class Encoding:
    """A model as plain arrays. Code c is token c, or pattern c minus the number of tokens."""

    # Pattern i is spelling[offsets[i]:offsets[i + 1]].
    spelling: Symbols
    offsets: NDArray[np.int64]
    # One code for each piece, and BREAK after each sequence.
    pieces: Symbols
    # The bits with no pattern, then after each step.
    trace: Sequence[float]

    def spellings(self) -> list[tuple[int, ...]]:
        """Each pattern's symbols."""
        flat = self.spelling.tolist()
        return [tuple(flat[start:end]) for start, end in pairwise(self.offsets.tolist())]


class Model:
    """The patterns that best compress some sequences, and the cover that they give."""

    def __init__(self, vocabulary: Sequence[str], encoding: Encoding) -> None:
        self._vocabulary = vocabulary
        self.encoding = encoding

    @property
    def trace(self) -> Sequence[float]:
        """The description length with no pattern, then after each step of the search."""
        return self.encoding.trace

    @property
    def bits_before(self) -> float:
        """The description length with no pattern."""
        return self.trace[0]

    @property
    def bits_after(self) -> float:
        """The description length of the model and the cover."""
        return self.trace[-1]

    @property
    def compression(self) -> float:
        """The share of the bits that the patterns save, from 0 to 1."""
        return 1 - self.bits_after / self.bits_before if self.bits_before else 0.0

    @cached_property
    def patterns(self) -> list[Pattern]:
        """All patterns, the longest first, then the most used."""
        pieces, first = self.encoding.pieces, len(self._vocabulary)
        usages = np.bincount(pieces[pieces >= first] - first).tolist()
        patterns = [Pattern(*pair) for pair in zip(self._tokens[first:], usages, strict=True)]
        return sorted(patterns, key=lambda p: (-len(p.tokens), -p.usage, p.tokens))

    def cover(self, i: int) -> list[tuple[str, ...]]:
        """Sequence i, split into patterns and single tokens."""
        count = len(self._breaks)
        if not -count <= i < count:
            raise IndexError(f"there is no sequence {i}: the model covers {count}")
        start = self._breaks[i - 1] + 1 if i % count else 0
        codes = self.encoding.pieces[start : self._breaks[i]]
        return [self._tokens[code] for code in codes.tolist()]

    def __repr__(self) -> str:
        count = len(self.encoding.offsets) - 1
        return f"<Model: {count:,} patterns, {self.compression:.1%} compression>"

    @cached_property
    def _tokens(self) -> list[tuple[str, ...]]:
        word = self._vocabulary.__getitem__
        singles = [(token,) for token in self._vocabulary]
        return singles + [tuple(map(word, symbols)) for symbols in self.encoding.spellings()]

    @cached_property
    def _breaks(self) -> NDArray[np.intp]:
        return np.flatnonzero(self.encoding.pieces == BREAK)
