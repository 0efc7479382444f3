"""Words that look alike: a letter apart, or with another ending."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Keys = NDArray[np.uint32]

_LONGEST, _STEM, _ENDING = 24, 4, 3  # letters
# Of the words that share a form, and of all that look like one word, only the commonest are tried.
_EACH_FORM, MOST_ALIKE = 4, 8
_BASE = 0x9E3779B97F4A7C15


class Spellings:
    """Two words look alike if they share a form: a letter or an ending left out of either."""

    def __init__(self, words: Sequence[str], keys: Keys, counts: NDArray[np.int64]) -> None:
        forms, owners = _forms(words)
        order = np.lexsort((-counts[owners], forms))
        self._forms, self._owners = forms[order], owners[order]
        self._keys, self._counts = keys, counts

    def like(self, words: Sequence[str], keys: Keys) -> Keys:
        """A row for each word with the keys of those like it, the commonest first, and then 0."""
        forms, rows = _forms(words)
        low = self._forms.searchsorted(forms)
        counts = np.minimum(self._forms.searchsorted(forms, "right") - low, _EACH_FORM)
        rows = rows.repeat(counts)
        others = self._owners[low.repeat(counts) + _places(counts)]
        rows, others = np.divmod(np.unique(rows * len(self._keys) + others), len(self._keys) or 1)
        order = np.lexsort((-self._counts[others], rows))
        order = order[self._keys[others[order]] != keys[rows[order]]]
        rows, others = rows[order], others[order]
        columns = _places(np.bincount(rows))
        kept = columns < MOST_ALIKE
        table = np.zeros((len(words), MOST_ALIKE), np.uint32)
        table[rows[kept], columns[kept]] = self._keys[others[kept]]
        return table


def _places(counts: NDArray[np.intp]) -> NDArray[np.intp]:
    """0, 1, 2, 0, 1 for runs of 3 and 2."""
    return np.arange(counts.sum()) - (counts.cumsum() - counts).repeat(counts)


def _forms(words: Sequence[str]) -> tuple[NDArray[np.uint64], NDArray[np.intp]]:
    """The hash of each form, and the index of its word."""
    spelt = [word if len(word) <= _LONGEST and word.isalpha() else "" for word in words]
    letters = np.array(spelt, f"U{_LONGEST}").view(np.uint32).reshape(-1, _LONGEST)
    lengths, at = np.count_nonzero(letters, axis=1)[:, None], np.arange(_LONGEST)
    powers = np.full(_LONGEST + 1, _BASE, np.uint64).cumprod()
    through = (letters * powers[1:]).cumsum(axis=1)
    # The letters after the one that is left out each move up a place.
    moved = (letters * powers[:-1]).cumsum(axis=1)
    less_one = through - letters * powers[1:] + moved[:, -1:] - moved
    is_stem = (at == lengths - 1) | ((at >= lengths - 1 - _ENDING) & (at >= _STEM - 1))
    chosen = np.hstack(
        [is_stem & (at < lengths), (at < lengths - 1) | (lengths > 1) & (at == lengths - 1)]
    )
    return np.hstack([through, less_one])[chosen], chosen.nonzero()[0]
