"""Term chains that are long enough for a definition, with all the ways in which each is written."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from .chains import Chain, core, find_chains
from .names import Names
from .phrase import Phrase
from .shapes import usual_shape
from .wordings import Form, Wording, bag, by_form, stem

_WORDS = 4
# A chain that stands less often cannot pay for its definition.
_USES = 4
# A neighbour belongs to a chain if it stands beside this share of the chain's uses.
_FIXED = 0.75
# One step outwards, over the letters of `shapes`: to the next word, across what ties terms.
_STEP_RIGHT = re.compile(
    rb"(?:(?:[&/]|[&/]?[fi])[td]{0,2}|[&/][td]{0,2})?(?:[wW](?:-[wW])*|N[Nn]*)"
)
_STEP_LEFT = re.compile(rb"(?:[td]{0,2}(?:[fi][&/]?|[&/]))?(?:[wW](?:-[wW])*|[Nn]+)")
_LOOK = 30
# Tokens by which another form may be longer.
_SLACK = 3


def long_chains(phrases: Sequence[Phrase], names: Names) -> Iterator[Wording]:
    """The chains in these phrases, each as far as its wording is fixed."""
    corpus = names.shapes.corpus
    serial = _has_serial_comma(names.letters)
    found: dict[Form, bytes] = {}
    for phrase in sorted(phrases, key=lambda phrase: phrase.tokens):
        first = int(phrase._positions[0])
        if not re.search(rb"[&/]", names.shapes.letters[first : first + phrase.length]):
            continue
        shape = usual_shape(phrase, names.letters)
        symbols = corpus.tokens.symbols[first : first + phrase.length].tolist()
        for chain in find_chains(shape):
            if chain.whole and (span := _extent(chain, symbols, shape, names, serial)):
                found.setdefault(tuple(symbols[span]), shape[span])
    plurals = _by_stem(corpus.tokens.vocabulary) if found else {}
    for form, shape in found.items():
        yield Wording("definition", _forms(form, shape, names, plurals))


def _has_serial_comma(letters: bytes) -> bool:
    return letters.count(b",w,/w") + letters.count(b",w,&w") > (
        letters.count(b",w/w") + letters.count(b",w&w")
    )


def _extent(
    chain: Chain, symbols: list[int], shape: bytes, names: Names, serial: bool
) -> slice | None:
    """The chain with the words that nearly always stand beside it, if that is worth a term."""
    count = names.shapes.corpus.index.count
    # Where lists have a serial comma, "by rule, notice and hearing" is no list.
    if serial and shape[chain.separators[-1][0]] != ord(","):
        chain = chain._replace(separators=chain.separators[-1:])
    start, end = core(chain, shape)
    uses = count(symbols[start:end])
    if uses < _USES:
        return None
    while step := _STEP_RIGHT.match(shape, end):
        fewer = count(symbols[start : step.end()])
        if fewer < _FIXED * uses or _opens_clause(symbols[end - 1 : end + 1], names):
            break
        end, uses = step.end(), fewer
    # The first term of a list is no longer than the others, or it would take in a verb.
    inner = [b[0] - a[1] for a, b in zip(chain.separators, chain.separators[1:], strict=False)]
    limit = chain.separators[0][0] - max(inner) if inner else 0
    while step := _STEP_LEFT.match(shape[max(start - _LOOK, 0) : start][::-1]):
        fewer = count(symbols[start - step.end() : end])
        if fewer < _FIXED * uses or start - step.end() < limit:
            break
        start, uses = start - step.end(), fewer
    span = slice(start, end)
    return span if uses >= _USES and _is_chain(symbols[span], shape[span]) else None


def _opens_clause(pair: list[int], names: Names) -> bool:
    """Whether the second word is a participle after a noun: "rules, or orders issued"."""
    rules = names.shapes.grammar
    word, following = names.shapes.corpus.tokens.words(pair)
    return following.endswith(rules.participles) and not word.endswith(rules.adverbs)


def _is_chain(symbols: list[int], shape: bytes) -> bool:
    """Three terms, or two that repeat a word. Any other pair is just a part of its sentence."""
    content = [symbol for symbol, letter in zip(symbols, shape, strict=True) if letter in b"wWN"]
    separators = len(re.findall(rb",?[&/]|,", shape))
    words = len(shape.translate(None, b",-'"))
    return words >= _WORDS and (separators > 1 or len(set(content)) < len(content))


def _by_stem(vocabulary: list[str]) -> dict[str, list[int]]:
    symbols: dict[str, list[int]] = {}
    for symbol, token in enumerate(vocabulary):
        symbols.setdefault(stem(token), []).append(symbol)
    return symbols


def _forms(
    form: Form, shape: bytes, names: Names, plurals: dict[str, list[int]]
) -> dict[Form, list[int]]:
    """Every stretch with the chain's words and operators, whatever their order and commas.

    "And" for "or" is another chain, since one term for both would change the law.
    """
    corpus, letters = names.shapes.corpus, names.shapes.letters
    exact = np.sort(corpus.index.find(form))
    shape = letters[exact[0] : exact[0] + len(form)]
    key = bag(form, shape, corpus)
    forms = {form: exact.tolist()}
    if not key:
        return forms
    places = {word: [corpus.index.find([s]) for s in plurals[word]] for word in key}
    rarest, *others = sorted(places, key=lambda word: sum(map(len, places[word])))
    anchors = np.concatenate(places[rarest])
    anchors = (
        anchors[
            anchors >= exact[np.maximum(exact.searchsorted(anchors, "right") - 1, 0)] + len(form)
        ].tolist()
        + anchors[anchors < exact[0]].tolist()
    )
    reach = len(form) + _SLACK
    anchors = np.array(anchors, dtype=np.int64)
    windows = corpus.tokens.symbols.take(
        np.add.outer(anchors, np.arange(-reach, reach + 1)), mode="clip"
    )
    for word in others:
        holds = np.zeros(len(anchors), dtype=np.bool_)
        for symbol in plurals[word]:
            holds |= (windows == symbol).any(axis=1)
        anchors, windows = anchors[holds], windows[holds]
    stretches = {
        stretch for anchor in anchors.tolist() if (stretch := _stretch(anchor, key, shape, names))
    }
    return forms | {f: p for f, p in by_form(sorted(stretches), corpus).items() if f != form}


def _stretch(
    anchor: int, key: tuple[str, ...], shape: bytes, names: Names
) -> tuple[int, int] | None:
    corpus, letters = names.shapes.corpus, names.shapes.letters
    reach = len(shape) + _SLACK
    low = max(anchor - reach, 0)
    content = [i for i, letter in enumerate(letters[low : anchor + reach], low) if letter in b"wW9"]
    vocabulary = corpus.tokens.vocabulary
    stems = [stem(vocabulary[symbol]) for symbol in corpus.tokens.symbols[content].tolist()]
    for i in range(len(content) - len(key) + 1):
        start, end = content[i], content[i + len(key) - 1] + 1
        if start <= anchor < end and tuple(sorted(stems[i : i + len(key)])) == key:
            if _frame(letters[start:end]) == _frame(shape):
                return start, end
    return None


def _frame(shape: bytes) -> bytes:
    """What must agree beside the words: operators and prepositions, but no commas or articles."""
    return shape.translate(None, b"wW9,-t")
