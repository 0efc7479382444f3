"""The long wordings that a short term could replace, each with its forms and their places."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ..corpus import Corpus
from ..savings import words_saved

# The symbols of one way of writing.
Form = tuple[int, ...]
Kind = Literal["definition", "acronym"]


@dataclass
class Wording:
    """One chain or name: for each way of writing it, the positions at which it stands."""

    kind: Kind
    forms: dict[Form, list[int]]

    @cached_property
    def usual(self) -> Form:
        """The most frequent form."""
        return max(self.forms, key=lambda form: (len(self.forms[form]), form))


def estimate(kind: Kind, uses: list[tuple[bytes, int]]) -> int:
    """The words saved, from the letters and the count of each form, the usual form first."""
    sizes = [(_words(shape), count) for shape, count in uses]
    return words_saved(sizes, term=1 if kind == "acronym" else 2)


def _words(shape: bytes) -> int:
    return len(shape.translate(None, b",-'.")) - shape.count(b"-") - shape.count(b"'s")


def by_form(spans: Iterable[tuple[int, int]], corpus: Corpus) -> dict[Form, list[int]]:
    """The first positions of these spans, by their symbols."""
    forms = defaultdict(list)
    symbols = corpus.tokens.symbols.data
    for start, end in spans:
        forms[tuple(symbols[start:end])].append(start)
    return forms
