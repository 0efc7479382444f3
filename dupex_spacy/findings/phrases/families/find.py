"""Similar phrases, grouped under a template."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, product
from typing import NamedTuple

from ..phrase import Phrase
from .alignment import Part, align
from .choices import POSSIBLE, Choices
from .clustering import Merge, ward_merges
from .family import Family, LinkageRow
from .gain import Gains
from .templates import Notation, is_readable, most_slots

# Where a cluster holds several families, this many of them may still grow.
_OPEN = 4
# A further phrase must leave a family this share of what it had.
_KEPT = 0.8
# Wordings that share so many tokens are one formula, whatever they differ in.
_FORMULA = 7
# Phrases that stay for these reasons are no sentences.
_NO_PROSE = ("heading", "signature block", "table")


class _Alignment(NamedTuple):
    """The stretch that some phrases share, and the tokens that each has before it."""

    parts: list[Part]
    offsets: list[int]
    shared: int
    # That the wordings mean the same: halfway between the best slot and the worst.
    chance: float

    def keeps(self, other: "_Alignment | None") -> bool:
        """Whether it has most of the wording of one with fewer members, and as clear a choice."""
        return not other or (
            self.shared >= _KEPT * other.shared and self.chance >= _KEPT * other.chance
        )


@dataclass(slots=True, eq=False)
class _Group:
    """Phrases that one readable template spells."""

    members: list[int]
    alignment: _Alignment | None = None
    halves: tuple["_Group", ...] = ()
    distance: float = 0.0


def find_families(phrases: Sequence[Phrase], language: str) -> list[Family]:
    """The families of two or more phrases, those likeliest to want one wording first."""
    prose = (phrase for phrase in phrases if phrase.stays not in _NO_PROSE)
    ordered = sorted(prose, key=lambda phrase: (-phrase.count, phrase.tokens))
    if not ordered:
        return []
    tokens = [phrase.tokens for phrase in ordered]
    choices = Choices(Notation(chain.from_iterable(tokens)), language)
    gains = Gains(choices, ordered[0].corpus)
    families = [
        _family(group, [ordered[i] for i in group.members], choices.notation, gains)
        for group in _groups(tokens, choices)
        if group.alignment and _is_choice(group.alignment, choices)
    ]
    return sorted(families, key=lambda f: (-f.gain, -f.count, f.pattern))


def _is_choice(alignment: _Alignment, choices: Choices) -> bool:
    """Short wordings that speak of different things are two phrases that merely share words."""
    slots = (part for part in alignment.parts if not isinstance(part, str))
    # "And" for "or", or "may" for "shall", is worth seeing in any wording.
    is_of_form = all(c and not choices.content(c) for slot in slots for c in slot)
    return alignment.chance > (0 if is_of_form or alignment.shared >= _FORMULA else POSSIBLE)


def _family(group: _Group, members: list[Phrase], notation: Notation, gains: Gains) -> Family:
    assert group.alignment
    parts, offsets, *_ = group.alignment
    stretches = [(offset, offset + _size(parts, i)) for i, offset in enumerate(offsets)]
    places = [
        [(first + start, first + end) for first in phrase.positions]
        for phrase, (start, end) in zip(members, stretches, strict=True)
    ]
    gain = gains.of(parts, places)
    return Family(notation.template(parts), members, stretches, _linkage(group), gain)


def _size(parts: list[Part], member: int) -> int:
    return sum(len(part if isinstance(part, str) else part[member]) for part in parts)


def _groups(phrases: list[tuple[str, ...]], choices: Choices) -> list[_Group]:
    wordings = list(map(choices.notation.wording, phrases))
    merges = list(ward_merges(phrases))
    groups = [_Group([i]) for i in sorted({i for merge in merges for i in merge[:2]})]

    @cache
    def aligned(members: tuple[int, ...]) -> _Alignment | None:
        lined = [wordings[i] for i in members]
        # Each edge may have two slots of neighbouring words.
        whole = align(lined, most_slots(min(map(len, lined))) + 4, inner=2) or [tuple(lined)]
        kept = choices.stretch(whole)
        parts = whole[kept]
        slots = [part for part in parts if not isinstance(part, str)]
        if not slots or not is_readable(parts) or any(map(choices.is_longer_list, slots)):
            return None
        before = whole[: kept.start]
        if before and isinstance(first := parts[0], str):
            parts[0] = choices.trimmed(first, is_last=False)
            before.append(first[: len(first) - len(parts[0])])
        if whole[kept.stop :] and isinstance(last := parts[-1], str):
            parts[-1] = choices.trimmed(last, is_last=True)
        offsets = [_size(before, i) for i in range(len(members))]
        shared = sum(len(part) for part in parts if isinstance(part, str))
        chances = choices.chances(parts)
        return _Alignment(parts, offsets, shared, (max(chances) + min(chances)) / 2)

    # A phrase that differs from another only in its reach can join once that one has a family.
    return list(_merged(list(_merged(groups, merges, aligned)), merges, aligned))


def _merged(
    groups: list[_Group], merges: list[Merge], align: Callable[[tuple[int, ...]], _Alignment | None]
) -> Iterator[_Group]:
    """Follow Ward's merges. A cluster that no readable template spells holds several groups."""
    clusters = {group.members[0]: [group] for group in groups}
    for first, second, distance in merges:
        left, right, joined = clusters.pop(first, []), clusters.pop(second, []), []
        for one, other in product(left, right):
            members = sorted(one.members + other.members)
            new = align(tuple(members)) if one in left and other in right else None
            if new and new.keeps(one.alignment) and new.keeps(other.alignment):
                height = max(distance, one.distance, other.distance)
                joined.append(_Group(members, new, (one, other), height))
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
