"""Put the units of the second document in the order of their partners in the first."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from .chance import WORDING, without_chance
from .matching import Matches, anchors, common, grams, joined, matched_around
from .sides import WALL, Array, Side

Mask = NDArray[np.bool_]

# A move frees the units that it displaces, and these may then move in turn.
_ROUNDS = 4
# Partners share so many words, which are so many more than either has where it stands,
_LEAST, _GAIN = 5, 3
# and this share of all their words, or else nearly all of the shorter one.
_ALIKE, _PART, _LONG_PART = 0.6, 0.8, 12
# A wording is looked up at so many of its places, and a unit compared with so many others.
_PLACES, _CANDIDATES = 4, 3


def aligned(first: Side, second: Side) -> tuple[Side, Matches]:
    """The second document with its moves undone, and its matches with the first."""
    matches = matched_around(first.ids, second.ids, anchors(first.ids, second.ids))
    for turn in range(_ROUNDS):
        firm = without_chance(first, second, matches)
        # A sentence that stands several times first gets the chance to go with its neighbours.
        waits = [_repeated(side) & (turn == 0) for side in (first, second)]
        if moves := _moves(first, second, firm, *waits):
            fixed = _settled(first, second, firm, joined(moves), waits[1])
            order = _order(first, second, fixed)
            second, fixed = second.reordered(order), Matches(fixed.xs, np.argsort(order)[fixed.ys])
            matches = matched_around(first.ids, second.ids, fixed.only(fixed.in_runs(2)))
        elif turn:
            break
    return second, matches


def _repeated(side: Side) -> Mask:
    wordings = [side.unit(index).tobytes() for index in range(len(side.sizes))]
    counts = Counter(wordings)
    return np.array([counts[wording] > 1 for wording in wordings], dtype=bool)


def _held(side: Side, matched: Array) -> Array:
    """For each unit, the number of its words that are matched."""
    return np.bincount(side.unit_of[matched], minlength=len(side.sizes))


def _moves(first: Side, second: Side, firm: Matches, waits: Mask, others: Mask) -> list[Matches]:
    """The matches of each two units that are clearly better partners than those they have."""
    held, other_held = _held(first, firm.xs), _held(second, firm.ys)
    loose = (first.sizes - held >= _GAIN) & (first.sizes >= _LEAST) & ~waits
    other_loose = (second.sizes - other_held >= _GAIN) & (second.sizes >= _LEAST) & ~others
    offers = []
    for one, other in _candidates(first, second, loose, other_loose):
        found = common(first.unit(one), second.unit(other), first.starts[one], second.starts[other])
        count, sizes = len(found.xs), (first.sizes[one], second.sizes[other])
        if count < max(_LEAST, held[one] + _GAIN, other_held[other] + _GAIN):
            continue
        share, part = 2 * count / sum(sizes), max(_LONG_PART, _PART * min(sizes))
        if share >= _ALIKE or (count >= part and found.in_runs(WORDING).sum() >= part):
            offers.append((-share, one, other, found))
    moves = []
    for _, one, other, found in sorted(offers, key=lambda offer: offer[:3]):
        if loose[one] and other_loose[other]:
            loose[one] = other_loose[other] = False
            moves.append(found)
    return moves


def _candidates(first: Side, second: Side, loose: Mask, others: Mask) -> Iterator[tuple[int, int]]:
    """For each loose unit, the few loose units of the other side that share most rare wordings."""

    def index(side: Side, chosen: Mask) -> tuple[NDArray[np.uint64], Array]:
        hashes = grams(side.ids, WORDING)
        units = side.unit_of[: len(hashes)]
        kept = np.flatnonzero(chosen[units] & (units == side.unit_of[WORDING - 1 :]))
        kept = kept[np.argsort(hashes[kept], kind="stable")]
        return hashes[kept], units[kept]

    (hashes, units), (other_hashes, other_units) = index(first, loose), index(second, others)
    low = other_hashes.searchsorted(hashes)
    places = other_hashes.searchsorted(hashes, side="right") - low
    # The nth place of a frequent wording is tried with the nth on the other side, and the next few.
    nth = np.arange(len(hashes)) - hashes.searchsorted(hashes)
    asking, step = np.nonzero(np.arange(_PLACES) < places[:, None])
    asked = low[asking] + (nth[asking] + step) % places[asking]
    pairs, which = np.unique(units[asking] * len(others) + other_units[asked], return_inverse=True)
    votes = np.bincount(which, weights=1 / places[asking])
    ones, partners = np.divmod(pairs, len(others))
    partners = partners[np.lexsort((-votes, ones))]
    best = np.arange(len(ones)) - ones.searchsorted(ones) < _CANDIDATES
    return zip(ones[best].tolist(), partners[best].tolist(), strict=True)


def _settled(first: Side, second: Side, firm: Matches, moved: Matches, waits: Mask) -> Matches:
    """The matches that decide the new order: of the moves, and of the longer units that stay."""
    stays = _held(first, moved.xs)[first.unit_of[firm.xs]] == 0
    stays &= (~waits & (_held(second, moved.ys) == 0))[second.unit_of[firm.ys]]
    firm = firm.only(stays)
    return joined([moved, firm.only(_held(second, firm.ys)[second.unit_of[firm.ys]] >= _LEAST)])


def _order(first: Side, second: Side, fixed: Matches) -> Array:
    """The words of the second in their new order. A unit with no partner follows a neighbour."""
    keys = np.zeros(len(second.sizes), dtype=np.int64)
    placed = np.unique(second.unit_of[fixed.ys])
    np.maximum.at(keys, second.unit_of[fixed.ys], fixed.xs)
    # The start of the document is a neighbour too.
    for before, after in pairwise([-1, *placed.tolist(), len(keys)]):
        if after == before + 1:
            continue
        partner = first.unit_of[keys[before]] if before >= 0 else -1
        cut = after if after == len(keys) else _parting(first, second, partner, before, after)
        keys[before + 1 : cut] = keys[before] if before >= 0 else -1
        keys[cut:after] = keys[after : after + 1]
    return np.argsort(keys[second.unit_of], kind="stable")


def _parting(first: Side, second: Side, partner: int, before: int, after: int) -> int:
    """The first of the units between two others that goes with the later one, as a heading does."""
    cut = before + 1
    for one in range(partner + 1, min(partner + after - before, len(first.sizes))):
        count = len(common(first.unit(one), second.unit(cut)).xs)
        if 2 * count < _ALIKE * (first.sizes[one] + second.sizes[cut]):
            break
        if cut and second.edges[second.starts[cut]] == WALL and count < _LEAST:
            break
        cut += 1
    return cut + int(second.edges[second.starts[cut : after + 1]].argmax())
