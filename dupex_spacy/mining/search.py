"""The two searches, from symbols to an encoding."""

import sys

import numpy as np
from numpy.typing import NDArray

from ..document.tokens import renamed
from ..progress import Progress, silent
from .cover import Coverer
from .model import Encoding, Symbols
from .paper import PaperSearch
from .repeats import RepeatSearch
from .score import CodeTable
from .suffixes import SuffixIndex

# Places handled between two returns to Python, which is when Ctrl-C is heard.
_SLICE = 200_000
# A round that saves less than this share of the bits is the last.
_NEGLIGIBLE = 2e-3


def paper_search(
    symbols: Symbols, token_count: int, max_failures: int | None, progress: Progress = silent
) -> Encoding:
    """The search of Coupette, Singh and Spamann. A step is one accepted pair, with its pruning."""
    table = CodeTable(usages_of(symbols, token_count))
    search = PaperSearch(table, symbols)
    while search.run(min(max_failures or sys.maxsize, sys.maxsize), _SLICE):
        progress("searching", search.failures, max_failures)
    return encoding_of(table, search.cover.codes(), search.trace)


def deep_search(
    symbols: Symbols, token_count: int, index: SuffixIndex, progress: Progress = silent
) -> Encoding:
    """Add repeats, cover afresh and prune, round after round. A step is one round."""
    table = CodeTable(usages_of(symbols, token_count))
    coverer = Coverer(table, index)
    pieces, trace = symbols, [table.bits]
    while table.bits:
        progress("searching, round", len(trace), None)
        grown = _add_repeats(table, index if pieces is symbols else SuffixIndex(pieces))
        grown = _improve_cover(table, coverer, grown)
        if table.bits >= trace[-1]:
            break
        pieces = grown
        trace.append(table.bits)
        if has_settled(trace):
            break
    return encoding_of(table, pieces, trace)


def has_settled(trace: list[float]) -> bool:
    """Whether the latest round saved too little to try another."""
    return trace[-2] - trace[-1] < _NEGLIGIBLE * trace[0]


def _add_repeats(table: CodeTable, index: SuffixIndex) -> Symbols:
    search = RepeatSearch(table, index)
    while search.run(_SLICE):
        pass
    return search.codes()


def _improve_cover(table: CodeTable, coverer: Coverer, pieces: Symbols) -> Symbols:
    """Cover by shortest path, prune and cover again, unless that ends worse than `pieces`."""
    table.set_usages(table.usages())
    bits = table.bits
    coverer.match()
    table.set_usages(usages_of(coverer.cover()))
    coverer.prune()
    improved = coverer.cover()
    table.set_usages(usages_of(improved))
    if table.bits < bits:
        return improved
    table.set_usages(usages_of(pieces))
    return pieces


def usages_of(pieces: Symbols, code_count: int = 0) -> NDArray[np.int64]:
    """How often each code stands among the pieces."""
    return np.bincount(pieces + 1, minlength=code_count + 1)[1:].astype(np.int64)


def encoding_of(table: CodeTable, pieces: Symbols, trace: list[float]) -> Encoding:
    """The patterns that the pieces use, numbered without gaps."""
    first = table.token_count
    used = (np.flatnonzero(usages_of(pieces)[first:]) + first).astype(np.int32)
    codes = np.arange(len(table))
    codes[used] = np.arange(first, first + len(used))
    return Encoding(*table.spell(used), renamed(pieces, codes), trace)
