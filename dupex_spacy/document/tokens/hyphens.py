"""Words that a line's end has cut in two."""

from collections.abc import Container, Sequence

import numpy as np

from ...section import Section
from ...settings import Settings
from .arrays import Tokens, concatenate


def rejoined(
    tokens: Tokens,
    sections: Sequence[Section],
    settings: Settings,
    elsewhere: Container[str] = (),
) -> Tokens:
    """With "re-⏎turn" as one token, if "return" stands here or `elsewhere`.

    "Third-⏎party" keeps its hyphen, since "thirdparty" stands nowhere.
    """
    hyphen = tokens.symbol_of.get("-")
    if hyphen is None or settings.token_rules < 2:
        return tokens
    symbols, starts, ends = tokens.symbols, tokens.starts, tokens.ends
    at = np.flatnonzero(symbols == hyphen)
    at = at[(ends[at - 1] == starts[at]) & (ends[at] < starts[at + 1])]
    words: dict[int, str] = {}
    for position, index in zip(at.tolist(), tokens.sections_of(at).tolist(), strict=True):
        gap = sections[index].text[ends[position] : starts[position + 1]]
        parts = tokens.words(symbols[[position - 1, position + 1]].tolist())
        word = "".join(parts)
        is_known = word in tokens.symbol_of or word in elsewhere
        is_cut = len(parts) == 2 and word.isalpha() and gap.splitlines() != [gap]
        if is_known and is_cut and position - 2 not in words:
            words[position] = word
    return _merged(tokens, words) if words else tokens


def _merged(tokens: Tokens, words: dict[int, str]) -> Tokens:
    """With each word in place of the three tokens around its position."""
    at, size = np.array(list(words)), len(tokens.vocabulary)
    symbols, ends = tokens.symbols.copy(), tokens.ends.copy()
    symbols[at - 1], ends[at - 1] = size + np.arange(len(at)), ends[at + 1]
    gone = np.column_stack([at, at + 1]).ravel()
    symbols, starts, ends = (np.delete(array, gone) for array in (symbols, tokens.starts, ends))
    bounds = tokens.bounds - gone.searchsorted(tokens.bounds)
    vocabulary = [*tokens.vocabulary, *words.values()]
    return concatenate([Tokens(vocabulary, symbols, starts, ends, bounds, tokens.language)])
