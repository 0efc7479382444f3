"""Whether a word exists at all."""

from collections.abc import Container
from functools import cache, lru_cache

from ....lang import lexicon


@lru_cache(maxsize=1 << 16)
def is_listed(word: str, language: str) -> bool:
    """Whether the dictionary has it or its base. Where there is none, every word passes."""
    if not word.isalpha() or (words := _dictionary(language)) is None or word in words:
        return True
    return any(base in words for base in lexicon(language).bases(word))


@cache
def _dictionary(language: str) -> Container[str] | None:
    """The words of a language in small letters, if pyspellchecker has them."""
    from spellchecker import SpellChecker

    if language not in SpellChecker.languages():
        return None
    return SpellChecker(language).word_frequency.dictionary
