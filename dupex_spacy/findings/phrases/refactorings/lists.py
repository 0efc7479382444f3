"""Lists of things of one kind, such as "laws, rules or regulations", and lists of parties."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....document.document import Document
from ....document.terms import Form, Term
from ....lang import phrasing, things
from ..names import Names, Span
from .candidates import USES, Candidate, ShortTerm
from .places import governs, is_free_standing, places_of
from .rewriting import is_plural

# Of the items of a list, so many must be of its kind.
_ALIKE = 0.6
# A neighbour belongs to a list if it stands beside this share of its uses.
_FIXED, _MODIFIERS = 0.7, 4
# A list of near-synonyms may lack so many items of the one that defines the term.
_LACKING = 2
# The most tokens of a definition that is searched for a list's items.
_LONGEST = 60
# Over the letters of `shapes`, with k for a thing, c for the first word of a compound such as
# "trade name", and O for "other". A list is found from the head of its first item.
_LIST = re.compile(rb"k(?P<inner>(?:,[wck]{1,4})+),?(?P<operator>&\./|[&/])(?:d?O)?[wck]{1,4}")
_PARTIES = re.compile(rb"W(?<=tW)(?:,t[wW]{1,4})+,?&t[wW]{1,4}")
_GOES_ON = re.compile(rb",?[&/][td]?[wW]+[,.|f]|,[td]?[wW][,&/]")
# The last is an owner that belongs to the first item alone: "attorneys' fees, costs and expenses".
_IN_LIST = re.compile(rb"[wW](?:,[td]?|,?[&/])$|w's?$")

# A list's operator, and the stems of each item.
_Key = tuple[bytes, tuple[tuple[str, ...], ...]]


class ThingList(NamedTuple):
    """A list of three or more."""

    span: Span
    # The term for its kind, as in "law/laws".
    noun: str
    heads: frozenset[str]
    # Whether its inner items are single words or compounds, and whether all are near-synonyms.
    is_bare: bool
    is_synonyms: bool


def find_lists(names: Names) -> Iterator[ThingList]:
    """Those that no further item joins. The first item may have more words before it."""
    for match in _LIST.finditer(_marked(names)):
        if (found := _list_at(match, names)) and _ends_list(*found.span, names.shapes.letters):
            yield found


def repeated_lists(lists: list[ThingList], names: Names) -> Iterator[tuple[list[Span], str]]:
    """The places of each list that stands several times, and the term for its kind.

    Its items may be in another order or number. "And" for "or" is another list, since one term for
    both would change the law.
    """
    extents = [{span: _key(*span, names) for span in _extents(each, names)} for each in lists]
    counts = Counter(key for keys in extents for key in keys.values())
    found: dict[tuple[str, _Key], list[Span]] = defaultdict(list)
    for each, keys in zip(lists, extents, strict=True):
        least = max(USES, _FIXED * counts[keys[each.span]])
        if fixed := [span for span, key in keys.items() if counts[key] >= least]:
            found[each.noun, keys[fixed[-1]]].append(fixed[-1])
    for (noun, _), spans in found.items():
        following = Counter(names.shapes.word(end) for _, end in spans if _goes_on(end, names))
        if max(following.values(), default=0) < _FIXED * len(spans):
            yield [span for span in spans if _ends_list(*span, names.shapes.letters)], noun


def _extents(found: ThingList, names: Names) -> Iterator[Span]:
    """If its inner items have words before their heads, so may the first."""
    shapes, (start, end) = names.shapes, found.span
    yield start, end
    # "Respective" belongs to all the items, and stays before the term that replaces them.
    shared = phrasing(names.language).modifiers
    for first in () if found.is_bare else range(start - 1, start - 1 - _MODIFIERS, -1):
        if shapes.letters[first] != ord("w") or shapes.word(first) in shared:
            break
        yield first, end


def _key(start: int, end: int, names: Names) -> _Key:
    shape = names.shapes.at(start, end - start)
    items = re.finditer(b"[wW]+", shape)
    stems = (names.shapes.stems(start + item.start(), len(item[0]), b"wW") for item in items)
    return shape.strip(b"wW,d"), tuple(sorted(stems))


def party_lists(names: Names) -> Iterator[tuple[list[Span], str]]:
    """As in "the Company, the Bank and the Trust", each with its term: "Company Parties"."""
    shapes, rules = names.shapes, things(names.language)
    found: dict[tuple[str, ...], list[Span]] = defaultdict(list)
    for match in _PARTIES.finditer(shapes.letters):
        start, last = match.start(), match[0].rindex(b"t") + 1
        # The last party ends with its capitals.
        end = start + last + 1
        while end < match.end() and shapes.letters[end] == ord("W"):
            end += 1
        if shapes.word(start) in rules.parties and _ends_list(start, end, shapes.letters):
            first, *others = shapes.stems(start, end - start, b"wW")
            found[(first, *sorted(others))].append((start, end))
    for key, spans in found.items():
        yield spans, rules.party_group.format(key[0].title())


def synonym_terms(lists: list[ThingList], document: Document, names: Names) -> Iterator[Candidate]:
    """For a contract's lists of one kind: its term for them, or a new one for the fullest."""
    one, many = lists[0].noun.title().split("/")
    place = names.corpus.between(*lists[0].span)
    lists = [
        x for x in lists if not _goes_on(x.span[1], names) and is_free_standing(*x.span, names)
    ]
    if known := document.glossary.meanings(one, place.index, place.start):
        if known[0].definitions:
            meaning, stems = _meaning(known[0], lists, names)
            within = (x.span for x in lists if x.heads <= stems and x.span[0] not in meaning)
            spans = [span for span in within if governs(known[0], span[0], names)]
            yield Candidate(
                ShortTerm(known[0].name, None, one, many), spans, known[0].definitions[0]
            )
        return
    used = (at for word in (one, many) for at in places_of(word, document.sections, names))
    models = [each for each in lists if can_define(each.span, names)]
    if models and not any(is_free_standing(at, at + 1, names) for at in used):
        spellings = Counter(names.corpus.between(*each.span).text for each in models)
        models.sort(key=lambda each: -spellings[names.corpus.between(*each.span).text])
        model = max(models, key=lambda each: _fit(each, lists))
        term = ShortTerm(many if is_plural(*model.span, names) else one, None, one, many)
        covered = _within(model, lists)
        is_wider = any(each.heads != model.heads for each in covered)
        yield Candidate(term, [each.span for each in covered], None, model.span, is_wider)


def can_define(span: Span, names: Names) -> bool:
    """ "A loss, cost and expense" would define nothing."""
    return is_plural(*span, names) or b"/" in names.shapes.letters[slice(*span)]


def _within(model: ThingList, lists: list[ThingList]) -> list[ThingList]:
    least = len(model.heads) - _LACKING
    return [each for each in lists if each.heads <= model.heads and len(each.heads) >= least]


def _fit(model: ThingList, lists: list[ThingList]) -> int:
    """A term should stand for many lists, and add little to each."""
    return sum(_LACKING + 1 - len(model.heads - each.heads) for each in _within(model, lists))


def _meaning(term: Term, lists: list[ThingList], names: Names) -> tuple[range, set[str]]:
    """The positions and stems of what follows "means", or of the list before the bracket."""
    definition = term.definitions[0]
    at = names.corpus.position_at(definition.section, definition.start)
    if definition.form == Form.MEANS:
        size = len(names.shapes.at(at, _LONGEST).partition(b"|")[0])
        return range(at, at + size), set(names.shapes.stems(at, size, b"wW"))
    for each in lists:
        if re.fullmatch(rb"\.(?:[wd],)?[td]?", names.letters[each.span[1] : at]):
            return range(*each.span), set(each.heads)
    return range(0), set()


def _marked(names: Names) -> bytes:
    corpus, words, rules = names.corpus, names.shapes.words, things(names.language)
    stems = frozenset[str]().union(*rules.kinds.values())
    is_thing = np.array(
        [*(words.stem(token) in stems for token in corpus.tokens.vocabulary), False]
    )
    letters = np.frombuffer(names.shapes.letters, np.uint8).copy()
    # With a capital, it is a defined term.
    letters[is_thing[corpus.tokens.symbols] & (letters == ord("w"))] = ord("k")
    letters[corpus.find([names.shapes.grammar.other])] = ord("O")
    for *first, last in map(str.split, rules.compounds):
        for form in words.forms(last):
            letters[np.add.outer(corpus.find([*first, form]), np.arange(len(first)))] = ord("c")
    return letters.tobytes()


def _list_at(match: re.Match[bytes], names: Names) -> ThingList | None:
    """With the first kind that most of its items are of, among them the first and the last."""
    shapes, rules, letters = names.shapes, things(names.language), match.string
    start, last = match.start(), match.end("operator")
    stems = shapes.stems(start, match.end() - start, None)
    heads = [stems[head.start()] for head in re.finditer(b"[wk](?=[,&/])", match[0])]
    for noun, members in rules.kinds.items():
        if heads[0] not in members:
            continue
        ends = (i + 1 for i in range(last, match.end()) if stems[i - start] in members)
        if not (end := next((i for i in ends if letters[i - 1] == ord("k")), 0)):
            continue
        listed = [*heads, stems[end - 1 - start]]
        share = sum(head in members for head in listed) / len(listed)
        if share < _ALIKE or rules.needed.get(noun, members).isdisjoint(listed):
            continue
        while letters[start - 1] == ord("c"):
            start -= 1
        is_bare = not re.search(b"[wk][wck]", match["inner"])
        is_synonyms = is_bare and share == 1 and noun in rules.synonym_kinds
        return ThingList((start, end), noun, frozenset(listed), is_bare, is_synonyms)
    return None


def _goes_on(end: int, names: Names) -> bool:
    """Whether the last word of a list may be part of a compound, as in "or cost report"."""
    shapes, word = names.shapes, names.shapes.word(end)
    is_apart = word.endswith((*shapes.grammar.participles, *shapes.grammar.adverbs))
    is_apart = is_apart or word in things(names.language).postposed
    return shapes.letters[end] in b"wW-'" and not is_apart


def _ends_list(start: int, end: int, letters: bytes) -> bool:
    """Whether no further item stands on either side."""
    return not (_GOES_ON.match(letters, end) or _IN_LIST.search(letters[max(start - 4, 0) : start]))
