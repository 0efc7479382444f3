"""Ward linkage on the term vectors of phrases."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...mining.suffixes import suffix_array
from ...tokens import BREAK, is_word

# Clusters further apart than this stay apart. Two phrases at a distance of 1 have a cosine of 0.5.
CUT = 1.3
# Up to this many phrases are clustered in one piece.
EXACT = 3000
_BLOCK = 200
# The cosine from which two phrases belong in one block.
_RELATED = 0.4
# Pairs whose cosines are held in memory at once.
_CHUNK = 20_000

# Two clusters, each named by one of its phrases, and the distance at which they join.
Merge = tuple[int, int, float]


def ward_merges(phrases: Sequence[Sequence[str]]) -> Iterator[Merge]:
    """The merges below the cut. Each comes after those that made its two clusters."""
    if len(phrases) < 2:
        return
    terms = sorted(set(chain.from_iterable(phrases)))
    number = {term: i for i, term in enumerate(terms)}
    symbols = np.fromiter(map(number.__getitem__, chain.from_iterable(phrases)), np.int32)
    lengths = np.array([len(phrase) for phrase in phrases])
    vectors = _term_vectors(symbols, lengths, terms)
    if len(phrases) <= EXACT:
        blocks = [list(range(len(phrases)))]
    else:
        blocks = _blocks(_similar_pairs(symbols, lengths, vectors), len(phrases))
    for block in blocks:
        yield from _ward(vectors[block], block)


def _term_vectors(symbols: NDArray[np.int32], lengths: NDArray[np.intp], terms: list[str]) -> Any:
    """One row of unit length for each phrase. A word that many phrases hold weighs less."""
    from scipy.sparse import csr_matrix

    rows = np.repeat(np.arange(len(lengths)), lengths)
    words = np.array([is_word(term) for term in terms])[symbols]
    entries = np.ones(np.count_nonzero(words)), (rows[words], symbols[words])
    vectors = csr_matrix(entries, shape=(len(lengths), len(terms)))
    holders = np.bincount(vectors.indices)[vectors.indices]
    # The roots keep one rare word, such as an agency's name, from outweighing all the rest.
    vectors.data = np.sqrt(vectors.data * (1 + np.log(len(lengths) / holders)))
    rows = np.repeat(np.arange(len(lengths)), np.diff(vectors.indptr))
    vectors.data /= np.sqrt(np.bincount(rows, vectors.data**2))[rows]
    return vectors


def _ward(vectors: Any, names: list[int]) -> Iterator[Merge]:
    from scipy.cluster.hierarchy import linkage
    from scipy.spatial.distance import squareform

    cosines = squareform((vectors @ vectors.T).toarray(), checks=False)
    merges = linkage(np.sqrt(np.maximum(2 - 2 * cosines, 0)), "ward")
    names = list(names)
    for left, right, distance, _ in merges[merges[:, 2] <= CUT].tolist():
        names.append(names[int(left)])
        yield names[int(left)], names[int(right)], distance


def _similar_pairs(
    symbols: NDArray[np.int32], lengths: NDArray[np.intp], vectors: Any
) -> Iterator[tuple[int, int]]:
    """Related phrases, the closest first.

    Phrases that share a run of words are neighbours in a suffix array, so only those are compared.
    """
    count = len(lengths)
    text = np.insert(symbols, np.cumsum(lengths), BREAK)
    order = suffix_array(text)
    order = order[text[order] != BREAK]
    owners = np.repeat(np.arange(count, dtype=np.int64), lengths + 1)[order]
    pairs = np.concatenate([[owners[:-step], owners[step:]] for step in (1, 2)], axis=1)
    first, second = pairs.min(axis=0), pairs.max(axis=0)
    # No template holds phrases of very different lengths.
    ratios = lengths[first] / lengths[second]
    wanted = (first != second) & (ratios >= 0.5) & (ratios <= 2)
    first, second = np.divmod(np.unique((first * count + second)[wanted]), count)
    cosines = np.zeros(len(first))
    for start in range(0, len(first), _CHUNK):
        part = slice(start, start + _CHUNK)
        cosines[part] = vectors[first[part]].multiply(vectors[second[part]]).sum(axis=1).A1
    close = np.flatnonzero(cosines >= _RELATED)
    close = close[np.argsort(-cosines[close], kind="stable")]
    return zip(first[close].tolist(), second[close].tolist(), strict=True)


def _blocks(pairs: Iterator[tuple[int, int]], count: int) -> list[list[int]]:
    """Join the closest pairs first, as long as a block has room."""
    group_of = [[i] for i in range(count)]
    for first, second in pairs:
        small, large = group_of[first], group_of[second]
        if small is not large and len(small) + len(large) <= _BLOCK:
            if len(small) > len(large):
                small, large = large, small
            large += small
            for i in small:
                group_of[i] = large
    # Small groups share a block, since each call of `linkage` has a price.
    blocks: list[list[int]] = []
    for i, group in enumerate(group_of):
        if group[0] == i and len(group) > 1:
            if not blocks or len(blocks[-1]) + len(group) > _BLOCK:
                blocks.append([])
            blocks[-1] += sorted(group)
    return blocks
