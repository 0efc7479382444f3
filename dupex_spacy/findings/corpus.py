"""Sections beside their tokens: the way from a token's position back to the wording."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..mining.suffixes import SuffixIndex
from ..section import Section
from ..tokens import Tokens

# The values of `Corpus.tags`.
OTHER, NOUN, ADJECTIVE = 0, 1, 2


@dataclass(slots=True)
class Occurrence:
    """A place in a section: `text` is the section's text from `start` to `end`."""

    section: str
    start: int
    end: int
    text: str
    # The section's place among the sections of the result.
    index: int = field(repr=False)


@dataclass
class Corpus:
    """The sections of one run and their tokens."""

    sections: Sequence[Section]
    tokens: Tokens

    @cached_property
    def tags(self) -> NDArray[np.uint8] | None:
        """A part of speech for each position, where the pipeline has a tagger."""
        if not any(section.word_classes for section in self.sections):
            return None
        tags = np.full(len(self.tokens.symbols), OTHER, dtype=np.uint8)
        for section, bounds in zip(self.sections, pairwise(self.tokens.bounds), strict=True):
            starts, own = self.tokens.starts[slice(*bounds)], tags[slice(*bounds)]
            for start, end, label in section.word_classes:
                first, last = starts.searchsorted((start, end))
                own[first:last] = ADJECTIVE if label == "ADJ" else NOUN
        return tags

    @cached_property
    def index(self) -> SuffixIndex:
        """Finds every position at which given symbols stand."""
        return SuffixIndex(self.tokens.symbols)

    def count(self, token: str) -> int:
        """How often the token stands."""
        symbol = self.tokens.symbol_of.get(token)
        return 0 if symbol is None else self.index.count([symbol])

    def ranges(self, positions: ArrayLike, length: ArrayLike) -> Iterator[tuple[int, int, int]]:
        """The section's index and the offsets of `length` tokens from each of these positions."""
        first = np.asarray(positions, dtype=np.int64)
        indexes = self.tokens.sections_of(first).tolist()
        starts = self.tokens.starts[first].tolist()
        ends = self.tokens.ends[first + np.asarray(length, dtype=np.int64) - 1].tolist()
        return zip(indexes, starts, ends, strict=True)

    def occurrences(self, positions: ArrayLike, length: ArrayLike) -> list[Occurrence]:
        """The same places, with their text."""
        sections = self.sections
        return [
            Occurrence(sections[i].id, start, end, sections[i].text[start:end], i)
            for i, start, end in self.ranges(positions, length)
        ]

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "index"}
