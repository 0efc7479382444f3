"""Why nobody would change a phrase, however often it stands. The reason is its `stays`."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from ...lang import phrasing
from ...section import Role
from ..corpus import ROLES
from .copies import most_have, sections_of, usual_shape
from .fragments import cuts_clause, cuts_list
from .names import Names
from .shapes import is_one_of

# A phrase needs so many words that are neither stock nor a term, and this share of its content.
_FREE_WORDS, _FREE_SHARE = 3, 0.4
# Copies that are fewer tokens apart than this stand in one list or in neighbouring sentences.
_NEAR = 40
# In capitals, more tokens than this are a disclaimer and no title.
_TITLE = 12
# A wording of so few words is worth a term only if it is a list or a name, or says a word twice.
_SHORT, _NAME_WORDS = 6, 3
# A law's name with fewer other content words is still only that.
_BESIDE_NAME = 3
# These are over the letters of `shapes`.
_DEBRIS = re.compile(rb"[.9P-]")
_TERM = re.compile(rb"T[T-]*")
_OPENING = re.compile(rb"[|.][^|.]{0,2}$")
_PROSE = re.compile(rb"[wm]")

# The first position of each copy.
_Places = Sequence[int]


class Reasons:
    """Judges a phrase by most of its copies."""

    def __init__(self, names: Names) -> None:
        self._names, self._shapes, self._corpus = names, names.shapes, names.corpus
        self._marked, self._roles = _stock_and_terms(names), names.corpus.roles.tobytes()
        documents, indexes = names.corpus.documents, range(len(names.corpus.sections))
        self._in_annex = bytes(documents.of(index).units.is_annex(index) for index in indexes)
        rules = phrasing(names.language)
        # A pattern that opens with a space is tried once for each token, not for each letter.
        self._signature, self._legend, self._formula = (
            re.compile(rf"\ (?:{pattern})", re.VERBOSE).search
            for pattern in (rules.signature, rules.legend, rules.formula)
        )

    def is_signature(self, tokens: Sequence[str], places: _Places) -> bool:
        """Whether it is part of a signature block or an address."""
        return self._has_role(places, Role.SIGNATURES) or bool(self._signature(_spaced(tokens)))

    def of_wording(self, tokens: Sequence[str], places: _Places) -> str | None:
        """Why it is no wording of the text's own."""
        return next(self._of_wording(tokens, places), None)

    def of_edit(self, tokens: Sequence[str], places: _Places) -> str | None:
        """Why no edit could shorten it, although it is."""
        if self._formula(_spaced(tokens)):
            return "formula"
        if cuts_list(len(tokens), places, self._names):
            return "part of a list"
        if self._is_table_entry(len(tokens), places):
            return "table"
        if cuts_clause(tokens, places, self._names):
            return "part of a clause"
        return "quotation" if self._has_role(places, Role.QUOTATION) else None

    def _of_wording(self, tokens: Sequence[str], places: _Places) -> Iterator[str]:
        length = len(tokens)
        marked, named = (
            usual_shape(places, length, x) for x in (self._marked, self._names.letters)
        )
        free, terms = marked.count(b"w") + marked.count(b"W"), len(_TERM.findall(marked))
        stock, words = marked.count(b"$"), free + terms * (terms > 1)
        if self._legend(_spaced(tokens)):
            yield "stock wording"
        if terms == 1 and free < _FREE_WORDS and marked.count(b"T") >= stock:
            yield "defined term"
        if stock and (words < _FREE_WORDS or words < _FREE_SHARE * (words + stock)):
            yield "stock wording"
        if words < _FREE_WORDS and self._shapes.words.function_words:
            yield "short" if words > 1 else "stock wording"
        if self._is_law(tokens, named) or (words == _FREE_WORDS and not named.strip(b"tNnP.f")):
            yield "name"
        if 2 * (len(_DEBRIS.findall(marked)) - 2 * marked.count(b"--")) > length:
            yield "table"
        titles = sum(self._is_title(place, length) for place in places)
        if 2 * titles > len(places) or self._has_role(places, Role.HEADING, Role.CONTENTS):
            yield "heading"
        if most_have(self._in_annex, sections_of(places, self._corpus.tokens.bounds), 0):
            yield "annex"
        if self._is_short(tokens, marked, named):
            yield "short"
        if 2 * sum(self._is_next_stem(*pair, length) for pair in pairwise(places)) >= len(places):
            yield "parallel clauses"

    def _has_role(self, places: _Places, *roles: str) -> bool:
        return most_have(self._roles, places, 0, bytes(map(ROLES.index, roles)))

    def _is_law(self, tokens: Sequence[str], named: bytes) -> bool:
        is_named = b"N" in named and not self._names.rules.enactments.isdisjoint(tokens)
        return is_named and named.count(b"w") < _BESIDE_NAME

    def _is_short(self, tokens: Sequence[str], marked: bytes, named: bytes) -> bool:
        words = self._shapes.words
        if len(marked.translate(None, b".,-'").strip(b"tdfios")) > _SHORT:
            return False
        capitals = named.count(b"N") + named.count(b"W") * (not words.capital_nouns)
        content = list(filter(words.is_content, tokens))
        # As in "river tug or sea tug".
        is_pair = len(set(content)) < len(content) and not words.operators.isdisjoint(tokens)
        return not (is_pair or b"," in named or (capitals >= _NAME_WORDS and named[-1:] != b"w"))

    def _is_table_entry(self, length: int, places: _Places) -> bool:
        """Whether it opens with a capital, and nothing ties it to what stands on either side."""
        letters = self._shapes.letters
        is_loose = most_have(letters, places, -1, b"wWP9|") and most_have(
            letters, places, length, b"WP9|"
        )
        return is_loose and most_have(self._names.letters, places, 0, b"WN")

    def _is_next_stem(self, before: int, place: int, length: int) -> bool:
        """Whether it opens an item or a sentence, soon after its last copy in the section."""
        is_near = place - before - length < _NEAR
        opens = is_near and bool(_OPENING.search(self._shapes.letters, place - 3, place))
        return opens and len({*sections_of([before, place], self._corpus.tokens.bounds)}) == 1

    def _is_title(self, place: int, length: int) -> bool:
        """Whether it has no sentence around it, like a heading that has no number or mark."""
        letters = self._shapes.letters
        if length <= _TITLE and self._shapes.is_shouted(place, place + length):
            return True
        start, end = letters.rfind(b"|", 0, place) + 1, letters.find(b"|", place + length)
        if (
            end - start > length + 8
            or b"m" in letters[start:end]
            or not self._shapes.words.function_words
        ):
            return False
        return not _PROSE.search(letters, start + 2, end) or letters[end - 1] not in b".,&/"


def _spaced(tokens: Sequence[str]) -> str:
    return " " + " ".join(tokens)


def _stock_and_terms(names: Names) -> bytes:
    """The letters of `shapes`, with $ for stock wording and T inside a defined term."""
    corpus, words, rules = names.corpus, names.shapes.words, phrasing(names.language)
    tokens, letters = corpus.tokens, np.frombuffer(names.shapes.letters, np.uint8).copy()
    is_content = is_one_of(letters, b"wW")
    listed = frozenset(map(words.stem, rules.stock_words | words.numbers))
    is_listed = [words.stem(token) in listed for token in tokens.vocabulary]
    is_stock = np.array([*is_listed, False])[tokens.symbols]
    for formula in map(str.split, rules.stock_formulas):
        is_stock[np.add.outer(corpus.find(formula), np.arange(len(formula)))] = True
    letters[is_stock & is_content] = ord("$")
    letters[names.inside_terms] = ord("T")
    # The second half of a compound is no word of its own.
    hyphens = np.flatnonzero(letters == ord("-"))
    letters[hyphens[is_content[hyphens + 1]] + 1] = ord("-")
    return letters.tobytes()
