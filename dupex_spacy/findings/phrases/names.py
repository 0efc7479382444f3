"""Names of bodies, laws and places, from their capitals or from a pipeline's entities."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ...lang import naming
from ..corpus import Corpus
from .shapes import Shapes, is_one_of

# From the first position up to, and not including, the second.
Span = tuple[int, int]

# The patterns are over the letters of `shapes`.
_WORD = rb"W(?:-[Ww]|'s?(?=W))*"  # Dodd-Frank, Women's
_RUN = rb"%s(?:%s)*" % (_WORD, _WORD)  # Federal Reserve System
_LIST = rb"(?:,%s(?:%s)?){1,6},?&%s" % (_WORD, _WORD, _RUN)  # , Space, and Technology
# "Truth in Lending Act" and "Right to Privacy Act" have other small words, after the first word.
_NAME = re.compile(
    rb"%s(?=[W,&fio])(?:[io](?=WW))?(?:%s)*(?:ft?%s|&%s|%s)*(?:f9)?"
    % (_WORD, _WORD, _RUN, _RUN, _LIST)
)
# "Committees on Ports of the House and the Senate" is one name.
_SECOND_OWNER = re.compile(rb"&f?tW(?:fW)?(?!W|ft)")
_WITHOUT_LIST = re.compile(rb"%s(?:ft?%s)*" % (_RUN, _RUN))
_RUNS = re.compile(_RUN)
_OPENING = re.compile(rb"[|.](?:w[ft&,]{1,2})?$")
# Signs that make one word of their neighbours, where no space stands beside them.
_JOINERS = ("-", "'", "/", ".", "&", "_", "@", ":", "–")
_IN_NAME = bytes(ord("N" if letter in b"wW" else "n") for letter in range(256))
# Entities that are no names.
_QUANTITIES = frozenset(("CARDINAL", "DATE", "MONEY", "ORDINAL", "PERCENT", "QUANTITY", "TIME"))
# A defined term of so many words, such as "Effective Date", has capitals and is no name.
_DEFINED_WORDS = 3


class Names:
    """The names of a corpus, and its letters with them marked."""

    def __init__(self, corpus: Corpus) -> None:
        self.corpus, self.language = corpus, corpus.tokens.language
        self.rules = naming(self.language)

    def __reduce__(self) -> tuple[type["Names"], tuple[Corpus]]:
        return Names, (self.corpus,)

    @cached_property
    def shapes(self) -> Shapes:
        return Shapes(self.corpus)

    @cached_property
    def institutions(self) -> NDArray[np.bool_]:
        """For each symbol, whether it is a word such as "committee"."""
        return _matching(self.rules.institution, self.corpus)

    @cached_property
    def defined(self) -> set[tuple[str, ...]]:
        """The tokens of each term that a document defines."""
        return {place.tokens for each in self.corpus.documents for place in each.glossary.places}

    @cached_property
    def spans(self) -> list[Span]:
        """The names, in rising order. They do not overlap."""
        found = _among_nouns(self) if self.shapes.words.capital_nouns else _capitalised(self)
        spans: list[Span] = []
        for start, end in sorted([*found, *_entities(self.corpus)]):
            if spans and start < spans[-1][1]:
                spans[-1] = spans[-1][0], max(end, spans[-1][1])
            else:
                spans.append((start, end))
        return spans

    @cached_property
    def letters(self) -> bytes:
        """Those of `shapes`, but in a name a content word is N and any other token is n."""
        letters = bytearray(self.shapes.letters)
        for start, end in self.spans:
            letters[start:end] = letters[start:end].translate(_IN_NAME)
        return bytes(letters)

    @cached_property
    def inside(self) -> bytes:
        """For each position, whether a cut before it would split a name, a term or a compound."""
        letters = np.frombuffer(self.shapes.letters, np.uint8)
        return (_inside_words(self, letters) | _inside_names(self, letters)).tobytes()

    @cached_property
    def inside_terms(self) -> NDArray[np.bool_]:
        """All but the first position of each use of a defined term, singular or plural."""
        corpus, words = self.corpus, self.shapes.words
        inside = np.zeros(len(self.letters), dtype=np.bool_)
        for *first, last in (term for term in self.defined if len(term) > 1):
            for form in words.forms(words.stem(last)):
                places = corpus.find([*first, form])
                inside[np.add.outer(places, np.arange(1, len(first) + 1))] = True
        return inside


def _matching(pattern: str, corpus: Corpus) -> NDArray[np.bool_]:
    """For each symbol, and for BREAK, whether its token matches."""
    match = re.compile(pattern, re.VERBOSE).fullmatch
    return np.array([*(bool(match(token)) for token in corpus.tokens.vocabulary), False])


def _capitalised(names: Names) -> Iterator[Span]:
    shapes, tokens = names.shapes, names.corpus.tokens
    letters, symbols = shapes.letters, tokens.symbols
    institution = names.institutions[symbols].tobytes()
    short = {term for term in names.defined if len(term) <= _DEFINED_WORDS}
    for match in _NAME.finditer(letters):
        start, end = match.span()
        if end - start < 2 or _is_heading(letters, start, end):
            continue
        if 1 in institution[start:end]:
            first = tokens.vocabulary[symbols[start]]
            shared = b"ft" in match[0] and shapes.words.stem(first) != first
            owner = _SECOND_OWNER.match(letters, end) if shared else None
            yield start, owner.end() if owner else end
            continue
        # "Guam, Puerto Rico, and American Samoa" is a list of names.
        for part in _WITHOUT_LIST.finditer(letters, start, end):
            runs = _RUNS.finditer(letters, *part.span())
            terms = (tokens.words(symbols.data[run.start() : run.end()]) for run in runs)
            if part[0].count(b"W") > 1 and not all(term in short for term in terms):
                yield part.span()


def _is_heading(letters: bytes, start: int, end: int) -> bool:
    """Whether the capitals fill their sentence. Its first word may show none of its own."""
    if not letters.startswith((b"|", b".|"), end):
        return False
    return bool(_OPENING.search(b"|" + letters[max(start - 5, 0) : start]))


def _among_nouns(names: Names) -> Iterator[Span]:
    """Where every noun has a capital, a name opens with an institution or a capital adjective."""
    letters, symbols = names.shapes.letters, names.corpus.tokens.symbols
    institution = names.institutions[symbols]
    adjective = _matching(names.rules.adjective, names.corpus)[symbols]
    codes = np.frombuffer(letters, np.uint8)
    capital = codes == ord("W")
    # "Bundesministerium der Justiz und für Verbraucherschutz", "Bundesamt für Bau und Verkehr"
    tail = re.compile(rb"(?:f(?!f)w?W(?:(?:,w?W){0,4}&f?w?W)?)?")
    takes_tail = _matching(names.rules.office, names.corpus)
    for start in np.flatnonzero(capital & (institution | adjective)).tolist():
        end = start + 1
        if adjective[start]:
            if not capital[end]:
                continue
            end += 1
        if takes_tail[symbols[end - 1]] and (match := tail.match(letters, end)):
            end = match.end()
            # In "Bundesamt für Bau und Bundesrat", a second name begins.
            if institution[end - 1] and end - start > 2:
                end = max(letters.rfind(b"&", start, end), start + 1)
        yield start, end


def _entities(corpus: Corpus) -> Iterator[Span]:
    tokens = corpus.tokens
    for section, (low, high) in zip(corpus.sections, pairwise(tokens.bounds.tolist()), strict=True):
        for start, end, label in section.entities:
            # The last position is a break, which no name holds.
            first, last = tokens.starts[low : high - 1].searchsorted((start, end)).tolist()
            if label not in _QUANTITIES and first < last:
                yield low + first, low + last


def _inside_words(names: Names, letters: NDArray[np.uint8]) -> NDArray[np.bool_]:
    """Both sides of the sign in "non-profit", "Buyer's" and "and/or"."""
    tokens = names.corpus.tokens
    joiners = [tokens.symbol_of[sign] for sign in _JOINERS if sign in tokens.symbol_of]
    at = np.flatnonzero(np.isin(tokens.symbols, joiners))
    at = at[(tokens.ends[at - 1] == tokens.starts[at]) & (tokens.ends[at] == tokens.starts[at + 1])]
    at = at[~is_one_of(letters[at - 1], b"|.,-'") & ~is_one_of(letters[at + 1], b"|.,-'")]
    inside = np.zeros(len(letters), dtype=np.bool_)
    inside[at] = inside[at + 1] = True
    return inside


def _inside_names(names: Names, letters: NDArray[np.uint8]) -> NDArray[np.bool_]:
    """All but the first position of each name, of each defined term, and of a run of capitals."""
    inside = np.zeros(len(letters), dtype=np.bool_)
    for start, end in names.spans:
        inside[start + 1 : end] = True
    if not names.shapes.words.capital_nouns:
        inside[1:] |= (letters[1:] == ord("W")) & (letters[:-1] == ord("W"))
    return inside | names.inside_terms
