"""The marks of one section, whether it was mined or met by a fitted model."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..findings.result import Result
from ..findings.variants.variant import Variant, template_of
from .model import KnownVariant


class Mark(NamedTuple):
    """A range of characters, and the id of its phrase or variant."""

    start: int
    end: int
    id: str


@dataclass
class Marks:
    """`details` has an entry for the id of each variant."""

    phrases: list[Mark] = field(default_factory=list)
    variants: list[Mark] = field(default_factory=list)
    details: dict[str, dict[str, Any]] = field(default_factory=dict)


def details_of(variant: Variant | KnownVariant) -> dict[str, Any]:
    """What a reader needs to know about a variant, as plain data."""
    return {
        "kind": variant.kind,
        "template": template_of(variant.before, variant.usual, variant.found, variant.after),
        "usual": variant.usual,
        "found": variant.found,
        "usual_count": variant.usual_count,
    }


def marks_of(result: Result) -> list[Marks]:
    """The marks of each section of a mined corpus."""
    marks = [Marks() for _ in result.sections]
    phrases = result.phrases
    # All offsets in one go, and no quoted text: most users of spans never ask for it.
    positions = np.concatenate([[], *(phrase._positions for phrase in phrases)])
    lengths = [phrase.length for phrase in phrases for _ in range(phrase.count)]
    ids = (phrase.id for phrase in phrases for _ in range(phrase.count))
    for (index, start, end), name in zip(
        result._corpus.ranges(positions, lengths), ids, strict=True
    ):
        marks[index].phrases.append(Mark(start, end, name))
    for variant in result.variants:
        name = variant.id
        for place in variant.occurrences:
            marks[place.index].variants.append(Mark(place.start, place.end, name))
            marks[place.index].details[name] = details_of(variant)
    return marks
