"""From departures to drifts: one for each difference, with all its places."""

from collections.abc import Iterable, Iterator
from math import log2

import numpy as np

from ....lang import lexicon
from ....matching.departures import DepartureSearch
from ....matching.kinds import shared_start
from ....matching.readings import Departure, best_readings, second_edits
from ....mining.model import Symbols
from ....progress import Progress, silent
from ....settings import Settings
from ...corpus import Corpus
from ...taken import Taken
from ..variant import NEAR, Variant
from .copies import Copies, CopyFinder
from .weighing import claimed, weighed

# Tokens of left and right context that bring places together, and how often the usual wording must
# stand between them. The lopsided ones reach the edges of a passage; the last one needs two copies.
_SEEDS = ((3, 3, 2), (1, 6, 3), (6, 1, 3), (4, 4, 1))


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
    bits = np.log2(len(symbols) / np.maximum(np.bincount(symbols + 1), 1)).astype(np.float32)
    log_size = log2(len(symbols))
    is_later = settings.token_rules > 1
    search, runs = DepartureSearch(index, bits, log_size, is_later), []
    for done, seed in enumerate(_SEEDS):
        progress("looking for variants", done, len(_SEEDS))
        runs.append(search.run(*seed))
    departures = best_readings(np.concatenate(runs), symbols)
    groups = _grouped(departures, symbols.data, corpus.tokens.symbol_of.get("{enum}"))
    del search, runs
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
    for drift, copies in found[:] if is_later else ():
        sides = copies.found[0], copies.found_length, copies.usual_examples[0], copies.usual_length
        for edit in second_edits(Departure(*sides, copies.left, copies.right), symbols.data):
            if (second := finder.find(*edit[:6])).usual_count >= len(second.found):
                second.context_bits, second.insideness = copies.context_bits, copies.insideness
                found.append((weighed(corpus, symbols.data, second, drift.openness, words), second))
    return list(_marked(found, corpus))


def _grouped(
    departures: Iterable[Departure], symbols: memoryview, enum: int | None
) -> list[list[Departure]]:
    """Gather the departures that show one difference. A bare item number is none."""
    groups: dict[tuple[bytes, ...], list[Departure]] = {}
    for departure in departures:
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
