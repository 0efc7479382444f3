"""The short term that a refactoring proposes."""

import re
from collections.abc import Iterator
from itertools import count

import numpy as np

from ..corpus import NOUN
from ..phrases.shapes import Shapes
from .wordings import Wording

# The patterns are over the letters of `shapes`.
_WORD = re.compile(rb"[wW](?:-[wW])*")
# What follows "or other" names the kind of thing: "... or other means of identification".
_GENERIC_END = re.compile(rb",[^,]*[&/]d*(d)[wW-]+(?:f[wW])?$")
# A word is a noun if so many of its uses end a phrase that a determiner opens.
_NOUN_SHARE = 0.15


def short_terms(wording: Wording, words: list[str], shape: bytes, shapes: Shapes) -> Iterator[str]:
    """Terms for a wording whose usual form has these words and letters: the best first, no end."""
    if wording.kind == "acronym":
        terms = list(_acronyms(words, shape))
    else:
        terms = list(_chain_terms(wording, words, shape, shapes))
    yield from terms
    yield from (f"{terms[0]} {number}" for number in count(2))


def _acronyms(words: list[str], shape: bytes) -> Iterator[str]:
    """Initials of the content words, then those of the small words too; a year stays."""
    pairs = list(zip(words, shape, strict=True))
    numbers = [word for word, letter in pairs if letter in b"9"]
    for letters in (b"wW", b"wWfio&"):
        initials = "".join(word[0] for word, letter in pairs if letter in letters).upper()
        yield " ".join([initials, *numbers])


def _chain_terms(wording: Wording, words: list[str], shape: bytes, shapes: Shapes) -> Iterator[str]:
    """Working names: "covered identification" for nouns, "sell etc." for any chain."""
    rules = shapes.grammar
    spans = [word.span() for word in _WORD.finditer(shape)]
    texts = ["".join(words[start:end]) for start, end in spans]
    # The head ends the first run of words, but for a participle or adverb: "concerns owned and".
    head = 0
    while head + 1 < len(spans) and spans[head + 1][0] == spans[head][1]:
        last = not shape.startswith((b"w", b"W"), spans[head + 1][1])
        if last and texts[head + 1].endswith(rules.participles + rules.adverbs):
            break
        head += 1
    generic = _GENERIC_END.search(shape)
    if rules.noun_term and generic and words[generic.start(1)].lower() == rules.other:
        yield rules.noun_term.format(texts[-1])
    if rules.noun_term and _is_noun(wording, spans[head][1] - 1, shapes):
        yield rules.noun_term.format(texts[head])
    yield rules.other_term.format(texts[head])
    yield from (rules.other_term.format(f"{texts[head]}, {text}") for text in texts[:head:-1])


def _is_noun(wording: Wording, head: int, shapes: Shapes) -> bool:
    corpus, letters = shapes.corpus, np.frombuffer(shapes.letters, np.uint8)
    places = np.array(wording.forms[wording.usual])
    if corpus.tags is not None:
        return bool((corpus.tags[places + head] == NOUN).mean() > 0.5)
    # "May transfer" and "to transfer" are verbs, whatever the word is elsewhere.
    if head == 0 and np.isin(letters[places - 1], list(b"mos")).mean() > 0.5:
        return False
    uses = corpus.index.find(wording.usual[head : head + 1])
    # Its uses inside chains tell nothing.
    uses = uses[~np.isin(letters[uses + 1], list(b",&/"))]
    opened = np.isin(letters[uses - 1], list(b"td"))
    if head:
        opened |= np.isin(letters[uses - 1], list(b"wW"))
    closed = ~np.isin(letters[uses + 1], list(b"wW-td"))
    return bool(np.count_nonzero(opened & closed) > _NOUN_SHARE * len(uses))
