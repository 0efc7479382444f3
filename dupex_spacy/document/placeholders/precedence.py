"""Which range stays where two overlap."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from operator import itemgetter

from ...section import Range

_START, _END = itemgetter(0), itemgetter(1)


def disjoint(ranges: Iterable[Range]) -> list[Range]:
    """Among equals the leftmost wins, then the longest, then the first given."""
    kept: list[Range] = []
    for item in sorted(ranges, key=lambda item: (item[0], -item[1])):
        if item[0] < item[1] and (not kept or kept[-1][1] <= item[0]):
            kept.append(item)
    return kept


def resolve(user: list[Range], built_in: list[Range], entities: list[Range]) -> list[Range]:
    """Merge three sorted, disjoint lists, the strongest first.

    An entity still wins over built-in matches that lie wholly inside it and are shorter, as
    the date does in the name "May 1 Holdings".
    """
    built_in = _clear_of(user, built_in)
    entities = [
        entity
        for entity in _clear_of(user, entities)
        if all(_encloses(entity, match) for match in _overlapping(built_in, entity))
    ]
    return sorted(user + entities + _clear_of(entities, built_in))


def _clear_of(stronger: list[Range], ranges: list[Range]) -> list[Range]:
    return [item for item in ranges if not _overlapping(stronger, item)] if stronger else ranges


def _overlapping(ranges: list[Range], item: Range) -> list[Range]:
    return ranges[
        bisect_right(ranges, item[0], key=_END) : bisect_left(ranges, item[1], key=_START)
    ]


def _encloses(outer: Range, inner: Range) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1] and outer[:2] != inner[:2]
