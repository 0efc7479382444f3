"""Cut two aligned documents into pairs of passages that a drafter would recognise."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from .chance import meetings
from .matching import Ids, Matches, common
from .sides import PARAGRAPH, UNIT, WALL, Array, Side

# Up to so many words without a partner are an edit of their paragraph, and no passage of their own.
_SHORT = 7
# A pair of so many words ends at the next edge of a unit on both sides; or on either.
_LONG, _TOO_LONG = 150, 400
# A lone unit between two pairs was rewritten, if it keeps this share of its words or is tiny.
_REWRITTEN, _TINY = 0.3, 4


@dataclass(slots=True)
class Stretch:
    """The words of one side from `start` up to `end`."""

    side: Side
    start: int
    end: int

    def __len__(self) -> int:
        return self.end - self.start

    @property
    def ids(self) -> Ids:
        """Those of its words."""
        return self.side.ids[self.start : self.end]

    @property
    def edge(self) -> int:
        """The strongest edge in it or at its ends."""
        return int(self.side.edges[self.start : self.end + 1].max())

    @property
    def span(self) -> tuple[int, int]:
        """Where it stands among the words of both documents."""
        start = int(self.side.positions[self.start])
        return start, start + len(self)


Stretches = tuple[Stretch, Stretch]


def paired(first: Side, second: Side, matches: Matches) -> list[Stretches]:
    """The pairs, in order. None of their passages crosses a wall."""
    opens = meetings(first, second, matches)
    ones, others = _stretches(first, matches.xs, opens), _stretches(second, matches.ys, opens)
    pairs: list[Stretches] = []
    for pair in _with_rewritten(list(zip(ones, others, strict=True))):
        if pairs and _continues(pairs[-1], pair):
            for last, stretch in zip(pairs[-1], pair, strict=True):
                last.end = stretch.end
        else:
            pairs.append(pair)
    for stretches in zip(*pairs, strict=True):
        _take_in_scraps(stretches)
    return pairs


def _stretches(side: Side, matched: Array, opens: Array) -> list[Stretch]:
    """A unit for each meeting; one that meets several is divided among them."""
    units = side.unit_of[matched[opens]]
    is_shared = np.diff(units, prepend=-1) == 0
    starts = np.where(is_shared, matched[opens], side.starts[units])
    ends = np.where(np.roll(is_shared, -1), np.roll(starts, -1), side.starts[units + 1])
    return [Stretch(side, *span) for span in zip(starts.tolist(), ends.tolist(), strict=True)]


def _between(last: Stretches, pair: Stretches) -> list[Stretch]:
    return [Stretch(a.side, a.end, b.start) for a, b in zip(last, pair, strict=True)]


def _with_rewritten(pairs: list[Stretches]) -> list[Stretches]:
    """Also pair what took another's place: a heading, a sum in a table, a recast sentence."""
    if not pairs:
        return []
    first, second = (stretch.side for stretch in pairs[0])
    start = Stretch(first, 0, 0), Stretch(second, 0, 0)
    end = Stretch(first, *[len(first.ids)] * 2), Stretch(second, *[len(second.ids)] * 2)
    found = []
    for last, pair in pairwise([start, *pairs, end]):
        one, other = gaps = _between(last, pair)
        if all(gap and not gap.side.edges[gap.start + 1 : gap.end].any() for gap in gaps):
            kept = len(common(one.ids, other.ids).xs)
            if max(map(len, gaps)) <= _TINY or 2 * kept + 1 >= _REWRITTEN * sum(map(len, gaps)):
                found.append((one, other))
        found.append(pair)
    return found[:-1]


def _continues(last: Stretches, pair: Stretches) -> bool:
    gaps = _between(last, pair)
    weaker, stronger = sorted(gap.edge for gap in gaps)
    if stronger == WALL or max(map(len, gaps)) > _SHORT:
        return False
    if weaker < UNIT:
        return max(map(len, last)) < _TOO_LONG
    return stronger < PARAGRAPH and max(map(len, last)) < _LONG


def _take_in_scraps(stretches: tuple[Stretch, ...]) -> None:
    """A few unpaired words go with the passage in whose paragraph they stand."""
    side = stretches[0].side
    edges = np.flatnonzero(side.edges >= PARAGRAPH)
    reached = 0
    for stretch, following in zip(stretches, [*stretches[1:], None], strict=True):
        start = int(edges[edges.searchsorted(stretch.start, side="right") - 1])
        end = int(edges[edges.searchsorted(stretch.end)])
        if max(reached, stretch.start - _SHORT) <= start:
            stretch.start = start
        if end <= min(following.start if following is not None else end, stretch.end + _SHORT):
            stretch.end = end
        reached = stretch.end
