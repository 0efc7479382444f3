"""One letter for each token of a corpus, so that names and chains are regular expressions.

w  content word     W  content word with a capital of its own    9  number
&  and              /  or                                        m  modal
t  article          d  other determiner                          s  other function word
f  of, on, for      i  in, by                                    P  placeholder
, - '  themselves   .  other punctuation or an item's number     |  break
"""

import re
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...document.tokens import Sort, sort_of
from ...document.tokens.scans import CAPITAL, SHOUTED, shapes_of
from ...lang import Grammar, Lexicon, grammar, lexicon
from ..corpus import Corpus


class Shapes:
    """The letters of a corpus, by position."""

    def __init__(self, corpus: Corpus, language: str) -> None:
        self.corpus = corpus
        self.words = lexicon(language)
        self.grammar = grammar(language)

    @cached_property
    def letters(self) -> bytes:
        """The letter at each position."""
        tokens, words = self.corpus.tokens, self.words
        listed = _listed(words, self.grammar)
        kinds = "".join([listed.get(token) or _letter(token, words) for token in tokens.vocabulary])
        # BREAK, as an index, picks the last entry.
        letters = np.frombuffer(f"{kinds}|".encode(), np.uint8)[tokens.symbols]
        # The small word in "right-of-way" or "non-profit" is part of a content word.
        hyphens = np.flatnonzero(letters == ord("-"))
        beside = np.concatenate([hyphens - 1, hyphens + 1])
        letters[beside[np.isin(letters[beside], list(b"tdfios"))]] = ord("w")
        letters[self._capitals(letters)] = ord("W")
        return letters.tobytes()

    def at(self, start: int, length: int) -> bytes:
        """The letters of so many tokens from this position."""
        return self.letters[start : start + length]

    def stems(self, start: int, length: int, wanted: bytes) -> tuple[str, ...]:
        """The stems of those among them that have one of these letters."""
        symbols, letters = self.corpus.tokens.symbols.data, self.letters
        kept = [symbols[i] for i in range(start, start + length) if letters[i] in wanted]
        return tuple(map(self.words.stem, self.corpus.tokens.words(kept)))

    @cached_property
    def institutions(self) -> NDArray[np.bool_]:
        """For each symbol, whether it is a word such as "committee"."""
        return self.matching(self.grammar.institution)

    def matching(self, pattern: str) -> NDArray[np.bool_]:
        """For each symbol, and for BREAK, whether its token matches."""
        match = re.compile(pattern, re.VERBOSE).fullmatch
        return np.array([*(bool(match(token)) for token in self.corpus.tokens.vocabulary), False])

    def _capitals(self, letters: NDArray[np.uint8]) -> NDArray[np.intp]:
        """The content words whose capital is not due to their place or to shouting."""
        tokens = self.corpus.tokens
        symbols, shapes = tokens.symbols, shapes_of(self.corpus.sections, tokens)
        first = shapes & CAPITAL > 0
        is_shouted = (shapes & SHOUTED > 0) | (tokens.ends - tokens.starts == 1)
        content = letters == ord("w")
        capitals = np.flatnonzero(content & first & ~is_shouted)
        opens = np.isin(letters[capitals - 1], list(b"|."))
        # At the start of a sentence, the word's habit elsewhere decides.
        size = len(tokens.vocabulary)
        upper = np.bincount(symbols[capitals[~opens]], minlength=size)
        lower = np.bincount(symbols[content & ~first], minlength=size)
        habit = (upper > 0) & (4 * upper > lower)
        return capitals[~opens | habit[symbols[capitals]]]


def is_one_of(letters: NDArray[np.uint8], wanted: bytes) -> NDArray[np.bool_]:
    """For each of the letters, whether it is among these."""
    table = np.zeros(256, dtype=np.bool_)
    table[list(wanted)] = True
    return table[letters]


def _listed(words: Lexicon, rules: Grammar) -> dict[str, str]:
    """The letters of the closed classes. Later lists overrule earlier ones."""
    lists = {
        "s": words.function_words | rules.connectives,
        "m": words.modals,
        "t": rules.articles,
        "d": rules.determiners,
        "f": rules.name_links,
        "i": rules.term_links,
        "o": rules.infinitives,
        "/": words.operators,
        "&": rules.conjunctions | {"&"},
    }
    listed = {token: letter for letter, tokens in lists.items() for token in tokens}
    return listed | {"{enum}": ".", ",": ",", "-": "-", "'": "'"}


def _letter(token: str, words: Lexicon) -> str:
    sort = sort_of(token, words)
    if sort >= Sort.PLACEHOLDER:
        return "P" if sort == Sort.PLACEHOLDER else "."
    return "9" if token[0].isdigit() else "w" if words.is_content(token) else "s"
