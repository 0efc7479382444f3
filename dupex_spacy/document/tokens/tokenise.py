"""Cut texts into tokens."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...characters import Normalised, normalise
from ...section import Range
from ...settings import Settings
from .arrays import Tokens, concatenate
from .caseless import caseless_starts
from .scanner import Scanner
from .sentences import sentence_starts


def tokenise(
    texts: Iterable[tuple[str, Sequence[Range]]],
    settings: Settings,
    sentences: Sequence[Sequence[int]] = (),
) -> Tokens:
    """The tokens of each text, in which each of its sorted, disjoint ranges is one token.

    `sentences` has the offsets at which those of each text begin, if a pipeline has set them.
    """
    scanner = Scanner()
    bounds = [0]
    shifted: list[tuple[int, Normalised]] = []
    for text, ranges in texts:
        plain = normalise(text)
        if plain.shifted:
            ranges = [(plain.offset_of(s), plain.offset_of(e), label) for s, e, label in ranges]
            shifted.append((len(bounds), replace(plain, text="")))
        by_sentence = settings.boundaries == "sentence"
        breaks = sentence_starts(plain.text, settings.language) if by_sentence else []
        if by_sentence and settings.token_rules > 1:
            breaks += caseless_starts(plain.text)
        if sentences:
            breaks = list(map(plain.offset_of, sentences[len(bounds) - 1]))
        bounds.append(scanner.scan(plain.text, ranges, breaks))
    vocabulary, symbols, starts, ends = scanner.arrays()
    for following, plain in shifted:
        span = slice(bounds[following - 1], bounds[following])
        starts[span] = list(map(plain.original_start, starts[span].tolist()))
        ends[span] = list(map(plain.original_end, ends[span].tolist()))
    arrays = symbols, starts, ends, np.array(bounds, np.int64)
    return concatenate([Tokens(vocabulary, *arrays, settings.language)])
