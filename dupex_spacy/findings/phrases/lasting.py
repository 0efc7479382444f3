"""Why nobody would change a phrase, however often it stands."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...document.headings import ANNEXES
from ...lang import phrasing
from .copies import sections_of, usual_shape
from .names import Names
from .shapes import is_one_of
from .wholes import Wholes

# A phrase needs so many words of its own, and this share of its content words.
_OWN_WORDS, _OWN_SHARE = 3, 0.4
# Copies that are fewer tokens apart than this stand in one list or in neighbouring sentences.
_NEAR = 40
# In capitals, more tokens than this are a disclaimer and no title.
_TITLE = 12
# A wording of so few words is worth a term only if it is a list or a name, or says a word twice.
_SHORT, _NAME_WORDS = 6, 3
# A law's name with fewer other content words is still only that.
_BESIDE_NAME = 3
_ANNEX = re.compile(rf"(?i), (?:{'|'.join(ANNEXES)})\b")
_DEBRIS = re.compile(rb"[.9P-]")
_TERM = re.compile(rb"T[T-]*")
_OPENING = re.compile(rb"[|.][^|.]{0,2}$")
_PROSE = re.compile(rb"[wm]")


class Lasting:
    """Judges phrases by the letters of `shapes`, in which stock wording is $ and a term is T."""

    def __init__(self, names: Names) -> None:
        shapes = names.shapes
        self._corpus, self._plain, rules = shapes.corpus, shapes.letters, phrasing(names.language)
        self._names = names
        self._named, self._words = names.letters, shapes.words
        self._has_grammar = bool(shapes.words.function_words)
        tokens, letters = self._corpus.tokens, np.frombuffer(shapes.letters, np.uint8).copy()
        is_content = is_one_of(letters, b"wW")
        stems = map(shapes.words.stem, tokens.vocabulary)
        listed = frozenset(map(shapes.words.stem, rules.stock_words | shapes.words.numbers))
        is_stock = np.array([*map(listed.__contains__, stems), False])[tokens.symbols]
        for formula in map(str.split, rules.stock_formulas):
            is_stock[np.add.outer(self._corpus.find(formula), np.arange(len(formula)))] = True
        letters[is_stock & is_content] = ord("$")
        letters[names.inside_terms] = ord("T")
        # The second half of a compound is no word of its own.
        hyphens = np.flatnonzero(letters == ord("-"))
        letters[hyphens[is_content[hyphens + 1]] + 1] = ord("-")
        self._letters = letters.tobytes()
        self._bounds = tokens.bounds.data
        self._is_in_annex = [bool(_ANNEX.search(section.id)) for section in self._corpus.sections]
        self._laws = names.rules.enactments
        self._signature = re.compile(rf"\ (?:{rules.signature})", re.VERBOSE)
        self._legend = re.compile(rf"\ (?:{rules.legend})", re.VERBOSE)
        self._formula = re.compile(rf"\ (?:{rules.formula})", re.VERBOSE)
        self._wholes = Wholes(names)

    def reason(self, tokens: Sequence[str], places: Sequence[int], saves: bool) -> str | None:
        """The first reason that holds for most copies. What saves nothing needs no other."""
        # A pattern that opens with a space is tried once for each token, not for each letter.
        text, length = " " + " ".join(tokens), len(tokens)
        if self._signature.search(text):
            return "signature block"
        if not saves:
            return None
        shape = usual_shape(places, length, self._letters)
        own, stock = shape.count(b"w") + shape.count(b"W"), shape.count(b"$")
        if self._legend.search(text):
            return "stock wording"
        terms = len(_TERM.findall(shape))
        if terms == 1 and own < _OWN_WORDS and shape.count(b"T") >= stock:
            return "defined term"
        own += terms * (terms > 1)
        if stock and (own < _OWN_WORDS or own < _OWN_SHARE * (own + stock)):
            return "stock wording"
        if own < _OWN_WORDS and self._has_grammar:
            return "short" if own > 1 else "stock wording"
        named = usual_shape(places, length, self._named)
        is_law = b"N" in named and not self._laws.isdisjoint(tokens)
        if is_law and named.count(b"w") < _BESIDE_NAME:
            return "name"
        if own == _OWN_WORDS and not named.strip(b"tNnP.f"):
            return "name"
        if 2 * (len(_DEBRIS.findall(shape)) - 2 * shape.count(b"--")) > length:
            return "table"
        if 2 * sum(self._is_heading(place, length) for place in places) > len(places):
            return "heading"
        sections = sections_of(places, self._corpus.tokens.bounds)
        if 2 * sum(map(self._is_in_annex.__getitem__, sections)) > len(places):
            return "annex"
        words = len(shape.translate(None, b".,-'").strip(b"tdfios"))
        capitals = named.count(b"N") + named.count(b"W") * (not self._words.capital_nouns)
        is_list = b"," in named or self._is_pair(tokens)
        is_name = capitals >= _NAME_WORDS and not named.endswith(b"w")
        if words <= _SHORT and not (is_name or is_list):
            return "short"
        stems = sum(self._is_next_stem(*pair, length) for pair in pairwise(places))
        return "parallel clauses" if 2 * stems >= len(places) else None

    def obstacle(self, tokens: Sequence[str], places: Sequence[int]) -> str | None:
        """Why no edit could shorten a phrase that has wording of its own."""
        if self._formula.search(" " + " ".join(tokens)):
            return "formula"
        if part := self._wholes.part_of(tokens, places):
            return part
        quoted = sum(map(self._names.is_quoted, places))
        return "quotation" if 2 * quoted > len(places) else None

    def _is_pair(self, tokens: Sequence[str]) -> bool:
        """As "swap dealer or major swap participant" is."""
        content = list(filter(self._words.is_content, tokens))
        return len(set(content)) < len(content) and not self._words.operators.isdisjoint(tokens)

    def _is_next_stem(self, before: int, place: int, length: int) -> bool:
        """Whether it opens an item or a sentence, soon after its last copy in the section."""
        if place - before - length >= _NEAR or not _OPENING.search(self._plain, place - 3, place):
            return False
        return self._bounds[bisect_right(self._bounds, place) - 1] <= before

    def _is_heading(self, place: int, length: int) -> bool:
        """Whether it has no sentence around it: no full stop, or no word in lower case."""
        letters = self._plain
        if length <= _TITLE and self._corpus.between(place, place + length).text.isupper():
            return True
        start, end = letters.rfind(b"|", 0, place) + 1, letters.find(b"|", place + length)
        if end - start > length + 8 or not self._has_grammar:
            return False
        if b"m" in letters[start:end]:
            return False
        return not _PROSE.search(letters, start + 2, end) or letters[end - 1] not in b".,&/"
