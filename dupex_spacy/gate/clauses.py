"""Which text is new. The baseline knows each clause by a short hash, and none by its file."""

from collections import Counter
from collections.abc import Iterable, Sequence
from hashlib import blake2b
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..document.tokens import BREAK, Tokens
from ..mining.model import Symbols
from .flags import Flags
from .hashes import Positions

# Stands for the beginning and the end of a section.
EDGE = "-"
_STOPS = frozenset(",;:.—")
# A stop ends a clause only after so many tokens without one, so that lists stay whole.
_MIN_TOKENS = 8


class Swap(NamedTuple):
    """Other tokens in the place of those from `start` up to `end`."""

    start: int
    end: int
    tokens: tuple[str, ...]


def clause_lines(tokens: Tokens) -> list[str]:
    """What the baseline keeps of the clauses."""
    return _Chain(tokens.symbols, tokens.vocabulary, tokens.bounds).lines()


def fresh_positions(tokens: Tokens, lines: Iterable[str], swaps: Iterable[Swap] = ()) -> Flags:
    """Whether each position is in a clause that `lines` lack, or would be after the swaps."""
    symbol_of = dict(tokens.symbol_of)
    pieces: list[Sequence[int] | Symbols] = []
    growth = np.zeros(len(tokens.symbols) + 1, dtype=np.int64)
    done = 0
    for start, end, others in sorted(swaps):
        if start >= done:
            pieces.append(tokens.symbols[done:start])
            pieces.append([symbol_of.setdefault(token, len(symbol_of)) for token in others])
            growth[end] += len(others) - (end - start)
            done = end
    symbols = np.concatenate([*pieces, tokens.symbols[done:]]).astype(np.int32)
    moved = np.minimum(np.arange(len(growth)) + np.cumsum(growth), len(symbols))
    fresh = _Chain(symbols, list(symbol_of), moved[tokens.bounds]).fresh(lines)
    return np.append(fresh, False)[moved[:-1]]


def added_positions(tokens: Tokens, lines: Iterable[str]) -> Flags:
    """Whether each position is in a new clause that has not taken the place of an old one."""
    return _Chain(tokens.symbols, tokens.vocabulary, tokens.bounds).added(lines)


class _Chain:
    """The clauses of a corpus, as one chain of hashes with an `EDGE` around each section."""

    def __init__(self, symbols: Symbols, vocabulary: Sequence[str], bounds: Positions) -> None:
        # BREAK, as an index, picks the last entry.
        is_stop = np.array([*(token in _STOPS for token in vocabulary), True])
        stops = np.flatnonzero(is_stop[symbols])
        is_long = np.diff(stops, prepend=-1) > _MIN_TOKENS
        is_last = symbols[np.minimum(stops + 1, len(symbols) - 1)] == BREAK
        ends = stops[(symbols[stops] == BREAK) | (is_long & ~is_last)] + 1
        spelt = np.array([*vocabulary, ""], dtype=object)[symbols].tolist()
        section_ends = set(bounds.tolist())
        self._chain, self._sizes = [EDGE], [0]
        for start, end in pairwise([0, *ends.tolist()]):
            text = " ".join(spelt[start:end]).rstrip().encode("utf-8", "surrogatepass")
            self._chain.append(blake2b(text, digest_size=3).hexdigest())
            self._sizes.append(end - start)
            if end in section_ends:
                self._chain.append(EDGE)
                self._sizes.append(0)

    def lines(self) -> list[str]:
        """The chain in sorted pieces, each of which begins where another ends.

        The hashes decide where it is cut, so an edit changes only the piece that holds it.
        """
        cuts = [i for i, name in enumerate(self._chain) if name == EDGE or name.endswith("0")]
        return sorted(" ".join(self._chain[start : end + 1]) for start, end in pairwise(cuts))

    def fresh(self, lines: Iterable[str]) -> Flags:
        """For each position, whether its clause is new or changed, or may be a new copy."""
        surplus, runs = self._compared(_links(lines))
        fresh = {i for run in runs for i in run}
        surplus.subtract(self._chain[i] for i in fresh)
        flags = [i in fresh or surplus[name] > 0 for i, name in enumerate(self._chain)]
        return np.repeat(flags, self._sizes)

    def added(self, lines: Iterable[str]) -> Flags:
        """The same for the new clauses whose neighbours had no clause beside them that is gone."""
        old_links = _links(lines)
        surplus, runs = self._compared(old_links)
        before = {left for left, right in old_links if surplus[right] < 0}
        after = {right for left, right in old_links if surplus[left] < 0}
        flags = np.zeros(len(self._chain), dtype=bool)
        for run in runs:
            left, right = self._chain[run.start - 1], self._chain[run.stop]
            sides = [(left, left in before), (right, right in after)]
            # All sections share their edges, so these tell only where nothing else does.
            telling = [side for side in sides if side[0] != EDGE] or sides
            flags[run.start : run.stop] = not any(had_one for _, had_one in telling)
        return np.repeat(flags, self._sizes)

    def _compared(self, old_links: Counter[tuple[str, str]]) -> tuple[Counter[str], list[range]]:
        """How much more often each clause stands than it did, and the runs that are surely new."""
        surplus = Counter(self._chain)
        for (_, name), count in old_links.items():
            surplus[name] -= count
        surplus[EDGE] = 0
        links, runs = Counter(pairwise(self._chain)), []
        # Of the copies of a clause, the new one is that with new neighbours.
        for run in _runs([surplus[name] > 0 for name in self._chain]):
            near = list(pairwise(self._chain[run.start - 1 : run.stop + 1]))
            if not all(map(old_links.get, near)) or all(links[k] > old_links[k] for k in near):
                runs.append(run)
        return surplus, runs


def _links(lines: Iterable[str]) -> Counter[tuple[str, str]]:
    return Counter(link for line in lines for link in pairwise(line.split(" ")))


def _runs(flags: Sequence[bool]) -> list[range]:
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False))
    return [range(*pair) for pair in edges.reshape(-1, 2).tolist()]
