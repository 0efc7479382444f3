"""What each check gives: places that may be slips, and what speaks for or against each."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...document.tokens import Sort
from ..corpus import Positions
from .text import Text

Features = dict[str, NDArray[Any]]
# How far around a place its text is looked at, in tokens.
_AROUND = 8


class Explanation(NamedTuple):
    """What is wrong at one place."""

    usual: str
    kind: str
    reason: str
    category: str = "slip"
    # The tokens on either side that make it this slip and no other.
    context: tuple[int, int] = (3, 3)
    usual_count: int = 0
    # Ranges of positions that have the usual words.
    usual_places: Sequence[tuple[int, int]] = ()
    # Where the tokens do not show the difference: the words as the source has them.
    found: str | None = None
    # What the edit saves, where the counts of short contexts can tell.
    bits: float = 0.0


class Suspects(NamedTuple):
    """The places of one check. An empty range is the gap of an omission."""

    check: str
    starts: Positions
    stops: Positions
    # All that decides their scores: a column for each feature.
    features: Features
    # Asked only for the rows that score high enough.
    explain: Callable[[int], Explanation]


class Suspect(NamedTuple):
    """One row of `Suspects`, for a check that finds its places one by one."""

    start: int
    stop: int
    features: Mapping[str, float]
    explanation: Explanation


def gathered(check: str, suspects: Iterable[Suspect]) -> Suspects:
    """All must have the same features, in the same order."""
    rows = list(suspects)
    starts, stops = np.array([row[:2] for row in rows], np.int64).reshape(-1, 2).T
    features = columns([row.features for row in rows])
    return Suspects(check, starts, stops, features, lambda row: rows[row].explanation)


def columns(rows: Sequence[Mapping[str, float]]) -> Features:
    """The features of single places, as those of all."""
    values = zip(*(row.values() for row in rows), strict=True)
    return dict(zip(rows[0] if rows else (), map(np.array, values), strict=True))


def surroundings(text: Text, starts: Positions, stops: Positions) -> Features:
    """What kind of text each place lies in."""
    first, last = text.sentences(starts)
    around = text.near(starts[:, None], np.arange(-_AROUND, _AROUND))
    sorts = text.sorts[around]
    return {
        "corpus_size": np.full(len(starts), text.usage.counts.size),
        "has_language": np.full(len(starts), bool(text.language.words)),
        "capital_nouns": np.full(len(starts), text.words.capital_nouns),
        "in_prose": text.in_prose[starts],
        "from_start": starts - first,
        "to_end": last - stops,
        "sort_before": text.sorts[starts - 1],
        "sort_after": text.sorts[stops],
        "capital_before": text.capital[starts - 1],
        "capital_after": text.capital[stops],
        "capitals_around": text.capital[around].sum(axis=1),
        "figures_around": np.isin(sorts, (Sort.NUMBER, Sort.LETTER, Sort.SIGN)).sum(axis=1),
        "marks_around": (sorts >= Sort.BRACKET).sum(axis=1),
    }
