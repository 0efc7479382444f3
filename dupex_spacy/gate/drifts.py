"""Which variants are new, and which are gone."""

from collections.abc import Iterable, Mapping

import numpy as np

from ..findings.corpus import Corpus, Occurrence, Positions
from ..findings.result import Result
from ..findings.variants.variant import Variant
from ..lang import lexicon
from .clauses import Swap
from .flags import Flags
from .shingles import SHINGLE, Tally

# How a baseline names a variant: as `Variant.near` does.
Wordings = tuple[str, str, str, str]

# With so many copies, even a short wording is a set one.
_SET_WORDING = 3


def recorded_drifts(result: Result) -> dict[Wordings, int]:
    """How often the found wording of each variant stands."""
    return {v.near: len(_places(Variant(*v.near), result.corpus)) for v in result.drifts}


def _places(variant: Variant, corpus: Corpus) -> Positions:
    """The position of the found words, wherever they stand in this context."""
    wording = f"{variant.before} {variant.found} {variant.after}".split()
    return corpus.find(wording) + len(variant.before.split())


def weighty(variants: Iterable[Variant], result: Result) -> list[Variant]:
    """Those that depart from a passage, a sentence or a phrase, and not from a chance likeness."""
    corpus, words = result.corpus, lexicon(result.settings.language)

    def is_weighty(v: Variant) -> bool:
        size = sum(map(words.is_content, f"{v.before} {v.usual} {v.after}".split()))
        is_set = v.usual_count >= _SET_WORDING or (v.opens and v.closes)
        if size >= 2 * SHINGLE or (size >= SHINGLE and is_set):
            return True
        ranges = map(corpus.positions_of, v.usual_occurrences)
        return any(result.phrase_at[start:end].all() for start, end in ranges)

    return list(filter(is_weighty, variants))


class Drifts:
    """The variants of a result against those of the baseline.

    Variants near the threshold of evidence come and go as other text changes, so a variant is new
    only where its own words are, and resolved only where they are gone.
    """

    def __init__(self, corpus: Corpus, recorded: Mapping[Wordings, int], tally: Tally) -> None:
        self._corpus, self._recorded, self._tally = corpus, recorded, tally
        self._known = np.zeros(len(corpus.tokens.symbols), dtype=bool)
        # How often each recorded wording stands now, where that is less than before.
        self.fallen: dict[Variant, int] = {}
        for wordings, count in recorded.items():
            drift = Variant(*wordings)
            places = _places(drift, corpus)
            if len(places) < count:
                self.fallen[drift] = len(places)
            if len(places) <= count:
                for offset in range(max(len(drift.found.split()), 1)):
                    self._known[places + offset] = True

    def new(self, variants: Iterable[Variant], fresh: Flags) -> list[Variant]:
        """The variants that have new places, each with those alone."""
        parts = filter(None, (self._new_part(variant, fresh) for variant in variants))
        return [part for part in parts if not self._carries_on(part)]

    def corrections(self, fresh: Flags) -> list[Swap]:
        """Where fresh text has the usual wording of a variant that is gone, the way back."""
        return [swap for drift in self.fallen for swap in self._corrections_of(drift, fresh)]

    def excuse_corrections(self, fresh: Flags) -> None:
        """Correcting a variant adds a copy of the usual wording, which must not fail the gate."""
        shingles = self._tally.now
        for drift, count in self.fallen.items():
            swaps = self._corrections_of(drift, fresh)
            if kinds := [shingles.kinds_across(start, end) for start, end, _ in swaps]:
                self._tally.excuse(np.concatenate(kinds), self._recorded[drift.near] - count)

    def _corrections_of(self, drift: Variant, fresh: Flags) -> list[Swap]:
        places = _places(drift.flipped(), self._corpus)
        length, found = len(drift.usual.split()), tuple(drift.found.split())
        return [Swap(place, place + length, found) for place in places[fresh[places]].tolist()]

    def _new_part(self, variant: Variant, fresh: Flags) -> Variant | None:
        part = variant.only(self._is_new(place, fresh) for place in variant.occurrences)
        if part.occurrences:
            return part
        # Where two copies part ways, either may be taken for the usual one.
        other, usual = variant.flipped(), variant.usual_occurrences
        is_even = variant.usual_count == variant.count == len(usual)
        if not is_even or variant.near in self._recorded or other.near in self._recorded:
            return None
        return other if all(self._is_new(place, fresh) for place in usual) else None

    def _is_new(self, place: Occurrence, fresh: Flags) -> bool:
        start, end = self._corpus.positions_of(place)
        if not fresh[start:end].any() or self._known[start:end].any():
            return False
        kinds = self._tally.now.kinds_across(start, end)
        stood = (self._tally.before[kinds] > 0) & (self._tally.gains[kinds] <= 0)
        return not (len(kinds) and stood.all())

    def _carries_on(self, variant: Variant) -> bool:
        """Whether it is a known variant with an edit close by, which is then not resolved."""
        new = Variant(*variant.near)
        for old, count in self.fallen.items():
            is_same = (old.usual, old.found) == (new.usual, new.found)
            is_near = old.before == new.before or old.after == new.after
            if is_same and is_near and variant.count <= self._recorded[old.near] - count:
                del self.fallen[old]
                return True
        return False
