"""Definitions and acronyms that would save words."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from heapq import heapify, heappop, heappush

import numpy as np

from ...lang import Grammar
from ..corpus import Corpus
from ..phrases.find import take
from ..phrases.phrase import Phrase
from .long_chains import long_chains
from .long_names import long_names
from .names import Names, names_of
from .scopes import narrowest_scope
from .short_terms import short_terms
from .wordings import Form, Kind, Wording, words_saved


@dataclass(eq=False)
class Refactoring:
    """A short term for a long wording. It is a proposal: no text is rewritten."""

    kind: Kind
    term: str
    # The sentence that defines the term.
    proposal: str = field(repr=False)
    # The phrases that hold the wording.
    phrases: list[Phrase] = field(repr=False)
    # The ways in which it is written, each with its count, the most frequent first.
    spellings: list[tuple[str, int]]
    count: int
    # Net of the definition.
    words_saved: int
    # The narrowest level that holds every use, where the sections have levels.
    scope: str | None


def propose_refactorings(
    phrases: Sequence[Phrase], corpus: Corpus, language: str
) -> list[Refactoring]:
    """The refactorings, most words saved first. No two replace the same word."""
    if not phrases:
        return []
    names = names_of(corpus, language)
    marks = _Marks(phrases)
    wordings = [*long_names(names), *long_chains(phrases, names)]
    refactorings = []
    terms: set[str] = set()
    for wording, holders in _disjoint(wordings, names.shapes.letters, marks):
        refactoring = _refactoring(wording, names, holders, terms)
        if refactoring.words_saved > 0:
            terms.add(refactoring.term)
            refactorings.append(refactoring)
    return sorted(refactorings, key=lambda r: (-r.words_saved, r.term))


class _Marks:
    """Finds the phrases that are marked at the places of a wording."""

    def __init__(self, phrases: Sequence[Phrase]) -> None:
        starts = np.concatenate([phrase._positions for phrase in phrases], dtype=np.int64)
        counts = [phrase.count for phrase in phrases]
        order = np.argsort(starts)
        self._phrases = phrases
        self._starts = starts[order]
        self._ends = self._starts + np.repeat([phrase.length for phrase in phrases], counts)[order]
        self._owners = np.repeat(np.arange(len(phrases)), counts)[order]

    def holding(self, wording: Wording) -> list[Phrase]:
        """The phrases that hold the middle of a use, those with the most uses first."""
        middles = [p + len(form) // 2 for form, places in wording.forms.items() for p in places]
        marks = self._starts.searchsorted(middles, "right") - 1
        owners = Counter(self._owners[marks[(marks >= 0) & (self._ends[marks] > middles)]].tolist())
        return [self._phrases[i] for i in sorted(owners, key=lambda i: (-owners[i], i))]


def _disjoint(
    wordings: list[Wording], letters: bytes, marks: _Marks
) -> Iterator[tuple[Wording, list[Phrase]]]:
    """Each wording with the places that no better one has taken, while it still saves words."""
    taken = bytearray(len(letters))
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
        elif saved > 0 and (holders := marks.holding(wording)):
            for form, places in wording.forms.items():
                take(places, len(form), taken)
            yield wording, holders


def _free(wording: Wording, taken: bytearray) -> Wording:
    """The wording without the places that are taken, or that overlap one of its own."""
    forms: dict[Form, list[int]] = {}
    done = 0
    for place, form in sorted((p, f) for f, places in wording.forms.items() for p in places):
        if place >= done and taken.find(1, place, place + len(form)) < 0:
            forms.setdefault(form, []).append(place)
            done = place + len(form)
    return Wording(wording.kind, forms)


def _estimate(wording: Wording, letters: bytes) -> int:
    forms = sorted(wording.forms.items(), key=lambda item: item[0] != wording.usual)
    uses = [(letters[at[0] : at[0] + len(form)], len(at)) for form, at in forms]
    return words_saved(wording.kind, uses)


def _refactoring(
    wording: Wording, names: Names, phrases: list[Phrase], taken: set[str]
) -> Refactoring:
    shapes, corpus = names.shapes, names.shapes.corpus
    uses = {form: corpus.occurrences(places, len(form)) for form, places in wording.forms.items()}
    texts = {form: [" ".join(use.text.split()) for use in uses[form]] for form in uses}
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
    saved = len(" ".join(everything).split()) - count * len(term.split()) - len(proposal.split())
    return Refactoring(wording.kind, term, proposal, phrases, spellings, count, saved, scope.name)


def _most_common(texts: list[str]) -> str:
    """Of equally frequent spellings, the one with fewer capitals."""
    counts = Counter(texts)
    return max(counts, key=lambda text: (counts[text], text))


def _is_in_use(term: str, sections: set[int], names: Names) -> bool:
    """Whether the text has this term for something else."""
    corpus = names.shapes.corpus
    words, symbol_of = term.lower().split(), corpus.tokens.symbol_of
    if tuple(words) in names.defined:
        # A defined acronym with these initials is most likely this very one.
        return not term.isupper()
    # "SEC. 2" is no acronym; "(SEC)" introduces one.
    tokens = ["(", *words, ")"] if term.isupper() else words
    if not all(token in symbol_of for token in tokens):
        return False
    places = corpus.index.find([symbol_of[token] for token in tokens])
    if not term.isupper():
        return len(places) > 0
    holders = {use.index for use in corpus.occurrences(places + 1, len(words)) if use.text == term}
    return bool(holders) and holders.isdisjoint(sections)


def _definition(term: str, wording: str, level: str | None, rules: Grammar) -> str:
    sentence = rules.scoped if level in rules.levels else rules.unscoped
    return sentence.format(term=term, wording=wording, level=rules.levels.get(level or ""))
