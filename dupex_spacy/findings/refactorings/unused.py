"""Wordings that are written out although the text has defined a term for them."""

import re
from collections.abc import Iterator

import numpy as np

from ...prose import flat
from ..phrases.copies import most_have
from ..phrases.shapes import is_one_of
from ..phrases.wholes import is_quoted
from .definitions import Definition
from .instrument import Instrument
from .rewriting import Term
from .wordings import Candidate

# The words that a term must save in each place.
_SAVED = 2
_NEAR = 8
# The characters beside a wording that tell whether it is only mentioned.
_CONTEXT = 40


def unused_terms(instrument: Instrument) -> Iterator[Candidate]:
    """For each definition, the places in its scope that spell out what it stands for."""
    names = instrument.names
    corpus, letters = names.shapes.corpus, names.shapes.letters
    rules = names.shapes.grammar
    for definition in instrument.definitions:
        # What an amendment quotes defines a term for another law.
        if not definition.wording or is_quoted(definition.place):
            continue
        first, stop = definition.wording
        length, wording = stop - first, flat(corpus.between(first, stop).text)
        if len(wording.split()) - len(definition.term.split()) < _SAVED:
            continue
        if not definition.verb and not _is_short_for(definition.term, wording, instrument):
            continue
        # A party's full name is right in an address, and in a sentence its verb follows.
        is_company = wording.lower().rstrip(".").split()[-1] in rules.name_endings
        found = corpus.index.find(corpus.tokens.symbols[first:stop].tolist()).tolist()
        spans = [
            (start, start + length)
            for start in sorted(found if len(found) > 1 else ())
            if start != first
            and instrument.governs(definition, start)
            and flat(corpus.between(start, start + length).text).lower() == wording.lower()
            and instrument.is_free_standing(start, start + length)
            and not (is_company and letters[start + length] not in b"ms")
            and not _has_namesake(start, start + length, instrument)
            and not _is_being_defined(start, start + length, instrument)
            and not _is_mention(start, start + length, instrument)
        ]
        if spans:
            bare = definition.term.removeprefix(f"{rules.definite} ")
            is_name = letters[first] == ord("W")
            article = _takes_article(definition, instrument) if is_name else None
            term = Term(bare, bare != definition.term or article)
            yield Candidate("defined term", term, spans, definition)


def _is_short_for(term: str, name: str, instrument: Instrument) -> bool:
    """A bracket after a name may give a term to the whole clause: only these are the name's own."""
    words = re.findall(r"\w+", name.lower())
    if words[-1] in instrument.names.shapes.grammar.name_endings:
        return True
    letters = iter(word[0] for word in words)
    is_acronym = term.isupper() and all(letter in letters for letter in term.lower())
    return is_acronym or (term.lower().split()[-1] in words and not term.islower())


def _has_namesake(start: int, end: int, instrument: Instrument) -> bool:
    """Beside the Secretary of Commerce, the Secretary of Labor is rightly named in full."""
    shapes = instrument.names.shapes
    symbols, letters = shapes.corpus.tokens.symbols.data, shapes.letters
    near = [*range(max(start - _NEAR, 0), start), *range(end, min(end + _NEAR, len(letters) - 1))]
    return any(symbols[i] == symbols[start] and letters[i : i + 2] == b"Wf" for i in near)


def _is_being_defined(start: int, end: int, instrument: Instrument) -> bool:
    shapes = instrument.names.shapes
    near = shapes.corpus.tokens.symbols[max(start - 4, 0) : end + 16].tolist()
    is_abbreviated = shapes.at(end, 3) == b".w."
    return is_abbreviated or shapes.corpus.tokens.symbol_of.get("{term}") in near


def _is_mention(start: int, end: int, instrument: Instrument) -> bool:
    """Whether the very words are meant: in quotes, after "the name of", or in an address."""
    shapes = instrument.names.shapes
    place, (before, after) = shapes.corpus.between(start, end), shapes.grammar.mention
    text = place.source.text
    return bool(
        shapes.letters[end] == ord("9")
        or re.search(before, text[max(place.start - _CONTEXT, 0) : place.start])
        or re.match(after, text[place.end : place.end + _CONTEXT])
    )


def _takes_article(definition: Definition, instrument: Instrument) -> bool | None:
    """As in most uses of the term, or else as in its definition."""
    letters, length = instrument.names.shapes.letters, len(definition.term.split())
    codes, uses = np.frombuffer(letters, np.uint8), np.array(instrument.uses(definition.term), int)
    is_inside = np.frombuffer(instrument.names.inside, np.bool_)[uses]
    uses = uses[~is_inside & ~is_one_of(codes.take(uses + length, mode="clip"), b"wW")]
    if not len(uses):
        return None if definition.verb else letters[definition.position - 1] == ord("t")
    return most_have(letters, uses.tolist(), -1, b"td")
