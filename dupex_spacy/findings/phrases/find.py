"""From patterns to ranked phrases, and their marks."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from ...lang import Lexicon, lexicon
from ...mining.model import Encoding
from ...settings import Settings
from ...tokens import is_placeholder, is_word
from ..corpus import Corpus
from .phrase import Phrase
from .trimming import is_padded, trimmed

# A refactoring names the wording in two words, after three more: "The term ... means".
_TERM_WORDS = 2
_DEFINITION_WORDS = _TERM_WORDS + 3


def find_phrases(corpus: Corpus, encoding: Encoding, settings: Settings) -> list[Phrase]:
    """The phrases, those that would save the most words first."""
    words = lexicon(settings.language)
    taken = bytearray(len(corpus.tokens.symbols))
    phrases = []
    for tokens, symbols in _wordings(corpus, encoding, settings.min_length, words):
        places = np.sort(corpus.index.find(symbols))
        marked = free_places(places.tolist(), len(tokens), taken)
        if len(marked) > 1:
            take(marked, len(tokens), taken)
            saved = words_saved(tokens, len(marked), words)
            phrases.append(Phrase(tokens, len(places), saved, np.array(marked, np.int32), corpus))
    return sorted(phrases, key=lambda p: (-p.words_saved, -p.count * p.length, p.tokens))


def marking_order(tokens: tuple[str, ...]) -> tuple[int, tuple[str, ...]]:
    """Where phrases overlap, the longer one is marked."""
    return -len(tokens), tokens


def free_places(places: Iterable[int], length: int, taken: bytearray) -> list[int]:
    """Those of the rising places that overlap neither what is taken nor each other."""
    free, end = [], 0
    for place in places:
        if place >= end and taken.find(1, place, place + length) < 0:
            free.append(place)
            end = place + length
    return free


def take(places: Iterable[int], length: int, taken: bytearray) -> None:
    """Note that these places are marked."""
    ones = b"\1" * length
    for place in places:
        taken[place : place + length] = ones


def words_saved(tokens: Sequence[str], count: int, words: Lexicon) -> int:
    """The words that go if a short term replaces each copy, less those of its definition.

    Small words at the edges and the values of placeholders would have to stay.
    """
    start, end = 0, len(tokens)
    while start < end and not words.is_content(tokens[start]):
        start += 1
    while start < end and not words.is_content(tokens[end - 1]):
        end -= 1
    core = tokens[start:end]
    size = sum(map(_word_count, core))
    return max(count * (size - _TERM_WORDS) - size - _DEFINITION_WORDS, 0)


@lru_cache(maxsize=2**16)
def _word_count(token: str) -> int:
    # A hyphen makes one word of two.
    return -1 if token == "-" else is_word(token) and not is_placeholder(token)


def _wordings(
    corpus: Corpus, encoding: Encoding, min_length: int, words: Lexicon
) -> list[tuple[tuple[str, ...], tuple[int, ...]]]:
    """The trimmed patterns as tokens and as symbols, each once, in the order of marking."""
    word = corpus.tokens.vocabulary.__getitem__
    wordings = {}
    for symbols in encoding.spellings():
        if len(symbols) >= min_length:
            tokens = tuple(map(word, symbols))
            kept = trimmed(tokens, words)
            if kept.stop - kept.start >= min_length:
                wordings[tokens[kept]] = symbols[kept]
    distinct = [item for item in wordings.items() if not is_padded(item[0], wordings, words)]
    return sorted(distinct, key=lambda item: marking_order(item[0]))
