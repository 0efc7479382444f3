"""Which variants are new, and which are gone."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..analysis.corpus import Corpus, Occurrence
from ..analysis.result import Result
from ..analysis.variant import NEAR, Variant, variant_id
from ..mining.model import Symbols
from ..tokens import BREAK
from .boilerplate import token_span, variant_at
from .shingles import Tally
from .stretches import Flags


class Drift(NamedTuple):
    """A variant with only the context that names it. Each part is tokens joined by spaces."""

    before: str
    usual: str
    found: str
    after: str

    @property
    def id(self) -> str:
        """The id of the variant."""
        return variant_id(*self)

    @property
    def template(self) -> str:
        """The context around `[usual|found]`."""
        return f"{self.before} [{self.usual}|{self.found}] {self.after}".strip()

    def flipped(self) -> "Drift":
        """The same difference, seen from the other copy."""
        return self._replace(usual=self.found, found=self.usual)

    def places(self, corpus: Corpus) -> Symbols:
        """The position of the found words, wherever they stand in this context."""
        tokens = f"{self.before} {self.found} {self.after}".split()
        symbols = [corpus.tokens.symbol_of.get(token, BREAK) for token in tokens]
        return corpus.index.find([] if BREAK in symbols else symbols) + len(self.before.split())


def drift_of(variant: Variant) -> Drift:
    """The variant without its places and its far context."""
    before, after = variant.before.split()[-NEAR:], variant.after.split()[:NEAR]
    return Drift(" ".join(before), variant.usual, variant.found, " ".join(after))


def recorded_drifts(result: Result) -> dict[Drift, int]:
    """How often the found wording of each variant stands."""
    return {drift: len(drift.places(result._corpus)) for drift in map(drift_of, result.variants)}


class Drifts:
    """The variants of a result against those of the baseline.

    Variants near the threshold of evidence come and go as other text changes, so a variant is new
    only where its own words are, and resolved only where they are gone.
    """

    def __init__(
        self, result: Result, recorded: Mapping[Drift, int], fresh: Flags, tally: Tally
    ) -> None:
        self._corpus, self._recorded = result._corpus, recorded
        self._fresh, self._tally = fresh, tally
        self._known = np.zeros(len(fresh), dtype=bool)
        # How often each recorded wording stands now, where that is less than before.
        self.fallen: dict[Drift, int] = {}
        for drift, count in recorded.items():
            places = drift.places(self._corpus)
            if len(places) < count:
                self.fallen[drift] = len(places)
            if len(places) <= count:
                for offset in range(max(len(drift.found.split()), 1)):
                    self._known[places + offset] = True
        touched = filter(None, map(self._new_part, result.variants))
        self.new = [variant for variant in touched if not self._carries_on(variant)]

    def excuse_corrections(self) -> None:
        """Correcting a variant adds a copy of the usual wording, which must not fail the gate."""
        shingles = self._tally.now
        for drift, count in self.fallen.items():
            length = len(drift.usual.split())
            places = drift.flipped().places(self._corpus)
            touched = [
                shingles.kinds[shingles.across(place, place + length)]
                for place in places[self._fresh[places]].tolist()
            ]
            if touched:
                self._tally.excuse(np.concatenate(touched), self._recorded[drift] - count)

    def _new_part(self, variant: Variant) -> Variant | None:
        if part := variant_at(variant, [self._is_new(place) for place in variant.occurrences]):
            return part
        # Where two copies part ways, either may be taken for the usual one.
        drift = drift_of(variant)
        is_even = variant.usual_count == variant.count == len(variant.usual_occurrences)
        if not is_even or drift in self._recorded or drift.flipped() in self._recorded:
            return None
        return _flipped(variant) if all(map(self._is_new, variant.usual_occurrences)) else None

    def _is_new(self, place: Occurrence) -> bool:
        start, end = token_span(self._corpus, place)
        if not self._fresh[start:end].any() or self._known[start:end].any():
            return False
        kinds = self._tally.now.kinds[self._tally.now.across(start, end)]
        stood = (self._tally.before[kinds] > 0) & (self._tally.gains[kinds] <= 0)
        return not (len(kinds) and stood.all())

    def _carries_on(self, variant: Variant) -> bool:
        """Whether it is a known variant with an edit close by, which is then not resolved."""
        new = drift_of(variant)
        for old, count in self.fallen.items():
            is_same = (old.usual, old.found) == (new.usual, new.found)
            is_near = old.before == new.before or old.after == new.after
            if is_same and is_near and variant.count <= self._recorded[old] - count:
                del self.fallen[old]
                return True
        return False


def _flipped(v: Variant) -> Variant:
    places = v.usual_occurrences, v.usual_passages, v.occurrences, v.passages
    return Variant(v.kind, v.before, v.found, v.usual, v.after, v.count, v.bits, *places)
