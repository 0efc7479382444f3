"""From two documents to their redline."""

import re
import warnings
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...document.tokens.recipe import Recipe
from ...document.tokens.scripts import NO_SPACES, lacks_spaces
from ...lang import lexicon
from ...matching.edits import edits_between
from ...matching.renamings import mark_throughout
from ...matching.words import Words
from ...progress import Progress, silent
from ...section import Section
from ..clones.find import words_of
from ..corpus import Corpus, Occurrence
from .chance import WORDING, without_chance
from .cutting import paired
from .matching import heaviest_rising
from .meaning import mark_meaning
from .moves import aligned
from .redline import Document, Pair, Redline
from .sides import PARAGRAPH, Side, sides_of

Span = tuple[int, int]

_MARKS = re.compile(r"[^\w\s]*")


def find_redline(
    first: Sequence[Section], second: Sequence[Section], recipe: Recipe, progress: Progress = silent
) -> Redline:
    """Pair the passages of two documents, and list their edits."""
    sections = [*first, *second]
    corpus = Corpus(sections, recipe.tokens(sections, progress))
    if lacks_spaces(corpus.tokens):
        warnings.warn(NO_SPACES, stacklevel=3)
    progress("comparing", 0, None)
    words = words_of(corpus, recipe)
    one, other = sides_of(words, len(first))
    reordered, matches = aligned(one, other)
    stretches = paired(one, reordered, without_chance(one, reordered, matches))
    spans = [(a.span, b.span) for a, b in stretches]

    is_alone = np.ones(len(words.ids), dtype=bool)
    for span in (span for both in spans for span in both):
        is_alone[slice(*span)] = False
    alone = [_paragraphs(side, is_alone[side.positions]) for side in (one, other)]
    place_of = _places([span for group in (*spans, *alone) for span in group], words, corpus)

    sizes = [len(a) + len(b) for a, b in stretches]
    in_order = heaviest_rising([start for _, (start, _) in spans], sizes)
    pairs = []
    for (a, b), stays in zip(spans, in_order, strict=True):
        similarity, edits = edits_between(words, a, b, recipe.settings.language)
        pairs.append(Pair(place_of[a], place_of[b], similarity, not stays, edits))
    mark_throughout([edit for pair in pairs for edit in pair.edits], first, second)
    mark_meaning(pairs, words, lexicon(recipe.settings.language))

    # Passages that are too far apart to be a pair can still share wordings.
    rest = matches.only(is_alone[matches.xs] & is_alone[reordered.positions[matches.ys]])
    shared = sum(pair.similarity * size for pair, size in zip(pairs, sizes, strict=True))
    shared += 2 * int(rest.in_runs(WORDING).sum())
    return Redline(
        round(shared / len(words.ids), 9) if len(words.ids) else 1.0,
        pairs,
        [place_of[span] for span in alone[0]],
        [place_of[span] for span in alone[1]],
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


def _places(spans: list[Span], words: Words, corpus: Corpus) -> dict[Span, Occurrence]:
    """Each with the marks that follow its last word, as far as they are not the next one's."""
    places: dict[Span, Occurrence] = {}
    following = None
    for span in sorted(spans, reverse=True):
        index, start, end = words.place(*span)
        text = corpus.sections[index].text
        end += len(marks[0]) if (marks := _MARKS.match(text, end)) else 0
        if following and following.index == index:
            end = min(end, following.start)
        places[span] = following = corpus.occurrence(index, start, end)
    return places
