"""Strings of near-synonyms, which a contract writes a little differently each time.

"Laws, rules or regulations" here and "law, ordinance, rule or regulation" there seldom repeat word
for word, so no phrase holds them.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..phrases.names import Names, Span
from .definitions import Definition
from .instrument import Instrument
from .long_chains import is_whole_chain
from .rewriting import Term, is_plural
from .short_terms import is_named
from .wordings import Candidate

# A string may lack so many items of the one that defines the term.
_LACKING = 2
# The most tokens of a string, and of the definition that is searched for its items.
_LONGEST = 60
# Over the letters of `shapes`, with k for a word of the kind, c for the first word of a compound
# such as "trade name", and O for "other".
_ITEM = rb"c{0,2}k"
_STRING = re.compile(rb"%s(?:,%s)+,?(?:&\./|[&/])(?:d?Ow?)?%s" % (_ITEM, _ITEM, _ITEM))


class String(NamedTuple):
    """A list with things of one kind alone, and their stems."""

    span: Span
    items: frozenset[str]


def find_strings(
    names: Names, instrument_of: Sequence[Instrument]
) -> dict[tuple[Instrument, str], list[String]]:
    """By contract and kind of thing. A law's lists are taken to differ on purpose."""
    shapes, tokens = names.shapes, names.shapes.corpus.tokens
    is_contract = [not own.is_code and own.manner.has_capitals for own in instrument_of]
    found: dict[tuple[Instrument, str], list[String]] = {}
    for noun in shapes.grammar.synonym_kinds if any(is_contract) else ():
        for match in _STRING.finditer(_marked(noun, names)):
            start, end = match.span()
            heads = [start + head.start() for head in re.finditer(b"k(?=$|[,&/])", match[0])]
            items = frozenset(map(shapes.words.stem, tokens.words(tokens.symbols[heads].tolist())))
            section = instrument_of[0].section_at(start)
            instrument = instrument_of[section]
            if is_contract[section] and _is_whole(start, end, instrument):
                found.setdefault((instrument, noun), []).append(String((start, end), items))
    return found


def string_terms(noun: str, strings: list[String], instrument: Instrument) -> Iterator[Candidate]:
    """The term that the contract has for these things; or a new one, for the fullest string."""
    shapes = instrument.names.shapes
    strings = [own for own in strings if is_named(noun, own.items, shapes.grammar)]
    one, many = noun.title().split("/")
    keys = {instrument.key(one), instrument.key(many)}
    known = [own for own in instrument.definitions if instrument.key(own.term) in keys]
    if known:
        meaning, stems = _meaning(known[0], strings, instrument.names)
        spans = [
            own.span
            for own in strings
            if own.items <= stems
            and own.span[0] not in meaning
            and instrument.governs(known[0], own.span[0])
        ]
        yield Candidate("defined term", Term(known[0].term, None, one, many), spans, known[0])
        return
    # "A loss, cost and expense" would define nothing.
    models = [
        own
        for own in strings
        if is_plural(*own.span, shapes) or b"/" in shapes.letters[slice(*own.span)]
    ]
    if models and not instrument.has_in_prose(one) and not instrument.has_in_prose(many):
        spellings = Counter(shapes.corpus.between(*own.span).text for own in models)
        models.sort(key=lambda own: -spellings[shapes.corpus.between(*own.span).text])
        model = max(models, key=lambda own: _fit(own, strings))
        term = Term(many if is_plural(*model.span, shapes) else one, None, one, many)
        covered = _within(model, strings)
        spans = [own.span for own in covered]
        is_wider = any(own.items != model.items for own in covered)
        yield Candidate("definition", term, spans, None, model.span, is_wider)


def _within(model: String, strings: list[String]) -> list[String]:
    least = len(model.items) - _LACKING
    return [own for own in strings if own.items <= model.items and len(own.items) >= least]


def _fit(model: String, strings: list[String]) -> int:
    """A term should stand for many strings, and add little to each."""
    return sum(_LACKING + 1 - len(model.items - own.items) for own in _within(model, strings))


def _marked(noun: str, names: Names) -> bytes:
    shapes, corpus = names.shapes, names.shapes.corpus
    rules, symbol_of = shapes.grammar, corpus.tokens.symbol_of
    forms = {form for stem in rules.kinds_of_things[noun] for form in shapes.words.forms(stem)}
    letters = np.frombuffer(shapes.letters, np.uint8).copy()
    # With a capital, it is a defined term.
    is_plain = letters == ord("w")
    marks = np.zeros(len(corpus.tokens.vocabulary) + 1, np.bool_)
    marks[[symbol_of[form] for form in forms if form in symbol_of]] = True
    letters[marks[corpus.tokens.symbols] & is_plain] = ord("k")
    letters[corpus.find([rules.other or ""])] = ord("O")
    for *first, last in map(str.split, rules.compounds):
        for form in shapes.words.forms(last) & forms:
            letters[np.add.outer(corpus.find([*first, form]), np.arange(len(first)))] = ord("c")
    return letters.tobytes()


def _is_whole(start: int, end: int, instrument: Instrument) -> bool:
    """Whether no list goes on, and the last word is no part of a compound: "or cost report"."""
    shapes = instrument.names.shapes
    rules, tokens = shapes.grammar, shapes.corpus.tokens
    if shapes.letters[end] in b"wW-'":
        word = tokens.vocabulary[tokens.symbols[end]]
        if not word.endswith((*rules.participles, *rules.adverbs)) and word not in rules.postposed:
            return False
    return is_whole_chain(start, end, instrument.names) and instrument.is_free_standing(start, end)


def _meaning(definition: Definition, strings: list[String], names: Names) -> tuple[range, set[str]]:
    """The positions and stems of what follows "means", or of the string before the bracket."""
    at = definition.position
    if definition.verb:
        size = len(names.shapes.at(at, _LONGEST).partition(b"|")[0])
        return range(at, at + size), set(names.shapes.stems(at, size, b"wW"))
    for (start, end), items in strings:
        if re.fullmatch(rb"\.(?:[wd],)?[td]?", names.letters[end:at]):
            return range(start, end), set(items)
    return range(0), set()
