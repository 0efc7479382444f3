"""A second edit so close to the first that neither has a context of its own on that side."""

from collections.abc import Iterator

from ....document.tokens import BREAK
from .copies import Copies

# The most tokens between the two and in the second, and the fewest that agree beyond it.
_BETWEEN, _LONGEST, _BEYOND = 4, 2, 3
_GAPS = sorted(((a, b) for a in range(_LONGEST + 1) for b in range(_LONGEST + 1) if a + b), key=max)


def second_edits(copies: Copies, symbols: memoryview) -> Iterator[tuple[int, ...]]:
    """The arguments of `CopyFinder.find` for each edit just beyond the context of these copies."""
    found, usual = copies.found[0], copies.usual_examples[0]
    if copies.left <= _BETWEEN and (
        edit := _beyond(symbols, found - 1, usual - 1, copies.left, -1)
    ):
        new, old, agreed = edit
        yield found - copies.left - new, new, usual - copies.left - old, old, agreed, copies.left
    found, usual = found + copies.found_length, usual + copies.usual_length
    if copies.right <= _BETWEEN and (edit := _beyond(symbols, found, usual, copies.right, 1)):
        new, old, agreed = edit
        yield found + copies.right, new, usual + copies.right, old, copies.right, agreed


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
