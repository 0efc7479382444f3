"""Definitions that would save words, and defined terms that go unused."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ...prose import flat
from ..citations import provision
from ..phrases.names import Span, names_of
from ..phrases.phrase import Phrase
from ..taken import Taken
from .instrument import Instrument, find_instruments
from .long_chains import is_whole_chain, long_chains
from .long_names import long_names, name_pairs
from .refactoring import Refactoring
from .rewriting import Rewrite, Term, is_plural, rewrite
from .scopes import CHAPTERS, narrowest_scope, unit_of
from .short_terms import chain_terms, name_terms, pair_terms
from .strings import find_strings, string_terms
from .unused import unused_terms
from .wordings import Candidate, Wording

if TYPE_CHECKING:
    from ..result import Result

# A new term needs so many uses, and must save so many words.
_USES, _SAVED = 3, 8


def propose_refactorings(result: "Result") -> list[Refactoring]:
    """The refactorings, most words saved first. No two replace the same word."""
    names = names_of(result.corpus, result.settings.language)
    instrument_of = find_instruments(names)
    # A term that is defined goes before a new one, and a longer wording before its parts.
    offers = [(own, [c]) for own in dict.fromkeys(instrument_of) for c in unused_terms(own)]
    wordings = [*name_pairs(names), *long_names(names), *long_chains(result.phrases, names)]
    new = [offer for wording in wordings for offer in _offers(wording, instrument_of)]
    for (instrument, noun), strings in find_strings(names, instrument_of).items():
        for candidate in (c for c in string_terms(noun, strings, instrument) if c.spans):
            (offers if candidate.definition else new).append((instrument, [candidate]))
    offers = _ranked(offers) + _ranked(new)
    taken, found = Taken(len(names.letters)), []
    # By instrument and term, the sections in which a proposal has given it a meaning.
    given: dict[tuple[Instrument, str], set[int]] = {}
    for instrument, candidates in offers:
        for candidate in candidates:
            spans = [span for span in candidate.spans if taken.is_free(*span)]
            sections = _reach(spans, instrument) if spans and not candidate.definition else set()
            others = given.setdefault((instrument, instrument.key(candidate.term.text)), set())
            if spans and others.isdisjoint(sections):
                own = _refactoring(candidate._replace(spans=spans), instrument, result)
                if own and _is_worthwhile(own, candidate):
                    for start, end in spans:
                        taken.claim([start], end - start)
                    others |= sections
                    found.append(own)
    return _with_own_ids(sorted(found, key=lambda r: (-r.words_saved, r.proposal, r.scope or "")))


def _is_worthwhile(found: Refactoring, candidate: Candidate) -> bool:
    """A term that ends a drift need not save much, and one that is defined nothing."""
    if candidate.model:
        return found.words_saved >= (1 if candidate.is_wider else _SAVED)
    return bool(found.related or (found.phrases and found.words_saved >= _SAVED))


_Offer = tuple[Instrument, list[Candidate]]


def _ranked(offers: list[_Offer]) -> list[_Offer]:
    def order(offer: _Offer) -> tuple[int, str, str]:
        instrument, (first, *_) = offer
        wording = instrument.names.shapes.corpus.between(*first.spans[0]).text.lower()
        return -sum(end - start - 1 for start, end in first.spans), first.term.text, flat(wording)

    return sorted(offers, key=order)


def _offers(wording: Wording, instrument_of: Sequence[Instrument]) -> Iterator[_Offer]:
    """For each instrument, a term for all its uses; in a code, else one for each chapter."""
    uses: dict[Instrument, list[Span]] = {}
    forms = sorted(wording.forms.items(), key=lambda item: (-len(item[1]), item[0]))
    for form, places in forms if sum(map(len, wording.forms.values())) >= _USES else ():
        for start in sorted(places):
            instrument = instrument_of[instrument_of[0].section_at(start)]
            uses.setdefault(instrument, []).append((start, start + len(form)))
    for instrument, spans in uses.items():
        spans = [span for span in spans if _fits(wording, span, instrument)] if spans[2:] else []
        chapters: dict[object, list[Span]] = {}
        for span in spans if instrument.is_code else ():
            section = instrument.names.shapes.corpus.sections[instrument.section_at(span[0])]
            chapters.setdefault(unit_of(section, "chapter"), []).append(span)
        parts = list(chapters.values()) if len(chapters) > 1 else []
        if not (parts and len(instrument.units("chapter")) > CHAPTERS):
            parts.insert(0, spans)
        candidates = [c for own in parts for c in _candidates(wording, own, instrument)]
        if candidates:
            yield instrument, candidates


def _fits(wording: Wording, span: Span, instrument: Instrument) -> bool:
    is_whole = wording.kind != "chain" or is_whole_chain(*span, instrument.names)
    return is_whole and instrument.is_free_standing(*span)


def _candidates(wording: Wording, spans: list[Span], instrument: Instrument) -> Iterator[Candidate]:
    """With each term that means nothing else where the definition would hold."""
    if len(spans) < _USES:
        return
    if wording.kind == "name":
        within = frozenset(_reach(spans, instrument))
        terms = list(name_terms(spans, within, instrument))
    else:
        terms = list((chain_terms if wording.kind == "chain" else pair_terms)(spans[0], instrument))
        within = frozenset(_reach(spans, instrument) if terms else ())
    for term in terms:
        forms = {term.text, term.singular, term.plural} - {""} if wording.kind != "name" else ()
        # A word that stands elsewhere in its ordinary sense would take on the defined one.
        is_used = any(instrument.uses(form, within) for form in forms)
        if not is_used and not instrument.defines(term.text, within):
            yield Candidate("acronym" if term.text.isupper() else "definition", term, spans, None)


def _reach(spans: Iterable[Span], instrument: Instrument) -> set[int]:
    """The sections in which a definition for these uses would hold."""
    sections = instrument.names.shapes.corpus.sections
    own = {instrument.section_at(start) for start, _ in spans}
    level = narrowest_scope([sections[i] for i in own]).level
    # A contract's definitions hold throughout.
    if not level or (instrument.manner.has_capitals and not instrument.is_code):
        return set(instrument.sections)
    if level == "section":
        return own
    return set(instrument.units(level)[unit_of(sections[min(own)], level)])


def _refactoring(
    candidate: Candidate, instrument: Instrument, result: "Result"
) -> Refactoring | None:
    kind, term, spans, definition, model, is_wider = candidate
    shapes, corpus = instrument.names.shapes, result.corpus
    if not definition and len(spans) < _USES:
        return None
    spans = sorted(spans)
    texts = [flat(corpus.between(*span).text) for span in spans]
    spellings = _spellings(texts)
    rewrites = [rewrite(*span, term, shapes) for span in spans]
    scope = narrowest_scope([corpus.sections[i] for i in {r.place.index for r in rewrites}])
    usual, cost = spellings[0][0], 0
    if definition:
        cited = provision(source := definition.place.source, definition.place.start)
        where = "in " + cited.removeprefix(f"{source.file}, ") if cited != source.file else "above"
        proposal = f"Write “{definition.term}” for “{usual}”, as defined {where}."
    elif instrument.manner.verb or (is_wider and model != spans[0]):
        proposal = _sentence(term, model or spans[texts.index(usual)], scope.level, instrument)
        cost = len(proposal.split())
    else:
        proposal = _bracket(term, spans[0], instrument)
        rewrites[0] = Rewrite(corpus.between(*spans[0]), proposal)
    return Refactoring(
        *(kind, term.text, proposal, _holders(spans, result), spellings, len(spans)),
        words_saved=sum(own.saved for own in rewrites) - cost,
        scope=scope.name,
        occurrences=[own.place for own in rewrites],
        replacements=[own.text for own in rewrites],
        definition=definition and definition.place,
        is_wider=is_wider,
    )


def _spellings(texts: list[str]) -> list[tuple[str, int]]:
    """Each with its count, case aside. Of equally frequent ones, that with fewer capitals."""
    alike: dict[str, Counter[str]] = {}
    for text in texts:
        alike.setdefault(text.lower(), Counter())[text] += 1
    counted = [(max(own, key=lambda t: (own[t], t)), own.total()) for own in alike.values()]
    return sorted(counted, key=lambda spelling: (-spelling[1], spelling[0]))


def _sentence(term: Term, span: Span, level: str | None, instrument: Instrument) -> str:
    """As in: In this chapter, the term “Board” means the Board of Harbor Pilots."""
    shapes, manner = instrument.names.shapes, instrument.manner
    wording, text = flat(shapes.corpus.between(*span).text), term.text
    if shapes.letters[span[0]] == ord("W") and not term.plural:
        wording = f"{shapes.grammar.definite} {wording}"
    else:
        wording = (
            wording[0].lower() + wording[1:] if shapes.letters[span[0]] == ord("w") else wording
        )
        text = term.plural if is_plural(*span, shapes) else term.singular
        if text != term.plural:
            wording = f"{shapes.grammar.indefinite_for(wording)} {wording}"
    # A contract's definitions hold throughout, and say nothing of their scope.
    is_scoped = level in shapes.grammar.levels and (instrument.is_code or not manner.has_capitals)
    lead = f"{manner.lead} {level}, " if is_scoped else ""
    opening, closing = tuple(manner.quotes)
    verb = manner.verb or shapes.grammar.verb
    sentence = f"{lead}{manner.noun}{opening}{text}{closing} {verb} {wording}."
    return sentence[0].upper() + sentence[1:]


def _bracket(term: Term, span: Span, instrument: Instrument) -> str:
    """The first use, and after it the term: the Board of Harbor Pilots (the “Board”)."""
    shapes, (opening, closing) = instrument.names.shapes, tuple(instrument.manner.quotes)
    text, article = term.text, shapes.grammar.definite
    if term.plural:
        is_many = is_plural(*span, shapes)
        text, article = (
            (term.plural, "") if is_many else (term.singular, shapes.grammar.indefinite_for(text))
        )
    if term.plural or (b"&" in instrument.names.letters[slice(*span)] and term.takes_article):
        is_one = bool(term.plural) and text != term.plural
        article = (shapes.grammar.each if is_one else shapes.grammar.together) + article
    named = f"{article} {opening}{text}{closing}" if shapes.grammar.verb else text
    return f"{flat(shapes.corpus.between(*span).text)} ({flat(named)})"


def _holders(spans: list[Span], result: "Result") -> list[Phrase]:
    """The phrases that hold the middle of a use, those with the most uses first."""
    ranks = Counter(filter(None, result.phrase_at[[sum(span) // 2 for span in spans]].tolist()))
    return [result.phrases[rank - 1] for rank in sorted(ranks, key=lambda r: (-ranks[r], r))]


def _with_own_ids(refactorings: list[Refactoring]) -> list[Refactoring]:
    """Several instruments may have a proposal for one wording."""
    seen: Counter[str] = Counter()
    numbered = []
    for own in refactorings:
        numbered.append(replace(own, twin=seen[own.id]))
        seen[own.id] += 1
    return numbered
