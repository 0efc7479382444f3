"""All that depends on a language: one folder for each, named by its code.

A folder's `__init__.py` may give each part that a function here asks for, such as `LEXICON`, and
its module `placeholders` may give `PLACEHOLDERS`. For a part that it lacks, that of `xx` serves.
"""

from collections.abc import Callable
from functools import cache, reduce
from importlib import import_module
from importlib.util import find_spec
from operator import add, or_
from pkgutil import iter_modules
from typing import Any

from .outline import OutlineWords
from .printing import PrintWords
from .wording import Grammar, Naming, Paraphrases, Phrasing, Things
from .words import Defining, Lexicon, SentenceWords, word_set

__all__ = ["Grammar", "Lexicon", "SentenceWords", "word_set"]

NEUTRAL = "xx"


def lexicon(language: str) -> Lexicon:
    """The function words and word forms of a language."""
    return _part(language, "LEXICON")


def sentence_words(language: str) -> SentenceWords:
    """The words that tell where its sentences end."""
    return _part(language, "SENTENCE_WORDS")


def defining(language: str) -> Defining:
    """How it defines a term."""
    return _part(language, "DEFINING")


def grammar(language: str) -> Grammar:
    """The classes of its small words."""
    return _part(language, "GRAMMAR")


def phrasing(language: str) -> Phrasing:
    """Where its phrases begin and end, and its stock wording."""
    return _part(language, "PHRASING")


def paraphrases(language: str) -> Paraphrases:
    """The words that its drafters put for each other."""
    return _part(language, "PARAPHRASES")


def naming(language: str) -> Naming:
    """How it names bodies and laws."""
    return _part(language, "NAMING")


def things(language: str) -> Things:
    """Its terms for the things in a list."""
    return _part(language, "THINGS")


@cache
def outline_words(language: str | None = None) -> OutlineWords:
    """Those of one language, or of all, since a file is read before its language is known."""
    return _merged([language] if language else _codes(), "OUTLINE_WORDS")


@cache
def print_words() -> PrintWords:
    """Those of all languages, for the same reason."""
    return _merged(_codes(), "PRINT_WORDS")


def has_placeholders(language: str) -> bool:
    """Whether it has placeholder rules of its own. They are not loaded to find out."""
    has_folder = language != NEUTRAL and language in _codes()
    return has_folder and find_spec(f"{__name__}.{language}.placeholders") is not None


def likelier_language(count: Callable[[str], int], language: str) -> str | None:
    """Another language, if its small words are much more frequent in a text than this one's."""
    lists = {code: lexicon(code).small_words for code in _codes()}
    counts = {code: sum(map(count, words)) for code, words in lists.items() if words}
    best = max(counts, key=counts.__getitem__)
    return best if language in counts and counts[best] > 3 * counts[language] + 20 else None


def language_of(text: str) -> str:
    """The language that has the most small words at the start of a text."""
    words = text[:600].split()
    counts = {code: sum(map(lexicon(code).small_words.__contains__, words)) for code in _codes()}
    return max(counts, key=counts.__getitem__) if any(counts.values()) else NEUTRAL


def _merged(codes: list[str], name: str) -> Any:
    """One part with the words of all these languages. A pattern matches what any of theirs does."""
    parts = [_part(code, name) for code in codes]
    values: dict[str, Any] = {}
    for field in vars(parts[0]):
        given = [getattr(part, field) for part in parts]
        if isinstance(given[0], str):
            values[field] = f"(?x:{'|'.join(dict.fromkeys(filter(None, given)))})"
        else:
            values[field] = reduce(add if isinstance(given[0], tuple) else or_, given)
    return type(parts[0])(**values)


def _codes() -> list[str]:
    return _folders(*__path__)


@cache
def _folders(*paths: str) -> list[str]:
    return [module.name for module in iter_modules(paths) if module.ispkg]


@cache
def _part(language: str, name: str) -> Any:
    folder = import_module(f"{__name__}.{language if language in _codes() else NEUTRAL}")
    return getattr(folder, name, None) or _part(NEUTRAL, name)
