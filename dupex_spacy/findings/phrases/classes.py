"""The duplicate classes of the paper's Table I."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from ...lang import phrasing
from ..corpus import ADJECTIVE, NOUN, Corpus
from .chains import Chain, find_chains
from .copies import usual_shape
from .families.family import Family
from .names import Names
from .phrase import Phrase

# A duty with a parameter: a modal and a placeholder, in either order.
_DUTY = re.compile(rb"P[^mP]{0,12}m|m[^mP]{0,12}P")
# A phrase with more content words beside its chains or names is a provision that has some.
_OTHER_WORDS = 8
# One scoping wording marks this many tokens.
_SCOPE_REACH = 30


class Classifier:
    """Gives a phrase its classes. A class must account for much of the phrase."""

    def __init__(self, families: Sequence[Family], names: Names) -> None:
        self._corpus, self._letters = names.corpus, names.letters
        self._scoping = re.compile(f" (?:{phrasing(names.language).scoping})(?= )")
        self._varying = {phrase.tokens for family in families for phrase in _varying(family)}

    def classes_of(self, phrase: Phrase) -> tuple[str, ...]:
        shape = usual_shape(phrase.positions, phrase.length, self._letters)
        content, chains, found = _content(shape), list(find_chains(shape)), []
        if chains and _is_most(_covered(chains, shape), content):
            found.append(_chain_class(phrase, chains, self._corpus))
        if _is_most(shape.count(b"N"), content):
            found.append("named entity")
        if _is_scoping(phrase, shape, self._scoping):
            found.append("scoping")
        if phrase.tokens in self._varying:
            found.append("variation")
        return tuple(found)


def _is_most(part: int, content: int) -> bool:
    return 2 * part >= content > 0 and content - part <= _OTHER_WORDS


def _content(shape: bytes) -> int:
    return len(shape) - len(shape.translate(None, b"wWN"))


def _covered(chains: list[Chain], shape: bytes) -> int:
    covered = done = 0
    for chain in chains:
        covered += _content(shape[max(chain.start, done) : chain.end])
        done = chain.end
    return covered


def _chain_class(phrase: Phrase, chains: list[Chain], corpus: Corpus) -> str:
    """The heads of the terms vote, in every copy."""
    if corpus.tags is None:
        return "term chain"
    heads = [start - 1 for chain in chains for start, _ in chain.separators]
    # A list, or else the first pair, gives the phrase its class.
    leading = max(chains, key=lambda chain: len(chain.separators))
    for voters in ([start - 1 for start, _ in leading.separators], heads):
        tags = corpus.tags[np.add.outer(phrase.positions, voters)]
        nouns, adjectives = np.count_nonzero(tags == NOUN), np.count_nonzero(tags == ADJECTIVE)
        # Participles count as neither, so "counterfeit, altered, forged" has few votes.
        if 8 * max(nouns, adjectives) >= tags.size:
            return "noun chain" if nouns > adjectives else "adjective chain"
    return "term chain"


def _is_scoping(phrase: Phrase, shape: bytes, wording: re.Pattern[str]) -> bool:
    """Whether it says where a rule applies, or is a duty or a definition with parameters."""
    cues = len(wording.findall(f" {phrase.text} "))
    if b"P" in shape:
        cues = max(cues, len(_DUTY.findall(shape)))
    return cues * _SCOPE_REACH >= phrase.length


def _varying(family: Family) -> Iterator[Phrase]:
    """The members that differ from another in more than how far they reach."""
    texts = [f" {phrase.text} " for phrase in family.phrases]
    for phrase, text in zip(family.phrases, texts, strict=True):
        if any(text not in other and other not in text for other in texts):
            yield phrase
