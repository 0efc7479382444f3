"""The lists of a text, those within a sentence too: which items are siblings."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...lang.xx.placeholders.references import ranks
from ..corpus import Positions
from .nesting import nested
from .text import Flags, Sort, Text

_LABEL = re.compile(r"\(\w+\)|[^()]+\)?")
_INSERTED = "inserted"


class ItemList(NamedTuple):
    """Siblings: the position, label and rank of each enumerator."""

    style: str
    positions: list[int]
    labels: list[str]
    ranks: list[int]


@dataclass(frozen=True)
class Outline:
    """Every list of the judged text. Its arrays have an entry for each item, list by list."""

    styles: list[str]
    # List i has the items from bounds[i] up to bounds[i + 1].
    bounds: NDArray[np.intp]
    positions: Positions
    labels: list[str]
    ranks: NDArray[np.int32]

    @property
    def sizes(self) -> NDArray[np.intp]:
        """The number of items in each list."""
        return np.diff(self.bounds)

    def count(self, flags: Flags) -> NDArray[np.intp]:
        """For each list, how many of its items have the flag."""
        return np.diff(np.append(0, flags.cumsum())[self.bounds])

    def lists(self, chosen: Flags) -> list[ItemList]:
        """Only those that a check must look into."""
        at = np.flatnonzero(chosen).tolist()
        parts = map(slice, self.bounds[:-1][at].tolist(), self.bounds[1:][at].tolist())
        return [
            ItemList(
                self.styles[i],
                self.positions[own].tolist(),
                self.labels[own],
                self.ranks[own].tolist(),
            )
            for i, own in zip(at, parts, strict=True)
        ]


def endings_before(text: Text, items: Positions) -> tuple[Positions, NDArray[np.uint8], Flags]:
    """What ends the text before each item: the position of its last mark or word, that mark,
    and whether an "and" follows."""
    sorts, at = text.sorts, items - 1
    goes_back = ~np.isin(items, text.tokens.bounds)
    at -= goes_back & (sorts[at] == Sort.EDGE)
    is_joined = sorts[at] == Sort.OPERATOR
    at -= is_joined
    at -= goes_back & (sorts[at] == Sort.EDGE)
    at -= np.isin(sorts[at], (Sort.QUOTE, Sort.BRACKET)) & _is_mark(sorts[at - 1])
    return at, sorts[at] * _is_mark(sorts[at]), is_joined


def _is_mark(sorts: NDArray[np.uint8]) -> Flags:
    return (sorts >= Sort.DASH) & (sorts <= Sort.STOP)


def outline_of(text: Text) -> Outline:
    """The lists stand in the order of their first items."""
    at = _items(text)
    each = list(map(_labels, text.spellings(at)))
    at, labels = at.repeat(list(map(len, each))), list(chain.from_iterable(each))
    numbers = {label: number for number, label in enumerate(dict.fromkeys(labels))}
    readings = list(map(_readings, numbers))
    styles = {style: i for i, style in enumerate(dict.fromkeys(chain.from_iterable(readings)))}
    lists, style, ranks = nested(
        np.array(list(map(numbers.__getitem__, labels)), np.int32),
        text.tokens.sections_of(at).astype(np.int32),
        text.after_line[at].view(np.uint8),
        [[{"style": styles[s], "rank": rank} for s, rank in own.items()] for own in readings],
        np.array([_INSERTED in own for own in readings], np.uint8),
    )
    order, bounds = lists.argsort(kind="stable"), np.append(0, np.bincount(lists).cumsum())
    names = np.array(list(styles), object)[style[order[bounds[:-1]]]].tolist()
    return Outline(names, bounds, at[order], [labels[i] for i in order.tolist()], ranks[order])


@lru_cache(maxsize=4096)
def _labels(spelt: str) -> list[str]:
    return _LABEL.findall(spelt)


def _items(text: Text) -> Positions:
    """The enumerators, but for those that only refer to items: "each of (a) and (b)"."""
    at = text.only_judged(text.all_of(["{enum}"]))
    between = text.sorts[text.near(at[:-1, None], [1, 2, 3])]
    gaps = np.diff(at)[:, None]
    is_joint = np.isin(between, (Sort.OPERATOR, Sort.SIGN, Sort.COMMA)) | (gaps <= [1, 2, 3])
    is_pair = is_joint.all(axis=1) & (between == Sort.OPERATOR).any(axis=1)
    is_pair &= (gaps[:, 0] > 1) & (gaps[:, 0] <= 4) & ~text.after_line[at[1:]]
    return at[~(np.append(is_pair, False) | np.append(False, is_pair))[: len(at)]]


@lru_cache(maxsize=4096)
def _readings(label: str) -> dict[str, int]:
    """Its rank in each style that it may have: "(v)" is the 22nd "(a)" or the 5th "(i)"."""
    parts = re.fullmatch(r"(.*?)(\w+)(\W*)", label, re.DOTALL)
    if not parts:
        return {label: 0}
    before, name, after = parts.groups()
    after = after.rstrip("\\.")
    found = {f"{before}{series}{after}": rank for series, rank in ranks(name).items()}
    if name[0].isdigit() and not name.isdigit():
        # "(1a)" is put in after "(1)", and opens no list.
        return found | {_INSERTED: 0}
    if len(name) > 1 and len(set(name)) == 1 and name.isalpha():
        letter, rank = "a" if name.islower() else "A", ord(name[0].lower()) - ord("a") + 1
        found[f"{before}{letter}{after}"] = 26 * (len(name) - 1) + rank
        found[f"{before}{letter * len(name)}{after}"] = rank
    return found
