"""Seeded edits of a mined text, for trying the gate on."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from dupex_spacy.document.tokens import BREAK
from dupex_spacy.findings.corpus import Occurrence
from dupex_spacy.findings.result import Result
from dupex_spacy.gate.hashes import Hashes
from dupex_spacy.section import Section

EDITS = 10
# A word inside so many tokens that stand twice is related to other text.
_REPEAT = 8
_SWAPS = {"and": "or", "or": "and", "shall": "may", "may": "shall", "not": "", "any": "each"}


class Edit(NamedTuple):
    """Puts `text` in the place of some characters of the section at `index`."""

    index: int
    start: int
    end: int
    text: str


def edited(sections: Sequence[Section], edits: Sequence[Edit]) -> list[Section]:
    """The sections after edits that do not overlap."""
    sections = list(sections)
    for index, start, end, text in sorted(edits, reverse=True):
        old = sections[index]
        sections[index] = replace(old, text=old.text[:start] + text + old.text[end:])
    return sections


def shuffled(sections: Sequence[Section], rng: random.Random) -> list[Section]:
    """The same text under other names and in another order."""
    mixed = rng.sample(list(sections), len(sections))
    return [replace(section, id=f"renamed-{i}", file=None) for i, section in enumerate(mixed)]


class Editor:
    """Each public method gives ten edits, or fewer in a small text, each in its own section."""

    def __init__(self, result: Result, seed: int) -> None:
        self._result, self._corpus, self._rng = result, result.corpus, random.Random(seed)
        tokens = self._corpus.tokens
        self._words = [word for word in tokens.vocabulary if word.isalpha()]
        is_word = np.array([*map(str.isalpha, tokens.vocabulary), False])[tokens.symbols]
        reported = np.zeros(len(tokens.symbols), dtype=bool)
        for phrase in result.phrases:
            reported[np.add.outer(phrase.positions, np.arange(phrase.length))] = True
        for variant in result.drifts:
            for place in (*variant.passages, *variant.usual_passages):
                reported[slice(*self._corpus.positions_of(place))] = True
        self._anywhere = np.flatnonzero(is_word).tolist()
        self._unreported = np.flatnonzero(is_word & ~reported).tolist()
        lengths, positions = Hashes(tokens.symbols).longest_repeats(), np.arange(len(reported))
        reach = np.maximum.accumulate(np.where(lengths >= _REPEAT, positions + lengths, 0))
        self._unrelated = np.flatnonzero(is_word & ~reported & (reach <= positions)).tolist()
        breaks = [-1, *np.flatnonzero(tokens.symbols == BREAK).tolist()]
        self._sentences = [(a + 1, b - a - 1) for a, b in pairwise(breaks) if 12 <= b - a <= 80]

    def unrelated(self) -> list[Edit]:
        """Words and sentences put in, changed and taken out, no word inside a duplicate."""
        return self._ten(self._random_edit(self._unrelated) for _ in range(1000))

    def unreported(self) -> list[Edit]:
        """The same, also inside duplicates that `mine` does not mark."""
        return self._ten(self._random_edit(self._unreported) for _ in range(1000))

    def anywhere(self) -> list[Edit]:
        """The same, inside any duplicate too."""
        return self._ten(self._random_edit(self._anywhere) for _ in range(1000))

    def appended(self, texts: Sequence[str]) -> list[Edit]:
        """Each text as a new last paragraph of a section."""
        sections = self._result.sections
        indexes = self._rng.sample(range(len(sections)), min(len(texts), len(sections)))
        ends = [len(sections[index].text) for index in indexes]
        return [Edit(i, e, e, f"\n\n{t}") for i, e, t in zip(indexes, ends, texts, strict=False)]

    def sentences(self) -> list[str]:
        """Sentences of the text, whether or not they are duplicated."""
        drawn = self._rng.sample(self._sentences, min(EDITS, len(self._sentences)))
        return [self._place(*sentence).text for sentence in drawn]

    def embedded(self, wording: str) -> str:
        """The wording in the middle of a new sentence."""
        return f"{self._invented(4).capitalize()} {wording} {self._invented(4)}."

    def drifted(self) -> list[Edit]:
        """One word swapped in the middle of one copy of a long phrase."""
        phrases = [phrase for phrase in self._result.phrases if phrase.length >= 15]
        edits = []
        for phrase in self._rng.sample(phrases, len(phrases)):
            if offsets := [i for i in range(5, phrase.length - 5) if phrase.tokens[i] in _SWAPS]:
                offset = self._rng.choice(offsets)
                place = self._place(self._rng.choice(phrase.positions) + offset, 1)
                edits.append(
                    Edit(place.index, place.start, place.end, _SWAPS[phrase.tokens[offset]])
                )
        return self._ten(iter(edits))

    def corrected(self) -> list[Edit]:
        """The usual words in the place of those that drifted."""
        variants = [v for v in self._result.drifts if v.usual and v.found]
        return self._ten(
            Edit(place.index, place.start, place.end, variant.usual_occurrences[0].text)
            for variant in self._rng.sample(variants, len(variants))
            for place in variant.occurrences[:1]
            if variant.usual.isalpha() and variant.found.isalpha()
        )

    def _random_edit(self, positions: list[int]) -> Edit:
        action = self._rng.choice(["insert", "change", "delete"])
        if self._rng.random() < 0.6:
            place, text = self._place(self._rng.choice(positions), 1), self._invented(1)
        else:
            place, text = self._sentence(), f"{self._invented(12).capitalize()}."
        if action == "insert":
            return Edit(place.index, place.start, place.start, f"{text} ")
        return Edit(place.index, place.start, place.end, text if action == "change" else "")

    def _ten(self, edits: Iterator[Edit]) -> list[Edit]:
        chosen: dict[int, Edit] = {}
        for edit in edits:
            chosen.setdefault(edit.index, edit)
            if len(chosen) == EDITS:
                break
        return list(chosen.values())

    def _invented(self, length: int) -> str:
        return " ".join(self._rng.choices(self._words, k=length))

    def _sentence(self) -> Occurrence:
        return self._place(*self._rng.choice(self._sentences))

    def _place(self, position: int, length: int) -> Occurrence:
        return self._corpus.occurrences([position], length)[0]
