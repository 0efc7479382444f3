"""From strings and ranges to integer arrays, with character offsets and boundaries."""

from .arrays import BREAK, Tokens, concatenate, is_placeholder, is_word
from .tokenise import tokenise

__all__ = ["BREAK", "Tokens", "concatenate", "is_placeholder", "is_word", "tokenise"]
