"""Whether a word exists at all."""

import gzip
import json
from functools import cache, lru_cache
from importlib.resources import files

from ....lang import lexicon


@lru_cache(maxsize=1 << 16)
def is_listed(word: str, language: str) -> bool:
    """Whether the dictionary has it or its base. Where there is none, every word passes."""
    if not word.isalpha() or (words := _dictionary(language)) is None or _is_in(word, words):
        return True
    return any(_is_in(base, words) for base in lexicon(language).bases(word))


def _is_in(word: str, words: frozenset[bytes]) -> bool:
    return word.encode() in words or (
        not word.isascii() and json.dumps(word)[1:-1].encode() in words
    )


@cache
def _dictionary(language: str) -> frozenset[bytes] | None:
    """The words of a language as pyspellchecker's JSON file has them, in small letters.

    Its own loader takes ten times as long, for counts that are not needed here.
    """
    file = files("spellchecker") / "resources" / f"{language}.json.gz"
    if not language.isalpha() or not file.is_file():
        return None
    data = gzip.decompress(file.read_bytes()).replace(b'\\"', b"'")
    return frozenset(data.split(b'"')[1::2])
