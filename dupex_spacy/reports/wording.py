"""Findings in the spelling of the source, which reads better than tokens do."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from ..findings.corpus import Corpus, Occurrence
from ..findings.phrases.phrase import Phrase
from ..findings.variants.variant import Variant
from ..tokens import is_placeholder


class Difference(NamedTuple):
    """A passage in three parts, each with the spaces that it has in the source."""

    before: str
    words: str
    after: str


def shared_wording(phrase: Phrase) -> str:
    """The phrase's usual spelling, with a placeholder such as {date} where its copies differ."""
    tokens, sections = phrase._corpus.tokens, phrase._corpus.sections
    copies = phrase.occurrences
    usual = next(i for i, o in enumerate(copies) if " ".join(o.text.split()) == phrase.wording)
    text, done = sections[copies[usual].index].text, copies[usual].start
    parts = []
    for offset, token in enumerate(phrase.tokens):
        if is_placeholder(token):
            places = phrase._positions + offset
            starts, ends = tokens.starts[places].tolist(), tokens.ends[places].tolist()
            values = {
                " ".join(sections[copy.index].text[start:end].lower().split())
                for copy, start, end in zip(copies, starts, ends, strict=True)
            }
            if len(values) > 1:
                parts += [text[done : starts[usual]], token]
                done = ends[usual]
    return "".join(parts) + text[done : copies[usual].end]


def usual_example(variant: Variant) -> tuple[Occurrence, Occurrence]:
    """A passage with the usual wording, and its differing words, in their most common spelling."""
    spellings = Counter(place.text for place in variant.usual_occurrences)
    examples = zip(variant.usual_passages, variant.usual_occurrences, strict=True)
    return min(examples, key=lambda pair: (pair[1].text.isupper(), -spellings[pair[1].text]))


def difference(corpus: Corpus, passage: Occurrence, place: Occurrence, words: str) -> Difference:
    """Split a variant's passage at `place`. Where `words` is empty, nothing stands there."""
    start, end = place.start, place.end
    if not words:
        # The place covers the token on either side of the gap.
        own = slice(*corpus.tokens.bounds[place.index : place.index + 2])
        ends = corpus.tokens.ends[own]
        start = end = int(ends[np.searchsorted(ends, start, side="right")])
    text = corpus.sections[place.index].text
    return Difference(text[passage.start : start], text[start:end], text[end : passage.end])
