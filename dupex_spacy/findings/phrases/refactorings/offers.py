"""For each long wording, the terms that one document could give it."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from ....document.document import Document
from ....document.units import Unit
from ....lang import things
from ..copies import sections_of
from ..names import Names, Span
from .candidates import USES, Candidate, ShortTerm
from .lists import ThingList, can_define, find_lists, party_lists, repeated_lists, synonym_terms
from .long_names import long_names, name_pairs, name_terms
from .places import is_free_standing, places_of
from .rewriting import is_plural
from .scopes import reach
from .unused import unused_terms

# The words that a noun must save in each place.
_SHORTER = 3

# The candidates for one wording in one document, the best first.
Offer = tuple[Document, list[Candidate]]
# Gives the terms for a wording's places, in the sections that their definition would reach.
_Terms = Callable[[list[Span], frozenset[int], Names], Iterable[ShortTerm]]


def find_offers(names: Names) -> Iterator[Offer]:
    """Those for defined terms, for names, and for lists."""
    documents = names.corpus.documents
    for document in documents:
        yield from ((document, [candidate]) for candidate in unused_terms(document, names))
    for spans in long_names(names):
        yield from _offers(spans, name_terms, names)
    lists = list(find_lists(names))
    synonyms: dict[tuple[Document, str], list[ThingList]] = defaultdict(list)
    for found in lists:
        document = documents.of(names.corpus.between(*found.span).index)
        # A law's lists are taken to differ on purpose.
        if found.is_synonyms and document.is_contract:
            synonyms[document, found.noun].append(found)
    for (document, _), alike in synonyms.items():
        yield from ((document, [c]) for c in synonym_terms(alike, document, names) if c.spans)
    for spans, noun in (*name_pairs(names), *party_lists(names), *repeated_lists(lists, names)):
        yield from _offers(spans, partial(_noun_terms, noun), names)


def _noun_terms(
    noun: str, spans: list[Span], scope: frozenset[int], names: Names
) -> Iterator[ShortTerm]:
    """A noun such as "law/laws" in the document's style, and another in case that is taken."""
    has_capitals = names.corpus.documents.of(min(scope)).glossary.style.has_capitals
    choices, is_list = [noun.title() if has_capitals else noun], "/" in noun
    if is_list and not has_capitals:
        choices.append("/".join(map(things(names.language).covered.format, noun.split("/"))))
    size = len(names.corpus.between(*spans[0]).text.split())
    for forms in (choice.split("/") for choice in choices):
        # A word that stands elsewhere in its ordinary sense would take on the defined one.
        if size - len(forms[0].split()) < _SHORTER or any(
            places_of(f, scope, names) for f in forms
        ):
            continue
        if not is_list:
            yield ShortTerm(forms[0], takes_article=True)
        elif can_define(spans[0], names):
            yield ShortTerm(forms[is_plural(*spans[0], names)], None, *forms)


def _offers(spans: list[Span], terms: _Terms, names: Names) -> Iterator[Offer]:
    """For each document, a term for all its uses; in a code, else one for each chapter."""
    corpus = names.corpus
    uses: dict[Document, dict[Unit, list[Span]]] = defaultdict(lambda: defaultdict(list))
    for span, index in zip(
        spans, sections_of([at for at, _ in spans], corpus.tokens.bounds), strict=True
    ):
        document = corpus.documents.of(index)
        uses[document][document.units.chapter(index)].append(span)
    for document, chapters in uses.items():
        groups = list(chapters.values())
        if len(groups) > 1 and not document.units.has_many_acts:
            groups.insert(0, [span for group in groups for span in group])
        parts = (
            [s for s in group if is_free_standing(*s, names)]
            for group in groups
            if len(group) >= USES
        )
        candidates = [
            Candidate(term, part)
            for part in parts
            if len(part) >= USES and (scope := reach(part, corpus))
            for term in terms(part, scope, names)
            if not document.glossary.defines(term.text, scope)
        ]
        if candidates:
            yield document, candidates
