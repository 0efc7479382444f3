"""A group inside a larger one says only what that one does not."""

from itertools import groupby
from typing import NamedTuple

from ...matching.links import Links
from .grouping import copied_passages

Span = tuple[int, int]

# A larger group that holds so many of a group's copies, and this share, stands there with one.
_MANY, _MOST = 3, 2 / 3


class Group(NamedTuple):
    """The copies of a passage, the reference first."""

    spans: list[Span]
    # How many copies could go, beyond those that go with a larger passage.
    news: int
    number: int
    # The numbers of the larger groups, in whose other copies it stands too.
    within: list[int]


def groups_in(links: Links) -> list[Group]:
    """Where five sections are alike and a sixth has a part of them, that part has two copies."""
    copies, news = copied_passages(links)
    groups = []
    for number, members in groupby(range(len(copies)), lambda index: copies[index][2]):
        kept, within = dict.fromkeys(members), []
        least = max(_MANY, _MOST * len(kept))
        for larger, held in sorted(_holders(list(kept), copies).items()):
            left = [index for index in held if index in kept] if len(held) >= least else []
            if known := [index for index in left if held[index] != held[left[0]]]:
                within.append(larger)
                for index in known:
                    del kept[index]
        if len(kept) > 1:
            reference, *others = (copies[index][:2] for index in kept)
            spans = [reference, *sorted(others)]
            groups.append(Group(spans, min(news[number], len(others)), number, within))
    return groups


def _holders(
    indexes: list[int], copies: list[tuple[int, int, int, int]]
) -> dict[int, dict[int, int]]:
    """By each larger group: those of these copies that it holds, and in which of its copies."""
    holders: dict[int, dict[int, int]] = {}
    for index in indexes:
        outer = copies[index][3]
        while outer >= 0:
            holders.setdefault(copies[outer][2], {})[index] = outer
            outer = copies[outer][3]
    return holders
