"""The copied passages of a fitted corpus, and their copies in new text."""

from base64 import b64decode, b64encode
from collections import defaultdict
from typing import Any

import numpy as np

from ..document.tokens.recipe import Recipe
from ..findings.corpus import Corpus
from ..findings.result import Result
from ..matching.copies import whole_copies
from ..matching.edits import edits_between
from ..matching.index import Index, excerpts
from ..matching.words import Flag, Words, words_of
from .marks import KnownMarks, Marks, copy_record, stored_marks

# The words after a passage that tell whether it ends a sentence or an item.
_AFTER = 2


def stored_passages(result: Result) -> dict[str, Any]:
    """As plain data: each reference, and where its copies stand in each section."""
    words = words_of(result.corpus.outlines, result.corpus.tokens, result.recipe)
    passages = [(clone, copies) for clone in result.clones for copies in clone.passages]
    references, spans = [], []
    for clone, (reference, *_) in passages:
        start, end = words.within(reference.index, reference.start, reference.end)
        ids = b64encode(words.ids[start:end].astype("<i4").tobytes()).decode()
        references.append((clone.id, clone.figures, ids))
        spans.append((start, min(end + _AFTER, int(words.bounds[reference.index + 1]))))
    return {
        "references": references,
        "sections": stored_marks(result.sections, (copies for _, copies in passages)),
        "index": Index(excerpts(words, spans)).record(),
    }


class Passages:
    """Finds the stored references in each section alone."""

    def __init__(self, stored: dict[str, Any], recipe: Recipe) -> None:
        self._references, self._recipe = stored["references"], recipe
        self._known = KnownMarks(stored["sections"], self._references)
        ids = [np.frombuffer(b64decode(ids), "<i4") for *_, ids in self._references]
        self._sizes, self._has_text = np.array(list(map(len, ids)), np.int32), "index" in stored
        language = recipe.settings.language
        self._index = (
            Index.from_record(stored["index"], language) if self._has_text else Index(_bare(ids))
        )

    def find(self, corpus: Corpus) -> list[Marks]:
        """The copies in each section. One of the fitted corpus keeps the marks it had."""
        links = self._index.ask(words_of(corpus.outlines, corpus.tokens, self._recipe))
        words, found = links.words, defaultdict(list)
        for index, start, end, number in whole_copies(links, self._sizes):
            found[index].append((*words.place(start, end)[1:], number))
        marks: list[Marks] = [{} for _ in corpus.sections]
        for index, section in enumerate(corpus.sections):
            places = self._known.places_in(section)
            for start, end, number in found[index] if places is None else places:
                name, figures, _ = self._references[number]
                first, span = (
                    int(words.bounds[len(marks) + number]),
                    words.within(index, start, end),
                )
                reference, copy = (first, first + int(self._sizes[number])), None
                if self._has_text:
                    copy = copy_record(start, end, *edits_between(words, reference, span))
                marks[index][start, end, name] = figures | {"copy": copy}
        return marks


def _bare(passages: list[np.ndarray]) -> Words:
    """Of a model that kept only the ids of its words. Each passage is taken for one sentence."""
    ids = np.concatenate(passages).astype(np.int32)
    bounds = np.cumsum([0, *map(len, passages)], dtype=np.int32)
    flags, offsets = np.full(len(ids), Flag.CONTENT, np.uint16), np.zeros_like(ids)
    flags[bounds[:-1]] |= int(Flag.SENTENCE | Flag.UNIT)
    return Words([], "", ids, flags, offsets, offsets, bounds)
