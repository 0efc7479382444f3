"""Definitions and acronyms that would save words."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from .corpus import Corpus
from .phrase import Phrase


@dataclass(eq=False)
class Refactoring:
    """A short term for a long wording. It is a proposal: no text is rewritten."""

    kind: Literal["definition", "acronym"]
    term: str
    # The sentence that defines the term.
    proposal: str = field(repr=False)
    # The phrases that hold the wording.
    phrases: list[Phrase] = field(repr=False)
    # The ways in which it is written, each with its count, the most frequent first.
    spellings: list[tuple[str, int]]
    count: int
    # Net of the definition.
    words_saved: int
    # The narrowest level that holds every use, where the sections have levels.
    scope: str | None


def propose_refactorings(phrases: Sequence[Phrase], corpus: Corpus, language: str) -> list[Refactoring]:
    return []
