"""The terms that each document defines, and those that it defines twice."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....lang import sentence_words
from ...citations import citation
from ..suspects import Charge, Found, Suspects, by_rule
from ..text import Text

Words = tuple[str, ...]

_WORD = re.compile(r"\w+|-")
_BY_VERB, _BY_BRACKET = 0.6, 0.3


class Glossary(NamedTuple):
    """The positions of a document, and where each of its capitalised terms stands in quotes."""

    whole: range
    terms: dict[Words, list[int]]


def glossaries(text: Text) -> list[Glossary]:
    """One for each instrument that defines a term."""
    at = text.in_instruments(text.all_of(["{term}"]))
    found: dict[int, Glossary] = {}
    rows = zip(text.documents_of(at).tolist(), at.tolist(), text.spellings(at), strict=True)
    for document, position, spelt in rows:
        if (words := _WORD.findall(spelt)) and words[0][0].isupper():
            if document not in found:
                first, last = np.flatnonzero(text.documents == document)[[0, -1]]
                whole = range(*text.tokens.bounds[[first, last + 1]])
                found[document] = Glossary(whole, defaultdict(list))
            found[document].terms[tuple(word.lower() for word in words)].append(position)
    return list(found.values())


def defined_twice(text: Text, all_glossaries: list[Glossary]) -> Suspects:
    """The second definition is the place."""
    return by_rule("definitions", [own for each in all_glossaries for own in _twice(text, each)])


def _twice(text: Text, glossary: Glossary) -> Iterator[Found]:
    made = [[at for at in own if _force(text, at)] for own in glossary.terms.values()]
    twice = [own for own in made if len(own) > 1]
    # Where many are, an annex or a further contract has terms of its own.
    share = (len(twice) - 1) / max(sum(map(bool, made)), 1)
    for first, second in (own for own in twice if len(own) == 2):
        place, other = (text.corpus.between(at, at + 1) for at in (first, second))
        # A statute says "the term", and defines it anew for each part.
        is_scoped = place.index != other.index and text.wording(second - 1, second) == ("term",)
        # A definition may run: "Fee" means the sum in clause 4 (the "Fee").
        if is_scoped or text.sentence(first) == text.sentence(second):
            continue
        spelt = text.spelt(second, second + 1).strip("\"“”'‘’,. ")
        cited = citation([place]).removeprefix(place.source.file or "").strip(", ")
        reason = f"“{spelt}” is defined a second time"
        reason += f"; the first definition is in {cited}." if cited[:1].isalnum() else "."
        charge = Charge(
            spelt, "defined term", reason, "slip", (0, 0), 1, [(first, first + 1)], spelt
        )
        score = (_force(text, first) + _force(text, second)) / 2
        yield second, second + 1, score / (1 + 12 * share), charge


def _force(text: Text, at: int) -> float:
    """How surely it defines: "X" means, or (the "X"). A mention or a pointer does not."""
    following = text.wording(at + 1, min(at + 6, text.sentence(at)[1]))
    after = [word for word in following if word not in text.words.modals][:1]
    if not sentence_words(text.language_code).meaning_verbs.isdisjoint(after):
        return _BY_VERB
    return _BY_BRACKET * (after == [")"] and "(" in text.wording(at - 2, at))
