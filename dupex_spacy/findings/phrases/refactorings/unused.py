"""Wordings that are written out although the text has defined a term for them."""

import re
from collections.abc import Iterator

import numpy as np

from ....document.document import Document
from ....document.terms import Definition, Form, Term
from ....lang import paraphrases
from ....prose import flat
from ..copies import most_have, sections_of
from ..names import Names, Span
from ..shapes import is_one_of
from .candidates import Candidate, ShortTerm
from .places import governs, is_free_standing, is_in_quotes, places_of

# The words that a term must save in each place.
_SAVED = 2
_NEAR = 8
# A meaning of more tokens is not written out again.
_LONGEST = 30
# Over the letters of `shapes`, read backwards from a bracket: a name, and "Inc." at its end.
_NAME_BEFORE = re.compile(rb"(?:\.?[WN],?)?[WNn]*[WN]")


def unused_terms(document: Document, names: Names) -> Iterator[Candidate]:
    """For each term, the places in its scope that spell out what it stands for."""
    for term in document.glossary.terms:
        is_whole = all(limb.form != Form.EXTENDS for limb in term.limbs)
        if not (term.definitions and term.scope.sure and is_whole):
            continue
        definition = term.definitions[0]
        if (meaning := _meaning(definition, names)) and (spans := _spelt_out(term, meaning, names)):
            is_name = names.shapes.letters[meaning[0]] == ord("W")
            article = _takes_article(term, document, names) if is_name else None
            short = ShortTerm(term.name, term.name != definition.term or article)
            yield Candidate(short, spans, definition)


def _meaning(definition: Definition, names: Names) -> Span | None:
    """What it stands for, if that is short: the name before its bracket, or what it "means"."""
    if definition.edge is None:
        return None
    letters, word = names.shapes.letters, names.shapes.word
    edge = names.corpus.position_at(definition.section, definition.edge)
    # After (this "Agreement"), the full title is still right on a cover or in an exhibit.
    if definition.form == Form.NAMES and word(edge + 1) in paraphrases(names.language).self_words:
        return None
    if definition.form == Form.NAMES:
        name = _NAME_BEFORE.match(names.letters[max(edge - _LONGEST, 0) : edge][::-1])
        return (edge - name.end(), edge) if name and name.end() > 1 else None
    start = edge + (letters[edge] in b"td")
    for end in range(start, start + _LONGEST):
        if letters[end] in b".|" and (letters.startswith(b".|", end) or word(end) in ";."):
            # A stop within a sentence, as in "Inc.", leaves the end in doubt.
            is_sure = word(end) != "." or b"|" in letters[end : end + 3]
            return (start, end) if is_sure and end > start else None
    return None


def _spelt_out(term: Term, meaning: Span, names: Names) -> list[Span]:
    corpus, letters, definition = names.corpus, names.shapes.letters, term.definitions[0]
    symbols = corpus.tokens.symbols[slice(*meaning)].tolist()
    found, wording = corpus.index.find(symbols).tolist(), flat(corpus.between(*meaning).text)
    if len(found) < 2 or len(wording.split()) - len(definition.term.split()) < _SAVED:
        return []
    words = corpus.tokens.words(symbols)
    if words in names.defined:
        return []
    is_company = not names.rules.endings.isdisjoint(words[-1 - (words[-1] == ".") :])
    if definition.form == Form.NAMES and not (is_company or _is_short_for(definition, words)):
        return []
    # What an amendment quotes defines a term for another law.
    if is_in_quotes(corpus.position_at(definition.section, definition.start), names):
        return []
    sections = sections_of(found, corpus.tokens.bounds)
    found = [start for start, at in zip(found, sections, strict=True) if at in term.scope.sure]
    return [
        (start, end)
        for start, end in ((start, start + len(symbols)) for start in sorted(found))
        if start != meaning[0]
        and governs(term, start, names)
        and flat(corpus.between(start, end).text).lower() == wording.lower()
        and is_free_standing(start, end, names)
        # A party's full name is right in an address, and in a sentence its verb follows.
        and (letters[end] in b"ms" if is_company else letters[end] != ord("9"))
        and not _has_namesake(start, end, names)
        and not _is_being_defined(start, end, names)
    ]


def _is_short_for(definition: Definition, name: tuple[str, ...]) -> bool:
    """A bracket after a name may give a term to the whole clause: only these are the name's."""
    term, initials = definition.term, iter(word[0] for word in name)
    is_acronym = term.isupper() and all(letter in initials for letter in term.lower())
    return is_acronym or (definition.tokens[-1] in name and not term.islower())


def _has_namesake(start: int, end: int, names: Names) -> bool:
    """Beside the Secretary of Commerce, the Secretary of Labor is rightly named in full."""
    symbols, letters = names.corpus.tokens.symbols.data, names.shapes.letters
    near = [*range(max(start - _NEAR, 0), start), *range(end, min(end + _NEAR, len(letters) - 1))]
    return any(symbols[i] == symbols[start] and letters[i : i + 2] == b"Wf" for i in near)


def _is_being_defined(start: int, end: int, names: Names) -> bool:
    tokens = names.corpus.tokens
    near = tokens.symbols[max(start - 4, 0) : end + 16].tolist()
    return names.shapes.at(end, 3) == b".w." or tokens.symbol_of.get("{term}") in near


def _takes_article(term: Term, document: Document, names: Names) -> bool | None:
    """As in most uses of the term, or else as in its definition."""
    letters, definition = names.shapes.letters, term.definitions[0]
    uses = np.array(places_of(term.name, document.sections, names), int)
    following = np.frombuffer(letters, np.uint8).take(uses + len(term.name.split()), mode="clip")
    uses = uses[~np.frombuffer(names.inside, np.bool_)[uses] & ~is_one_of(following, b"wW")]
    if len(uses):
        return most_have(letters, uses.tolist(), -1, b"td")
    at = names.corpus.position_at(definition.section, definition.start)
    return letters[at - 1] == ord("t") if definition.form == Form.NAMES else None
