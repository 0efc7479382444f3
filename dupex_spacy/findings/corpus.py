"""Sections beside their tokens: the way from a token's position back to the wording."""

from bisect import bisect_left, bisect_right
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from threading import Lock
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..document.document import Documents
from ..document.outline import Outline, outlines_of
from ..document.tokens import BREAK, Tokens, concatenate
from ..document.tokens.hyphens import rejoined
from ..mining.suffixes import SuffixIndex
from ..section import ROLES, Section
from ..settings import Settings
from .citations import citation

Positions = NDArray[np.int64]

# The values of `Corpus.tags`.
OTHER, NOUN, ADJECTIVE = 0, 1, 2


class _Sourced:
    """No field, so that `dataclasses.asdict` does not copy a whole section for each place."""

    __slots__ = ("outline",)
    outline: Outline

    @property
    def source(self) -> Section:
        """The section itself."""
        return self.outline.section


@dataclass(slots=True)
class Occurrence(_Sourced):
    """A place in a section: `text` is the section's text from `start` to `end`."""

    section: str
    start: int
    end: int
    text: str
    # The section's place among the sections of the result.
    index: int = field(repr=False)

    @property
    def citation(self) -> str:
        """Where a reader finds it."""
        return citation((self,))

    def part(self, start: int, end: int) -> "Occurrence":
        """Another place in the same section."""
        place = Occurrence(self.section, start, end, self.source.text[start:end], self.index)
        place.outline = self.outline  # type: ignore[misc]
        return place

    def record(self) -> dict[str, Any]:
        """The place as plain data."""
        return {
            "section": self.section,
            "start": self.start,
            "end": self.end,
            "citation": self.citation,
            "text": self.text,
        }


@dataclass
class Corpus:
    """The sections of one run and their tokens."""

    sections: Sequence[Section]
    tokens: Tokens
    # The indexes of the sections that share no document with any before them.
    cuts: Sequence[int] = ()
    # The structure of each section. A corpus that is made from another passes them on.
    outlines: Sequence[Outline] = ()

    def __post_init__(self) -> None:
        self.outlines = self.outlines or outlines_of(self.sections)
        self._index: SuffixIndex | None = None
        self._lock = Lock()
        # These give single items faster than the arrays do.
        tokens = self.tokens
        self._bounds, self._starts, self._ends = (
            tokens.bounds.data,
            tokens.starts.data,
            tokens.ends.data,
        )

    @cached_property
    def documents(self) -> Documents:
        """The laws and contracts to which its sections belong."""
        return Documents(self.outlines, self.tokens.language, self.cuts)

    @cached_property
    def roles(self) -> NDArray[np.uint8]:
        """For each position, the index of its block's role in `ROLES`."""
        roles = np.zeros(len(self.tokens.symbols), np.uint8)
        for index, outline in enumerate(self.outlines):
            low, high = self._bounds[index], self._bounds[index + 1] - 1
            for start, end, role in outline.roles():
                first = bisect_left(self._starts, start, low, high)
                roles[first : bisect_left(self._starts, end, first, high)] = ROLES.index(role)
        return roles

    def last_outside(self, role: str, positions: Positions) -> Positions:
        """Each position, or if it has this role, the last before it that has not."""
        is_inside = np.append(False, self.roles == ROLES.index(role))
        firsts = np.flatnonzero(is_inside[1:] & ~is_inside[:-1])
        if not len(firsts):
            return positions
        # A BREAK stands at the end of the token before it, and so just outside a block.
        at = positions - (self.tokens.symbols[positions] == BREAK)
        return np.where(
            is_inside[at + 1], firsts[firsts.searchsorted(at, "right") - 1] - 1, positions
        )

    @cached_property
    def tags(self) -> NDArray[np.uint8] | None:
        """A part of speech for each position, where the pipeline has a tagger."""
        if not any(section.word_classes for section in self.sections):
            return None
        tags = np.full(len(self.tokens.symbols), OTHER, dtype=np.uint8)
        for section, bounds in zip(self.sections, pairwise(self.tokens.bounds), strict=True):
            starts, part = self.tokens.starts[slice(*bounds)], tags[slice(*bounds)]
            for start, end, label in section.word_classes:
                first, last = starts.searchsorted((start, end))
                part[first:last] = ADJECTIVE if label == "ADJ" else NOUN
        return tags

    @property
    def index(self) -> SuffixIndex:
        """Finds every position at which given symbols stand. The first thread to ask builds it."""
        if self._index is None:
            with self._lock:
                self._index = self._index or SuffixIndex(self.tokens.symbols)
        return self._index

    def with_whole_words(self, settings: Settings, elsewhere: Container[str] = ()) -> "Corpus":
        """Only a whole corpus can tell a word that a line's end has cut from a compound."""
        tokens = rejoined(self.tokens, self.sections, settings, elsewhere)
        return self if tokens is self.tokens else replace(self, tokens=tokens)

    def count(self, token: str) -> int:
        """How often the token stands."""
        symbol = self.tokens.symbol_of.get(token)
        return 0 if symbol is None else self.index.count([symbol])

    def find(self, wording: Iterable[str]) -> Positions:
        """Each position at which these tokens stand, in rising order."""
        symbols = [self.tokens.symbol_of.get(token, BREAK) for token in wording]
        return np.sort(self.index.find([] if BREAK in symbols else symbols)).astype(np.int64)

    def occurrence(self, index: int, start: int, end: int) -> Occurrence:
        """The place between two offsets of a section."""
        section = self.sections[index]
        place = Occurrence(section.id, start, end, section.text[start:end], index)
        place.outline = self.outlines[index]  # type: ignore[misc]
        return place

    def between(self, first: int, stop: int) -> Occurrence:
        """The place from one position up to another."""
        index = bisect_right(self._bounds, first) - 1
        return self.occurrence(index, self._starts[first], self._ends[stop - 1])

    def occurrences(self, positions: Iterable[int], length: int) -> list[Occurrence]:
        """The places of `length` tokens from each of these positions."""
        return [self.between(first, first + length) for first in map(int, positions)]

    def position_at(self, index: int, offset: int) -> int:
        """That of the token which holds this offset of a section, or else of the next."""
        last = self._bounds[index + 1] - 1
        return bisect_right(self._ends, offset, self._bounds[index], last)

    def positions_of(self, place: Occurrence) -> tuple[int, int]:
        """The first position of a place, and the one after its last."""
        low, high = self._bounds[place.index], self._bounds[place.index + 1]
        first = bisect_right(self._ends, place.start, low, high)
        return first, bisect_left(self._starts, place.end, low, high)

    def __reduce__(self) -> tuple[Any, ...]:
        return Corpus, (self.sections, self.tokens, self.cuts)


def joined(*parts: Corpus) -> Corpus:
    """Consecutive parts as one corpus."""
    sections = [section for part in parts for section in part.sections]
    outlines = [outline for part in parts for outline in part.outlines]
    return Corpus(sections, concatenate([part.tokens for part in parts]), outlines=outlines)
