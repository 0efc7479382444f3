"""Which variants are new, and which are gone."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from ..findings.corpus import Corpus, Occurrence
from ..findings.result import Result
from ..findings.variants.variant import NEAR, Variant, variant_id
from ..lang import lexicon
from ..mining.model import Symbols
from ..tokens import BREAK
from .boilerplate import token_span, variant_at
from .clauses import Swap
from .hashes import Flags
from .shingles import SHINGLE, Tally

# With so many copies, even a short wording is a set one.
_SET_WORDING = 3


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


def weighty(variants: Iterable[Variant], result: Result) -> list[Variant]:
    """Those that depart from a passage, a sentence or a phrase, and not from a chance likeness."""
    corpus, words = result._corpus, lexicon(result._settings.language)
    in_phrase = np.zeros(len(corpus.tokens.symbols), dtype=bool)
    for phrase in result.phrases:
        in_phrase[phrase._positions[:, None] + np.arange(phrase.length)] = True

    def is_weighty(v: Variant) -> bool:
        size = sum(map(words.is_content, f"{v.before} {v.usual} {v.after}".split()))
        is_set = v.usual_count >= _SET_WORDING or all(v._edges)
        if size >= 2 * SHINGLE or (size >= SHINGLE and is_set):
            return True
        return any(in_phrase[slice(*token_span(corpus, p))].all() for p in v.usual_occurrences)

    return list(filter(is_weighty, variants))


class Drifts:
    """The variants of a result against those of the baseline.

    Variants near the threshold of evidence come and go as other text changes, so a variant is new
    only where its own words are, and resolved only where they are gone.
    """

    def __init__(self, corpus: Corpus, recorded: Mapping[Drift, int], tally: Tally) -> None:
        self._corpus, self._recorded, self._tally = corpus, recorded, tally
        self._known = np.zeros(len(corpus.tokens.symbols), dtype=bool)
        # How often each recorded wording stands now, where that is less than before.
        self.fallen: dict[Drift, int] = {}
        for drift, count in recorded.items():
            places = drift.places(corpus)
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
            if kinds := [shingles.kinds[shingles.across(start, end)] for start, end, _ in swaps]:
                self._tally.excuse(np.concatenate(kinds), self._recorded[drift] - count)

    def _corrections_of(self, drift: Drift, fresh: Flags) -> list[Swap]:
        places = drift.flipped().places(self._corpus)
        length, found = len(drift.usual.split()), tuple(drift.found.split())
        return [Swap(place, place + length, found) for place in places[fresh[places]].tolist()]

    def _new_part(self, variant: Variant, fresh: Flags) -> Variant | None:
        if part := variant_at(variant, [self._is_new(p, fresh) for p in variant.occurrences]):
            return part
        # Where two copies part ways, either may be taken for the usual one.
        drift, usual = drift_of(variant), variant.usual_occurrences
        is_even = variant.usual_count == variant.count == len(usual)
        if not is_even or drift in self._recorded or drift.flipped() in self._recorded:
            return None
        return _flipped(variant) if all(self._is_new(place, fresh) for place in usual) else None

    def _is_new(self, place: Occurrence, fresh: Flags) -> bool:
        start, end = token_span(self._corpus, place)
        if not fresh[start:end].any() or self._known[start:end].any():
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
    return Variant(v.kind, v.before, v.found, v.usual, v.after, v.count, v.bits, *places, v._edges)
