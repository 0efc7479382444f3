"""Known drifts, and new departures from known passages."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from math import log2

import numpy as np

from ..document.tokens import BREAK, Tokens
from ..findings.corpus import Corpus
from ..findings.taken import Taken
from ..findings.variants.drifts.find import Departure
from ..findings.variants.drifts.merging import reason_of
from ..findings.variants.drifts.weighing import claimed, name_offsets
from ..findings.variants.variant import Variant, marked_range
from ..lang import lexicon
from ..matching.kinds import kind_of
from ..matching.meaning import category_of
from ..mining.model import Symbols
from ..mining.suffixes import SuffixIndex
from .matcher import Matcher
from .model import FittedModel
from .near_misses import NearMisses


class Departures:
    """Its positions count a BREAK before the first token, so they are one above a Tokens'."""

    def __init__(self, model: FittedModel) -> None:
        self._model, self._words = model, lexicon(model.settings.language)
        self._vocabulary = list(model.frequencies)
        self._accepted = set(model.accepted)
        self._variants = Matcher(map(self._passage, model.variants))

        known = [symbol for text, _ in model.passages for symbol in (*model.symbols(text), BREAK)]
        self._known = np.array([BREAK, *known], dtype=np.int32)
        self._starts = np.flatnonzero(self._known == BREAK) + 1
        totals = np.array([0, *(total for _, total in model.passages)], dtype=np.int32)
        size = max(model.size, 1)
        frequencies = np.array([max(model.boundaries, 1), *model.frequencies.values()])
        self._near_misses = NearMisses(
            SuffixIndex(self._known),
            np.repeat(totals, np.diff(self._starts, prepend=0)),
            np.log2(size / frequencies).astype(np.float32),
            log2(size),
        )

    def find(self, corpus: Corpus) -> Iterator[list[Variant]]:
        """Those of each section, whatever stands beside it."""
        tokens, symbols = corpus.tokens, self._translated(corpus.tokens)
        known, misses = defaultdict(list), defaultdict(list)
        bounds = tokens.bounds.tolist()
        for match in self._variants.find(symbols):
            known[bisect_right(bounds, match[1]) - 1].append(match)
        for miss in map(Departure._make, self._near_misses.find(symbols)):
            misses[bisect_right(bounds, miss.position - 1) - 1].append(miss)
        taken = Taken(len(symbols))
        for index, first in enumerate(bounds[:-1]):
            # One BREAK ends a section and opens the next.
            taken[first] = 0
            found = [v.at(corpus, own) for v, own in self._known_variants(known[index], taken)]
            for miss in sorted(misses[index], key=lambda miss: (-miss.evidence, miss)):
                found += self._drift(miss, corpus, taken)
            yield found

    def accepted_in(self, tokens: Tokens) -> list[tuple[int, int, int, str]]:
        """The departures from a passage that are no known variant."""
        symbols = self._translated(tokens)
        taken = Taken(len(symbols))
        list(self._known_variants(self._variants.find(symbols), taken))
        misses = map(Departure._make, self._near_misses.find(symbols))
        free = (m for m in misses if taken.is_free(*marked_range(m.position, m.found_length)))
        return sorted({self._key(miss, tokens) for miss in free})

    def _drift(self, miss: Departure, corpus: Corpus, taken: Taken) -> Iterator[Variant]:
        """The departure as a variant, unless the corpus made it too or its place is taken."""
        if not taken.is_free(*marked_range(miss.position, miss.found_length)):
            return
        index, offset, length, found = key = self._key(miss, corpus.tokens)
        if key in self._accepted:
            return
        at, stop, words = miss.usual_position, miss.usual_position + length, self._words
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
        for index, own in groupby(matches, lambda match: match[0]):
            variant = self._model.variants[index]
            offset = variant.opens + len(variant.before.split())
            if free := claimed([at + offset for _, at in own], len(variant.found.split()), taken):
                yield variant, free

    def _key(self, miss: Departure, tokens: Tokens) -> tuple[int, int, int, str]:
        """As the model's `accepted` has it."""
        index = int(self._starts.searchsorted(miss.usual_position, "right")) - 1
        found = tokens.words(tokens.symbols.data[miss.position - 1 :][: miss.found_length])
        offset = miss.usual_position - int(self._starts[index])
        return index, offset, miss.usual_length, " ".join(found)

    def _translated(self, tokens: Tokens) -> Symbols:
        return np.insert(self._model.translated(tokens), 0, BREAK)

    def _passage(self, variant: Variant) -> list[int]:
        inner = self._model.symbols(f"{variant.before} {variant.found} {variant.after}")
        return [BREAK] * variant.opens + inner + [BREAK] * variant.closes

    def _text(self, start: int, end: int) -> str:
        return " ".join(self._vocabulary[s] for s in self._known[start:end].tolist() if s != BREAK)
