"""Mining for any sequences of strings."""

from collections.abc import Iterable
from itertools import chain

import numpy as np

from ..document.tokens import BREAK
from ..errors import InputError
from ..settings import DEFAULTS, Settings
from .model import Model
from .search import deep_search, paper_search
from .suffixes import SuffixIndex


def mine_tokens(
    sequences: Iterable[Iterable[str]],
    search: str = DEFAULTS.search,
    max_failures: int | None = DEFAULTS.max_failures,
) -> Model:
    """The patterns that best compress these sequences. No pattern crosses from one to the next.

    Tokens are taken as they are, not lower-cased. `max_failures` stops the paper's search.
    """
    Settings(search=search, max_failures=max_failures)
    lists = [_as_list(sequence) for sequence in sequences]
    distinct = set(chain.from_iterable(lists))
    for token in distinct:
        if not isinstance(token, str):
            raise InputError(f"tokens should be strings, not {type(token).__name__}: {token!r}")
    vocabulary = sorted(distinct)
    symbol_of = {token: symbol for symbol, token in enumerate(vocabulary)}
    symbols = np.fromiter(map(symbol_of.__getitem__, chain.from_iterable(lists)), dtype=np.int32)
    symbols = np.insert(symbols, np.cumsum(list(map(len, lists)), dtype=np.int64), BREAK)
    if search == "paper":
        return Model(vocabulary, paper_search(symbols, len(vocabulary), max_failures))
    return Model(vocabulary, deep_search(symbols, len(vocabulary), SuffixIndex(symbols)))


def _as_list(sequence: Iterable[str]) -> list[str]:
    if isinstance(sequence, str):
        raise InputError("mine_tokens takes lists of tokens, not strings; for text, use mine()")
    return sequence if isinstance(sequence, list) else list(sequence)
