"""From groups of copies to ranked clones."""

from collections import Counter
from hashlib import sha256

import numpy as np

from ...document.tokens.recipe import Recipe
from ...matching.edits import edits_between
from ...matching.index import Index
from ...matching.links import Links
from ...matching.renamings import mark_renamings
from ...matching.words import Flag, Words, words_of
from ...progress import Progress
from ..corpus import Corpus
from .clone import Clone, Copy
from .files import near_copies
from .nesting import Group, Span, groups_in
from .precedents import with_precedents

# The least share of function words in running text.
_PROSE = 0.36
_SMALL = int(Flag.SMALL)


def find_clones(
    corpus: Corpus, recipe: Recipe, progress: Progress, drafted: int | None = None
) -> list[Clone]:
    """The copied passages, those first by which a drafter gains most.

    With `drafted`, those of so many sections; the others are a bank, and give references.
    """
    if not recipe.settings.clones or not corpus.tokens.count:
        return []
    words = words_of(corpus.outlines, corpus.tokens, recipe)
    if drafted is None:
        drafted, links = len(corpus.sections), Links(words)
    else:
        known = Index(words.part(drafted, len(corpus.sections)))
        links = known.ask(words.part(0, drafted), within=True)
    bank = int(words.bounds[drafted])
    groups = list(with_precedents(groups_in(links), words, bank))
    bundles = near_copies([group.spans for group in groups], words)
    for group in groups:
        # Files were put in order, but a precedent stays the reference.
        group.spans.sort(key=lambda span: span[0] < bank)
    clones, names = [], Counter[str]()
    for done, bundle in enumerate(bundles):
        progress("comparing copies", done, len(bundles))
        clone = _clone([groups[i] for i in bundle], words, corpus, drafted)
        # Two groups can share their reference.
        names[clone.id] += 1
        if names[clone.id] > 1:
            clone.id = "c" + sha256(f"{clone.id} {names[clone.id]}".encode()).hexdigest()[:12]
        clones.append(clone)
    ids = {groups[i].number: c.id for c, part in zip(clones, bundles, strict=True) for i in part}
    for clone, bundle in zip(clones, bundles, strict=True):
        larger = {ids[number] for i in bundle for number in groups[i].within if number in ids}
        clone.within = sorted(larger - {clone.id})
    return sorted(clones, key=lambda clone: (-clone.gain, clone.id))


def _copies(spans: list[Span], words: Words, corpus: Corpus) -> list[Copy]:
    """The copies at these spans, of which the first is the reference."""
    copies: list[Copy] = []
    for span in spans:
        index, start, end = words.place(*span)
        section = words.sections[index]
        copy = Copy(section.id, start, end, section.text[start:end], index)
        copy.outline = corpus.outlines[index]  # type: ignore[misc]
        if copies:
            copy.similarity, copy.edits = edits_between(words, spans[0], span)
        copies.append(copy)
    return copies


def _clone(groups: list[Group], words: Words, corpus: Corpus, drafted: int) -> Clone:
    start, end = groups[0].spans[0]
    name = "c" + sha256(words.ids[start:end].astype("<i4").tobytes()).hexdigest()[:12]
    passages = [_copies(group.spans, words, corpus) for group in groups]
    for reference, *_ in passages:
        reference.in_bank = reference.index >= drafted
    by_copy: dict[object, list[Copy]] = {}
    for copy in (copy for copies in passages for copy in copies[1:]):
        by_copy.setdefault(copy.source.file if groups[1:] else id(copy), []).append(copy)
    for copies in by_copy.values():
        mark_renamings([edit for copy in copies for edit in copy.edits])
    sizes = [group.spans[0][1] - group.spans[0][0] for group in groups]
    gain = sum(_gain(*pair, words) for pair in zip(passages, groups, strict=True))
    return Clone(name, sum(sizes), passages[0], gain, passages[1:])


def _gain(copies: list[Copy], group: Group, words: Words) -> float:
    """The words that are repeated, and up to as much again where the meaning has drifted apart."""
    others, flags = copies[1:], words.flags[slice(*group.spans[0])]
    # To follow a precedent word for word is as it should be.
    if copies[0].in_bank and len(others) == 1 and not others[0].edits:
        return 0.0
    # Tables, addresses and signature blocks have few function words, and repeat by design.
    prose = min(np.count_nonzero(flags & _SMALL) / (_PROSE * len(flags)), 1) ** 4
    # What is rewritten is not repeated, and a loose copy is hard to merge.
    repeated = (
        len(flags) * group.news * prose * sum(copy.similarity**3 for copy in others) / len(others)
    )
    changes = len({(e.usual_start, e.found) for c in others for e in c.edits if e.is_pointed})
    return round(float(repeated) * (1 + changes / (changes + 2)), 1)
