"""One finding for the drifts that show the same thing."""

from collections.abc import Iterable, Iterator

from ....prose import counted, flat, times
from ..variant import Variant


def merged(drifts: Iterable[Variant]) -> Iterator[Variant]:
    """Each with its reason. The first of its like takes over the places of the others."""
    groups: dict[tuple[object, ...], list[Variant]] = {}
    for v in drifts:
        pair = frozenset((v.usual, v.found))
        is_general = v.category == "style" or v.kind == "agent or name"
        beside = () if is_general else (v.before.rpartition(" ")[2], v.after.partition(" ")[0])
        groups.setdefault((pair, v.category == "style", *beside), []).append(v)
    for first, *others in groups.values():
        if first.category == "style" and others:
            yield _habit(first, others)
            continue
        # Of an even split, the other side says nothing new.
        kept = [first, *(v for v in others if v.found == first.found or not v.is_even)]
        for found in dict.fromkeys(v.found for v in kept):
            whole = _joined([v for v in kept if v.found == found]) if kept[1:] else first
            whole.reason = reason_of(whole)
            yield whole


def reason_of(drift: Variant) -> str:
    """Its counts, in a sentence."""
    found = f"“{flat(drift.occurrences[0].text)}”" if drift.found else ""
    usual = f"“{drift.usual_spelling}”" if drift.usual else ""
    count, usual_count = times(drift.count), times(drift.usual_count)
    with_it, without = (count, usual_count) if found else (usual_count, count)
    counts = f"this wording stands {with_it} with {found or usual}, and {without} without it."
    if found and usual:
        counts = f"in this wording {found} stands {count}, and {usual} {usual_count}."
    if drift.is_even:
        return f"The copies are split: {counts}"
    if drift.is_overruled:
        return f"The rest of the text agrees with the other copy, though {counts}"
    return counts[0].upper() + counts[1:]


def _habit(first: Variant, others: list[Variant]) -> Variant:
    whole = _joined([first, *others])
    words = " and ".join(f"“{side}”" for side in (first.usual, first.found) if side)
    differ = "between" if first.usual and first.found else "by"
    copies = f"Copies of {counted(len(others) + 1, 'wording')} differ {differ} {words}"
    whole.reason = f"{copies}: {whole.count:,} depart from {whole.usual_count:,}."
    return whole


def _joined(drifts: list[Variant]) -> Variant:
    whole = drifts[0].only([True] * drifts[0].count)
    whole.occurrences = [place for v in drifts for place in v.occurrences]
    whole.passages = [place for v in drifts for place in v.passages]
    usual = {(v.usual_occurrences[0].index, v.usual_occurrences[0].start): v for v in drifts}
    whole.usual_count = max(sum(v.usual_count for v in usual.values()), whole.count * whole.is_even)
    whole.is_even = whole.is_even and whole.usual_count == whole.count
    return whole
