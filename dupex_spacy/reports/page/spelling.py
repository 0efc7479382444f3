"""Phrases, differences and templates as the source spells them, in runs that the page can mark.

A run is plain text, or a pair of a placeholder's value and its label, or, in a template,
`{"options": [runs, ...]}`.
"""

import re
from collections.abc import Iterator
from typing import Any

from ...document.tokens import BREAK, is_placeholder
from ...findings.corpus import Corpus, Occurrence
from ...findings.phrases.families.spelling import Runs, Value, merged
from ...findings.phrases.phrase import Phrase
from ...findings.variants.variant import Variant
from ...prose import spaced

# The characters that are shown on either side of a difference.
_CONTEXT = 65
_SPACE = re.compile(r"\s+")
_LABELS = {"{enum}": "item number", "{money}": "sum of money", "{term}": "defined term"}


def label_of(placeholder: str) -> str:
    """What a reader calls such a value."""
    return _LABELS.get(placeholder, placeholder[1:-1])


def phrase_runs(phrase: Phrase) -> Runs:
    """The phrase's usual spelling, with the values of that copy."""
    if not any(map(is_placeholder, phrase.tokens)):
        return [phrase.wording]
    copy = phrase.occurrences[phrase.usual_copy]
    return merged(_source_runs(phrase.corpus, copy.index, copy.start, copy.end))


def difference_runs(
    variant: Variant, passage: Occurrence, place: Occurrence, words: str
) -> tuple[Runs, str, Runs, tuple[int, int]]:
    """The differing words of a variant's passage, a line or so on either side, and its range."""
    corpus = variant.corpus
    before, differing, after = variant.split(passage, place, words)
    start, end = passage.start + len(before), passage.end - len(after)
    text = place.source.text
    low, high = passage.start, passage.end
    if len(before) > _CONTEXT:
        space = _SPACE.search(text, start - _CONTEXT, start - 1)
        low = space.end() if space else start - _CONTEXT
    if len(after) > _CONTEXT:
        space = _SPACE.search(text, end + _CONTEXT, min(end + 2 * _CONTEXT, high))
        high = space.start() if space else min(end + 2 * _CONTEXT, high)
    low, high = _whole_tokens(corpus, place.index, low, high)
    return (
        merged(_source_runs(corpus, place.index, low, start)),
        spaced(differing),
        merged(_source_runs(corpus, place.index, end, high)),
        (low, high),
    )


def _whole_tokens(corpus: Corpus, index: int, start: int, end: int) -> tuple[int, int]:
    """The range, widened so that it cuts no value such as "30 days" in two."""
    section = slice(*corpus.tokens.bounds[index : index + 2])
    starts, ends = corpus.tokens.starts[section], corpus.tokens.ends[section]
    first, last = ends.searchsorted(start, side="right"), starts.searchsorted(end) - 1
    return min(start, int(starts[first])), max(end, int(ends[last]))


def _source_runs(corpus: Corpus, index: int, start: int, end: int) -> Iterator[Any]:
    tokens, text = corpus.tokens, corpus.sections[index].text
    low, high = tokens.bounds[index : index + 2]
    first, last = low + tokens.starts[low:high].searchsorted((start, end))
    for position, symbol in enumerate(tokens.symbols[first:last].tolist(), first):
        if symbol != BREAK and is_placeholder(token := tokens.vocabulary[symbol]):
            yield spaced(text[start : tokens.starts[position]])
            start = min(tokens.ends[position], end)
            yield spaced(text[tokens.starts[position] : start]), label_of(token)
    yield spaced(text[start:end])


def template_runs(runs: Runs) -> Runs:
    """A family's runs, with the label of each value."""

    def labelled(run: Any) -> Any:
        if isinstance(run, dict):
            return {"options": list(map(template_runs, run["options"]))}
        return (run.text, label_of(run.placeholder)) if isinstance(run, Value) else run

    return list(map(labelled, runs))
