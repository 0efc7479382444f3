"""From the places at which a search has paired two texts to the differences that a reader sees.

Mining and a fitted model both take their drifts from here.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..document.tokens import BREAK
from ..mining.model import Symbols

# The most tokens between two edits and in the second, and the fewest that agree beyond it.
_BETWEEN, _LONGEST, _BEYOND = 4, 2, 3
_GAPS = sorted(((a, b) for a in range(_LONGEST + 1) for b in range(_LONGEST + 1) if a + b), key=max)


class Departure(NamedTuple):
    """One place that a search paired with another, and the tokens that they share around it."""

    position: int
    found_length: int
    usual_position: int
    usual_length: int
    left: int
    right: int
    # Weighed by how plausible this reading of the place is.
    evidence: float = 0.0
    openness: float = 0.0


def marked_range(position: int, length: int) -> tuple[int, int]:
    """The differing tokens; for an omission, the token on either side."""
    return (position, position + length) if length else (position - 1, position + 1)


def best_readings(found: NDArray[Any], symbols: Symbols) -> Iterator[Departure]:
    """Give each place to its strongest departure. Of two that touch, the smaller explains both."""
    size = found["found_length"] + found["usual_length"]
    found = found[np.lexsort((found["position"], size, -found["evidence"]))]
    _, firsts = np.unique(found["position"], return_index=True)
    gaps, kept = bytearray(len(symbols) + 1), []
    for departure in slid(found[np.sort(firsts)], symbols):
        start, end = marked_range(departure.position, departure.found_length)
        if not any(gaps[start:end]):
            gap = max(departure.found_length, departure.usual_length)
            gaps[start:end] = [gap] * (end - start)
            kept.append((departure, gap, start, end))
    for departure, gap, start, end in kept:
        if not (0 < gaps[start - 1] < gap or 0 < gaps[end] < gap):
            yield departure


def slid(found: NDArray[Any], symbols: Symbols) -> list[Departure]:
    """Either word of "in in" may be the added one. Always take the last, so as to report one."""
    while True:
        loose = symbols[found["position"]] == symbols[found["usual_position"]]
        loose &= found["right"] > 1
        if not loose.any():
            return list(map(Departure._make, found.tolist()))
        for name, change in (("position", 1), ("usual_position", 1), ("left", 1), ("right", -1)):
            found[name][loose] += change


def second_edits(first: Departure, symbols: memoryview) -> Iterator[Departure]:
    """Each edit so close to the first that neither has a context of its own on that side."""
    found, length, usual, usual_length, left, right = first[:6]
    if left <= _BETWEEN and (edit := _beyond(symbols, found - 1, usual - 1, left, -1)):
        new, old, agreed = edit
        yield Departure(found - left - new, new, usual - left - old, old, agreed, left)
    found, usual = found + length, usual + usual_length
    if right <= _BETWEEN and (edit := _beyond(symbols, found, usual, right, 1)):
        new, old, agreed = edit
        yield Departure(found + right, new, usual + right, old, right, agreed)


def _beyond(
    symbols: memoryview, found: int, usual: int, shared: int, step: int
) -> tuple[int, int, int] | None:
    """How many tokens each copy skips before both agree again, and on how many they then do."""
    one, other = (_outward(symbols, start, step)[shared:] for start in (found, usual))
    if not one or not other or one[0] == other[0]:
        return None
    for new, old in _GAPS:
        rest = one[new : new + _BEYOND]
        # A sentence's edge alone vouches only for one changed word.
        if len(rest) > (not new == old == 1) and rest == other[old : old + _BEYOND]:
            return new, old, len(rest)
    return None


def _outward(symbols: memoryview, start: int, step: int) -> list[int]:
    """The tokens from here on, as far as the first BREAK."""
    tokens = [symbols[start]]
    while tokens[-1] != BREAK and len(tokens) < _BETWEEN + _LONGEST + _BEYOND:
        tokens.append(symbols[start + step * len(tokens)])
    return tokens
