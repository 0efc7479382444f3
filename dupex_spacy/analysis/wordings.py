"""The long wordings that a short term could replace, each with its forms and their places."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from .corpus import Corpus

Form = tuple[int, ...]
Kind = Literal["definition", "acronym"]


@dataclass
class Wording:
    """One chain or name: for each way of writing it, the positions at which it stands."""

    kind: Kind
    forms: dict[Form, list[int]]


def stem(token: str) -> str:
    """Enough of a word to match its English plural."""
    if token.endswith("ies"):
        return token[:-3] + "y"
    return token.removesuffix("s")


def bag(form: Iterable[int], shape: bytes, corpus: Corpus) -> tuple[str, ...]:
    """What all forms of a wording share: its content words and numbers, in any order."""
    vocabulary = corpus.tokens.vocabulary
    pairs = zip(form, shape, strict=True)
    return tuple(sorted(stem(vocabulary[symbol]) for symbol, letter in pairs if letter in b"wW9"))


def by_form(places: Iterable[tuple[int, int]], corpus: Corpus) -> dict[Form, list[int]]:
    """The first positions of these stretches, by their symbols."""
    forms = defaultdict(list)
    symbols = memoryview(corpus.tokens.symbols)  # type: ignore[arg-type]
    for start, end in places:
        forms[tuple(symbols[start:end])].append(start)
    return forms
