"""The copied passages of a fitted corpus, and their copies in new text."""

from base64 import b64decode, b64encode
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ..document.tokens.recipe import Recipe
from ..findings.corpus import Corpus
from ..findings.result import Result
from ..matching.words import words_of
from .copies import Copies
from .marks import KnownMarks, Marks, stored_marks


def stored_passages(result: Result) -> dict[str, Any]:
    """As plain data: each reference, and where its copies stand in each section."""
    words = words_of(result.sections, result.corpus.tokens, result.recipe)
    references: list[tuple[str, dict[str, Any], str]] = []
    for clone in result.clones:
        for copies in clone.passages:
            first, last = words.bounds[copies[0].index : copies[0].index + 2]
            start, end = first + words.starts[first:last].searchsorted(
                [copies[0].start, copies[0].end]
            )
            ids = b64encode(words.ids[start:end].astype("<i4").tobytes()).decode()
            references.append((clone.id, clone.figures, ids))
    places = (copies for clone in result.clones for copies in clone.passages)
    return {"references": references, "sections": stored_marks(result.sections, places)}


class Passages:
    """Finds the stored references in each section alone."""

    def __init__(self, stored: dict[str, Any], recipe: Recipe) -> None:
        self._references, self._recipe = stored["references"], recipe
        self._known = KnownMarks(stored["sections"], self._references)

    @cached_property
    def _copies(self) -> Copies:
        stored = (np.frombuffer(b64decode(ids), "<i4") for *_, ids in self._references)
        return Copies([ids.astype(np.int32) for ids in stored])

    def find(self, corpus: Corpus) -> Iterator[Marks]:
        """The copies in each section. One of the fitted corpus keeps the marks it had."""
        words = None
        for index, section in enumerate(corpus.sections):
            if (marks := self._known.of(section)) is None:
                words = words or words_of(corpus.sections, corpus.tokens, self._recipe)
                found = self._copies.find(words, index)
                marks = self._known.placed((*words.place(a, b)[1:], i) for a, b, i in found)
            yield marks
