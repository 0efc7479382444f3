"""The first found and the first usual token of many edits, each word and each pair taken once."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA, Prefix
from rapidfuzz.process import cpdist

from ..text import Flags, Text

Edits = NDArray[Any]
Numbers = NDArray[np.int32]


class Pairs:
    """Whatever it gives has an entry for each edit. A side without a token is the empty word."""

    def __init__(self, text: Text, edits: Edits) -> None:
        found = np.where(edits["found_length"] > 0, text.symbols[edits["position"]] + 1, 0)
        symbols, old = np.unique(found, return_inverse=True)
        keys, new = np.unique(edits["usual"][:, 0], return_inverse=True)
        vocabulary = text.tokens.vocabulary
        self._words = [vocabulary[symbol - 1] if symbol else "" for symbol in symbols.tolist()]
        self._words += map(text.word_of, keys.tolist())
        self._sides = np.array([old, new + len(symbols)])
        _, firsts, self._rows = np.unique(old * len(keys) + new, True, True)
        self._distinct = np.array(self._words, object)[self._sides[:, firsts]].tolist()

    def each(self, value: Callable[[str], Any]) -> NDArray[Any]:
        """The value of the found token, and that of the usual one."""
        return np.array(list(map(value, self._words)) or [False])[self._sides]

    def between(self, scorer: Callable[..., int]) -> Numbers:
        """One of rapidfuzz's measures."""
        return cpdist(*self._distinct, scorer=scorer, dtype=np.int32)[self._rows]

    def where(self, chosen: Flags, test: Callable[[str, str], bool]) -> Flags:
        """Which of the chosen edits pass a test of both tokens."""
        found, usual = self._distinct
        passed = np.zeros(len(found), bool)
        wanted = np.unique(self._rows[chosen]).tolist()
        passed[wanted] = [test(found[pair], usual[pair]) for pair in wanted]
        return passed[self._rows] & chosen

    @cached_property
    def odd_end(self) -> Numbers:
        """The letters of the longer token that follow what both begin with."""
        return self.between(Prefix.distance)

    @cached_property
    def look_alike(self) -> Flags:
        """Whether both are words, a letter or two apart or with one stem."""
        longest = self.each(len).max(axis=0)
        is_near = self.between(OSA.distance) <= 1 + (longest > 6)
        has_one_stem = (longest - self.odd_end >= 4) & (self.odd_end <= 3)
        return self.each(str.isalpha).all(axis=0) & (is_near | has_one_stem)
