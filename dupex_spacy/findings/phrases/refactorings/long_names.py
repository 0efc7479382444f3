"""Names that are long enough for a short term, each in all the ways in which it is written."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from ....lang import things
from ..names import Names, Span
from .candidates import USES, ShortTerm
from .places import places_of

_WORDS, _CONTENT_WORDS = 4, 3
# A name's head is no term for it if other names with that head stand this often beside it.
_RIVALS, _ALONE = 0.2, 3
# These are over the letters of `shapes`.
_PROSE = b"wtdfiosm"
_AFTER_NAME = re.compile(rb"[Nn](?:,&?|&)t$")
_BEFORE_NAME = re.compile(rb",?&?tN")
# The word before a name's first link, or its last.
_HEAD = re.compile(rb"W(?=f(?!9)|f9$|$)")

# The stems of a name's content words and numbers, which all its forms share.
_Key = tuple[str, ...]


def long_names(names: Names) -> Iterator[list[Span]]:
    """The places of each, those of its usual form first.

    Forms are one name if only small words, commas or plurals differ.
    """
    symbols = names.corpus.tokens.symbols
    forms: dict[bytes, list[Span]] = defaultdict(list)
    for start, end in names.spans:
        if end - start >= _CONTENT_WORDS:
            forms[symbols[start:end].tobytes()].append((start, end))
    groups: dict[_Key, list[list[Span]]] = defaultdict(list)
    for form in sorted(forms, key=lambda form: (-len(forms[form]), form)):
        groups[_key(forms[form][0], names)].append(forms[form])
    for key, group in groups.items():
        if (
            len(key) >= _CONTENT_WORDS
            and sum(map(len, group)) >= USES
            and _is_long(group[0], names)
        ):
            yield [span for spans in group for span in spans]


def name_terms(spans: Sequence[Span], scope: Collection[int], names: Names) -> Iterator[ShortTerm]:
    """An acronym that the scope already uses, the name's head, or "1934 Act"."""
    shapes, corpus, (start, end) = names.shapes, names.corpus, spans[0]
    letters = shapes.letters
    head = _HEAD.search(letters[start:end])
    at = start + (head.start() if head else 0)
    word = corpus.between(at, at + 1).text
    if shapes.word(at) in names.rules.enactments:
        # A code cites other laws in full, and so does a text that adds "(6 U.S.C. 452)".
        is_code = corpus.documents.of(min(scope)).units.is_code
        is_cited = any(shapes.at(stop, 2) == b".P" for _, stop in spans)
        if letters[end - 1] == ord("9") and not (is_code or is_cited):
            yield ShortTerm(f"{shapes.word(end - 1)} {word}", True)
        return
    acronym = "".join(stem[:1] for stem in shapes.stems(start, end - start, b"wW")).upper()
    uses = places_of(acronym, scope, names)
    # In a heading, "SEC." is only a word in capitals.
    if any(letters[use - 1] in b"tfios" and letters[use + 1] != ord(".") for use in uses):
        articles = [letters[use - 1] == ord("t") for use in uses if letters[use + 1] not in b"wW"]
        yield ShortTerm(acronym, 2 * sum(articles) >= len(articles))
    is_body = names.institutions[corpus.tokens.symbols[at]]
    if head and is_body and shapes.word(at) not in names.rules.endings:
        uses = places_of(word, scope, names)
        named = sum(names.letters[use] == ord("N") for use in uses)
        # Where the word mostly stands alone, it has a meaning already, and perhaps another.
        if named - len(spans) <= _RIVALS * len(spans) and len(uses) <= _ALONE * len(spans):
            yield ShortTerm(word)


def name_pairs(names: Names) -> Iterator[tuple[list[Span], str]]:
    """Two bodies of one kind that stand side by side in either order, with a term for both."""
    letters, word, terms = names.letters, names.shapes.word, things(names.language).pairs
    pairs = defaultdict(list)
    for (start, middle), (second, end) in pairwise(names.spans):
        if letters[middle:second] == b"&t" and word(start) == word(second):
            is_listed = _AFTER_NAME.search(letters, max(start - 4, 0), start)
            if not is_listed and not _BEFORE_NAME.match(letters, end):
                key = sorted(_key(span, names) for span in ((start, middle), (second, end)))
                pairs[tuple(key)].append((start, end))
    yield from ((pairs[key], terms[key[0][0]]) for key in sorted(pairs) if key[0][0] in terms)


def _key(span: Span, names: Names) -> _Key:
    return names.shapes.stems(span[0], span[1] - span[0], b"wW9")


def _is_long(spans: list[Span], names: Names) -> bool:
    """Whether it is long, and a name rather than "State of New York" or the head of a table."""
    letters, first = names.shapes.letters, slice(*spans[0])
    shape = letters[first]
    in_prose = sum(letters[start - 1] in _PROSE or letters[end] in _PROSE for start, end in spans)
    if len(shape.translate(None, b",-'.")) < _WORDS or 2 * in_prose < len(spans):
        return False
    words = sum(letter in b"wW" for letter in shape) - shape.count(b"-")
    is_body = bool(names.institutions[names.corpus.tokens.symbols[first]].any())
    return is_body or (words >= _WORDS and b"'" not in shape)
