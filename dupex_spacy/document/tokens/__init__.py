"""From strings and ranges to integer arrays, with character offsets and boundaries."""

from ...characters import is_placeholder, is_word
from .arrays import BREAK, Tokens, concatenate, renamed
from .tokenise import tokenise

__all__ = ["BREAK", "Tokens", "concatenate", "is_placeholder", "is_word", "renamed", "tokenise"]
