"""Compare many ranges of symbols at once, by their hashes."""

import numpy as np
from numpy.typing import NDArray

from ..document.tokens import BREAK
from ..findings.corpus import Positions
from ..mining.model import Symbols
from ..mining.suffixes import suffix_array

# Odd, so that it has an inverse modulo 2**64.
_BASE = 0x9E3779B97F4A7C15


class Hashes:
    """Rolling hashes, under which equal wordings are equal and no two breaks are."""

    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self._size = len(symbols)
        values = np.where(symbols == BREAK, -1 - np.arange(self._size), symbols + 1)
        self._sums = np.zeros(self._size + 1, dtype=np.uint64)
        np.cumsum(_scrambled(values) * _powers(_BASE, self._size), out=self._sums[1:])
        self._shifts = _powers(pow(_BASE, -1, 2**64), self._size + 1)

    def of(self, starts: Positions, ends: Positions) -> NDArray[np.uint64]:
        """A hash of each range, which does not depend on where it stands."""
        return (self._sums[ends] - self._sums[starts]) * self._shifts[starts]

    def agreement(
        self, ours: Positions, theirs: Positions, *, backwards: bool = False
    ) -> Positions:
        """For how many tokens each pair of differing positions goes on alike."""
        room = np.minimum(ours, theirs) if backwards else self._size - np.maximum(ours, theirs)
        agreed = np.zeros(len(ours), dtype=np.int64)
        # The step doubles while the pair agrees and halves when it does not.
        steps = np.ones(len(ours), dtype=np.int64)
        going = np.arange(len(ours))
        while len(going):
            length = np.minimum(agreed[going] + steps[going], room[going])
            a, b = (side[going] - length * backwards for side in (ours, theirs))
            alike = self.of(a, a + length) == self.of(b, b + length)
            alike &= length > agreed[going]
            agreed[going[alike]] = length[alike]
            steps[going] = np.where(alike, steps[going] * 2, steps[going] // 2)
            going = going[steps[going] > 0]
        return agreed

    def neighbours(self) -> tuple[Positions, Positions]:
        """The positions by their suffixes, and the tokens each shares with the one before."""
        order = suffix_array(self.symbols).astype(np.int64)
        return order, np.concatenate([[0], self.agreement(order[1:], order[:-1])])[: self._size]

    def longest_repeats(self) -> Positions:
        """For each position, the length of the longest wording from there that stands twice."""
        order, shared = self.neighbours()
        longest = np.zeros(self._size, dtype=np.int64)
        longest[order] = np.maximum(shared, np.append(shared[1:], 0))
        return longest


def _powers(base: int, count: int) -> NDArray[np.uint64]:
    factors = np.full(count, base, dtype=np.uint64)
    factors[:1] = 1
    return np.cumprod(factors)


def _scrambled(values: Positions) -> NDArray[np.uint64]:
    """Spread small numbers over all 64 bits, so that sums of them do not collide."""
    mixed = values.astype(np.uint64)
    for shift in (31, 29):
        mixed *= np.uint64(_BASE)
        mixed ^= mixed >> np.uint64(shift)
    return mixed
