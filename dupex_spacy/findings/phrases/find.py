"""From patterns to ranked phrases, and their marks."""

from ...lang import Lexicon, lexicon
from ...mining.model import Encoding
from ...settings import Settings
from ..corpus import Corpus
from ..taken import Taken
from .edges import Edges
from .lasting import Lasting
from .names import names_of
from .phrase import Phrase, saving
from .trimming import is_padded, trimmed


def find_phrases(corpus: Corpus, encoding: Encoding, settings: Settings) -> list[Phrase]:
    """The phrases, those that would save the most words first."""
    words, names = lexicon(settings.language), names_of(corpus, settings.language)
    wordings = _wordings(corpus, encoding, settings.min_length, words, Edges(names))
    taken, lasting = Taken(len(corpus.tokens.symbols)), Lasting(names)
    phrases = []
    for tokens in sorted(wordings, key=marking_order):
        places = wordings[tokens]
        if marked := taken.claim(places, len(tokens), least=2):
            saved = saving(tokens, len(marked), words)
            reason = lasting.reason(" ".join(tokens), marked, len(tokens)) if saved else None
            saved = 0 if reason else saved
            phrases.append(Phrase(tokens, len(places), saved, marked, corpus, reason))
    return sorted(
        phrases, key=lambda p: (-p.words_saved, bool(p.stays), -p.count * p.length, p.tokens)
    )


def marking_order(tokens: tuple[str, ...]) -> tuple[int, tuple[str, ...]]:
    """Where phrases overlap, the longer one is marked."""
    return -len(tokens), tokens


def _wordings(
    corpus: Corpus, encoding: Encoding, min_length: int, words: Lexicon, edges: Edges
) -> dict[tuple[str, ...], list[int]]:
    """The trimmed patterns, each once, with all the positions at which they stand."""

    def places_of(symbols: tuple[int, ...]) -> list[int]:
        return sorted(corpus.index.find(symbols).tolist())

    spell, wordings = corpus.tokens.words, {}
    long = (symbols for symbols in encoding.spellings() if len(symbols) >= min_length)
    for symbols in {symbols[trimmed(spell(symbols), words)] for symbols in long}:
        if len(symbols) >= min_length and (places := places_of(symbols)):
            better = edges.recut(places, len(symbols))
            if len(better) >= min_length:
                wordings[spell(better)] = places if better == symbols else places_of(better)
    return {own: at for own, at in wordings.items() if not is_padded(own, wordings, words)}
