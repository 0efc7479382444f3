"""The wording that users mean to keep, and what of a result it hides."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..findings.clones.clone import Clone
from ..findings.corpus import Occurrence, Positions
from ..findings.finding import F
from ..findings.kinds import CLONES, KINDS, PHRASES
from ..findings.phrases.phrase import Phrase, saving
from ..findings.result import Result
from ..lang import lexicon
from .flags import Flags, running_count
from .lookup import Wording


class Boilerplate:
    """The listed ids, and the listed wordings with their places in the corpus of one result."""

    def __init__(
        self, result: Result, wordings: Iterable[tuple[Wording, list[Occurrence]]], ids: set[str]
    ) -> None:
        self._result, self._corpus, self._ids = result, result.corpus, ids
        self._min_length = result.settings.min_length
        self._words = lexicon(result.settings.language)
        # The ids that have hidden a finding.
        self.used: set[str] = set()
        self._entries: list[str] = []
        # Entries that are no duplicate as they stand: one copy was pasted, with words of its own.
        self._singles: list[str] = []
        symbols = self._corpus.tokens.symbols
        # For each position, the furthest end of a listed wording that begins there.
        self._ends = np.zeros(len(symbols), dtype=np.int64)
        for wording, places in wordings:
            for start, end in map(self._corpus.positions_of, places):
                self._ends[start] = max(self._ends[start], end)
            self._entries.append(_spaced(wording))
            if len(places) < 2:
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
            entry_ends = self._ends[starts[i] : ends[i]]
            hidden[i] = not np.any((entry_ends > 0) & (entry_ends <= ends[i]))
        return hidden

    def is_most_of_an_entry(self, tokens: Wording) -> bool:
        """Whether an entry holds it and little else."""
        return _is_most_of(tokens, self._entries)

    def lists(self, name: str) -> bool:
        """Whether this id is an entry."""
        self.used |= self._ids & {name}
        return name in self._ids

    @cached_property
    def rest(self) -> Result:
        """The result without the boilerplate. What is made from phrases is made anew."""
        result, rest = self._result, self._result.without_findings()
        for kind in KINDS:
            if kind is PHRASES:
                phrases = filter(None, map(self._phrase_left, result.phrases))
                rest.keep(kind, sorted(phrases, key=lambda phrase: -phrase.words_saved))
            elif kind is CLONES:
                rest.keep(kind, [clone for clone in result.clones if self._is_clone_left(clone)])
            elif kind.label:
                rest.keep(kind, self.left_of(result.findings(kind)))
            elif self._ids - self.used:
                rest.keep(
                    kind, [found for found in rest.findings(kind) if not self.lists(found.id)]
                )
        return rest

    def left_of(self, findings: Iterable[F]) -> list[F]:
        """Without listed ids, and without places that lie wholly in a listed wording."""
        left = []
        for finding in (finding for finding in findings if not self.lists(finding.id)):
            ranges = map(self._corpus.positions_of, finding.occurrences)
            is_shown = [self._reach[start] < end for start, end in ranges]
            if any(is_shown) or not is_shown:
                left.append(finding if all(is_shown) else finding.only(is_shown))
        return left

    def _is_clone_left(self, clone: Clone) -> bool:
        """A clone goes with its id, or where listed wording is all that its copies say."""
        ranges = map(self._corpus.positions_of, clone.occurrences)
        is_shown = any(
            self._content_outside[end] > self._content_outside[start] for start, end in ranges
        )
        return not self.lists(clone.id) and is_shown

    def _phrase_left(self, phrase: Phrase) -> Phrase | None:
        """The search cuts phrases anywhere, so ragged edges are hidden too."""
        starts = np.array(phrase.positions)
        left = starts[~self.hides(phrase.tokens, starts)].tolist()
        if len(left) == phrase.count:
            return phrase
        saved = min(phrase.words_saved, saving(phrase.tokens, len(left), self._words))
        return replace(phrase, words_saved=saved, positions=left) if left[1:] else None


def _is_most_of(tokens: Wording, entries: Iterable[str]) -> bool:
    spelt = _spaced(tokens)
    return any(spelt in entry and 2 * len(tokens) >= entry.count(" ") for entry in entries)


def _spaced(tokens: Wording) -> str:
    return f" {' '.join(tokens)} "
