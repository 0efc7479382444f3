"""Against a bank, a group is the draft's copies, and the precedent that they follow."""

from collections.abc import Iterable, Iterator

from .differences import differences
from .nesting import Group, Span
from .words import Words


def with_precedents(groups: Iterable[Group], words: Words, bank: int) -> Iterator[Group]:
    """Those with a copy before the word `bank`. Of the copies from there on, the closest stays."""
    for group in groups:
        own = [span for span in group.spans if span[0] < bank]
        if len(own) == len(group.spans):
            yield group
        elif own:
            precedent = _closest([span for span in group.spans if span[0] >= bank], own[0], words)
            yield group._replace(spans=[precedent, *sorted(own)], news=len(own))


def _closest(precedents: list[Span], copy: Span, words: Words) -> Span:
    """Against any other, the edits would also hold what the precedents differ in."""

    def similarity(span: Span) -> float:
        return differences(words, *span, *copy)[0] / (span[1] - span[0] + copy[1] - copy[0])

    return max(precedents, key=similarity)
