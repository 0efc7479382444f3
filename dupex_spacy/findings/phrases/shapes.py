"""One letter for each token of a corpus, so that names and chains are regular expressions.

w  content word     W  content word with a capital of its own    9  number
&  and              /  or                                        m  modal
t  article          d  other determiner                          s  other function word
f  of, on, for      i  in, by                                    P  placeholder
, - '  themselves   .  other punctuation or an item's number     |  break
"""

import re
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ...document.tokens import is_placeholder, is_word
from ...lang import Grammar, Lexicon, grammar, lexicon
from ..corpus import Corpus

# The scripts that have capitals lie below this code point.
_CASED = 0x2000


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
        symbols = self.corpus.tokens.symbols
        first, last = _edges_in_capitals(self.corpus)
        content = letters == ord("w")
        capitals = np.flatnonzero(content & first & ~last)
        opens = np.isin(letters[capitals - 1], list(b"|."))
        # At the start of a sentence, the word's habit elsewhere decides.
        size = len(self.corpus.tokens.vocabulary)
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
    if not is_word(token):
        return "."
    if is_placeholder(token):
        return "P"
    if token[0].isdigit():
        return "9"
    return "w" if words.is_content(token) else "s"


def _edges_in_capitals(corpus: Corpus) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """For each position, whether its first and whether its last character is a capital."""
    tokens = corpus.tokens
    is_capital = np.array([chr(code).isupper() for code in range(_CASED)] + [False])
    first, last = np.zeros((2, len(tokens.symbols)), dtype=np.bool_)
    bounds = pairwise(tokens.bounds.tolist())
    for section, (start, end) in zip(corpus.sections, bounds, strict=True):
        text = np.frombuffer(f"{section.text} ".encode("utf-32-le", "surrogatepass"), np.uint32)
        first[start:end] = is_capital.take(text.take(tokens.starts[start:end]), mode="clip")
        last[start:end] = is_capital.take(text.take(tokens.ends[start:end] - 1), mode="clip")
    return first, last
