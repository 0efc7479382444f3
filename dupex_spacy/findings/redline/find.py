"""From two documents to their redline."""

import warnings
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...document.tokens.recipe import Recipe
from ...document.tokens.scripts import NO_SPACES, lacks_spaces
from ...matching.edits import edits_between
from ...matching.renamings import mark_throughout
from ...matching.renumbering import mark_followers
from ...matching.words import Words, words_of
from ...progress import Progress, silent
from ...section import Section
from ..corpus import Corpus, Occurrence
from .chance import WORDING, without_chance
from .cutting import paired
from .matching import heaviest_rising
from .moves import aligned
from .redline import Document, Pair, Redline
from .sides import PARAGRAPH, Side, sides_of

Span = tuple[int, int]


def find_redline(
    first: Sequence[Section], second: Sequence[Section], recipe: Recipe, progress: Progress = silent
) -> Redline:
    """Pair the passages of two documents, and list their edits."""
    sections = [*first, *second]
    corpus = Corpus(sections, recipe.tokens(sections, progress), cuts=[len(first)])
    if lacks_spaces(corpus.tokens):
        warnings.warn(NO_SPACES, stacklevel=3)
    progress("comparing", 0, None)
    words = words_of(corpus.outlines, corpus.tokens, recipe)
    one, other = sides_of(words, len(first))
    reordered, matches = aligned(one, other)
    firm = without_chance(one, reordered, matches)
    stretches = paired(one, reordered, firm)
    spans = [(a.span, b.span) for a, b in stretches]

    is_alone = np.ones(len(words.ids), dtype=bool)
    for span in (span for both in spans for span in both):
        is_alone[slice(*span)] = False
    alone = [_paragraphs(side, is_alone[side.positions]) for side in (one, other)]

    def place_of(span: Span) -> Occurrence:
        return corpus.occurrence(*words.place(*span, is_tile=True))

    sizes = [len(a) + len(b) for a, b in stretches]
    in_order = heaviest_rising([start for _, (start, _) in spans], sizes)
    pairs = []
    for (a, b), stays in zip(spans, in_order, strict=True):
        similarity, edits = edits_between(words, a, b, are_tiles=True)
        pairs.append(Pair(place_of(a), place_of(b), similarity, not stays, edits))
    mark_throughout([edit for pair in pairs for edit in pair.edits], first, second)
    partners, ys = np.full(len(words.ids), -1), reordered.positions[firm.ys]
    partners[firm.xs], partners[ys] = ys, firm.xs
    placed = ((p.first.index, p.second.index, edit) for p in pairs for edit in p.edits)
    mark_followers(placed, corpus.documents, words, partners)

    # Passages that are too far apart to be a pair can still share wordings.
    rest = matches.only(is_alone[matches.xs] & is_alone[reordered.positions[matches.ys]])
    shared = sum(pair.similarity * size for pair, size in zip(pairs, sizes, strict=True))
    shared += 2 * int(rest.in_runs(WORDING).sum())
    only_first, only_second = (
        sorted([*map(place_of, spans), *marks], key=lambda place: (place.index, place.start))
        for spans, marks in zip(alone, _bare_marks(corpus, words, len(first)), strict=True)
    )
    return Redline(
        round(shared / len(words.ids), 9) if len(words.ids) else 1.0,
        pairs,
        only_first,
        only_second,
        (
            Document(first, len(one.ids), int(is_alone[one.positions].sum())),
            Document(second, len(other.ids), int(is_alone[other.positions].sum())),
        ),
        recipe.settings,
    )


def _paragraphs(side: Side, chosen: np.ndarray) -> list[Span]:
    """The chosen words, cut where a paragraph begins."""
    changes = np.diff(chosen, prepend=False, append=False)
    cuts = np.flatnonzero(changes | (side.edges >= PARAGRAPH)).tolist()
    offset = int(side.positions[0]) if len(chosen) else 0
    return [(offset + start, offset + end) for start, end in pairwise(cuts) if chosen[start]]


def _bare_marks(corpus: Corpus, words: Words, middle: int) -> list[list[Occurrence]]:
    """Of each document, the sections with marks and no word, unless the other has the same."""
    sides: list[list[Occurrence]] = [[], []]
    marks: list[list[str]] = [[], []]
    bounds = corpus.tokens.bounds
    for index in np.flatnonzero((np.diff(words.bounds) == 0) & (np.diff(bounds) > 1)).tolist():
        start, end = bounds[index], bounds[index + 1] - 1
        sides[index >= middle].append(corpus.between(start, end))
        marks[index >= middle] += corpus.tokens.words(corpus.tokens.symbols[start:end].tolist())
    return sides if marks[0] != marks[1] else [[], []]
