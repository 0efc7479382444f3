"""From strings and ranges to integer arrays, with character offsets and boundaries."""

from ...characters import is_placeholder, is_word
from .arrays import BREAK, Tokens, concatenate, renamed
from .sorts import Sort, sort_of, sorts_of
from .tokenise import tokenise

__all__ = [
    "BREAK",
    "Sort",
    "Tokens",
    "concatenate",
    "is_placeholder",
    "is_word",
    "renamed",
    "sort_of",
    "sorts_of",
    "tokenise",
]
