"""Second wordings of a phrase, which stand too seldom for the search to keep them."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import product

import numpy as np

from ...tokens import BREAK, is_placeholder
from ..taken import Taken
from .shapes import Shapes

# The least length and count of a phrase with siblings, and the most tokens in which they differ.
_LENGTH, _COUNT, _EDIT = 6, 3, 2
# Half a phrase that stands more often than this says nothing about its other half.
_COMMON = 300

_SHIFTS = np.arange(-_EDIT, _EDIT + 1)

_Symbols = list[int]


def siblings(
    shapes: Shapes, marked: Iterable[tuple[list[int], int]], taken: Taken
) -> Iterator[tuple[int, ...]]:
    """What stands twice outside all marks, and is a phrase but for a comma or a small word."""
    corpus, words, loose = shapes.corpus, shapes.words, shapes.grammar.loose_words
    symbols, is_taken = corpus.tokens.symbols.data, np.frombuffer(taken, np.bool_)
    is_small = [
        not is_placeholder(token) and (token in loose or not words.is_content(token))
        for token in corpus.tokens.vocabulary
    ]
    for places, length in marked:
        if length < _LENGTH or len(places) < _COUNT:
            continue
        usual, half = symbols[places[0] : places[0] + length].tolist(), (length - 1) // 2
        found = set()
        # One half is as usual, and the other is read outwards from it.
        for step, known in ((1, usual[:half]), (-1, usual[-half:])):
            if len(at := corpus.index.find(known)) - len(places) not in range(2, _COMMON):
                continue
            edges = at[~is_taken[at]] + half * (step < 0)
            # Most places lack even the token at the far end.
            ends = np.add.outer(edges - (step < 0), step * (length - 1 + _SHIFTS))
            has_end = corpus.tokens.symbols.take(ends, mode="clip") == usual[::step][-1]
            for edge in edges[has_end.any(axis=1)].tolist():
                low, high = sorted((edge, max(edge + step * (length + _EDIT), 0)))
                size = _edited(usual[::step], symbols[low:high].tolist()[::step], is_small)
                first = edge if step > 0 else edge - size
                if size and taken.is_free(first, first + size):
                    found.add((first, tuple(symbols[first : first + size])))
        counts = Counter(wording for _, wording in found)
        yield from (wording for wording, count in counts.items() if count > 1)


def _edited(usual: _Symbols, text: _Symbols, is_small: list[bool]) -> int:
    """The length of the phrase with one small edit that the text begins with, or 0."""
    same = next((i for i, pair in enumerate(zip(usual, text, strict=False)) if len({*pair}) > 1), 0)
    for old, new in product(range(_EDIT + 1), repeat=2) if same else ():
        rest, edit = usual[same + old :], [*usual[same : same + old], *text[same : same + new]]
        is_small_edit = BREAK not in edit and all(is_small[symbol] for symbol in edit)
        if is_small_edit and len(rest) > 1 and text[same + new :][: len(rest)] == rest:
            return same + new + len(rest)
    return 0
