"""Definitions and acronyms that would save words."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from heapq import heapify, heappop, heappush

import numpy as np

from .corpus import NOUN, Corpus
from .long_chains import long_chains
from .long_names import long_names
from .names import Names, names_of
from .phrase import Phrase
from .phrases import free_places, take
from .proposals import acronyms, chain_terms, definition, narrowest_scope, unused
from .wordings import Form, Kind, Wording

# For ranking, before the term and the sentence are known.
_TERM_WORDS = {"acronym": 1, "definition": 2}
_SENTENCE_WORDS = 6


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
    for wording in _disjoint(wordings, names, marks):
        refactoring = _refactoring(wording, names, marks.holding(wording), terms)
        if refactoring.words_saved > 0:
            terms.add(refactoring.term)
            refactorings.append(refactoring)
    return sorted(refactorings, key=lambda r: (-r.words_saved, r.term))


class _Marks:
    """Finds the phrases that are marked at the places of a wording."""

    def __init__(self, phrases: Sequence[Phrase]) -> None:
        starts = np.concatenate([phrase._positions for phrase in phrases])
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


def _disjoint(wordings: list[Wording], names: Names, marks: _Marks) -> Iterator[Wording]:
    """Each wording with the places that no better one has taken, while it still saves words."""
    letters = names.shapes.letters
    taken = bytearray(len(letters))
    queue = [(-_estimate(w, letters), _usual(w), i) for i, w in enumerate(wordings)]
    queue = [entry for entry in queue if entry[0] < 0]
    heapify(queue)
    while queue:
        promised, usual, i = heappop(queue)
        wording = _free(wordings[i], taken)
        saved = _estimate(wording, letters) if wording.forms else 0
        if 0 < saved < -promised:
            wordings[i] = wording
            heappush(queue, (-saved, usual, i))
        elif saved > 0 and marks.holding(wording):
            for form, places in wording.forms.items():
                take(places, len(form), taken)
            yield wording


def _free(wording: Wording, taken: bytearray) -> Wording:
    """The wording without the places that are taken, or that overlap one of its own."""
    forms: dict[Form, list[int]] = {}
    done = 0
    for place, form in sorted((p, f) for f, places in wording.forms.items() for p in places):
        if place >= done and free_places([place], len(form), taken):
            forms.setdefault(form, []).append(place)
            done = place + len(form)
    return Wording(wording.kind, forms)


def _usual(wording: Wording) -> Form:
    return max(wording.forms, key=lambda form: (len(wording.forms[form]), form))


def _estimate(wording: Wording, letters: bytes) -> int:
    sizes = {form: _words(letters[at[0] : at[0] + len(form)]) for form, at in wording.forms.items()}
    term = _TERM_WORDS[wording.kind]
    gross = sum((sizes[form] - term) * len(places) for form, places in wording.forms.items())
    return gross - sizes[_usual(wording)] - term - _SENTENCE_WORDS


def _words(shape: bytes) -> int:
    return len(shape.translate(None, b",-'.")) - shape.count(b"-") - shape.count(b"'s")


def _refactoring(
    wording: Wording, names: Names, phrases: list[Phrase], terms: set[str]
) -> Refactoring:
    corpus, rules = names.shapes.corpus, names.shapes.grammar
    uses = {form: corpus.occurrences(places, len(form)) for form, places in wording.forms.items()}
    written = {
        form: Counter(" ".join(use.text.split()) for use in places) for form, places in uses.items()
    }
    # Of equally frequent spellings, the one with fewer capitals.
    usual = {form: max(texts, key=lambda t: (texts[t], t)) for form, texts in written.items()}
    spellings = [(usual[form], len(places)) for form, places in uses.items()]
    spellings.sort(key=lambda spelling: (-spelling[1], spelling[0]))
    form = _usual(wording)
    place = next(
        p
        for p, use in zip(wording.forms[form], uses[form], strict=True)
        if " ".join(use.text.split()) == usual[form]
    )
    words = [use.text for use in corpus.occurrences(range(place, place + len(form)), 1)]
    shape = names.shapes.letters[place : place + len(form)]
    indexes = sorted({use.index for places in uses.values() for use in places})
    scope, level = narrowest_scope([corpus.sections[i] for i in indexes])
    if wording.kind == "acronym":
        term = unused(acronyms(words, shape), terms)
    else:
        term = unused(chain_terms(words, shape, _is_noun(wording, names), rules), terms)
    proposal = definition(term, usual[form], level, rules)
    count = sum(times for _, times in spellings)
    before = sum(
        len(text.split()) * times for texts in written.values() for text, times in texts.items()
    )
    saved = before - count * len(term.split()) - len(proposal.split())
    return Refactoring(wording.kind, term, proposal, phrases, spellings, count, saved, scope)


def _is_noun(wording: Wording, names: Names) -> bool:
    """With no tagger, a chain is one of nouns if a determiner or a preposition mostly opens it."""
    places = np.array([place for places in wording.forms.values() for place in places])
    opened = np.isin(np.frombuffer(names.letters, np.uint8)[places - 1], list(b"tdfi"))
    return bool(2 * np.count_nonzero(opened) > len(places))
