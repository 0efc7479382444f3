"""Definitions that would save words, and defined terms that go unused."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ....document.document import Document
from ....prose import flat
from ...taken import Taken
from ..names import Names
from ..phrase import Phrase, ranks_at
from .candidates import USES, Candidate
from .offers import Offer, find_offers
from .refactoring import Refactoring
from .rewriting import Rewrite, bracket, rewrite, sentence
from .scopes import narrowest_scope, reach

# A new term must save so many words.
_SAVED = 8


def propose_refactorings(phrases: Sequence[Phrase], names: Names) -> list[Refactoring]:
    """The refactorings, most words saved first. No two replace the same word."""
    taken, found = Taken(len(names.letters)), []
    phrase_at = ranks_at(phrases, names.corpus)
    # By document and term, the sections in which a proposal has given it a meaning.
    given: dict[tuple[Document, tuple[str, ...]], set[int]] = {}
    for document, candidates in sorted(find_offers(names), key=lambda o: _order(o, names)):
        for candidate in candidates:
            spans = sorted(span for span in candidate.spans if taken.is_free(*span))
            if len(spans) < (1 if candidate.definition else USES):
                continue
            sections = frozenset() if candidate.definition else reach(spans, names.corpus)
            others = given.setdefault((document, document.glossary.key(candidate.term.text)), set())
            refactoring = _refactoring(candidate._replace(spans=spans), document, names)
            ranks = Counter(filter(None, phrase_at[[sum(span) // 2 for span in spans]].tolist()))
            refactoring.phrases = [
                phrases[r - 1] for r in sorted(ranks, key=lambda r: (-ranks[r], r))
            ]
            if others.isdisjoint(sections) and _is_worthwhile(refactoring, candidate):
                for start, end in spans:
                    taken.claim([start], end - start)
                others |= sections
                found.append(refactoring)
    return _numbered(sorted(found, key=lambda r: (-r.words_saved, r.proposal, r.scope or "")))


def _order(offer: Offer, names: Names) -> tuple[bool, int, str, str]:
    """A term that is defined goes before a new one, and a longer wording before its parts."""
    first = offer[1][0]
    wording = flat(names.corpus.between(*first.spans[0]).text.lower())
    size = sum(end - start - 1 for start, end in first.spans)
    return not first.definition, -size, first.term.text, wording


def _is_worthwhile(found: Refactoring, candidate: Candidate) -> bool:
    """A term that ends a drift need not save much, and one that is defined nothing."""
    if candidate.model:
        return found.words_saved >= (1 if candidate.is_wider else _SAVED)
    return bool(found.related or (found.phrases and found.words_saved >= _SAVED))


def _refactoring(candidate: Candidate, document: Document, names: Names) -> Refactoring:
    term, spans, definition, model, is_wider = candidate
    corpus = names.corpus
    texts = [flat(corpus.between(*span).text) for span in spans]
    spellings = _spellings(texts)
    rewrites = [rewrite(*span, term, names) for span in spans]
    scope = narrowest_scope([corpus.sections[i] for i in {r.place.index for r in rewrites}])
    usual, cost, place = spellings[0][0], 0, None
    if definition:
        place = corpus.occurrence(definition.section, definition.start, definition.end)
        cited, file = place.outline.citation(place.start), place.source.file
        where = "in " + cited.removeprefix(f"{file}, ") if cited != file else "above"
        proposal = f"Write “{definition.term}” for “{usual}”, as defined {where}."
    elif document.glossary.style.verb or (is_wider and model != spans[0]):
        proposal = sentence(term, model or spans[texts.index(usual)], scope.level, document, names)
        cost = len(proposal.split())
    else:
        proposal = bracket(term, spans[0], document, names)
        rewrites[0] = Rewrite(corpus.between(*spans[0]), proposal)
    kind = "defined term" if definition else "acronym" if term.text.isupper() else "definition"
    return Refactoring(
        *(kind, term.text, proposal, [], spellings, len(spans)),
        words_saved=sum(each.saved for each in rewrites) - cost,
        scope=scope.name,
        occurrences=[each.place for each in rewrites],
        replacements=[each.text for each in rewrites],
        definition=place,
        is_wider=is_wider,
    )


def _spellings(texts: list[str]) -> list[tuple[str, int]]:
    """Each with its count, case aside. Of equally frequent ones, that with fewer capitals."""
    alike: dict[str, Counter[str]] = {}
    for text in texts:
        alike.setdefault(text.lower(), Counter())[text] += 1
    counted = [(max(ways, key=lambda t: (ways[t], t)), ways.total()) for ways in alike.values()]
    return sorted(counted, key=lambda spelling: (-spelling[1], spelling[0]))


def _numbered(refactorings: list[Refactoring]) -> list[Refactoring]:
    """Each with an id of its own, though several documents have a proposal for one wording."""
    seen: Counter[str] = Counter()
    numbered = []
    for refactoring in refactorings:
        numbered.append(replace(refactoring, twin=seen[refactoring.id]))
        seen[refactoring.id] += 1
    return numbered
