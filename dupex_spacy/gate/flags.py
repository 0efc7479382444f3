"""A flag for each position of a corpus, and the places that meet those that are set."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ..findings.corpus import Corpus, Occurrence, Positions
from ..findings.finding import Finding

Flags = NDArray[np.bool_]


def flagged(corpus: Corpus, findings: Iterable[Finding]) -> Flags:
    """The positions of their places."""
    flags = np.zeros(len(corpus.tokens.symbols), dtype=bool)
    for place in (place for finding in findings for place in finding.occurrences):
        flags[slice(*corpus.positions_of(place))] = True
    return flags


def meets(corpus: Corpus, flags: Flags, *places: Occurrence) -> bool:
    """Whether a flag is set in any of them. Where words were taken out, those beside tell."""
    ranges = map(corpus.positions_of, places)
    return any((flags[a:b] if a < b else flags[max(b - 1, 0) : a + 1]).any() for a, b in ranges)


def running_count(flags: Flags) -> Positions:
    """How many flags are set before each position, and before the end."""
    return np.concatenate([[0], np.cumsum(flags, dtype=np.int64)])
