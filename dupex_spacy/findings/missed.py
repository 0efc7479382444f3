"""Point out wordings with digits that no placeholder rule caught, as the paper suggests."""

from dataclasses import dataclass

import numpy as np

from ..document.tokens import BREAK
from ..lang import lexicon
from .corpus import Corpus, Occurrence

_MIN_COUNT = 10
_MIN_VALUES = 3
_MOST = 10


@dataclass(frozen=True, slots=True)
class MissedPattern:
    """A word and a number that often stand together, such as "form #", with differing numbers."""

    text: str
    count: int
    # A rule that would catch it, for the `patterns` setting.
    regex: str
    example: Occurrence


def missed_patterns(corpus: Corpus, language: str) -> list[MissedPattern]:
    """The most frequent pairs of a word and a number whose value varies."""
    tokens = corpus.tokens
    # BREAK, as an index, picks the last entry.
    is_number = np.array([token[0].isdigit() for token in tokens.vocabulary] + [False])
    places = np.flatnonzero(is_number[tokens.symbols])
    missed = []
    for side in (-1, 1):
        neighbours = tokens.symbols[places + side]
        symbols, counts = np.unique(neighbours[neighbours != BREAK], return_counts=True)
        for symbol in symbols[counts >= _MIN_COUNT].tolist():
            word = tokens.vocabulary[symbol]
            beside = places[neighbours == symbol]
            if not word.isalpha() or word in lexicon(language).function_words:
                continue
            # Only a word that often has a number beside it is a unit or a label.
            if 4 * len(beside) < corpus.count(word):
                continue
            if len(np.unique(tokens.symbols[beside])) >= _MIN_VALUES:
                (example,) = corpus.occurrences([beside[0] + min(side, 0)], 2)
                text = " ".join([word, "#"][::-side])
                regex = r"(?i)\b" + r"\s+".join([word, r"\d\w*(?:[.,-]\d+)*"][::-side]) + r"\b"
                missed.append(MissedPattern(text, len(beside), regex, example))
    return sorted(missed, key=lambda pattern: (-pattern.count, pattern.text))[:_MOST]
