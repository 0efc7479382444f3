"""The copied passages of a fitted corpus, and their copies in new text."""

from base64 import b64decode, b64encode
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..findings.clones.find import words_of
from ..findings.clones.words import Words
from ..findings.corpus import Corpus
from ..findings.finding import Finding
from ..findings.result import Result
from ..mining.alignment import partners
from ..mining.model import Symbols
from ..tokens.recipe import Recipe
from .marks import Marks, stored_marks

_SEED = 4  # words
# A seed that more references have says nothing; a copy has at least this share of its seeds.
_MOST_PLACES, _LEAST_SEEDS = 8, 0.1
_ALIKE = 0.68


def stored_passages(result: Result) -> dict[str, Any]:
    """As plain data: each reference, and where its copies stand in each section."""
    words = words_of(result.corpus, result.recipe)
    references: list[tuple[str, dict[str, Any], str]] = []
    for clone in result.clones:
        for copies in clone.passages:
            first, last = words.bounds[copies[0].index : copies[0].index + 2]
            start, end = first + words.starts[first:last].searchsorted(
                [copies[0].start, copies[0].end]
            )
            ids = b64encode(words.ids[start:end].astype("<i4").tobytes()).decode()
            references.append((clone.id, clone.figures, ids))
    places = (copies for clone in result.clones for copies in clone.passages)
    return {"references": references, "sections": stored_marks(result.sections, places)}


class Passages:
    """Finds the stored references in one section at a time."""

    def __init__(self, stored: dict[str, Any], recipe: Recipe) -> None:
        references = stored["references"]
        self._marks = Marks(stored["sections"], references)
        self._recipe = recipe
        self._ids = [np.frombuffer(b64decode(ids), "<i4").copy() for *_, ids in references]
        seeds = list(map(_seeds, self._ids))
        self._sizes = np.array(list(map(len, seeds)), dtype=np.int64)
        self._firsts = np.cumsum(self._sizes) - self._sizes
        everything = np.concatenate([np.zeros(0, np.uint64), *seeds])
        self._order = everything.argsort(kind="stable")
        self._seeds = everything[self._order]

    def find(self, corpus: Corpus) -> list[Finding]:
        """Each copy in a corpus of one section. One of the fitted corpus keeps the marks it had."""
        marks = self._marks.of(corpus.sections[0])
        return self._marks.placed(self._search(corpus) if marks is None else marks, corpus)

    def _search(self, corpus: Corpus) -> Iterator[tuple[int, int, int]]:
        words = words_of(corpus, self._recipe)
        seeds = _seeds(words.ids)
        low = self._seeds.searchsorted(seeds)
        counts = self._seeds.searchsorted(seeds, "right") - low
        counts[counts > _MOST_PLACES] = 0
        at = np.repeat(np.arange(len(seeds)), counts)
        hits = self._order[low[at] + np.arange(len(at)) - (np.cumsum(counts) - counts)[at]]
        owners = self._firsts.searchsorted(hits, "right") - 1
        indexes, votes = np.unique(owners, return_counts=True)
        for index in indexes[votes >= np.maximum(_LEAST_SEEDS * self._sizes[indexes], 2)].tolist():
            own = owners == index
            for start, end in _copies(
                self._ids[index], at[own], hits[own] - self._firsts[index], words
            ):
                yield *words.place(start, end)[1:], index


def _copies(
    reference: Symbols, at: NDArray[np.intp], offsets: NDArray[np.intp], words: Words
) -> Iterator[tuple[int, int]]:
    """The copies that begin about where these seeds would have them begin."""
    origins, done = at - offsets, 0
    order = origins.argsort(kind="stable")
    for hits in np.split(order, np.flatnonzero(np.diff(origins[order]) > len(reference) / 2) + 1):
        if len(hits) < _LEAST_SEEDS * len(reference) - 1:
            continue
        edges = origins[hits.min()], origins[hits.max()] + len(reference)
        start, end = (int(words.units[abs(words.units - edge).argmin()]) for edge in edges)
        if done <= start < end:
            matched = np.count_nonzero(partners(reference, words.ids[start:end]) >= 0)
            if 2 * matched >= _ALIKE * (len(reference) + end - start):
                done = end
                yield start, end


def _seeds(ids: Symbols) -> NDArray[np.uint64]:
    count = max(len(ids) - _SEED + 1, 0)
    seeds = np.zeros(count, dtype=np.uint64)
    for offset in range(_SEED):
        seeds = (seeds + ids[offset : offset + count].astype(np.uint64)) * np.uint64(2**40 + 435)
    return seeds
