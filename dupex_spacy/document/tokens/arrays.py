"""The tokens of many sections, as arrays."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .scanner import BREAK


@dataclass(frozen=True)
class Tokens:
    """A position indexes `symbols`, `starts` and `ends`; a symbol indexes `vocabulary`."""

    # Sorted, so that symbols do not depend on the order of the sections.
    vocabulary: list[str]
    symbols: NDArray[np.int32]
    # Offsets into the section's text. A BREAK is empty, at the end of the token before it.
    starts: NDArray[np.int32]
    ends: NDArray[np.int32]
    # Section i has the positions from bounds[i] up to bounds[i + 1]; the last is a BREAK.
    bounds: NDArray[np.int64]
    language: str

    @cached_property
    def count(self) -> int:
        """The number of tokens."""
        return int(np.count_nonzero(self.symbols != BREAK))

    @cached_property
    def symbol_of(self) -> dict[str, int]:
        """The symbol of each token."""
        return {token: symbol for symbol, token in enumerate(self.vocabulary)}

    def sections_of(self, positions: ArrayLike) -> NDArray[np.intp]:
        """The index of the section that holds each position."""
        return np.searchsorted(self.bounds, np.asarray(positions), side="right") - 1

    def words(self, symbols: Iterable[int]) -> tuple[str, ...]:
        """The tokens that these symbols stand for, without breaks."""
        vocabulary = self.vocabulary
        return tuple([vocabulary[symbol] for symbol in symbols if symbol != BREAK])


def renamed(symbols: NDArray[np.int32], names: ArrayLike) -> NDArray[np.int32]:
    """The symbols with names[s] for each s. A BREAK stays, since it picks the last entry."""
    return np.append(names, BREAK).astype(np.int32)[symbols]


def concatenate(parts: Sequence[Tokens]) -> Tokens:
    """Join the tokens of consecutive sections under one sorted vocabulary."""
    vocabulary = sorted({token for part in parts for token in part.vocabulary})
    symbol_of = {token: symbol for symbol, token in enumerate(vocabulary)}
    symbols, bounds, done = [], [np.zeros(1, dtype=np.int64)], 0
    for part in parts:
        symbols.append(renamed(part.symbols, [symbol_of[token] for token in part.vocabulary]))
        bounds.append(part.bounds[1:] + done)
        done += len(part.symbols)
    return Tokens(
        vocabulary,
        np.concatenate(symbols),
        np.concatenate([part.starts for part in parts]),
        np.concatenate([part.ends for part in parts]),
        np.concatenate(bounds),
        parts[0].language,
    )
