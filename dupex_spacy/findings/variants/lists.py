"""The lists of a text by the positions of their items, for the checks that compare siblings."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...document.outline import Provision
from ...document.tokens import Sort
from ...section import Role
from ..corpus import Positions
from .text import Flags, Text


@dataclass(frozen=True)
class Lists:
    """Every list of the judged text. Its arrays have an entry for each item, list by list."""

    # List i has the items from bounds[i] up to bounds[i + 1].
    bounds: NDArray[np.intp]
    positions: Positions
    labels: list[str]
    ranks: NDArray[np.int32]

    @property
    def sizes(self) -> NDArray[np.intp]:
        """The number of items in each list."""
        return np.diff(self.bounds)

    @property
    def is_first(self) -> Flags:
        """Whether each item opens its list."""
        return np.isin(np.arange(len(self.positions)), self.bounds)

    def count(self, flags: Flags) -> NDArray[np.intp]:
        """For each item, how many items of its list have the flag."""
        return np.diff(np.append(0, flags.cumsum())[self.bounds]).repeat(self.sizes)


def endings_before(text: Text, items: Positions) -> tuple[Positions, NDArray[np.uint8], Flags]:
    """What ends the text before each item: the position of its last mark or word, that mark,
    and whether an "and" follows."""
    sorts, at = text.sorts, text.corpus.last_outside(Role.NOTE, items - 1)
    goes_back = ~np.isin(items, text.tokens.bounds)
    at -= goes_back & (sorts[at] == Sort.EDGE)
    is_joined = sorts[at] == Sort.OPERATOR
    at -= is_joined
    at -= goes_back & (sorts[at] == Sort.EDGE)
    at -= np.isin(sorts[at], (Sort.QUOTE, Sort.BRACKET)) & _is_mark(sorts[at - 1])
    return at, sorts[at] * _is_mark(sorts[at]), is_joined


def _is_mark(sorts: NDArray[np.uint8]) -> Flags:
    return (sorts >= Sort.DASH) & (sorts <= Sort.STOP)


def lists_of(text: Text) -> Lists:
    """Left out are lists with a number that is no placeholder, and so has no position."""
    tokens, enumerator = text.tokens, text.tokens.symbol_of.get("{enum}")
    items: list[Provision] = []
    lists: dict[Provision | None, int] = {}
    parts = [np.zeros(0, np.int64)]
    for index in range(tokens.bounds.searchsorted(text.judged.stop)):
        low, high = tokens.bounds[index : index + 2]
        if found := [item for item in text.corpus.outlines[index].provisions if not item.name]:
            starts = [item.start for item in found]
            parts.append(low + tokens.ends[low:high].searchsorted(starts, "right"))
            items += found
    for number, item in enumerate(items):
        lists[item] = lists.get(item.previous, number)
    at, firsts = np.concatenate(parts), np.fromiter(lists.values(), np.intp)
    kept = np.flatnonzero(~np.isin(firsts, firsts[text.symbols[at] != enumerator]))
    order = kept[firsts[kept].argsort(kind="stable")]
    bounds = np.append(np.flatnonzero(firsts[order] == order), len(order))
    items = [items[i] for i in order.tolist()]
    ranks = np.array([item.rank for item in items], np.int32)
    return Lists(bounds, at[order], [item.label for item in items], ranks)
