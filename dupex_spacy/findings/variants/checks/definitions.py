"""The terms that a document defines twice."""

from collections.abc import Iterator
from typing import NamedTuple

from ....document.terms import Definition, Form, Term
from ...citations import citation
from ..suspects import Explanation, Suspect, Suspects, gathered
from ..text import Text

Words = tuple[str, ...]


class Glossary(NamedTuple):
    """The capitalised terms of a document, among the tokens."""

    whole: range
    terms: list[Term]
    # By the tokens of a term, the positions at which it is defined or pointed to.
    positions: dict[Words, list[int]]


def glossaries(text: Text) -> list[Glossary]:
    """One for each document that should keep to one set of terms, and has any."""
    found, bounds = [], text.tokens.bounds
    for start in text.in_short_documents(bounds[[min(d.sections) for d in text.corpus.documents]]):
        document = text.corpus.documents.of(int(text.tokens.sections_of(start)))
        terms = [term for term in document.glossary.terms if term.name[0].isupper()]
        positions: dict[Words, list[int]] = {}
        for term in terms:
            for place in (*term.definitions, *term.limbs, *term.pointers):
                if place.term[0].isupper():
                    words = place.tokens
                    positions.setdefault(words, []).append(_range(text, place)[0])
        if positions:
            whole = range(start, bounds[max(document.sections) + 1])
            found.append(Glossary(whole, terms, positions))
    return found


def defined_twice(text: Text, all_glossaries: list[Glossary]) -> Suspects:
    """The second definition is the place."""
    found = [twice for glossary in all_glossaries for twice in _twice(text, glossary.terms)]
    return gathered("definitions", found)


def _twice(text: Text, terms: list[Term]) -> Iterator[Suspect]:
    made = [list(filter(_is_plain, term.definitions)) for term in terms]
    twice = [places for places in made if len(places) > 1]
    # Where many are, an annex or a further contract has terms of its own.
    share = (len(twice) - 1) / max(sum(map(bool, made)), 1)
    for first, second in (places for places in twice if len(places) == 2):
        # "Service" and "Services" may be two things.
        if first.term.lower() == second.term.lower():
            place, term = text.corpus.between(*_range(text, first)), second.term
            cited = citation([place]).removeprefix(place.source.file or "").strip(", ")
            reason = f"“{term}” is defined a second time"
            reason += f"; the first definition is in {cited}." if cited[:1].isalnum() else "."
            explanation = Explanation(
                term, "defined term", reason, "slip", (0, 0), 1, [_range(text, first)], term
            )
            by_verb = [first.form, second.form].count(Form.MEANS)
            features = {"by_verb": by_verb, "others_twice": share**0.5}
            yield Suspect(*_range(text, second), features, explanation)


def _is_plain(place: Definition) -> bool:
    """Whether it is meant as the term's one definition: "X" means, or (the "X")."""
    return bool(place.verb if place.form == Form.MEANS else place.edge and place.quotes)


def _range(text: Text, place: Definition) -> tuple[int, int]:
    return text.corpus.positions_of(text.corpus.occurrence(place.section, place.start, place.end))
