"""The wording that users mean to keep, and what of a result it hides."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ..findings.corpus import Corpus, Occurrence
from ..findings.phrases.find import words_saved
from ..findings.phrases.phrase import Phrase
from ..findings.result import Result
from ..findings.variants.variant import Variant
from ..lang import lexicon
from .hashes import Flags, Positions, running_count
from .lookup import Lookup, Wording

_T = TypeVar("_T")


class Boilerplate:
    """The places of the listed wordings in the corpus of one result."""

    def __init__(
        self, result: Result, lookup: Lookup, wordings: Iterable[Wording], ids: Iterable[str]
    ) -> None:
        self._corpus = result._corpus
        self._min_length = result._settings.min_length
        self._words = lexicon(result._settings.language)
        self._entries: list[str] = []
        # Entries that are no duplicate as they stand: one copy was pasted, with words of its own.
        self._singles: list[str] = []
        self._ids = frozenset(ids)
        symbols = self._corpus.tokens.symbols
        # For each position, the furthest end of a listed wording that begins there.
        self._ends = np.zeros(len(symbols), dtype=np.int64)
        for wording in set(wordings):
            starts, ends = lookup.places(wording)
            np.maximum.at(self._ends, starts, ends)
            self._entries.append(_spaced(wording))
            if len(starts) < 2:
                self._singles.append(_spaced(wording))
        self._reach = np.maximum.accumulate(self._ends)
        outside = self._reach <= np.arange(len(symbols))
        content = np.array([*map(self._words.is_content, self._corpus.tokens.vocabulary), False])
        self._outside = running_count(outside)
        self._content_outside = running_count(outside & content[symbols])

    def hides(self, tokens: Wording, starts: Positions) -> Flags:
        """For each place of a duplicate, whether it is no more than listed wording."""
        if _is_most_of(tokens, self._singles):
            return np.ones(len(starts), dtype=bool)
        ends = starts + len(tokens)
        outside = self._outside[ends] - self._outside[starts]
        hidden = (self._content_outside[ends] == self._content_outside[starts]) & (
            outside < min(self._min_length, len(tokens))
        )
        # A piece of an entry with a ragged edge is hidden; a whole entry and more is not.
        ragged = ~hidden & (outside < min(self._min_length, len(tokens) / 2))
        for i in np.flatnonzero(ragged):
            own = self._ends[starts[i] : ends[i]]
            hidden[i] = not np.any((own > 0) & (own <= ends[i]))
        return hidden

    def is_most_of_an_entry(self, tokens: Wording) -> bool:
        """Whether an entry holds it and little else."""
        return _is_most_of(tokens, self._entries)

    def lists(self, name: str) -> bool:
        """Whether this id is an entry."""
        return name in self._ids

    def removed_from(self, result: Result) -> Result:
        """The result without the boilerplate."""
        phrases = [rest for phrase in result.phrases if (rest := self._phrase_left(phrase))]
        phrases.sort(key=lambda phrase: -phrase.words_saved)
        variants = filter(None, map(self.variant_left, result.variants))
        return result._keeping(phrases, variants)

    def variant_left(self, variant: Variant) -> Variant | None:
        """The places that are not listed. Drift away from listed wording is still worth a look."""
        if self.lists(variant.id):
            return None
        spans = [token_span(self._corpus, place) for place in variant.occurrences]
        return variant_at(variant, [self._reach[start] < end for start, end in spans])

    def _phrase_left(self, phrase: Phrase) -> Phrase | None:
        left = phrase._positions[~self.hides(phrase.tokens, phrase._positions.astype(np.int64))]
        if len(left) == phrase.count:
            return phrase
        if len(left) < 2:
            return None
        saved = words_saved(phrase.tokens, len(left), self._words)
        return Phrase(phrase.tokens, phrase.total, saved, left, self._corpus)


def token_span(corpus: Corpus, place: Occurrence) -> tuple[int, int]:
    """The first position of a place, and the one after its last."""
    first, last = corpus.tokens.bounds[place.index : place.index + 2].tolist()
    start = corpus.tokens.ends[first:last].searchsorted(place.start, "right")
    end = corpus.tokens.starts[first:last].searchsorted(place.end)
    return first + int(start), first + int(end)


def variant_at(variant: Variant, chosen: Sequence[bool]) -> Variant | None:
    """The variant with only the chosen places, if any is chosen."""

    def only(places: list[_T]) -> list[_T]:
        return [place for place, keep in zip(places, chosen, strict=True) if keep]

    if not any(chosen):
        return None
    return replace(variant, occurrences=only(variant.occurrences), passages=only(variant.passages))


def _is_most_of(tokens: Wording, entries: Iterable[str]) -> bool:
    spelt = _spaced(tokens)
    return any(spelt in entry and 2 * len(tokens) >= entry.count(" ") for entry in entries)


def _spaced(tokens: Wording) -> str:
    return f" {' '.join(tokens)} "
