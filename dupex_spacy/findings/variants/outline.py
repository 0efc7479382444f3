"""The lists of a text, those within a sentence too: which items are siblings."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...lang.xx.placeholders.references import ranks
from ..corpus import Positions
from .text import Sort, Text

_LABEL = re.compile(r"\(\w+\)|[^()]+\)?")
_DEEPEST, _WIDEST_GAP = 12, 3
_INSERTED = "inserted"


@dataclass(slots=True)
class ItemList:
    """Siblings: the position, label and rank of each enumerator."""

    style: str
    positions: list[int] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    ranks: list[int] = field(default_factory=list)


class Ending(NamedTuple):
    """What stands before an item: the position of the last mark or word, that mark, any "and"."""

    position: int
    mark: int
    is_joined: bool


def ending_before(text: Text, item: int) -> Ending:
    """The end of the item before this one, or of the words that lead in."""
    sorts, at = text.sorts.data, item - 1
    if item in text.first_positions:
        return Ending(at, Sort.NONE, False)
    at -= sorts[at] == Sort.EDGE
    is_joined = sorts[at] == Sort.OPERATOR
    at -= is_joined
    at -= sorts[at] == Sort.EDGE
    if sorts[at] in (Sort.QUOTE, Sort.BRACKET) and Sort.DASH <= sorts[at - 1] <= Sort.STOP:
        at -= 1
    return Ending(at, sorts[at] if Sort.DASH <= sorts[at] <= Sort.STOP else Sort.NONE, is_joined)


def lists_of(text: Text) -> list[ItemList]:
    """Every list of the judged text, by a stack of open lists in each section."""
    at = _items(text)
    sections = text.tokens.sections_of(at).tolist()
    items = [
        (position, section, label)
        for position, section, spelt in zip(at.tolist(), sections, text.spellings(at), strict=True)
        for label in _LABEL.findall(spelt)
    ]
    opens_line = text.after_line.data
    found: list[ItemList] = []
    stack: list[ItemList] = []
    for i, (position, section, label) in enumerate(items):
        if i and items[i - 1][1] != section:
            stack.clear()
        readings = _readings(label)
        is_last = i + 1 == len(items) or items[i + 1][1] != section
        following = {} if is_last else _readings(items[i + 1][2])
        depth, style = _place(stack, readings, following, position, opens_line)
        if depth == len(stack):
            found.append(ItemList(style))
            stack.append(found[-1])
        own = stack[depth]
        del stack[depth + 1 :], stack[:-_DEEPEST]
        own.positions.append(position)
        own.labels.append(label)
        own.ranks.append(readings[style])
    return found


def _items(text: Text) -> Positions:
    """The enumerators, but for those that only refer to items: "each of (a) and (b)"."""
    at = text.only_judged(text.all_of(["{enum}"]))
    between = text.sorts[text.near(at[:-1, None], [1, 2, 3])]
    gaps = np.diff(at)[:, None]
    is_joint = np.isin(between, (Sort.OPERATOR, Sort.SIGN, Sort.COMMA)) | (gaps <= [1, 2, 3])
    is_pair = is_joint.all(axis=1) & (between == Sort.OPERATOR).any(axis=1)
    is_pair &= (gaps[:, 0] > 1) & (gaps[:, 0] <= 4) & ~text.after_line[at[1:]]
    return at[~(np.append(is_pair, False) | np.append(False, is_pair))[: len(at)]]


def _place(
    stack: list[ItemList],
    readings: dict[str, int],
    following: dict[str, int],
    position: int,
    opens_line: memoryview,
) -> tuple[int, str]:
    """The depth at which an item stands, and its style. A depth beyond the stack opens a list."""
    firsts = (style for style, rank in readings.items() if rank == 1 and _INSERTED not in readings)
    first = next(firsts, None)
    # "(i)" after "(h)" opens a list if "(ii)" follows.
    if first and (len(readings) == 1 or following.get(first) == 2):
        return len(stack), first
    best, least = (len(stack), first or next(iter(readings))), 2 * _WIDEST_GAP * (not first) + 2
    for depth in range(len(stack) - 1, -1, -1):
        own = stack[depth]
        if own.style in readings:
            step = readings[own.style] - own.ranks[-1]
            cost = 2 * abs(step - 1) + (opens_line[own.positions[-1]] != opens_line[position])
            if step >= 0 and cost < least:
                best, least = (depth, own.style), cost
                if not cost:
                    break
    return best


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
