"""The term that a drafter would choose for a wording. Where there is none, nothing is proposed."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from ...lang import Grammar
from ..phrases.names import Names, Span
from .chains import SEPARATOR
from .definitions import initials
from .instrument import Instrument
from .rewriting import Term, is_plural

# Of the terms of a chain, so many must be of one kind.
_ALIKE = 0.6
# The words that a new term for a chain must save in each place.
_SHORTER = 3
# A name's head is no term for it if other names with that head stand this often beside it.
_RIVALS, _ALONE = 0.2, 3
# Over the letters of `shapes`: the word before a name's first link, or its last.
_HEAD = re.compile(rb"W(?=f(?!9)|f9$|$)")
_PARTIES = re.compile(rb"W(?:,t[wW]+)+,?&t[wW]+")


def could_have_term(span: Span, names: Names) -> bool:
    """Whether a chain lists a party or things of one kind, in whatever order."""
    rules, heads = names.shapes.grammar, _heads(span, names)
    alike = (sum(head in kind for head in heads) for kind in rules.kinds_of_things.values())
    is_of_a_kind = len(heads) > 2 and max(alike, default=0) >= _ALIKE * len(heads)
    return is_of_a_kind or not rules.parties.isdisjoint(heads)


def chain_terms(span: Span, instrument: Instrument) -> Iterator[Term]:
    """The usual word for the things that a chain lists, such as "Losses", the best first."""
    shapes = instrument.names.shapes
    rules, heads = shapes.grammar, _heads(span, instrument.names)
    tokens = shapes.corpus.tokens.words(shapes.corpus.tokens.symbols[slice(*span)].tolist())
    if shapes.words.pronouns.intersection(tokens):
        return
    shape = shapes.at(span[0], span[1] - span[0])
    if b"&" in shape and not is_plural(*span, shapes):
        # Several things, each in the singular, have a term only if they are parties.
        if (
            instrument.manner.has_capitals
            and heads[0] in rules.parties
            and _PARTIES.fullmatch(shape)
        ):
            yield Term(rules.party_group.format(heads[0].title()), True)
        return
    is_open, words = rules.other in tokens, len(shapes.corpus.between(*span).text.split())
    for noun in [noun for noun in rules.kinds_of_things if _is_kind(noun, heads, is_open, rules)][
        :1
    ]:
        frames = [noun.title().split("/")]
        if not instrument.manner.has_capitals:
            frames = [noun.split("/"), list(map(rules.covered.format, noun.split("/")))]
        for one, many in frames:
            if words - len(one.split()) >= _SHORTER:
                yield Term(many if is_plural(*span, shapes) else one, None, one, many)


def name_terms(
    spans: Sequence[Span], within: frozenset[int], instrument: Instrument
) -> Iterator[Term]:
    """An acronym that the instrument already uses, the name's head, or "1934 Act"."""
    names, (start, end) = instrument.names, spans[0]
    shapes, corpus = names.shapes, names.shapes.corpus
    acronym, shape = initials(start, end, names), shapes.at(start, end - start)
    head = _HEAD.search(shape)
    at = start + (head.start() if head else 0)
    word = corpus.between(at, at + 1).text
    if word.lower() in shapes.grammar.enactments:
        # A code cites other laws in full, and so does a text that adds "(6 U.S.C. 452)".
        is_cited = any(shapes.at(stop, 2) == b".P" for _, stop in spans)
        if shape.endswith(b"9") and not (instrument.is_code or is_cited):
            yield Term(f"{corpus.between(end - 1, end).text} {word}", True)
        return
    if uses := instrument.uses(acronym, within):
        letters = shapes.letters
        # In a heading, "SEC." is only a word in capitals.
        if any(letters[use - 1] in b"tfios" and letters[use + 1] != ord(".") for use in uses):
            articles = [
                letters[use - 1] == ord("t") for use in uses if letters[use + 1] not in b"wW"
            ]
            yield Term(acronym, 2 * sum(articles) >= len(articles))
    is_body = shapes.institutions[corpus.tokens.symbols[at]]
    if head and is_body and word.lower() not in shapes.grammar.name_endings:
        uses = instrument.uses(word, within)
        named = sum(names.letters[use] == ord("N") for use in uses)
        # Where the word mostly stands alone, it has a meaning already, and perhaps another.
        if named - len(spans) <= _RIVALS * len(spans) and len(uses) <= _ALONE * len(spans):
            yield Term(word)


def pair_terms(span: Span, instrument: Instrument) -> Iterator[Term]:
    """ "Appropriate committees", for two bodies of one kind."""
    shapes = instrument.names.shapes
    (head,) = shapes.stems(span[0], 1, b"W")
    if text := shapes.grammar.pairs.get(head):
        yield Term(text.title() if instrument.manner.has_capitals else text)


def is_named(noun: str, heads: Iterable[str], rules: Grammar) -> bool:
    """Whether a list has a word that its term needs. Fees and costs alone are no "losses"."""
    return noun not in rules.named_kinds or not rules.named_kinds[noun].isdisjoint(heads)


def _is_kind(noun: str, heads: list[str], is_open: bool, rules: Grammar) -> bool:
    """Whether most things in a list are of this kind: the first, and the last but after "other"."""
    members = rules.kinds_of_things[noun]
    if not is_named(noun, heads, rules):
        return False
    alike = [head in members for head in heads]
    return (
        len(heads) > 2 and alike[0] and (alike[-1] or is_open) and sum(alike) >= _ALIKE * len(heads)
    )


def _heads(span: Span, names: Names) -> list[str]:
    """The stem of the last word of each term, before any "of"."""
    start, end = span
    shape = names.shapes.at(start, end - start)
    cuts = [0, *(separator.end() for separator in SEPARATOR.finditer(shape)), len(shape)]
    sizes = ((a, len(re.split(rb"(?<=[wW])[fi]", shape[a:b])[0])) for a, b in pairwise(cuts))
    return [("", *names.shapes.stems(start + a, size, b"wW"))[-1] for a, size in sizes]
