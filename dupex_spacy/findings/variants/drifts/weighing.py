"""From the copies of two wordings to a variant, with its kind and its bits."""

from collections.abc import Iterable, Sequence
from math import log2

from ....document.tokens import BREAK, is_placeholder
from ....lang import Lexicon
from ....matching.kinds import NAME, kind_of, spoken
from ....matching.meaning import is_harmless
from ....matching.readings import marked_range
from ...corpus import Corpus
from ...taken import Taken
from ..variant import Variant
from .copies import Copies

# A difference that changes the meaning comes first; one that is usually intended or harmless, last.
_ODDS = dict.fromkeys(["logical operator", "modal", "negation"], 2.0)
_ODDS |= {"other": 0.5, NAME: 0.25, "punctuation": 0.25}


def slip_odds(kind: str, usual: Sequence[str], found: Sequence[str], words: Lexicon) -> float:
    """How much the kind of difference speaks for a slip."""
    kind = "other" if is_harmless(kind, usual, found, words) else kind
    # A slip is seldom more than one token; where punctuation changes too, the sentence was recast.
    changed = [*usual, *found]
    recast = kind != "punctuation" and len(spoken(changed)) < len(changed)
    return _ODDS.get(kind, 1.0) / (max(len(usual), len(found)) + recast)


def rank_bits(copies: Copies, openness: float, weight: float) -> float:
    """The surprise of the found words, and a bit for each doubling of context or of weight."""
    usual = copies.usual_count
    surprise = log2((usual + 0.5) / (len(copies.found) + openness * usual))
    return surprise + log2(copies.context_bits * copies.insideness * weight)


def name_offsets(corpus: Corpus, position: int, length: int, words: Lexicon) -> list[int]:
    """Which of these tokens hold a capital that no sentence or heading explains."""
    if length == 0 or words.capital_nouns:
        return []
    tokens, text = corpus.tokens, corpus.between(position, position + 1).source.text
    symbols, starts, ends = tokens.symbols.data, tokens.starts.data, tokens.ends.data
    return [
        i - position
        for i in range(position + (symbols[position - 1] == BREAK), position + length)
        if text[starts[i]].isupper()
        and not is_placeholder(tokens.vocabulary[symbols[i]])
        and not text[max(starts[i] - 12, 0) : ends[i]].isupper()
    ]


def weighed(
    corpus: Corpus, symbols: memoryview, copies: Copies, openness: float, words: Lexicon
) -> Variant:
    """The variant without its places. `symbols` and `copies` count a BREAK before the corpus."""
    spelt = corpus.tokens.words
    found_at, usual_at = copies.found[0], copies.usual_examples[0]
    end = found_at + copies.found_length
    before, after = symbols[found_at - copies.left : found_at], symbols[end : end + copies.right]
    usual = spelt(symbols[usual_at : usual_at + copies.usual_length])
    found = spelt(symbols[found_at:end])
    sides = (found_at, found), (usual_at, usual)
    named = any(name_offsets(corpus, at - 1, len(side), words) for at, side in sides)
    kind = kind_of(usual, found, named, words)
    return Variant(
        " ".join(spelt(before)),
        " ".join(usual),
        " ".join(found),
        " ".join(spelt(after)),
        kind,
        copies.usual_count,
        opens=before[0] == BREAK,
        closes=after[-1] == BREAK,
        is_even=copies.usual_count == len(copies.found),
        context_bits=copies.context_bits,
        openness=openness,
        bits=rank_bits(copies, openness, slip_odds(kind, usual, found, words)),
    )


def claimed(places: Iterable[int], length: int, taken: Taken) -> list[int]:
    """Take the places of so many found words, and give those that were free, less the BREAK."""
    offset, end = marked_range(0, length)
    free = taken.claim((place + offset for place in places), end - offset)
    return [place - offset - 1 for place in free]
