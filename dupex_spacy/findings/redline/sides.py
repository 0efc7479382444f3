"""The words of one document, in some order of its units, and where they may be cut."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ...matching.words import Flag, Words

Array = NDArray[np.int64]

# What begins at a word. No place runs across a WALL: a section's edge, or that of a move.
UNIT, PARAGRAPH, WALL = 1, 2, 3
# The most words of a label, such as "Sec. 4.1".
_LABEL = 4


class Side:
    """A unit is a sentence, a heading or an item on a line of its own, with any label before it."""

    def __init__(self, words: Words, edges: Array, positions: Array) -> None:
        self._words, self._all_edges = words, edges
        # Where each of its words stands in `words`. All else counts in its own order.
        self.positions = positions
        self.ids = words.ids[positions]
        self.is_content = words.flags[positions] & int(Flag.CONTENT) != 0
        self.edges = np.append(edges[positions], WALL)
        self.edges[1:-1][np.diff(positions) != 1] = WALL
        self.edges[0] = WALL
        # The first word of each unit, and then the number of words.
        self.starts = np.flatnonzero(self.edges)
        self.sizes = np.diff(self.starts)
        self.unit_of = np.repeat(np.arange(len(self.sizes)), self.sizes)

    def unit(self, index: int) -> NDArray[np.int32]:
        """The ids of a unit's words."""
        return self.ids[self.starts[index] : self.starts[index + 1]]

    def reordered(self, order: Array) -> "Side":
        """The same words in this order."""
        return Side(self._words, self._all_edges, self.positions[order])


def sides_of(words: Words, first_sections: int) -> tuple[Side, Side]:
    """The words of the first so many sections, and those of the rest."""
    edges, middle = _edges(words), int(words.bounds[first_sections])
    first, second = np.split(np.arange(len(words.ids)), [middle])
    return Side(words, edges, first), Side(words, edges, second)


def _edges(words: Words) -> Array:
    edges = np.zeros(len(words.ids), dtype=np.int64)
    flags, sentence, line = words.flags.data, int(Flag.SENTENCE), int(Flag.LINE)
    number = int(Flag.POINTER | Flag.FIGURE)

    def is_label(start: int, end: int) -> bool:
        return end - start <= _LABEL and all(flags[at] & number for at in range(start, end))

    for low, high in pairwise(words.bounds.tolist()):
        edges[low:high][:1], last = WALL, low
        for at in words.units[slice(*words.units.searchsorted((low + 1, high)))].tolist():
            is_line = flags[at] & line
            # On its own, the "4." of a new clause would pair with the "4." of the old one.
            if is_label(last, at) and not (is_line and is_label(at, at + 1)):
                continue
            if is_line or flags[at] & sentence:
                edges[at], last = PARAGRAPH if is_line else UNIT, at
    return edges
