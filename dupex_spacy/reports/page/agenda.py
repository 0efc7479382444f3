"""What is most worth doing, across all kinds, and where a reader can stop in each list."""

from collections.abc import Iterator, Mapping, Sequence

from ...findings.clones.clone import Clone
from ...findings.corpus import Occurrence
from ...findings.families.family import Family
from ...findings.finding import Finding, Kind
from ...findings.kinds import VARIANTS
from ...findings.variants.variant import Variant

FIRST = 10
# Kinds have no common measure. They share the first places by these votes, as parties do seats.
_VOTES = {"variants": 5.0, "clones": 3.0, "refactorings": 2.2, "families": 1.3}
# A reader can stop where a finding gains less than this part of what the best of its kind does,
_PART = 0.2
# or fewer words than these.
_WORDS = 8


def leading(kind: Kind, findings: Sequence[Finding]) -> list[Finding]:
    """Those above the line at which a reader can stop."""
    listed = [
        finding
        for finding in findings
        if not (finding.is_folded or finding.is_minor or _is_settled(finding))
    ]
    if kind is VARIANTS:
        return listed
    if not listed or not listed[0].ranked_by:
        return listed[: kind.shown]
    best = max(finding.weight for finding in listed)
    least = max(_PART * best, _WORDS)
    return [finding for finding in listed if finding.weight >= least]


def _is_settled(finding: Finding) -> bool:
    """A clause that each file has once, word for word, is as it should be."""
    if not isinstance(finding, Clone) or finding.edits:
        return False
    return len(_files(finding.copies)) == len(finding.copies)


def first_things(lists: Mapping[Kind, Sequence[Finding]]) -> list[tuple[str, str]]:
    """The name of the kind and the id of each. No two are about the same words."""
    offers = sorted(
        (-_VOTES.get(kind.name, 1.0) / nth, kind.name, nth, finding)
        for kind, findings in lists.items()
        for nth, finding in enumerate(findings[: 3 * FIRST], 1)
    )
    chosen: list[tuple[str, Finding]] = []
    for _, name, _, finding in offers:
        # A slip in a copied passage is a thing of its own.
        rivals = [other for own, other in chosen if VARIANTS.name not in (name, own)]
        if len(chosen) < FIRST and not _is_covered(finding, rivals):
            chosen.append((name, finding))
    return [(name, finding.id) for name, finding in chosen]


def differs_between_files(finding: Finding) -> bool:
    """Whether one file has a wording where another file has another."""
    return any(one != other for one, other in _opposed_files(finding))


def _opposed_files(finding: Finding) -> Iterator[tuple[object, object]]:
    if isinstance(finding, Clone):
        for reference, *copies in finding.passages:
            yield from ((reference.source.file, copy.source.file) for copy in copies if copy.edits)
    elif isinstance(finding, Family):
        usual, *others = (_files(phrase.occurrences) for phrase in finding.phrases)
        yield from ((usual, own) for own in others)
    elif isinstance(finding, Variant) and finding.category == "slip" and not finding.is_drift:
        # That another file spells the word right makes no difference between the two.
        return
    elif finding.related:
        yield _files(finding.occurrences), _files([*finding.occurrences, *finding.related])


def _files(places: Sequence[Occurrence]) -> set[str | None]:
    return {place.source.file for place in places}


def _is_covered(finding: Finding, others: Sequence[Finding]) -> bool:
    """Whether half its places meet one of theirs."""
    theirs: dict[int, list[Occurrence]] = {}
    for place in (place for other in others for place in other.occurrences):
        theirs.setdefault(place.index, []).append(place)
    places = finding.occurrences[:100]
    met = sum(
        any(other.start < own.end and own.start < other.end for other in theirs.get(own.index, ()))
        for own in places
    )
    return 2 * met >= len(places)
