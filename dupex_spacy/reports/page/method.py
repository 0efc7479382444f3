"""How a result was found: its settings, its compression curve and the lengths of its phrases."""

from itertools import pairwise
from typing import Any

import numpy as np

from ...document.tokens import is_placeholder
from ...findings.result import Result
from ..figures import Totals, totals
from .spelling import label_of

_CURVE_POINTS = 80
# The least length of each band, in words.
_BANDS = (0, 5, 7, 10, 15, 20, 30, 50, 100)


def method(result: Result) -> dict[str, Any]:
    """The data of the page's last part."""
    return {
        "clones": result.settings.clones,
        "variants": result.settings.variants,
        "facts": _facts(result, totals(result)),
        "curve": _curve(result),
        "lengths": _lengths(result),
        "missed": [(missed.example.text, missed.count) for missed in result.missed_patterns],
    }


def _facts(result: Result, sums: Totals) -> list[tuple[str, str]]:
    settings = result.settings
    search = "deep: also finds long passages that stand only a few times"
    if settings.search == "paper":
        failures = settings.max_failures
        end = f"{failures:,} tries have failed" if failures else "nothing is left to try"
        search = f"paper: as published, until {end}"
    labels = [label_of(t) for t in result.corpus.tokens.vocabulary if is_placeholder(t)]
    bits = f"from {sums.bits_before:,.0f} to {sums.bits_after:,.0f} bits"
    return [
        ("Search", search),
        (
            "A phrase stays within",
            "one section" if settings.boundaries == "section" else "one sentence",
        ),
        ("Shortest phrase", f"{settings.min_length:,}, counting words and punctuation marks"),
        ("May vary between copies", ", ".join(sorted(labels)) or "nothing"),
        ("Drifted wording", "looked for" if settings.variants else "not looked for"),
        ("Language", settings.lang),
        ("Words and punctuation marks", f"{sums.tokens:,}; a date, sum or reference counts as one"),
        ("Compression", f"{sums.compression:.1%}, {bits}"),
    ]


def _curve(result: Result) -> list[tuple[int, float]]:
    trace = result.model.trace
    if not trace[0]:
        return []
    # The first steps gain the most, so the points are closest there.
    steps = np.unique(np.rint(np.linspace(0, 1, _CURVE_POINTS) ** 2 * (len(trace) - 1)).astype(int))
    return [(step, round(1 - float(trace[step] / trace[0]), 5)) for step in steps.tolist()]


def _lengths(result: Result) -> list[tuple[str, int]]:
    """The bands from the first to the last that holds a phrase."""
    if not result.phrases:
        return []
    names = [f"{low or 1}–{high - 1}" for low, high in pairwise(_BANDS)] + [f"{_BANDS[-1]}+"]
    bands = np.digitize([phrase.words for phrase in result.phrases], _BANDS) - 1
    return list(zip(names, np.bincount(bands).tolist(), strict=False))[bands.min() :]
