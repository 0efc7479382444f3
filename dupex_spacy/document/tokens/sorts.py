"""The one classification of tokens."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ...characters import is_placeholder, is_word
from ...lang import Lexicon


class Sort:
    """The shipped ranker knows these numbers, so they must stay. An enum would be slower."""

    NONE = 0
    CONTENT = 1
    SMALL_WORD = 2
    PRONOUN = 3
    OPERATOR = 4
    MODAL = 5
    NEGATION = 6
    NUMBER = 7
    LETTER = 8
    PLACEHOLDER = 9
    ITEM = 10
    SIGN = 11
    BRACKET = 12
    QUOTE = 13
    HYPHEN = 14
    DASH = 15
    COLON = 16
    COMMA = 17
    SEMICOLON = 18
    STOP = 19
    EDGE = 20


_MARKS = {
    **dict.fromkeys("()[]", Sort.BRACKET),
    **dict.fromkeys("\"'", Sort.QUOTE),
    **dict.fromkeys(".?!", Sort.STOP),
    "-": Sort.HYPHEN,
    "—": Sort.DASH,
    ":": Sort.COLON,
    ",": Sort.COMMA,
    ";": Sort.SEMICOLON,
    "{enum}": Sort.ITEM,
}


def sort_of(token: str, words: Lexicon) -> int:
    """The sort of one token."""
    if token in words.function_words or token in words.pronouns:
        lists = (
            (words.operators, Sort.OPERATOR),
            (words.modals, Sort.MODAL),
            (words.negations, Sort.NEGATION),
            (words.pronouns, Sort.PRONOUN),
        )
        return next((sort for listed, sort in lists if token in listed), Sort.SMALL_WORD)
    if token.isalpha():
        is_letter = len(token) == 1
        return Sort.NUMBER if token in words.numbers else Sort.LETTER if is_letter else Sort.CONTENT
    if token in _MARKS or not is_word(token):
        return _MARKS.get(token, Sort.SIGN)
    return Sort.PLACEHOLDER if is_placeholder(token) else Sort.NUMBER


def sorts_of(vocabulary: Iterable[str], words: Lexicon) -> NDArray[np.uint8]:
    """The sort of each symbol, and last that of a BREAK, so that symbols can index it."""
    return np.array([*(sort_of(token, words) for token in vocabulary), Sort.EDGE], np.uint8)
