"""Ward linkage on the term vectors of phrases, both by scikit-learn."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ....document.tokens import BREAK, is_word
from ....mining.suffixes import suffix_array
from ....workers import Worker, spare_cores
from .cosines import pair_cosines

# Clusters further apart than this stay apart. Two phrases at a distance of 1 have a cosine of 0.5.
CUT = 1.0
# No two clusters are closer than their closest phrases. So if each pair with this cosine is in one
# block, the blocks give what exact Ward gives.
_RELATED = 1 - CUT**2 / 2
# Among up to this many phrases, all pairs are compared.
EXACT = 3000
# The most phrases in a block, and the size up to which small groups share one.
_BLOCK, _SHARED_BLOCK = 500, 100
# A word is rare in up to so many phrases. Such words must give this share of a related cosine.
_RARE, _RARE_SHARE = 600, 0.3
# The phrases whose cosines are held in memory at once.
_ROWS = 1000

# Two clusters, each named by one of its phrases, and the distance at which they join.
Merge = tuple[int, int, float]
# Two rows of phrases, and their cosines.
_Pairs = tuple[NDArray[np.int64], NDArray[np.int64], NDArray[np.float64]]

# Where scikit-learn is already being imported.
_prepared: list[Worker[Sequence[Sequence[str]], list[Merge]]] = []


@contextmanager
def clustering_prepared() -> Iterator[None]:
    """Import scikit-learn on a spare core, and cluster there. That takes a third of a short run."""
    if not spare_cores():
        yield
        return
    _prepared.append(Worker(_merges))
    _prepared[0].send([["a"], ["a"]])
    try:
        yield
    finally:
        _prepared.pop().close()


def ward_merges(phrases: Sequence[Sequence[str]]) -> list[Merge]:
    """The merges below the cut. Each comes after those that made its two clusters."""
    if sum(any(map(is_word, phrase)) for phrase in phrases) < 2:
        return []
    return (_prepared[0] if _prepared else _merges)(phrases)


def _merges(phrases: Sequence[Sequence[str]]) -> list[Merge]:
    vectors = term_vectors(phrases)
    blocks = _blocks(_related_pairs(phrases, vectors), len(phrases))
    return [merge for block in blocks for merge in _ward(vectors[block], block)]


def term_vectors(phrases: Sequence[Sequence[str]]) -> Any:
    """One row of unit length for each phrase. A word that many phrases hold weighs less."""
    from sklearn.feature_extraction.text import TfidfVectorizer
    from sklearn.preprocessing import normalize

    words = {token for token in set(chain.from_iterable(phrases)) if is_word(token)}
    vectorizer = TfidfVectorizer(analyzer=iter, vocabulary=words, smooth_idf=False, norm=None)
    # The roots keep one rare word, such as an agency's name, from outweighing all the rest.
    return normalize(vectorizer.fit_transform(phrases).sqrt())


def _ward(vectors: Any, names: list[int]) -> Iterator[Merge]:
    from sklearn.cluster import ward_tree

    used = vectors[:, np.unique(vectors.indices)].toarray()
    children, *_, distances = ward_tree(used, return_distance=True)
    names = list(names)
    for (left, right), distance in zip(children.tolist(), distances.tolist(), strict=True):
        if distance <= CUT:
            names.append(names[left])
            yield names[left], names[right], distance


def _related_pairs(phrases: Sequence[Sequence[str]], vectors: Any) -> _Pairs:
    """Where there are many phrases, only those that share rare words or a run are compared."""
    count = len(phrases)
    if count <= EXACT:
        codes = list(_sharing(vectors, _RELATED))
    else:
        rare = vectors[:, np.bincount(vectors.indices, minlength=vectors.shape[1]) <= _RARE]
        codes = [*_sharing(rare, _RELATED * _RARE_SHARE), _neighbours(phrases)]
    ordered = np.sort(np.concatenate(codes))
    first, second = np.divmod(ordered[np.diff(ordered, prepend=-1) > 0], count)
    cosines = pair_cosines(vectors, first, second)
    close = cosines >= _RELATED
    return first[close], second[close], cosines[close]


def _sharing(vectors: Any, least: float) -> Iterator[NDArray[np.int64]]:
    """The pairs with at least this product, each as first × count + second."""
    count = vectors.shape[0]
    for start in range(0, count, _ROWS):
        products = vectors[start : start + _ROWS] @ vectors[start:].T
        close = np.flatnonzero(products.data >= least)
        first = products.indptr.searchsorted(close, "right").astype(np.int64) - 1 + start
        second = products.indices[close] + start
        yield (first * count + second)[first < second]


def _neighbours(phrases: Sequence[Sequence[str]]) -> NDArray[np.int64]:
    """The same for phrases that share a run of words, and so are neighbours in a suffix array."""
    count, lengths = len(phrases), np.array([len(phrase) for phrase in phrases])
    number = {term: i for i, term in enumerate(sorted(set(chain.from_iterable(phrases))))}
    symbols = np.fromiter(map(number.__getitem__, chain.from_iterable(phrases)), np.int32)
    text = np.insert(symbols, np.cumsum(lengths), BREAK)
    order = suffix_array(text)
    order = order[text[order] != BREAK]
    owners = np.repeat(np.arange(count, dtype=np.int64), lengths + 1)[order]
    one, other = owners[:-1], owners[1:]
    return (np.minimum(one, other) * count + np.maximum(one, other))[one != other]


def _blocks(pairs: _Pairs, count: int) -> list[list[int]]:
    """Join the closest pairs first, as long as a block has room."""
    firsts, seconds, cosines = pairs
    order = np.lexsort((seconds, firsts, -cosines))
    group_of = [[i] for i in range(count)]
    for first, second in zip(firsts[order].tolist(), seconds[order].tolist(), strict=True):
        small, large = group_of[first], group_of[second]
        if small is not large and len(small) + len(large) <= _BLOCK:
            if len(small) > len(large):
                small, large = large, small
            large += small
            for i in small:
                group_of[i] = large
    # Small groups share a block, since each call of `ward_tree` has a price.
    blocks: list[list[int]] = []
    for i, group in enumerate(group_of):
        if group[0] == i and len(group) > 1:
            if not blocks or len(blocks[-1]) + len(group) > _SHARED_BLOCK:
                blocks.append([])
            blocks[-1] += sorted(group)
    return blocks
