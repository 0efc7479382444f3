from ...lang.words import Lexicon, Words
from ..corpus import Corpus

def siblings(
    corpus: Corpus, words: Lexicon, loose: Words, marked: list[tuple[list[int], int]]
) -> list[tuple[int, ...]]: ...
