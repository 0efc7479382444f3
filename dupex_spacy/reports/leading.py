"""Which findings a report puts forward, and where a reader can stop."""

from collections.abc import Iterable, Sequence
from itertools import islice

from ..findings.clones.clone import Clone
from ..findings.corpus import Occurrence
from ..findings.finding import Finding, Kind
from ..findings.kinds import REFACTORINGS

# What a reader can go through at one sitting: faults take a glance each, and the rest some thought.
_FAULTS, _OTHERS = 40, 10
# A reader can stop where a finding gains less than this part of what the best of its kind does,
_PART = 0.2
# or fewer words than these.
_WORDS = 8
# Copies that are less alike were written for different cases.
_ALIKE = 0.85
# Copies with so many different values are the rows of a schedule.
_ROWS = 5


def is_fault(kind: Kind) -> bool:
    """Whether the kind reports what may be wrong, and not what could be shorter."""
    return bool(kind.check and kind.check.level != "note")


def leading(kind: Kind, findings: Sequence[Finding]) -> list[Finding]:
    """Those above the line at which a reader can stop."""
    worthy = (f for f in findings if not (f.is_folded or f.is_minor or _is_meant(f)))
    listed = list(islice(worthy, _FAULTS if is_fault(kind) else _OTHERS))
    # A proposal is only made where it is worth it, though a term that is defined saves little.
    if is_fault(kind) or kind is REFACTORINGS:
        return listed
    if not listed or not listed[0].ranked_by:
        return listed[: kind.shown]
    least = max(_PART * listed[0].weight, _WORDS)
    return [finding for finding in listed if finding.weight >= least]


def is_covered(finding: Finding, others: Iterable[Finding]) -> bool:
    """Whether half its places meet one of theirs."""
    theirs: dict[int, list[Occurrence]] = {}
    for place in (place for other in others for place in other.occurrences):
        theirs.setdefault(id(place.source), []).append(place)
    places = finding.occurrences[:100]
    met = sum(
        any(o.start < place.end and place.start < o.end for o in theirs.get(id(place.source), ()))
        for place in places
    )
    return 2 * met >= len(places)


def _is_meant(clone: Finding) -> bool:
    """Whether a passage repeats by design. Any departure from a precedent is worth a look."""
    if not isinstance(clone, Clone):
        return False
    reference, *others = clone.copies
    if not clone.edits:
        # Each file has the clause once, word for word.
        return len({copy.source.file for copy in clone.copies}) == len(clone.copies)
    if reference.in_bank or clone.more_passages:
        return False
    if any(values := [{e.found for e in copy.edits if e.is_pointed} for copy in others]):
        return len(set(map(frozenset, values))) >= _ROWS
    # The same clause for each party, or for another case.
    is_mirrored = any(edit.renaming for copy in others for edit in copy.edits)
    return is_mirrored or clone.similarity < _ALIKE
