"""Definitions and acronyms that would save words."""

from collections import Counter
from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from typing import TYPE_CHECKING

from ...lang import Grammar
from ...prose import flat
from ..phrases.names import Names, names_of
from ..phrases.phrase import Phrase
from ..savings import words_saved
from ..taken import Taken
from .long_chains import long_chains
from .long_names import long_names
from .refactoring import Refactoring
from .scopes import narrowest_scope
from .short_terms import short_terms
from .wordings import Form, Wording, estimate

if TYPE_CHECKING:
    from ..result import Result


def propose_refactorings(result: "Result") -> list[Refactoring]:
    """The refactorings, most words saved first. No two replace the same word."""
    if not result.phrases:
        return []
    names = names_of(result.corpus, result.settings.language)
    wordings = [*long_names(names), *long_chains(result.phrases, names)]
    refactorings = []
    terms: set[str] = set()
    for wording, holders in _disjoint(wordings, names.shapes.letters, result):
        refactoring = _refactoring(wording, names, holders, terms)
        if refactoring.words_saved > 0:
            terms.add(refactoring.term)
            refactorings.append(refactoring)
    return sorted(refactorings, key=lambda r: (-r.words_saved, r.term))


def _holders(wording: Wording, result: "Result") -> list[Phrase]:
    """The phrases that hold the middle of a use, those with the most uses first."""
    middles = [p + len(form) // 2 for form, places in wording.forms.items() for p in places]
    ranks = Counter(filter(None, result.phrase_at[middles].tolist()))
    return [result.phrases[rank - 1] for rank in sorted(ranks, key=lambda r: (-ranks[r], r))]


def _disjoint(
    wordings: list[Wording], letters: bytes, result: "Result"
) -> Iterator[tuple[Wording, list[Phrase]]]:
    """Each wording with the places that no better one has taken, while it still saves words."""
    taken = Taken(len(letters))
    queue = [(-_estimate(w, letters), w.usual, i) for i, w in enumerate(wordings)]
    queue = [entry for entry in queue if entry[0] < 0]
    heapify(queue)
    while queue:
        promised, usual, i = heappop(queue)
        wording = _free(wordings[i], taken)
        saved = _estimate(wording, letters) if wording.forms else 0
        if 0 < saved < -promised:
            wordings[i] = wording
            heappush(queue, (-saved, usual, i))
        elif saved > 0 and (holders := _holders(wording, result)):
            for form, places in wording.forms.items():
                taken.claim(places, len(form))
            yield wording, holders


def _free(wording: Wording, taken: Taken) -> Wording:
    """The wording without the places that are taken, or that overlap one of its own."""
    forms: dict[Form, list[int]] = {}
    done = 0
    for place, form in sorted((p, f) for f, places in wording.forms.items() for p in places):
        if place >= done and taken.is_free(place, place + len(form)):
            forms.setdefault(form, []).append(place)
            done = place + len(form)
    return Wording(wording.kind, forms)


def _estimate(wording: Wording, letters: bytes) -> int:
    forms = sorted(wording.forms.items(), key=lambda item: item[0] != wording.usual)
    uses = [(letters[at[0] : at[0] + len(form)], len(at)) for form, at in forms]
    return estimate(wording.kind, uses)


def _refactoring(
    wording: Wording, names: Names, phrases: list[Phrase], taken: set[str]
) -> Refactoring:
    shapes, corpus = names.shapes, names.shapes.corpus
    uses = {form: corpus.occurrences(places, len(form)) for form, places in wording.forms.items()}
    texts = {form: [flat(use.text) for use in uses[form]] for form in uses}
    spellings = [(_most_common(written), len(written)) for written in texts.values()]
    usual = _most_common(texts[wording.usual])
    spellings.sort(key=lambda spelling: (-spelling[1], spelling[0] != usual, spelling[0]))
    place = wording.forms[wording.usual][texts[wording.usual].index(usual)]
    end = place + len(wording.usual)
    words = [word.text for word in corpus.occurrences(range(place, end), 1)]
    sections = {use.index for places in uses.values() for use in places}
    term = next(
        term
        for term in short_terms(wording, words, shapes.letters[place:end], shapes)
        if term not in taken and not _is_in_use(term, sections, names)
    )
    scope = narrowest_scope([corpus.sections[i] for i in sections])
    proposal = _definition(term, usual, scope.level, shapes.grammar)
    everything = [text for written in texts.values() for text in written]
    count = len(everything)
    sizes = [(len(text.split()), 1) for text in everything]
    saved = words_saved(sizes, len(term.split()), len(proposal.split()))
    places = sorted((use for own in uses.values() for use in own), key=lambda o: (o.index, o.start))
    return Refactoring(
        wording.kind, term, proposal, phrases, spellings, count, saved, scope.name, places
    )


def _most_common(texts: list[str]) -> str:
    """Of equally frequent spellings, the one with fewer capitals."""
    counts = Counter(texts)
    return max(counts, key=lambda text: (counts[text], text))


def _is_in_use(term: str, sections: set[int], names: Names) -> bool:
    """Whether the text has this term for something else."""
    corpus = names.shapes.corpus
    words = term.lower().split()
    if tuple(words) in names.defined:
        # A defined acronym with these initials is most likely this very one.
        return not term.isupper()
    # "SEC. 2" is no acronym; "(SEC)" introduces one.
    tokens = ["(", *words, ")"] if term.isupper() else words
    places = corpus.find(tokens)
    if not term.isupper():
        return len(places) > 0
    holders = {use.index for use in corpus.occurrences(places + 1, len(words)) if use.text == term}
    return bool(holders) and holders.isdisjoint(sections)


def _definition(term: str, wording: str, level: str | None, rules: Grammar) -> str:
    sentence = rules.scoped if level in rules.levels else rules.unscoped
    return sentence.format(term=term, wording=wording, level=rules.levels.get(level or ""))
