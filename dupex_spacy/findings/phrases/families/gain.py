"""What a drafter gains by settling on one of a family's wordings."""

from collections.abc import Sequence
from itertools import combinations
from math import log2

from ....document.tokens import BREAK
from ...corpus import Corpus
from ..copies import sections_of
from .alignment import Part
from .choices import Choices

# So many shared tokens are full evidence that two wordings are one formula.
_EVIDENCE = 10
# What is left of a chance where no document has both wordings, or their sentences decide.
_EXCUSED = 0.4
# A comma may have its partner so many tokens outside a wording.
_ASIDE = 8
# The most wordings that are compared.
_COMPARED = 8

# For each slot, what a wording has there.
_Filling = tuple[str, ...]
# From the first position up to, and not including, the second.
_Span = tuple[int, int]


class Gains:
    """Judges a family by its two wordings that most likely say the same."""

    def __init__(self, choices: Choices, corpus: Corpus) -> None:
        self._choices, self._tokens = choices, corpus.tokens
        self._documents = corpus.documents.numbers
        self._commas = {corpus.tokens.symbol_of.get(sign) for sign in ",("}

    def of(self, parts: Sequence[Part], places: Sequence[list[_Span]]) -> float:
        """For an alignment, and the places of each of its members."""
        wordings: dict[_Filling, list[_Span]] = {}
        for i, spans in enumerate(places):
            filling = tuple(part if isinstance(part, str) else part[i] for part in parts)
            wordings.setdefault(filling, []).extend(spans)
        pairs = combinations(list(wordings.items())[:_COMPARED], 2)
        return max((self._of_pair(*one, *other) for one, other in pairs), default=0)

    def _of_pair(
        self, one: _Filling, ones: list[_Span], other: _Filling, others: list[_Span]
    ) -> float:
        parts: list[Part] = [a if a == b else (a, b) for a, b in zip(one, other, strict=True)]
        chance = min(self._choices.chances(parts))
        if chance > _EXCUSED and (
            self._are_apart(ones, others) or self._has_forced_comma(parts, ones, others)
        ):
            chance *= _EXCUSED
        shared = sum(len(part) for part in parts if isinstance(part, str))
        # The cube keeps a difference that is probably meant below every habit, however frequent.
        return chance**3 * min(shared, _EVIDENCE) * log2(len(ones) + len(others))

    def _are_apart(self, *wordings: list[_Span]) -> bool:
        """Whether no document has both."""
        sections = (sections_of([at for at, _ in spans], self._tokens.bounds) for spans in wordings)
        one, other = ({self._documents[section] for section in found} for found in sections)
        return one.isdisjoint(other)

    def _has_forced_comma(self, parts: list[Part], ones: list[_Span], others: list[_Span]) -> bool:
        """Whether one wording has a comma more, which belongs to a list or an aside around it."""
        following = self._choices.after_odd_comma(parts)
        if following is None:
            return False
        return following in self._choices.words.operators or any(
            abs(self._share_with_comma(ones, step) - self._share_with_comma(others, step)) > 0.5
            for step in (-1, 1)
        )

    def _share_with_comma(self, places: list[_Span], step: int) -> float:
        symbols, count = self._tokens.symbols.data, 0
        for start, end in places:
            edge = end if step > 0 else start - 1
            near = (symbols[at] for at in range(edge, edge + step * _ASIDE, step))
            stop = next((s for s in near if s == BREAK or s in self._commas), BREAK)
            count += stop != BREAK
        return count / len(places)
