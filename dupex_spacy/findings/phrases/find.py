"""From patterns to ranked phrases, and their marks."""

import numpy as np

from ...lang import Lexicon, lexicon
from ...mining.model import Encoding
from ...settings import Settings
from ..corpus import Corpus
from ..taken import Taken
from .phrase import Phrase, saving
from .trimming import is_padded, trimmed


def find_phrases(corpus: Corpus, encoding: Encoding, settings: Settings) -> list[Phrase]:
    """The phrases, those that would save the most words first."""
    words = lexicon(settings.language)
    taken = Taken(len(corpus.tokens.symbols))
    phrases = []
    for tokens, symbols in _wordings(corpus, encoding, settings.min_length, words):
        places = np.sort(corpus.index.find(symbols)).tolist()
        if marked := taken.claim(places, len(tokens), least=2):
            saved = saving(tokens, len(marked), words)
            phrases.append(Phrase(tokens, len(places), saved, marked, corpus))
    return sorted(phrases, key=lambda p: (-p.words_saved, -p.count * p.length, p.tokens))


def marking_order(tokens: tuple[str, ...]) -> tuple[int, tuple[str, ...]]:
    """Where phrases overlap, the longer one is marked."""
    return -len(tokens), tokens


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
