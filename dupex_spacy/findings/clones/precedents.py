"""Against a bank, a group is the draft's copies, and the precedent that they follow."""

from collections.abc import Iterable, Iterator

import numpy as np

from ...matching.differences import differences
from ...matching.words import Words
from .nesting import Group, Span


def with_precedents(groups: Iterable[Group], words: Words, bank: int) -> Iterator[Group]:
    """Those with a copy before the word `bank`. Of the copies from there on, the closest stays.

    Against any other, the edits would also hold what the precedents differ in.
    """
    # Larger passages come first. For each word of the draft, how close one around it is to its
    # precedent; for each of the bank, whether it is in such a precedent.
    closeness, is_followed = np.zeros(bank), np.zeros(len(words.ids), bool)
    for group in groups:
        drafted = [span for span in group.spans if span[0] < bank]
        if len(drafted) == len(group.spans):
            yield group
        elif drafted:
            shares = {s: _similarity(words, s, drafted[0]) for s in group.spans if s[0] >= bank}
            precedent = max(shares, key=shares.__getitem__)
            around = closeness[slice(*drafted[0])].min()
            is_told = around >= shares[precedent] or (
                around and is_followed[slice(*precedent)].all()
            )
            if drafted[1:] or not is_told:
                closeness[slice(*drafted[0])], is_followed[slice(*precedent)] = (
                    shares[precedent],
                    True,
                )
                yield group._replace(spans=[precedent, *sorted(drafted)], news=len(drafted))


def _similarity(words: Words, one: Span, other: Span) -> float:
    return differences(words, one, other)[0] / (one[1] - one[0] + other[1] - other[0])
