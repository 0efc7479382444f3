"""Names that are long enough for a short term, with all the ways in which each is written."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from ..phrases.names import Names
from ..phrases.shapes import Shapes
from .wordings import Form, Wording, by_form

_WORDS, _CONTENT_WORDS = 4, 3
_PROSE = b"wtdfiosm"
_AFTER_NAME = re.compile(rb"[Nn](?:,&?|&)t$")
_BEFORE_NAME = re.compile(rb",?&?tN")

# The stems of a name's content words and numbers, which all its forms share.
_Key = tuple[str, ...]


def long_names(names: Names) -> Iterator[Wording]:
    """Forms are one name if only small words, commas, plurals or an owner's place differ."""
    shapes = names.shapes
    whole = [(start, end) for start, end in names.spans if end - start >= _CONTENT_WORDS]
    groups: dict[_Key, dict[Form, list[int]]] = defaultdict(dict)
    for form, starts in by_form(whole, shapes.corpus).items():
        if len(key := shapes.stems(starts[0], len(form), b"wW9")) >= _CONTENT_WORDS:
            groups[key][form] = starts
    for key in sorted(groups):
        for turned, conjunctions in _owner_first(key, groups.get(key, {}), shapes).items():
            for form, starts in list(groups.get(turned, {}).items()):
                # "Senate and Committee on Finance" is two names.
                if shapes.at(starts[0], len(form)).count(b"&") <= conjunctions:
                    groups[key][form] = groups[turned].pop(form)
    repeated = (key for key, forms in groups.items() if sum(map(len, forms.values())) > 1)
    candidates = {key: Wording("name", groups[key]) for key in repeated}
    yield from (name for name in candidates.values() if _is_long(name, shapes))


def name_pairs(names: Names) -> Iterator[Wording]:
    """Two bodies of one kind that stand side by side in either order, and in no longer list."""
    shapes, letters = names.shapes, names.letters
    symbols, pairs = shapes.corpus.tokens.symbols, defaultdict(list)
    for (start, middle), (second, end) in pairwise(names.spans):
        if letters[middle:second] == b"&t" and symbols[start] == symbols[second]:
            is_listed = _AFTER_NAME.search(letters, max(start - 4, 0), start)
            if not is_listed and not _BEFORE_NAME.match(letters, end):
                spans = (start, middle), (second, end)
                key = sorted(shapes.stems(a, b - a, b"wW9") for a, b in spans)
                pairs[tuple(key)].append((start, end))
    yield from (Wording("pair", by_form(pairs[key], shapes.corpus)) for key in sorted(pairs))


def _owner_first(key: _Key, forms: dict[Form, list[int]], shapes: Shapes) -> dict[_Key, int]:
    """The keys of the name with its owner in front, each with how many "and" it may hold."""
    turned: dict[_Key, int] = {}
    for form, starts in forms.items():
        shape = shapes.at(starts[0], len(form))
        # "Committee on Finance of the Senate" gives "Senate Committee on Finance".
        for link in re.finditer(b"ft", shape):
            cut = sum(letter in b"wW9" for letter in shape[: link.start()])
            other = key[cut:] + key[:cut]
            turned[other] = max(turned.get(other, 0), shape.count(b"&"))
    return {other: turned[other] for other in sorted(turned) if other != key}


def _is_long(name: Wording, shapes: Shapes) -> bool:
    """Whether it is long, and a name rather than "State of New York" or the head of a table."""
    places = name.forms[name.usual]
    shape = shapes.at(places[0], len(name.usual))
    if len(shape.translate(None, b",-'.")) < _WORDS:
        return False
    letters, size = shapes.letters, len(shape)
    in_prose = sum(letters[p - 1] in _PROSE or letters[p + size] in _PROSE for p in places)
    if 2 * in_prose < len(places):
        return False
    words = sum(letter in b"wW" for letter in shape) - shape.count(b"-")
    institution = bool(shapes.institutions[list(name.usual)].any())
    return institution or (words >= _WORDS and b"'" not in shape)
