"""Choose what a page of bounded size holds, and say what it leaves out."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ...findings.comparison import Comparison
from ...findings.families.find import Family
from ...findings.phrases.phrase import Phrase
from ...findings.refactorings.propose import Refactoring
from ...findings.result import Result
from ...findings.variants.variant import Variant

T = TypeVar("T")

# The room of one page, which the groups of a comparison share.
GROUPS = 1_000
PHRASES, COPIES, VARIANTS, FAMILIES, REFACTORINGS = 12_000, 60_000, 7_000, 2_000, 1_000
# The most places for one phrase, and for either wording of a variant.
PHRASE_PLACES, VARIANT_PLACES = 1_000, 20
# A phrase takes the room of one more for each so many tokens.
_LONG = 60


@dataclass(frozen=True)
class Selection:
    """The findings of one result that go on the page: the first of each kind."""

    result: Result
    phrases: list[Phrase]
    # How many copies of each of these phrases.
    copies: list[int]
    variants: list[Variant]
    families: list[Family]
    refactorings: list[Refactoring]

    def omissions(self) -> list[str]:
        """One sentence for each kind of thing that is left out."""
        result = self.result
        kinds = [
            ("phrases", len(self.phrases), len(result.phrases)),
            ("wordings worth a look", len(self.variants), len(result.variants)),
            ("families", len(self.families), len(result.families)),
            ("short terms", len(self.refactorings), len(result.refactorings)),
        ]
        cut = [f"{held:,} of {found:,} {name}" for name, held, found in kinds if held < found]
        sentences = [f"It holds only the highest ranked: {'; '.join(cut)}."] if cut else []
        held, found = sum(self.copies), sum(phrase.count for phrase in self.phrases)
        if held < found:
            sentences.append(f"Of the {found:,} copies of its phrases, it can open {held:,}.")
        if sentences:
            sentences.append("Searches, filters and the marks in a section cover only these.")
            sentences.append("The figures count everything, and the JSON report lists everything.")
        return sentences


def select(results: Sequence[Result], top: int | None) -> list[Selection]:
    """Share the room fairly: no list is cut while a longer one is held."""
    phrases = _first([r.phrases[:top] for r in results], PHRASES, _weight)
    parts = zip(
        results,
        phrases,
        _copies(phrases),
        _first([r.variants[:top] for r in results], VARIANTS),
        _first([r.families[:top] for r in results], FAMILIES, lambda f: _weight(f.phrases[0])),
        _first([r.refactorings[:top] for r in results], REFACTORINGS),
        strict=True,
    )
    return [Selection(*part) for part in parts]


def select_groups(comparison: Comparison) -> dict[str, Result]:
    """The groups, or the most repetitive of too many, in the order of the input."""
    groups = comparison.groups
    kept = set(sorted(groups, key=lambda name: -groups[name].model.compression)[:GROUPS])
    return {name: result for name, result in groups.items() if name in kept}


def largest(most: int, cost: Callable[[int], int], room: int) -> int:
    """The largest number up to `most` whose cost fits the room, or else 0."""
    if cost(most) <= room:
        return most
    return max(bisect_right(range(most), room, key=cost) - 1, 0)


def _weight(phrase: Phrase) -> int:
    return 1 + phrase.length // _LONG


def _first(
    lists: list[list[T]], room: int, weight: Callable[[T], int] = lambda _: 1
) -> list[list[T]]:
    sums = [np.cumsum([0, *map(weight, items[:room])]) for items in lists]
    count = largest(room, lambda n: sum(own[min(n, len(own) - 1)] for own in sums), room)
    return [items[: max(count, 1)] for items in lists]


def _copies(lists: list[list[Phrase]]) -> list[list[int]]:
    """Where room is short, a higher rank keeps more copies, and every phrase keeps two."""
    ranks = np.array([rank for phrases in lists for rank in range(1, len(phrases) + 1)])
    counts = np.array([min(p.count, PHRASE_PLACES) for phrases in lists for p in phrases], int)
    weights = np.array([_weight(p) for phrases in lists for p in phrases], int)

    def allowed(scale: int) -> np.ndarray:
        return np.minimum(counts, 2 + (scale / np.sqrt(ranks)).astype(int))

    scale = largest(PHRASE_PLACES * PHRASES, lambda scale: allowed(scale) @ weights, COPIES)
    kept = iter(allowed(scale).tolist())
    return [[next(kept) for _ in phrases] for phrases in lists]
