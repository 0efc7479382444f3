"""Similar phrases, grouped under a template."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, product

from ..phrases.phrase import Phrase
from .alignment import Part
from .clustering import Merge, ward_merges
from .family import Family, LinkageRow
from .templates import Notation, readable_alignment

# Where a cluster holds several families, this many of them may still grow.
_OPEN = 4
# The longest phrase of a group over its shortest.
_LIKE_LENGTH = 1.5


@dataclass(slots=True, eq=False)
class _Group:
    """Phrases that one readable template spells."""

    members: list[int]
    parts: list[Part]
    halves: tuple["_Group", ...] = ()
    distance: float = 0.0


def find_families(phrases: Sequence[Phrase]) -> list[Family]:
    """The families of two or more phrases, those that would save the most words first."""
    ordered = sorted(phrases, key=lambda phrase: (-phrase.count, phrase.tokens))
    tokens = [phrase.tokens for phrase in ordered]
    notation = Notation(chain.from_iterable(tokens))
    families = [
        Family(notation.template(group.parts), [ordered[i] for i in group.members], _linkage(group))
        for group in _groups(tokens, notation)
        if group.halves
    ]
    return sorted(families, key=lambda f: (-f.words_saved, -f.count, f.template))


def _groups(phrases: list[tuple[str, ...]], notation: Notation) -> list[_Group]:
    """Phrases of like length join first: they differ in wording, the others often just in reach."""
    wordings = list(map(notation.wording, phrases))
    merges = list(ward_merges(phrases))
    groups = [_Group([i], []) for i in sorted({i for merge in merges for i in merge[:2]})]

    @cache
    def align(members: tuple[int, ...]) -> list[Part] | None:
        return readable_alignment([wordings[i] for i in members])

    def align_alike(members: tuple[int, ...]) -> list[Part] | None:
        lengths = [len(wordings[i]) for i in members]
        return align(members) if max(lengths) <= _LIKE_LENGTH * min(lengths) else None

    return list(_merged(list(_merged(groups, merges, align_alike)), merges, align))


def _merged(
    groups: list[_Group], merges: list[Merge], align: Callable[[tuple[int, ...]], list[Part] | None]
) -> Iterator[_Group]:
    """Follow Ward's merges. A cluster that no readable template spells holds several groups."""
    clusters = {group.members[0]: [group] for group in groups}
    for first, second, distance in merges:
        left, right, joined = clusters.pop(first, []), clusters.pop(second, []), []
        for one, other in product(left, right):
            members = sorted(one.members + other.members)
            if one in left and other in right and (parts := align(tuple(members))):
                height = max(distance, one.distance, other.distance)
                joined.append(_Group(members, parts, (one, other), height))
                left.remove(one)
                right.remove(other)
        held = sorted(joined + left + right, key=lambda group: group.members[0])
        clusters[first] = held[:_OPEN]
        yield from held[_OPEN:]
    yield from chain.from_iterable(clusters.values())


def _linkage(family: _Group) -> list[LinkageRow]:
    groups = [family]
    for group in groups:
        groups += group.halves
    leaves = sorted((g for g in groups if not g.halves), key=lambda g: g.members)
    merges = sorted((g for g in groups if g.halves), key=lambda g: (g.distance, len(g.members)))
    number = {group: i for i, group in enumerate(leaves + merges)}
    return [(number[g.halves[0]], number[g.halves[1]], g.distance, len(g.members)) for g in merges]
