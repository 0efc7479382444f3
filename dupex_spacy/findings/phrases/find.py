"""From patterns to ranked phrases, and their marks."""

from collections import Counter

from ...lang import Lexicon, paraphrases
from ...mining.model import Encoding
from ...settings import Settings
from ..corpus import Corpus
from ..taken import Taken
from .copies import sections_of
from .edges import Edges
from .names import Names
from .phrase import Phrase, replaceable, words_saved
from .reasons import Reasons
from .siblings import siblings
from .trimming import is_padded, trimmed

# The positions of each wording.
_Places = dict[tuple[str, ...], list[int]]


def find_phrases(names: Names, encoding: Encoding, settings: Settings) -> list[Phrase]:
    """The phrases, those that would save the most words first."""
    corpus, words = names.corpus, names.shapes.words
    wordings = _wordings(corpus, encoding, settings.min_length, words, Edges(names))
    marks = _marks(wordings, corpus)
    known = [(places, len(tokens)) for tokens, places in marks.items()]
    near = siblings(corpus, words, paraphrases(names.language).loose_words, known)
    more = {symbols for symbols in near if len(symbols) >= settings.min_length}
    wordings |= {corpus.tokens.words(symbols): _places(symbols, corpus) for symbols in more}
    return _ranked(_marks(wordings, corpus), wordings, names)


def _ranked(marks: _Places, wordings: _Places, names: Names) -> list[Phrase]:
    """Where no edit would save words, what is long and frequent and no stock wording goes first."""
    corpus, words, reasons = names.corpus, names.shapes.words, Reasons(names)
    act_of, bounds, order = _acts(corpus), corpus.tokens.bounds, {}
    for tokens, places in marks.items():
        size = replaceable(tokens, words)
        bulk, saved = words_saved(size, len(places)), 0
        stays = "signature block" if reasons.is_signature(tokens, places) else None
        # What saves nothing needs no other reason.
        if stays := stays or (reasons.of_wording(tokens, places) if bulk else None):
            bulk = 0
        elif bulk:
            counts = Counter([act_of[section] for section in sections_of(places, bounds)])
            saved = sum(words_saved(size, count) for count in counts.values())
            stays = reasons.of_edit(tokens, places) if saved else "separate instruments"
        phrase = Phrase(tokens, len(wordings[tokens]), 0 if stays else saved, places, corpus, stays)
        order[phrase] = -phrase.words_saved, -bulk, bool(stays), -len(places) * len(tokens), tokens
    return sorted(order, key=order.__getitem__)


def _acts(corpus: Corpus) -> list[int]:
    """For each section, a number that it shares with those with which it could share a term."""
    numbers: dict[object, int] = {}
    units = (corpus.documents.of(index).units for index in range(len(corpus.sections)))
    acts = ((unit, unit.has_many_acts and unit.chapter(i)) for i, unit in enumerate(units))
    return [numbers.setdefault(act, len(numbers)) for act in acts]


def marking_order(tokens: tuple[str, ...]) -> tuple[int, tuple[str, ...]]:
    """Where phrases overlap, the longer one is marked."""
    return -len(tokens), tokens


def _marks(wordings: _Places, corpus: Corpus) -> _Places:
    """The marked places of each wording that keeps two or more."""
    taken = Taken(len(corpus.tokens.symbols))
    ordered = sorted(wordings, key=marking_order)
    marks = {tokens: taken.claim(wordings[tokens], len(tokens), least=2) for tokens in ordered}
    return {tokens: places for tokens, places in marks.items() if places}


def _places(symbols: tuple[int, ...], corpus: Corpus) -> list[int]:
    return sorted(corpus.index.find(symbols).tolist())


def _wordings(
    corpus: Corpus, encoding: Encoding, min_length: int, words: Lexicon, edges: Edges
) -> _Places:
    """The trimmed patterns, each once, with all the positions at which they stand."""
    spell, wordings = corpus.tokens.words, {}
    long = (symbols for symbols in encoding.spellings() if len(symbols) >= min_length)
    for symbols in {symbols[trimmed(spell(symbols), words)] for symbols in long}:
        if len(symbols) >= min_length and (places := _places(symbols, corpus)):
            better = edges.recut(places, len(symbols))
            if len(better) >= min_length:
                wordings[spell(better)] = places if better == symbols else _places(better, corpus)
    return {w: at for w, at in wordings.items() if not is_padded(w, wordings, words)}
