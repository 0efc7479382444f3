"""Move the edges of a wording to where a drafter would cut: out of names, and off "of the"."""

import re
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...lang import phrasing
from .copies import most_have
from .names import Names
from .shapes import is_one_of
from .trimming import trimmed

# The most tokens by which an edge moves outwards.
_REACH = 12
# A wording of more tokens can afford to lose a scrap at its end, such as ", including the use".
_LONG = 9
_SCRAP = re.compile(rb",[tdfios]*[wW]$")


class Edges:
    """Knows, for each position of a corpus, whether a cut before it would do harm."""

    def __init__(self, names: Names) -> None:
        shapes = names.shapes
        tokens, letters = shapes.corpus.tokens, np.frombuffer(shapes.letters, np.uint8)
        self._tokens, self._symbols, self._letters = tokens, tokens.symbols.data, shapes.letters
        self._words, self._rules = shapes.words, phrasing(names.language)
        self._word = shapes.word
        self._is_joined = names.inside
        self._goes_on = (~is_one_of(letters, b"|.,&/")).tobytes()
        is_link = tokens.symbols == tokens.symbol_of.get(shapes.grammar.genitive, len(letters))
        self._is_link = (is_link & (np.roll(letters, 1) == ord("w"))).tobytes()

    def recut(self, places: Sequence[int], length: int) -> tuple[int, ...]:
        """The symbols of the wording that stands at these places, with better edges."""
        start, end = self._better(places, length)
        symbols = tuple(self._symbols[places[0] + start : places[0] + end])
        if (start, end) == (0, length):
            return symbols
        # The new edge may leave a bracket open, and to mend that may leave "of the".
        kept = trimmed(self._tokens.words(symbols), self._words)
        size = kept.stop - kept.start
        if 0 < size < min(end - start, length):
            return self.recut([place + start + kept.start for place in places], size)
        return symbols[kept]

    def _better(self, places: Sequence[int], length: int) -> tuple[int, int]:
        """The better start and end of a wording, counted from each of its places."""
        start, end = 0, length
        if self._is_bad_start(places, 0):
            start = self._outwards(places, 0, -1, partial(self._is_bad_start, places))
            while start < end and self._is_bad_start(places, start):
                start += 1
        if self._is_bad_end(places, start, end):
            end = self._outwards(places, length, 1, partial(self._is_bad_end, places, 0))
            while start < end and self._is_bad_end(places, start, end):
                end -= 1
        return start, end

    def _outwards(
        self, places: Sequence[int], edge: int, step: int, is_bad: Callable[[int], bool]
    ) -> int:
        """The nearest good edge up to which all copies agree, or else this one."""
        symbols, first = self._symbols, places[0]
        for moved in range(edge + step, edge + step * _REACH, step):
            at = moved - (step > 0)
            symbol = symbols[first + at]
            if self._letters[first + at] in b"|." or any(symbols[p + at] != symbol for p in places):
                break
            if not is_bad(moved):
                return moved
        return edge

    def _is_bad_start(self, places: Sequence[int], start: int) -> bool:
        word = self._word(places[0] + start)
        is_stray = start and self._letters[places[0] + start] in b",.-'" and word not in '$§("'
        return (
            is_stray or word in self._rules.never_first or most_have(self._is_joined, places, start)
        )

    def _is_bad_end(self, places: Sequence[int], start: int, end: int) -> bool:
        letters, last = self._letters, places[0] + end - 1
        word = self._word(last)
        if letters[last] in b",-'." and word not in ')]"%€':
            return True
        # "... the notice that it is entitled to" may end its sentence.
        if word in self._rules.never_last and not all(self._ends_sentence(p + end) for p in places):
            return True
        if most_have(self._is_joined, places, end):
            return True
        if word in self._rules.modifiers and most_have(letters, places, end, b"wW"):
            return True
        if end - start <= _LONG or not most_have(self._goes_on, places, end):
            return False
        return most_have(self._is_link, places, end) or bool(
            _SCRAP.search(letters, last - 5, last + 1)
        )

    def _ends_sentence(self, at: int) -> bool:
        return self._letters[at] == ord("|") or self._word(at) in ".;"
