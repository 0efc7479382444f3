"""What each check gives: places that may be slips, and what speaks for each."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..corpus import Positions
from .text import Sort, Text

Features = Mapping[str, ArrayLike]
# How far around a place its text is looked at, in tokens.
_AROUND = 8


class Charge(NamedTuple):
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


@dataclass
class Suspects:
    """The places of one check. An empty range is the gap of an omission."""

    check: str
    starts: Positions
    stops: Positions
    # Made only for those that the ranker keeps. None where no counts would bear it out.
    charge: Callable[[int], Charge | None]
    # What the ranker sees, if the check has noted slips to learn from.
    features: Features | None = None
    # The score that a rule gives, where the notes are too few to tell.
    least: NDArray[np.floating] | float = 0.0
    # Of a check that proposes tokens: its `EDIT` records.
    edits: NDArray[Any] | None = None


# A start, a stop, a score and a charge.
Found = tuple[int, int, float, Charge]


def by_rule(check: str, found: Sequence[Found]) -> Suspects:
    """Those of a check that scores them itself."""
    starts, stops = np.array([own[:2] for own in found], np.int64).reshape(-1, 2).T
    scores = np.array([own[2] for own in found])
    return Suspects(check, starts, stops, lambda row: found[row][3], least=scores)


def surroundings(text: Text, starts: Positions, stops: Positions) -> Features:
    """What kind of text each place lies in."""
    first, last = text.sentences(starts)
    around = text.near(starts[:, None], np.arange(-_AROUND, _AROUND))
    sorts = text.sorts[around]
    return {
        "corpus_size": np.full(len(starts), text.own.counts.size),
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


def columns(names: str, rows: Sequence[Sequence[float]]) -> dict[str, NDArray[np.int64]]:
    """Rows of whole numbers as named columns."""
    table = np.array(rows, np.int64).reshape(len(rows), len(names.split()))
    return dict(zip(names.split(), table.T, strict=True))
