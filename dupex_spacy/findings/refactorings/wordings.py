"""The long wordings that a short term could replace, each with its forms and their places."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from ..corpus import Corpus
from ..phrases.names import Span
from .definitions import Definition
from .rewriting import Term

# The symbols of one way of writing.
Form = tuple[int, ...]
Kind = Literal["chain", "name", "pair"]


@dataclass
class Wording:
    """One chain or name: for each way of writing it, the positions at which it stands."""

    kind: Kind
    forms: dict[Form, list[int]]

    @cached_property
    def usual(self) -> Form:
        """The most frequent form."""
        return max(self.forms, key=lambda form: (len(self.forms[form]), form))


class Candidate(NamedTuple):
    """A term for some places in one instrument, and its definition, if it has one there."""

    kind: str
    term: Term
    spans: list[Span]
    definition: Definition | None
    # The use that a new definition quotes, if not the most frequent, and whether others list less.
    model: Span | None = None
    is_wider: bool = False


def by_form(spans: Iterable[tuple[int, int]], corpus: Corpus) -> dict[Form, list[int]]:
    """The first positions of these spans, by their symbols."""
    forms = defaultdict(list)
    symbols = corpus.tokens.symbols.data
    for start, end in spans:
        forms[tuple(symbols[start:end])].append(start)
    return forms
