"""Where a word stands, and whether a term could stand in the place of a wording."""

import re
from collections.abc import Collection

import numpy as np

from ....document.quotations import is_quoted
from ....document.terms import Definition, Form, Term
from ....section import Role
from ...corpus import ROLES
from ..names import Names

# Over the letters of `shapes`: words in lower case close by, which a heading or an address lacks.
_PROSE = re.compile(rb"[wms]")
_AROUND = 8


def places_of(wording: str, sections: Collection[int], names: Names) -> list[int]:
    """The positions at which it stands in these sections, with the capitals that it has here."""
    corpus, shapes = names.corpus, names.shapes
    found = corpus.find(Definition(Form.NAMES, term=wording).tokens)
    if wording[:2].isupper():
        found = found[shapes.shouted[found]]
    elif wording[:1].isupper():
        found = found[np.frombuffer(shapes.letters, np.uint8)[found] == ord("W")]
    pairs = zip(found.tolist(), corpus.tokens.sections_of(found).tolist(), strict=True)
    return [position for position, section in pairs if section in sections]


def governs(term: Term, position: int, names: Names) -> bool:
    """Whether a term has one meaning, which surely holds at this position."""
    corpus, (definition, *rivals) = names.corpus, term.definitions
    place = corpus.between(position, position + 1)
    if rivals or place.index not in term.scope.sure:
        return False
    # A term in brackets is for what follows it.
    is_early = (place.index, place.start) < (definition.section, definition.start)
    if is_early and definition.form == Form.NAMES:
        return False
    return corpus.documents.of(place.index).glossary.meanings(
        term.name, place.index, place.start
    ) == [term]


def is_free_standing(start: int, end: int, names: Names) -> bool:
    """Whether a wording is used in a sentence: not quoted or named, and in no longer name."""
    shapes, letters = names.shapes, names.shapes.letters
    is_owner = letters.startswith(b"'", end)
    if names.inside[start] or (names.inside[end] and not is_owner) or shapes.is_shouted(start, end):
        return False
    if is_in_quotes(start, names) or (
        letters[start] == ord("W") and _is_mention(start, end, names)
    ):
        return False
    # As in "Exhibit E (Business Terms)", it is a title.
    if (shapes.word(start - 1), shapes.word(end)) == ("(", ")"):
        return False
    # A heading ends with no stop.
    sentence = letters[letters.rfind(b"|", 0, start) + 1 : letters.find(b"|", end)]
    if sentence[-1] not in b".,&/" and b"m" not in sentence:
        return False
    opening = letters[max(start - _AROUND, 0) : start].rpartition(b"|")[2]
    return bool(_PROSE.search(opening + letters[end : end + _AROUND].partition(b"|")[0]))


def is_in_quotes(position: int, names: Names) -> bool:
    """Whether it lies in what is another text's wording."""
    place = names.corpus.between(position, position + 1)
    return ROLES[names.corpus.roles[position]] == Role.QUOTATION or is_quoted(
        place.source.text, place.start
    )


def _is_mention(start: int, end: int, names: Names) -> bool:
    """Whether the very name is meant: in quotes, after "known as", or before "as defined"."""
    word, rules = names.shapes.word, names.rules
    before = " ".join(map(word, range(max(start - 3, 0), start)))
    after = " ".join(map(word, range(end, min(end + _AROUND, len(names.letters)))))
    return bool(re.search(rules.before_mention, before) or re.match(rules.after_mention, after))
