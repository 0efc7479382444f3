"""Match the words of two documents in their order."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...mining.alignment import partners
from .sides import Array

Ids = NDArray[np.int32]

# So many words in a row that stand once in each document are taken to belong together.
_ANCHOR = 6
# Two stretches of so many words are matched only if they share such wordings; the search is slowest
# where there is least to find.
_LONG, _SHARED = 600, 0.25
_HASH_BASE = np.uint64(0x9E3779B97F4A7C15)


class Matches(NamedTuple):
    """Word `xs[i]` of the first document is word `ys[i]` of the second."""

    xs: Array
    ys: Array

    def only(self, chosen: NDArray[np.bool_] | Array) -> "Matches":
        """Some of them."""
        return Matches(self.xs[chosen], self.ys[chosen])

    def runs(self) -> Array:
        """The lengths of the stretches in which they follow each other in both documents."""
        opens = (np.diff(self.xs, prepend=-2) != 1) | (np.diff(self.ys, prepend=-2) != 1)
        return np.diff(np.flatnonzero(opens), append=len(opens))

    def in_runs(self, least: int) -> NDArray[np.bool_]:
        """For each, whether it is one of at least so many in a row."""
        runs = self.runs()
        return np.repeat(runs >= least, runs)


def joined(parts: Sequence[Matches]) -> Matches:
    """All these matches, in the order of the first document."""
    xs, ys = (np.concatenate(side) for side in zip(*parts, strict=True))
    return Matches(xs, ys).only(np.argsort(xs, kind="stable"))


def common(one: Ids, other: Ids, x: int = 0, y: int = 0) -> Matches:
    """A longest common subsequence of two stretches, which begin at `x` and `y`."""
    found = partners(one, other).astype(np.int64)
    (xs,) = (found >= 0).nonzero()
    return Matches(xs + x, found[xs] + y)


def grams(ids: Ids, size: int) -> NDArray[np.uint64]:
    """A hash of the `size` words from each position on."""
    hashes = np.zeros(max(len(ids) - size + 1, 0), dtype=np.uint64)
    for offset in range(size):
        hashes = hashes * _HASH_BASE + ids[offset : offset + len(hashes)].astype(np.uint64)
    return hashes


def anchors(one: Ids, other: Ids) -> Matches:
    """The first words of the wordings that stand once in each."""

    def single(ids: Ids) -> tuple[NDArray[np.uint64], Array]:
        hashes, starts, counts = np.unique(grams(ids, _ANCHOR), True, False, True)
        return hashes[counts == 1], starts[counts == 1]

    (hashes, xs), (others, ys) = single(one), single(other)
    _, in_first, in_others = np.intersect1d(hashes, others, assume_unique=True, return_indices=True)
    found = joined([Matches(xs[in_first], ys[in_others])])
    return found.only(one[found.xs] == other[found.ys])


def matched_around(one: Ids, other: Ids, fixed: Matches) -> Matches:
    """Most of the `fixed` matches that are in order, and all that fits between them.

    They keep the search short, and keep scattered small words from outweighing a whole sentence.
    """
    runs = fixed.runs()
    is_kept = heaviest_rising(fixed.ys[np.cumsum(runs) - runs].tolist(), runs.tolist())
    fixed = fixed.only(np.repeat(np.array(is_kept, dtype=bool), runs))
    xs, ys = np.r_[-1, fixed.xs, len(one)], np.r_[-1, fixed.ys, len(other)]
    parts = [fixed]
    for gap in np.flatnonzero((np.diff(xs) > 1) & (np.diff(ys) > 1)).tolist():
        x, y = xs[gap] + 1, ys[gap] + 1
        ones, others = one[x : xs[gap + 1]], other[y : ys[gap + 1]]
        if _may_be_related(ones, others):
            parts.append(common(ones, others, x, y))
    return joined(parts)


def _may_be_related(one: Ids, other: Ids) -> bool:
    if min(len(one), len(other)) < _LONG:
        return True
    shorter, longer = (grams(ids, _ANCHOR) for ids in sorted((one, other), key=len))
    return bool(np.isin(shorter, longer).mean() >= _SHARED)


def heaviest_rising(values: Sequence[int], weights: Sequence[int]) -> list[bool]:
    """For each of these distinct values, whether it is in the rising subsequence of most weight."""
    # The chains that no other beats: by rising last value, and so by rising weight.
    lasts, totals, ends = [-1], [0], [-1]
    before = []
    for index, (value, weight) in enumerate(zip(values, weights, strict=True)):
        at = bisect_left(lasts, value)
        total = totals[at - 1] + weight
        before.append(ends[at - 1])
        beaten = slice(at, bisect_right(totals, total, at))
        lasts[beaten], totals[beaten], ends[beaten] = [value], [total], [index]
    is_kept, index = [False] * len(values), ends[-1]
    while index >= 0:
        is_kept[index], index = True, before[index]
    return is_kept
