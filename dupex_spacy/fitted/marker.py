"""Mark standard wording, and departures from it, in one section at a time."""

from collections.abc import Iterator
from math import log2
from typing import NamedTuple

import numpy as np

from ..findings.corpus import Corpus
from ..findings.phrases.find import free_places, take
from ..findings.phrases.phrase import stable_id
from ..findings.variants.difference import is_name, marked_range
from ..findings.variants.kinds import kind_of
from ..findings.variants.variant import variant_id
from ..lang import lexicon
from ..mining.model import Symbols
from ..mining.suffixes import SuffixIndex
from ..tokens import BREAK, Tokens
from .lookup import Lookup
from .marks import Mark, Marks, details_of
from .model import FittedModel, KnownVariant
from .near_misses import NearMisses


class _Miss(NamedTuple):
    evidence: float
    position: int
    length: int
    usual_position: int
    usual_length: int
    left: int
    right: int


class Marker:
    """Its positions count a BREAK before the first token, so they are one above a Tokens'."""

    def __init__(self, standard: FittedModel) -> None:
        self._standard = standard
        self._vocabulary = list(standard.frequencies)
        self._symbol_of = {token: symbol for symbol, token in enumerate(self._vocabulary)}
        self._ids = [stable_id(text) for text, _ in standard.phrases]
        self._accepted = set(standard.accepted)
        phrases = [self._symbols(text) for text, _ in standard.phrases]
        self._lengths = [len(phrase) for phrase in phrases]
        self._phrases = Lookup(phrases)
        self._variants = Lookup([self._passage(variant) for variant in standard.variants])

        passages = [self._symbols(text) for text, _ in standard.passages]
        end = np.array([BREAK], dtype=np.int32)
        self._known = np.concatenate([end, *(part for p in passages for part in (p, end))])
        self._starts = np.flatnonzero(self._known == BREAK) + 1
        totals = np.array([0, *(total for _, total in standard.passages)], dtype=np.int32)
        size = max(standard.size, 1)
        frequencies = np.array([max(standard.boundaries, 1), *standard.frequencies.values()])
        self._near_misses = NearMisses(
            SuffixIndex(self._known),
            np.repeat(totals, np.diff(self._starts, prepend=0)),
            np.log2(size / frequencies).astype(np.float32),
            log2(size),
        )

    def mark(self, corpus: Corpus, variants: bool) -> Marks:
        """The marks of a corpus of one section."""
        tokens, marks = corpus.tokens, Marks()
        symbols = self._translated(tokens)

        def mark(start: int, end: int, name: str) -> Mark:
            start, end = start + (symbols[start] == BREAK), end - (symbols[end - 1] == BREAK)
            return Mark(int(tokens.starts[start - 1]), int(tokens.ends[end - 2]), name)

        taken = bytearray(len(symbols))
        for index, places in self._phrases.find(symbols):
            length = self._lengths[index]
            free = free_places(places, length, taken)
            take(free, length, taken)
            marks.phrases += [mark(place, place + length, self._ids[index]) for place in free]
        if variants:
            taken = bytearray(len(symbols))
            found = [*self._old_variants(symbols, taken), *self._new(corpus, symbols, taken)]
            for start, end, variant in found:
                name = variant_id(variant.before, variant.usual, variant.found, variant.after)
                marks.variants.append(mark(start, end, name))
                marks.details[name] = details_of(variant)
        return marks

    def departures_in(self, tokens: Tokens) -> list[tuple[int, int, int, str]]:
        """The departures from a passage that are no known variant."""
        symbols = self._translated(tokens)
        taken = bytearray(len(symbols))
        list(self._old_variants(symbols, taken))
        return sorted(
            {
                self._departure(miss, tokens)
                for miss in map(_Miss._make, self._near_misses.find(symbols))
                if taken.find(1, *marked_range(miss.position, miss.length)) < 0
            }
        )

    def _old_variants(
        self, symbols: Symbols, taken: bytearray
    ) -> Iterator[tuple[int, int, KnownVariant]]:
        for index, places in self._variants.find(symbols):
            variant = self._standard.variants[index]
            offset = variant.opens + len(variant.before.split())
            for place in places:
                start, end = marked_range(place + offset, len(variant.found.split()))
                if taken.find(1, start, end) < 0:
                    take([start], end - start, taken)
                    yield start, end, variant

    def _new(
        self, corpus: Corpus, symbols: Symbols, taken: bytearray
    ) -> Iterator[tuple[int, int, KnownVariant]]:
        language = self._standard.settings.language
        misses = map(_Miss._make, self._near_misses.find(symbols))
        for miss in sorted(misses, key=lambda miss: (-miss.evidence, miss)):
            start, end = marked_range(miss.position, miss.length)
            departure = self._departure(miss, corpus.tokens)
            if taken.find(1, start, end) >= 0 or departure in self._accepted:
                continue
            at, stop, found = miss.usual_position, sum(miss[3:5]), departure[3]
            usual = self._text(at, stop)
            if {*usual.split(), *found.split()} == {"{enum}"}:
                continue
            take([start], end - start, taken)
            named = is_name(corpus, miss.position - 1, miss.length, language)
            kind = kind_of(usual.split(), found.split(), named, lexicon(language))
            before, after = self._text(at - miss.left, at), self._text(stop, stop + miss.right)
            total = self._standard.passages[departure[0]][1]
            yield start, end, KnownVariant(kind, before, usual, found, after, total, False, False)

    def _departure(self, miss: _Miss, tokens: Tokens) -> tuple[int, int, int, str]:
        index = int(self._starts.searchsorted(miss.usual_position, "right")) - 1
        found = tokens.words(tokens.symbols.data[miss.position - 1 :][: miss.length])
        offset = miss.usual_position - int(self._starts[index])
        return index, offset, miss.usual_length, " ".join(found)

    def _translated(self, tokens: Tokens) -> Symbols:
        """The symbols of this model; all tokens that it lacks share one that matches nothing."""
        unknown = len(self._vocabulary)
        renamed = [self._symbol_of.get(token, unknown) for token in tokens.vocabulary]
        # BREAK, as an index, picks the last entry.
        return np.array([*renamed, BREAK], dtype=np.int32)[np.insert(tokens.symbols, 0, BREAK)]

    def _symbols(self, text: str) -> Symbols:
        return np.array([self._symbol_of[token] for token in text.split()], dtype=np.int32)

    def _passage(self, variant: KnownVariant) -> Symbols:
        inner = self._symbols(f"{variant.before} {variant.found} {variant.after}")
        return np.array([BREAK] * variant.opens + [*inner] + [BREAK] * variant.closes, np.int32)

    def _text(self, start: int, end: int) -> str:
        return " ".join(self._vocabulary[s] for s in self._known[start:end].tolist() if s != BREAK)
