"""Which of the variants that no long passage shows are new."""

from collections.abc import Iterator, Mapping, Sequence

from ..findings.finding import Finding
from ..findings.result import Result
from ..findings.variants.variant import Variant
from .flags import Flags, flagged, meets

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
    corpus = result.corpus
    shown = flagged(corpus, (v for v in result.variants if v.is_drift or v.category != "style"))
    return [v for v in result.drifts if meets(corpus, shown, *v.occurrences, *v.related)]


def new_slips(
    result: Result,
    recorded: Mapping[str, int],
    changed: Flags,
    fresh: Flags,
    reported: Sequence[Finding],
) -> Iterator[Variant]:
    """Those with more places than before, but for what is `reported` as a drift."""
    corpus, taken = result.corpus, flagged(result.corpus, reported)
    for v in slips_of(result):
        is_sure = v.score >= _SURE or v.kind == "number"
        if is_sure and v.count > recorded.get(v.id, 0):
            is_unseen = v.kind == "number" or (v.kind in _UNSEEN and bool(v.related))
            new = changed if is_unseen else fresh
            is_new = [meets(corpus, new, p) and not meets(corpus, taken, p) for p in v.occurrences]
            if any(is_new):
                yield v.only(is_new)
