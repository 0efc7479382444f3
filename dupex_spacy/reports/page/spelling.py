"""Phrases, differences and templates as the source spells them, in runs that the page can mark.

A run is plain text, or a pair of a placeholder's value and its label, or, in a template,
`{"options": [runs, ...]}`.
"""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ...findings.corpus import Corpus, Occurrence
from ...findings.families.family import Family
from ...findings.phrases.phrase import Phrase
from ...findings.variants.variant import Variant
from ...prose import spaced
from ...tokens import BREAK, is_placeholder

Runs = list[Any]

# The characters that are shown on either side of a difference.
_CONTEXT = 65
_SPACE = re.compile(r"\s+")
# A sign of the notation, a placeholder, or a token in which such signs are escaped.
_TEMPLATE_ITEM = re.compile(r"[\[|\]]|\{\w[\w ]*\}|(?:\\.|[^\s\[|\]])+")
_LABELS = {"{enum}": "item number", "{money}": "sum of money", "{term}": "defined term"}


class _Token(NamedTuple):
    token: str
    # What parts it from the token before: a space or nothing.
    space: str
    text: str


def label_of(placeholder: str) -> str:
    """What a reader calls such a value."""
    return _LABELS.get(placeholder, placeholder[1:-1])


def phrase_runs(phrase: Phrase) -> Runs:
    """The phrase's usual spelling, with the values of that copy."""
    if not any(map(is_placeholder, phrase.tokens)):
        return [phrase.wording]
    copy = phrase.occurrences[phrase.usual_copy]
    return _merged(_source_runs(phrase.corpus, copy.index, copy.start, copy.end))


def difference_runs(
    variant: Variant, passage: Occurrence, place: Occurrence, words: str
) -> tuple[Runs, str, Runs, tuple[int, int]]:
    """The differing words of a variant's passage, a line or so on either side, and its range."""
    corpus = variant.result.corpus
    before, own, after = variant.split(passage, place, words)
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
        _merged(_source_runs(corpus, place.index, low, start)),
        spaced(own),
        _merged(_source_runs(corpus, place.index, end, high)),
        (low, high),
    )


def _whole_tokens(corpus: Corpus, index: int, start: int, end: int) -> tuple[int, int]:
    """The range, widened so that it cuts no value such as "30 days" in two."""
    own = slice(*corpus.tokens.bounds[index : index + 2])
    starts, ends = corpus.tokens.starts[own], corpus.tokens.ends[own]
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


def template_runs(family: Family) -> Runs:
    """The family's template, with the capitals and spaces of its phrases."""
    following: dict[tuple[str | None, str], _Token] = {}
    for phrase in family.phrases:
        previous = ""
        for token in _spelling(phrase):
            following.setdefault((previous, token.token), token)
            following.setdefault((None, token.token), token)
            previous = token.token
    items = iter(_TEMPLATE_ITEM.findall(family.template))
    return _options(items, [""], following)[0][0]


def _options(
    items: Iterator[str], entry: list[str], following: dict[tuple[str | None, str], _Token]
) -> tuple[list[Runs], list[str]]:
    """The alternatives up to the closing bracket, and the tokens in which they can end."""
    options: list[Runs] = [[]]
    previous, exits = entry, []
    for item in items:
        if item == "]":
            break
        if item == "|":
            exits += previous
            options.append([])
            previous = entry
        elif item == "[":
            inner, ends = _options(items, previous, following)
            previous = ends + previous if len(inner) == 1 else ends
            options[-1] += _choice(inner)
        else:
            name = re.sub(r"\\(.)", r"\1", item)
            token = next(filter(None, (following.get((p, name)) for p in (*previous, None))))
            options[-1] += [token.space, _run(token)]
            previous = [name]
    return [_merged(option) for option in options], exits + previous


def _choice(options: list[Runs]) -> Runs:
    """The space with which an alternative begins goes before the bracket."""
    space = ""
    for option in options:
        if option and isinstance(option[0], str) and option[0].startswith(" "):
            space, option[0] = " ", option[0][1:]
    return [space, {"options": [_merged(option) for option in options]}]


def _spelling(phrase: Phrase) -> Iterator[_Token]:
    corpus = phrase.corpus
    usual = phrase.usual_copy
    copy, first = phrase.occurrences[usual], phrase.positions[usual]
    text, done = copy.source.text, copy.start
    own = slice(first, first + phrase.length)
    starts, ends = corpus.tokens.starts[own].tolist(), corpus.tokens.ends[own].tolist()
    for token, start, end in zip(phrase.tokens, starts, ends, strict=True):
        # One character can give several tokens, as "½" does.
        start = max(start, done)
        yield _Token(token, " " if start > done else "", spaced(text[start:end]))
        done = end


def _run(token: _Token) -> Any:
    return (token.text, label_of(token.token)) if is_placeholder(token.token) else token.text


def _merged(runs: Iterable[Any]) -> Runs:
    merged: Runs = []
    for run in filter(None, runs):
        if isinstance(run, str) and merged and isinstance(merged[-1], str):
            merged[-1] += run
        else:
            merged.append(run)
    return merged
