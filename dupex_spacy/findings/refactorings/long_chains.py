"""Term chains that are long enough for a definition."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..phrases.copies import usual_shape
from ..phrases.names import Names, Span
from ..phrases.phrase import Phrase
from .chain_forms import ChainForms
from .chains import SEPARATOR, Chain, core, find_chains
from .short_terms import could_have_term
from .wordings import Form, Wording

_WORDS = 4
# A chain that stands less often hardly pays for its definition.
_USES = 3
# A neighbour belongs to a chain if it stands beside this share of the chain's uses.
_FIXED = 0.7
# One step outwards, over the letters of `shapes`: to the next word, across what ties terms.
_STEP_RIGHT = re.compile(rb"(?:(?:[&/]?[fi]|[&/])[td]{0,2})?(?:[wW](?:-[wW])*|N[Nn]*)")
_STEP_LEFT = re.compile(rb"(?:[td]{0,2}(?:[fi][&/]?|[&/]))?(?:[wW](?:-[wW])*|[Nn]+)")
_MODIFIERS = re.compile(rb"[wW-]{0,6}[tdfi]")
_LEAVES_LIST = re.compile(rb"i|f[td]")
# A list of fewer has no term.
_THREE_TERMS = re.compile(rb"[,&/][^&/]{1,30}[&/]")
_GOES_ON = re.compile(rb",?[&/][td]?[wW]+[,.|f]|,[td]?[wW][,&/]")
# The last is an owner that belongs to the first term alone: "attorneys' fees, costs and expenses".
_IN_LIST = re.compile(rb"[wW](?:,[td]?|,?[&/])$|w's?$")
_INNER_ARTICLE = re.compile(rb",[&/]?t")
_LOOK = 30


def long_chains(phrases: Sequence[Phrase], names: Names) -> Iterator[Wording]:
    """The chains in these phrases, each as far as its wording is fixed."""
    corpus, letters, rules = names.shapes.corpus, names.letters, names.shapes.grammar
    serial = _has_serial_comma(letters)
    found: set[Form] = set()
    things = rules.parties.union(*rules.kinds_of_things.values())
    wanted = {form for stem in things for form in names.shapes.words.forms(stem)}
    for phrase in (phrase for phrase in phrases if not wanted.isdisjoint(phrase.tokens)):
        first = int(phrase.positions[0])
        if not _THREE_TERMS.search(names.shapes.letters, first, first + phrase.length):
            continue
        shape = usual_shape(phrase.positions, phrase.length, letters)
        symbols = corpus.tokens.symbols[first : first + phrase.length].tolist()
        for chain in find_chains(shape):
            # Where lists have a serial comma, "by rule, notice and hearing" is no list.
            if serial and shape[chain.separators[-1][0]] != ord(","):
                chain = chain._replace(separators=chain.separators[-1:])
            if chain.whole and (span := _extent(chain, symbols, shape, names)):
                found.add(tuple(symbols[span]))
    found = {form for form in found if could_have_term(_first_use(form, names), names)}
    if found:
        forms = ChainForms(names.shapes)
        yield from (Wording("chain", forms.of(form)) for form in sorted(found))


def _first_use(form: Form, names: Names) -> Span:
    start = int(names.shapes.corpus.index.find(form)[0])
    return start, start + len(form)


def is_whole_chain(start: int, end: int, names: Names) -> bool:
    """Whether one noun can take the place of this use: no list goes on, and the articles agree."""
    shapes = names.shapes
    letters, shape = shapes.letters, shapes.at(start, end - start)
    before = letters[max(start - 4, 0) : start]
    if _GOES_ON.match(letters, end) or _IN_LIST.search(before):
        return False
    # "A map, a log or a chart" is whole after "a" alone.
    return letters[start - 1] in b"td" or not _INNER_ARTICLE.search(shape)


def _has_serial_comma(letters: bytes) -> bool:
    operators = re.findall(rb",w(,?)[&/]w", letters)
    return 2 * operators.count(b",") > len(operators)


def _extent(chain: Chain, symbols: list[int], shape: bytes, names: Names) -> slice | None:
    """The chain with the words that nearly always stand beside it, if that is worth a term."""
    count = names.shapes.corpus.index.count
    start, end = core(chain, shape)
    uses = count(symbols[start:end])
    if uses < _USES:
        return None
    while (step := _STEP_RIGHT.match(shape, end)) and step.end() - chain.end < _LOOK:
        # After a list, "in" and "by" belong to the verb, and "of the" to all its terms.
        if len(chain.separators) > 1 and _LEAVES_LIST.search(step[0]):
            break
        fewer = count(symbols[start : step.end()])
        if fewer < _FIXED * uses or _opens_clause(symbols[end - 1 : end + 1], names):
            break
        end, uses = step.end(), fewer
    limit = _earliest(chain, shape)
    while step := _STEP_LEFT.match(shape[max(start - _LOOK, 0) : start][::-1]):
        fewer = count(symbols[start - step.end() : end])
        if fewer < _FIXED * uses or start - step.end() < limit:
            break
        start, uses = start - step.end(), fewer
    # "Respective" belongs to all the terms, and stays before the one that replaces them.
    start += names.shapes.corpus.tokens.vocabulary[symbols[start]] in names.shapes.grammar.modifiers
    form, letters = symbols[start:end], shape[start:end]
    if uses < _USES:
        return None
    if not _is_chain(form, letters) or _is_fragment(form, letters, names):
        return None
    return slice(start, end)


def _earliest(chain: Chain, shape: bytes) -> int:
    """The first term of a list is no longer than the others, lest it take in a verb."""
    first = chain.separators[0][0]
    inner = [after[0] - before[1] for before, after in pairwise(chain.separators)]
    if not inner:
        return first - _LOOK
    # After a determiner or a preposition, the words are one noun's.
    modifiers = _MODIFIERS.match(shape[max(first - _LOOK, 0) : first][::-1])
    earliest = first - max(*inner, modifiers.end() - 1 if modifiers else 0)
    modal = shape.rfind(b"m", max(earliest - 1, 0), first)
    return earliest if modal < 0 else modal + 2


def _opens_clause(pair: list[int], names: Names) -> bool:
    """Whether the second word is a participle after a noun: "rules, or orders issued"."""
    rules = names.shapes.grammar
    word, following = names.shapes.corpus.tokens.words(pair)
    return following.endswith(rules.participles) and not word.endswith(rules.adverbs)


def _is_chain(form: list[int], shape: bytes) -> bool:
    """Three terms, or two that share a word. Any other pair is just a part of its sentence."""
    if len(shape.translate(None, b",-'")) < _WORDS:
        return False
    separator, *more = SEPARATOR.finditer(shape)
    if more:
        return True
    content = [(i, symbol) for i, symbol in enumerate(form) if shape[i] in b"wWN"]
    left = [symbol for i, symbol in content if i < separator.start()]
    right = [symbol for i, symbol in content if i >= separator.end()]
    return min(len(left), len(right)) > 1 and (left[0] in right or left[-1] == right[-1])


def _is_fragment(form: list[int], shape: bytes, names: Names) -> bool:
    """Whether an outer term needs words beside the chain."""
    corpus = names.shapes.corpus
    ends = (corpus.index.find(form) + len(form)).tolist()
    following = bytes([names.letters[end] for end in ends])
    # "... and the production" goes on with "of"; "... or Merchant" with more capitals.
    unfinished = following.count(b"f") if b"," not in shape else 0
    unfinished += following.count(b"W") if shape.endswith(b"W") else 0
    return unfinished >= _FIXED * len(ends)
