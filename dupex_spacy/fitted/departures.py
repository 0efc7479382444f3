"""Known drifts, and new departures from known passages."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, groupby
from math import log2

import numpy as np

from ..document.tokens import BREAK, Tokens
from ..findings.corpus import Corpus
from ..findings.taken import Taken
from ..findings.variants.drifts.merging import reason_of
from ..findings.variants.drifts.weighing import claimed, name_offsets
from ..findings.variants.variant import Variant
from ..lang import lexicon
from ..matching.kinds import kind_of
from ..matching.meaning import category_of
from ..matching.near_misses import NearMisses
from ..matching.readings import Departure, best_readings, marked_range, second_edits, slid
from ..matching.seeds import Seeds
from ..mining.model import Symbols
from .matcher import Matcher
from .model import FittedModel

# The tokens that must agree on one side of a departure.
_SEED = 3


class Departures:
    """A position counts a BREAK, then the tokens of the text, and then those of the passages."""

    def __init__(self, model: FittedModel) -> None:
        self._model, self._words = model, lexicon(model.settings.language)
        self._vocabulary = list(model.frequencies)
        self._accepted = set(model.accepted)
        self._variants = Matcher(map(self._passage, model.variants))

        passages = [[BREAK, *model.symbols(text), BREAK] for text, _ in model.passages]
        self._known = np.fromiter(chain(*passages), np.int32)
        breaks = np.flatnonzero(self._known == BREAK).astype(np.int32)
        self._starts, ends = breaks[::2] + 1, breaks[1::2].copy()
        totals = np.array([total for _, total in model.passages], np.int32)
        self._totals = np.repeat(totals, ends - self._starts + 2)
        for edges, is_edge in zip((self._starts - 1, ends), model.sentence_edges, strict=True):
            self._totals[np.delete(edges, is_edge)] = 0
        size = max(model.size, 1)
        frequencies = np.array([max(model.boundaries, 1), *model.frequencies.values()])
        self._near_misses = NearMisses(
            Seeds(self._known, self._starts, ends, _SEED),
            self._totals,
            np.log2(size / frequencies).astype(np.float32),
            log2(size),
        )

    def find(self, corpus: Corpus) -> Iterator[list[Variant]]:
        """Those of each section, whatever stands beside it."""
        text, bounds = self._translated(corpus.tokens), corpus.tokens.bounds.tolist()
        symbols, known = np.append(text, self._known), defaultdict(list)
        for match in self._variants.find(text):
            known[bisect_right(bounds, match[1]) - 1].append(match)
        misses = np.sort(self._near_misses.find(text))
        parts = np.split(misses, misses["position"].searchsorted(bounds[1:], "right"))
        taken = Taken(len(text))
        for index, first in enumerate(bounds[:-1]):
            # One BREAK ends a section and opens the next.
            taken[first] = 0
            found = [v.at(corpus, free) for v, free in self._known_variants(known[index], taken)]
            seconds: list[Departure] = []
            for miss in best_readings(parts[index], symbols) if len(parts[index]) else ():
                for drift in self._drift(miss, corpus, taken):
                    found.append(drift)
                    seconds += second_edits(miss, symbols.data)
            for miss in seconds if self._model.settings.token_rules > 1 else ():
                at = miss.usual_position - len(text)
                # The edge of a passage vouches for nothing, unless a sentence has its edge there.
                if self._totals[at - miss.left : at + miss.usual_length + miss.right].all():
                    found += self._drift(miss, corpus, taken)
            yield found

    def accepted_in(self, tokens: Tokens) -> list[tuple[int, int, int, str]]:
        """The departures from a passage that are no known variant."""
        text = self._translated(tokens)
        taken = Taken(len(text))
        list(self._known_variants(self._variants.find(text), taken))
        misses = slid(self._near_misses.find(text), np.append(text, self._known))
        free = (m for m in misses if taken.is_free(*marked_range(m.position, m.found_length)))
        return sorted({self._key(miss, tokens) for miss in free})

    def _drift(self, miss: Departure, corpus: Corpus, taken: Taken) -> Iterator[Variant]:
        """The departure as a variant, unless the corpus made it too or its place is taken."""
        if not taken.is_free(*marked_range(miss.position, miss.found_length)):
            return
        index, offset, length, found = key = self._key(miss, corpus.tokens)
        if key in self._accepted:
            return
        at, words = int(self._starts[index]) + offset, self._words
        stop = at + length
        usual = self._text(at, stop)
        if {*usual.split(), *found.split()} == {"{enum}"}:
            return
        places = claimed([miss.position], miss.found_length, taken)
        names = name_offsets(corpus, places[0], miss.found_length, words)
        names += [i for i in self._model.names.get(str(index), ()) if 0 <= i - offset < length]
        kind = kind_of(usual.split(), found.split(), bool(names), words)
        before, after = self._text(at - miss.left, at), self._text(stop, stop + miss.right)
        total = self._model.passages[index][1]
        drift = Variant(before, usual, found, after, kind, total).at(corpus, places)
        drift.category = category_of(kind, usual, found, False, words)
        drift.reason = reason_of(drift)
        yield drift

    def _known_variants(
        self, matches: Iterable[tuple[int, int]], taken: Taken
    ) -> Iterator[tuple[Variant, list[int]]]:
        for index, alike in groupby(matches, lambda match: match[0]):
            variant = self._model.variants[index]
            offset = variant.opens + len(variant.before.split())
            places = [at + offset for _, at in alike]
            if free := claimed(places, len(variant.found.split()), taken):
                yield variant, free

    def _key(self, miss: Departure, tokens: Tokens) -> tuple[int, int, int, str]:
        """As the model's `accepted` has it."""
        at = miss.usual_position - len(tokens.symbols) - 1
        index = int(self._starts.searchsorted(at, "right")) - 1
        found = tokens.words(tokens.symbols.data[miss.position - 1 :][: miss.found_length])
        return index, at - int(self._starts[index]), miss.usual_length, " ".join(found)

    def _translated(self, tokens: Tokens) -> Symbols:
        return np.insert(self._model.translated(tokens), 0, BREAK)

    def _passage(self, variant: Variant) -> list[int]:
        inner = self._model.symbols(f"{variant.before} {variant.found} {variant.after}")
        return [BREAK] * variant.opens + inner + [BREAK] * variant.closes

    def _text(self, start: int, end: int) -> str:
        return " ".join(self._vocabulary[s] for s in self._known[start:end].tolist() if s != BREAK)
