"""From departures to drifts: one for each difference, with all its places."""

from collections.abc import Iterator
from math import log2
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....lang import lexicon
from ....matching.kinds import shared_start
from ....mining.model import Symbols
from ....progress import Progress, silent
from ....settings import Settings
from ...corpus import Corpus
from ...taken import Taken
from ..variant import NEAR, Variant, marked_range
from .copies import Copies, CopyFinder
from .departures import DepartureSearch
from .neighbours import second_edits
from .weighing import claimed, weighed

# Tokens of left and right context that bring places together, and how often the usual wording must
# stand between them. The lopsided ones reach the edges of a passage; the last one needs two copies.
_SEEDS = ((3, 3, 2), (1, 6, 3), (6, 1, 3), (4, 4, 1))


class Departure(NamedTuple):
    """One place that a search paired with another, and the tokens that they share around it."""

    position: int
    found_length: int
    usual_position: int
    usual_length: int
    left: int
    right: int
    # Weighed by how plausible this reading of the place is.
    evidence: float
    openness: float


def find_drifts(corpus: Corpus, settings: Settings, progress: Progress = silent) -> list[Variant]:
    """The places that repeat a passage but for a few tokens, by falling evidence.

    Under the first token rules there are no even splits and no second edits.
    """
    words = lexicon(settings.language)
    if not settings.variants or not corpus.tokens.count:
        return []
    # The first sentence needs a boundary before it, like all others. So positions are one up here.
    index = corpus.index.after_a_break()
    symbols = index.text()
    bits, log_size = token_bits(np.bincount(symbols + 1)), log2(len(symbols))
    is_later = settings.token_rules > 1
    groups = _grouped(
        _departures(DepartureSearch(index, bits, log_size, is_later), symbols, progress),
        symbols.data,
        corpus.tokens.symbol_of.get("{enum}"),
    )
    finder, found = CopyFinder(index, bits, log_size), []
    for done, group in enumerate(groups):
        progress("weighing variants", done, len(groups))
        best = group[0]
        copies = finder.find(*best[:4], *_common_context(group, symbols))
        if len(group) > 1 and copies.usual_count < len(copies.found):
            copies = finder.find(*best[:6])
        if copies.usual_count >= len(copies.found) and copies.context_bits > 0:
            found.append((weighed(corpus, symbols.data, copies, best.openness, words), copies))
    del groups
    found.sort(key=lambda pair: (-pair[0].bits, _wordings(pair[0])))
    for first, copies in found[:] if is_later else ():
        for second in second_edits(copies, symbols.data):
            if (own := finder.find(*second)).usual_count >= len(own.found):
                own.context_bits, own.insideness = copies.context_bits, copies.insideness
                found.append((weighed(corpus, symbols.data, own, first.openness, words), own))
    return list(_marked(found, corpus))


def token_bits(frequencies: NDArray[np.integer]) -> NDArray[np.float32]:
    """The code length of each token on its own."""
    return np.log2(frequencies.sum() / np.maximum(frequencies, 1)).astype(np.float32)


def _departures(search: DepartureSearch, symbols: Symbols, progress: Progress) -> list[Departure]:
    """The best reading of each position, the strongest first."""
    runs = []
    for done, seed in enumerate(_SEEDS):
        progress("looking for variants", done, len(_SEEDS))
        runs.append(search.run(*seed))
    found = np.concatenate(runs)
    size = found["found_length"] + found["usual_length"]
    found = found[np.lexsort((found["position"], size, -found["evidence"]))]
    _, firsts = np.unique(found["position"], return_index=True)
    return list(map(Departure._make, _slid(found[np.sort(firsts)], symbols).tolist()))


def _slid(found: NDArray[Any], symbols: Symbols) -> NDArray[Any]:
    """Either word of "in in" may be the added one. Always take the last, so as to report one."""
    while True:
        loose = symbols[found["position"]] == symbols[found["usual_position"]]
        loose &= found["right"] > 1
        if not loose.any():
            return found
        for name, change in (("position", 1), ("usual_position", 1), ("left", 1), ("right", -1)):
            found[name][loose] += change


def _best_readings(departures: list[Departure], size: int) -> Iterator[Departure]:
    """Give each place to its strongest departure. Of two that touch, the smaller explains both."""
    gaps = bytearray(size + 1)
    kept = []
    for departure in departures:
        start, end = marked_range(departure.position, departure.found_length)
        if not any(gaps[start:end]):
            gap = max(departure.found_length, departure.usual_length)
            gaps[start:end] = [gap] * (end - start)
            kept.append((departure, gap, start, end))
    for departure, gap, start, end in kept:
        if not (0 < gaps[start - 1] < gap or 0 < gaps[end] < gap):
            yield departure


def _grouped(
    departures: list[Departure], symbols: memoryview, enum: int | None
) -> list[list[Departure]]:
    """Gather the departures that show one difference. A bare item number is none."""
    groups: dict[tuple[bytes, ...], list[Departure]] = {}
    for departure in _best_readings(departures, len(symbols)):
        position, length, usual_position, usual_length, left, right = departure[:6]
        found = symbols[position : position + length]
        usual = symbols[usual_position : usual_position + usual_length]
        if {*usual, *found} == {enum}:
            continue
        before = symbols[position - min(left, NEAR) : position].tobytes()
        after = symbols[position + length : position + length + min(right, NEAR)].tobytes()
        groups.setdefault((before, usual.tobytes(), found.tobytes(), after), []).append(departure)
    return list(groups.values())


def _common_context(group: list[Departure], symbols: Symbols) -> tuple[int, int]:
    if len(group) == 1:
        return group[0].left, group[0].right
    lefts = [symbols[d.position - d.left : d.position][::-1].tolist() for d in group]
    rights = [symbols[d.position + d.found_length :][: d.right].tolist() for d in group]
    return shared_start(lefts), shared_start(rights)


def _wordings(variant: Variant) -> tuple[str, ...]:
    return variant.before, variant.usual, variant.found, variant.after


def _marked(found: list[tuple[Variant, Copies]], corpus: Corpus) -> Iterator[Variant]:
    """Leave each place to the best variant that has it, and report no pair both ways round."""
    taken = Taken(len(corpus.tokens.symbols) + 1)
    reported: set[tuple[str, ...]] = set()
    found.reverse()
    while found:
        v, copies = found.pop()
        if (v.before, v.found, v.usual, v.after) in reported or (v.id,) in reported:
            continue
        if places := claimed(copies.found, copies.found_length, taken):
            reported.update([_wordings(v), (v.id,)])
            v.bits = round(v.bits, 3)
            yield v.at(corpus, places, [place - 1 for place in copies.usual_examples])
