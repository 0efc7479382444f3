"""One difference in positions, and the way from there to a variant with offsets."""

from collections.abc import Iterable
from itertools import islice
from math import log2

from ...lang import lexicon
from ...tokens import BREAK
from ..corpus import Corpus
from ..phrases.find import take
from .copies import Copies
from .kinds import kind_of, weight_of
from .variant import Variant, variant_id


def marked_range(position: int, length: int) -> tuple[int, int]:
    """The differing tokens; for an omission, the token on either side."""
    return (position, position + length) if length else (position - 1, position + 1)


def rank_bits(copies: Copies, openness: float, weight: float) -> float:
    """The surprise of the found words, and a bit for each doubling of context or of weight."""
    usual = copies.usual_count
    surprise = log2((usual + 0.5) / (len(copies.found) + openness * usual))
    return surprise + log2(copies.context_bits * copies.insideness * weight)


def is_name(corpus: Corpus, position: int, length: int, language: str) -> bool:
    """Whether these tokens hold a capital that no sentence or heading explains."""
    if length == 0 or lexicon(language).capital_nouns:
        return False
    tokens = corpus.tokens
    text = corpus.sections[int(tokens.bounds.searchsorted(position, "right")) - 1].text
    first = position + (tokens.symbols[position - 1] == BREAK)
    return any(
        text[tokens.starts[i]].isupper()
        and tokens.vocabulary[tokens.symbols[i]][0] != "{"
        and not text[max(tokens.starts[i] - 12, 0) : tokens.ends[i]].isupper()
        for i in range(first, position + length)
    )


class Difference:
    """The copies of a usual and a found wording, with the kind and weight of their difference.

    Its positions index `symbols`, which has a BREAK before the corpus's first token.
    """

    def __init__(
        self, corpus: Corpus, symbols: memoryview, copies: Copies, openness: float, language: str
    ) -> None:
        self.copies = copies
        self.places = copies.found
        words = corpus.tokens.words
        found_at, usual_at = self.places[0], copies.usual_examples[0]
        end = found_at + copies.found_length
        before, after = (
            symbols[found_at - copies.left : found_at],
            symbols[end : end + copies.right],
        )
        usual = words(symbols[usual_at : usual_at + copies.usual_length])
        found = words(symbols[found_at:end])
        self.wordings = tuple(map(" ".join, (words(before), usual, found, words(after))))
        self.id = variant_id(*self.wordings)
        self.opens = before[0] == BREAK
        self.closes = after[-1] == BREAK
        named = is_name(corpus, found_at - 1, len(found), language) or is_name(
            corpus, usual_at - 1, len(usual), language
        )
        self.kind = kind_of(usual, found, named, lexicon(language))
        weight = weight_of(self.kind, usual, found, lexicon(language))
        self.bits = rank_bits(copies, openness, weight)

    def claim(self, taken: bytearray) -> bool:
        """Keep and take the places that are still free. False if there is none."""
        free = []
        for position in self.places:
            start, end = marked_range(position, self.copies.found_length)
            if taken.find(1, start, end) < 0:
                take([start], end - start, taken)
                free.append(position)
        self.places = free
        return bool(free)

    def ranges(self) -> Iterable[list[tuple[int, int]]]:
        """The marks and the passages of the found wording, then of the usual one."""
        copies = self.copies
        left, right = copies.left - self.opens, copies.right - self.closes
        for places, length in (
            (self.places, copies.found_length),
            (copies.usual_examples, copies.usual_length),
        ):
            passages = [(place - left, place + length + right) for place in places]
            marks = [marked_range(place, length) for place in places]
            yield [(max(m[0], p[0]), min(m[1], p[1])) for m, p in zip(marks, passages, strict=True)]
            yield passages


def describe(differences: list[Difference], corpus: Corpus) -> list[Variant]:
    """The variants. All offsets are looked up in one go, which is many times faster."""
    ranges = [list(difference.ranges()) for difference in differences]
    flat = [pair for lists in ranges for pairs in lists for pair in pairs]
    found = iter(corpus.occurrences([s - 1 for s, _ in flat], [e - s for s, e in flat]))
    variants = []
    for difference, lists in zip(differences, ranges, strict=True):
        a, b, c, d = (list(islice(found, len(pairs))) for pairs in lists)
        before, usual, new, after = difference.wordings
        count, bits = difference.copies.usual_count, round(difference.bits, 3)
        edges = (difference.opens, difference.closes)
        variants.append(
            Variant(difference.kind, before, usual, new, after, count, bits, a, b, c, d, edges)
        )
    return variants
