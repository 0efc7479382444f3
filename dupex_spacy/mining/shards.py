"""One model for a corpus that no single search sees whole.

The score depends on a cover only through its usages, and usages add up. So each shard proposes
patterns and covers its own text, and only patterns and counts travel between the shards.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

from ..document.tokens import BREAK, renamed
from .cover import Coverer
from .model import Encoding, Symbols
from .score import CodeTable
from .search import deep_search, encoding_of, has_settled, paper_search, usages_of
from .suffixes import SuffixIndex

Counts = NDArray[np.int64]
T = TypeVar("T")


class EachShard(Protocol):
    """Runs a task on the symbols of every shard, and gives the results in the shards' order."""

    def __call__(self, task: Callable[[Symbols], T], stage: str) -> list[T]: ...


@dataclass(frozen=True)
class Pool:
    """A code table as plain arrays, with codes numbered as in an `Encoding`."""

    # Of the tokens, with no pattern in use.
    frequencies: Counts
    spelling: Symbols
    offsets: Counts
    usages: Counts

    def table(self) -> tuple[CodeTable, Symbols]:
        """The table, and the code that it has given to each code of the pool."""
        table = CodeTable(self.frequencies)
        codes = self.add_to(table)
        table.set_usages(_summed(table, [(codes, self.usages)]))
        return table, codes

    def add_to(self, table: CodeTable) -> Symbols:
        """Enter the patterns, and give the table's code for each code of the pool."""
        patterns = [table.add(self.spelling[a:b]) for a, b in pairwise(self.offsets.tolist())]
        return np.concatenate([np.arange(table.token_count), patterns]).astype(np.int32)


def sharded_search(
    each: EachShard, token_count: int, search: str, max_failures: int | None
) -> Encoding:
    """Search each shard, pool the patterns, then prune and cover. A step is one such round.

    The shards share one vocabulary, and each ends in BREAK.
    """
    proposals = each(partial(_propose, token_count, search, max_failures), "searching shards")
    pool = _merged(proposals)
    best = _in_use(CodeTable(pool.frequencies), pool.frequencies)
    trace = [CodeTable(pool.frequencies).bits]
    while len(pool.offsets) > 1:
        counts = each(partial(_count, pool), f"covering shards, round {len(trace)}")
        table, _ = replace(pool, usages=np.sum(counts, axis=0)).table()
        if table.bits >= trace[-1]:
            break
        best = pool
        trace.append(table.bits)
        if has_settled(trace):
            break
        pool = _pruned(table, pool.frequencies)
    table, codes = best.table()
    pieces = np.concatenate(each(partial(_cover, best), "collecting the cover"))
    return encoding_of(table, renamed(pieces, codes), trace)


def _propose(token_count: int, search: str, max_failures: int | None, symbols: Symbols) -> Pool:
    """The patterns that one shard finds on its own."""
    if search == "paper":
        found = paper_search(symbols, token_count, max_failures)
    else:
        found = deep_search(symbols, token_count, SuffixIndex(symbols))
    usages = usages_of(found.pieces, token_count + len(found.offsets) - 1)
    return Pool(usages_of(symbols, token_count), found.spelling, found.offsets, usages)


def _merged(pools: Sequence[Pool]) -> Pool:
    """Each pattern once, with its usages summed."""
    frequencies = np.sum([pool.frequencies for pool in pools], axis=0)
    table = CodeTable(frequencies)
    table.set_usages(_summed(table, [(pool.add_to(table), pool.usages) for pool in pools]))
    return _in_use(table, frequencies)


def _cover(pool: Pool, symbols: Symbols) -> Symbols:
    """The cheapest cover of one shard at the code lengths of the whole corpus."""
    if len(pool.offsets) == 1:
        return symbols
    table, codes = pool.table()
    coverer = Coverer(table, SuffixIndex(symbols))
    coverer.match()
    pieces = coverer.cover()
    in_pool = np.zeros(len(table), dtype=np.int32)
    in_pool[codes] = np.arange(len(codes))
    return renamed(pieces, in_pool)


def _count(pool: Pool, symbols: Symbols) -> Counts:
    return usages_of(_cover(pool, symbols), len(pool.usages))


def _pruned(table: CodeTable, frequencies: Counts) -> Pool:
    """Pruning needs one place of each pattern, so their spellings serve as the text."""
    pool = _in_use(table, frequencies)
    if len(pool.offsets) == 1:
        return pool
    coverer = Coverer(table, SuffixIndex(np.insert(pool.spelling, pool.offsets[1:], BREAK)))
    coverer.match()
    coverer.prune()
    return _in_use(table, frequencies)


def _in_use(table: CodeTable, frequencies: Counts) -> Pool:
    usages, first = table.usages(), table.token_count
    used = (np.flatnonzero(usages[first:]) + first).astype(np.int32)
    return Pool(frequencies, *table.spell(used), np.concatenate([usages[:first], usages[used]]))


def _summed(table: CodeTable, counts: Sequence[tuple[Symbols, Counts]]) -> Counts:
    """The usage of each of the table's codes, from pairs of codes and their usages."""
    total = np.zeros(len(table), dtype=np.int64)
    for codes, usages in counts:
        np.add.at(total, codes, usages)
    return total
