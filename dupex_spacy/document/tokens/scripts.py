"""Scripts that set no spaces between words, so that a whole clause becomes one token."""

import re
from bisect import bisect_left

import numpy as np

from .arrays import Tokens

NO_SPACES = (
    "much of the text has no spaces between its words, as in Chinese, Japanese or Thai, so only "
    "whole clauses are compared and most findings are missed; put spaces between the words first"
)
# Longer than a word: Thai, Lao, Burmese or Khmer letters, or else Japanese or Chinese signs.
_CLAUSE = re.compile(
    r"[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{16}|[\u3040-\u30ff\u3400-\u9fff]{7}"
)
_FIRST, _SHARE = "\u0e00", 0.2


def lacks_spaces(tokens: Tokens) -> bool:
    """Whether such clauses make up much of the text."""
    vocabulary = tokens.vocabulary
    later = range(bisect_left(vocabulary, _FIRST), len(vocabulary))
    if not (clauses := [symbol for symbol in later if _CLAUSE.search(vocabulary[symbol])]):
        return False
    sizes = tokens.ends - tokens.starts
    return bool(sizes[np.isin(tokens.symbols, clauses)].sum() > _SHARE * sizes.sum())
