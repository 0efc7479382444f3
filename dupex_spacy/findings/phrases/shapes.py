"""One letter for each token of a corpus, so that names and chains are regular expressions.

w  content word     W  content word with a capital of its own    9  number
&  and              /  or                                        m  modal
t  article          d  other determiner                          s  other function word
f  of, on, for      i  in, by                                    P  placeholder
, - '  themselves   .  other punctuation or an item's number     |  break
"""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...document.tokens import BREAK, Sort, sort_of
from ...document.tokens.scans import CAPITAL, SHOUTED, shapes_of
from ...lang import Grammar, Lexicon, grammar, lexicon
from ..corpus import Corpus


class Shapes:
    """The letters of a corpus, by position."""

    def __init__(self, corpus: Corpus) -> None:
        tokens = corpus.tokens
        self.corpus, self._symbols = corpus, tokens.symbols.data
        self.words, self.grammar = lexicon(tokens.language), grammar(tokens.language)
        case = shapes_of(corpus.sections, tokens)
        self._capital = case & CAPITAL > 0
        self.shouted = (case & SHOUTED > 0) | (self._capital & (tokens.ends - tokens.starts == 1))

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

    def stems(self, start: int, length: int, wanted: bytes | None) -> tuple[str, ...]:
        """The stems of those among them that have one of these letters, or of all."""
        symbols, letters = self.corpus.tokens.symbols.data, self.letters
        kept = [
            symbols[i] for i in range(start, start + length) if not wanted or letters[i] in wanted
        ]
        return tuple(map(self.words.stem, self.corpus.tokens.words(kept)))

    def word(self, at: int) -> str:
        """The token at a position. A break has none."""
        symbol = self._symbols[at]
        return "" if symbol == BREAK else self.corpus.tokens.vocabulary[symbol]

    def is_shouted(self, start: int, end: int) -> bool:
        """Whether these positions hold no word in small letters."""
        pairs = zip(self.letters[start:end], self.shouted[start:end].tolist(), strict=True)
        return not any(letter in b"wWtdfiosm" and not is_shouted for letter, is_shouted in pairs)

    def _capitals(self, letters: NDArray[np.uint8]) -> NDArray[np.intp]:
        """The content words whose capital is not due to their place or to shouting."""
        tokens, symbols, first = self.corpus.tokens, self.corpus.tokens.symbols, self._capital
        content = letters == ord("w")
        capitals = np.flatnonzero(content & first & ~self.shouted)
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
