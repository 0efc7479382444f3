"""Which of the variants that no long passage shows are new."""

from collections.abc import Iterator, Mapping, Sequence

from ..findings.corpus import Occurrence
from ..findings.finding import Finding
from ..findings.result import Result
from ..findings.taken import Taken
from ..findings.variants.variant import Variant
from .hashes import Flags

# Scores move a little as other text changes, so a slip must be well above those that are shown.
_SURE = 0.4
# A change of these, or of a value, leaves the tokens as they were, so their text need not look new.
_UNSEEN = ("capital", "defined term")


def slips_of(result: Result) -> list[Variant]:
    """Those that a baseline keeps by their ids. Style and the shape of lists never fail the gate.

    An item that was moved or renumbered must pass, and is often out of turn for a while.
    """
    kept = (v for v in result.variants if not v.is_drift and v.category != "style")
    return [v for v in kept if v.kind != "list item"]


def shown_drifts(result: Result) -> list[Variant]:
    """The drifts that a variant shows, from one side or the other."""
    shown = _places_of([v for v in result.variants if v.is_drift or v.category != "style"], result)
    return [v for v in result.drifts if _meets([*v.occurrences, *v.related], shown, result)]


def new_slips(
    result: Result,
    recorded: Mapping[str, int],
    changed: Flags,
    fresh: Flags,
    reported: Sequence[Finding],
) -> Iterator[Variant]:
    """Those with more places than before, but for what is `reported` as a drift."""
    taken = _places_of(reported, result)
    for v in slips_of(result):
        is_sure = v.score >= _SURE or v.kind == "number"
        if is_sure and v.count > recorded.get(v.id, 0):
            is_unseen = v.kind == "number" or (v.kind in _UNSEEN and bool(v.related))
            ranges = map(result.corpus.positions_of, v.occurrences)
            part = v.only(
                taken.is_free(start, end)
                and bool((changed if is_unseen else fresh)[start:end].any())
                for start, end in ranges
            )
            if part.occurrences:
                yield part


def _places_of(findings: Sequence[Finding], result: Result) -> Taken:
    taken = Taken(len(result.corpus.tokens.symbols))
    for place in (place for finding in findings for place in finding.occurrences):
        start, end = result.corpus.positions_of(place)
        taken[start:end] = b"\1" * (end - start)
    return taken


def _meets(places: Sequence[Occurrence], taken: Taken, result: Result) -> bool:
    return not all(taken.is_free(*result.corpus.positions_of(place)) for place in places)
