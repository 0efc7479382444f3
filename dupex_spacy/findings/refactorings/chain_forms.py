"""The other ways in which a term chain is written, however rarely."""

from itertools import pairwise
from zlib import crc32

import numpy as np

from ...mining.model import Symbols
from ..phrases.shapes import Shapes
from .chains import SEPARATOR
from .wordings import Form, by_form


class ChainForms:
    """Finds a chain with its terms in another order or number, or with other commas or articles.

    "And" for "or" is another chain, since one term for both would change the law.
    """

    def __init__(self, shapes: Shapes) -> None:
        self._shapes = shapes
        tokens = shapes.corpus.tokens
        letters = np.frombuffer(shapes.letters, np.uint8)
        self._content = np.flatnonzero((letters == ord("w")) | (letters == ord("W")))
        hashes = [crc32(shapes.words.stem(t).encode(errors="replace")) for t in tokens.vocabulary]
        # A difference of two running sums is the same for the same words in any order.
        self._sums = np.zeros(len(self._content) + 1, np.uint32)
        np.cumsum(np.array(hashes, np.uint32)[tokens.symbols[self._content]], out=self._sums[1:])

    def of(self, form: Form) -> dict[Form, list[int]]:
        """The positions of this form and of each other."""
        corpus = self._shapes.corpus
        exact = corpus.index.find(form).tolist()
        known = set(exact)
        spans = {s for s in self._same_words(form, exact[0]) if s[0] not in known}
        others = by_form(sorted(spans), corpus)
        key = self._key(form, exact[0])
        forms = {other: at for other, at in others.items() if self._key(other, at[0]) == key}
        return forms | {form: exact}

    def _same_words(self, form: Form, place: int) -> list[tuple[int, int]]:
        """The spans whose content words are those of the form, found from its rarest word."""
        content, sums = self._content, self._sums
        words = self._shapes.stems(place, len(form), b"wW")
        if not words:
            return []
        places = map(self._inflected, sorted(set(words)))
        anchors = np.concatenate(min(places, key=lambda found: sum(map(len, found))))
        size, own = len(words), content.searchsorted([place])
        firsts = np.subtract.outer(content.searchsorted(np.sort(anchors)), np.arange(size)).ravel()
        firsts = firsts[(firsts >= 0) & (firsts + size < len(sums))]
        firsts = firsts[sums[firsts + size] - sums[firsts] == sums[own + size] - sums[own]]
        ends = content[firsts + size - 1] + 1
        return list(zip(content[firsts].tolist(), ends.tolist(), strict=True))

    def _inflected(self, stem: str) -> list[Symbols]:
        """The positions of each token with this stem."""
        corpus, words = self._shapes.corpus, self._shapes.words
        known = (t for t in words.forms(stem) if t in corpus.tokens.symbol_of)
        return [corpus.index.find([corpus.tokens.symbol_of[token]]) for token in known]

    def _key(self, form: Form, place: int) -> tuple[bytes, list[tuple[str, ...]]]:
        """The operators, and the terms without their articles."""
        shape = self._shapes.at(place, len(form))
        cuts = [0, *(separator.start() for separator in SEPARATOR.finditer(shape)), len(form)]
        terms = [self._shapes.stems(place + a, b - a, b"wW9dfiosmP") for a, b in pairwise(cuts)]
        return shape.translate(None, b"wW9dfiosmPt,-"), sorted(terms)
