"""What is most worth doing, across all kinds, and what differs between files."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from ...findings.clones.clone import Clone
from ...findings.corpus import Occurrence
from ...findings.finding import Finding, Kind
from ...findings.kinds import VARIANTS
from ...findings.phrases.families.family import Family
from ...findings.variants.variant import Variant
from ..leading import is_covered

FIRST = 10
# Kinds have no common measure. They share the first places by these votes, as parties do seats.
_VOTES = {"variants": 5.0, "refactorings": 2.6, "clones": 2.2, "families": 1.9}
# What is left of a variant's score for each of its kind before it, so that no kind fills the list.
_AGAIN = 0.8


def first_things(lists: Mapping[Kind, Sequence[Finding]]) -> list[tuple[str, str]]:
    """The name of the kind and the id of each. No two are about the same words."""
    offers = sorted(
        (-_VOTES.get(kind.name, 1.0) / nth, kind.name, nth, finding)
        for kind, findings in lists.items()
        for nth, finding in enumerate(_varied(findings), 1)
    )
    chosen: list[tuple[str, Finding]] = []
    for _, name, _, finding in offers:
        # A slip in a copied passage is a thing of its own.
        rivals = [other for kind, other in chosen if VARIANTS.name not in (name, kind)]
        if len(chosen) < FIRST and not is_covered(finding, rivals):
            chosen.append((name, finding))
    return [(name, finding.id) for name, finding in chosen]


def _varied(findings: Sequence[Finding]) -> Sequence[Finding]:
    """Variants in an order that shows several kinds of slip early."""
    seen: Counter[str] = Counter()
    scores = {}
    for variant in (finding for finding in findings if isinstance(finding, Variant)):
        scores[variant] = variant.weight * _AGAIN ** seen[variant.kind]
        seen[variant.kind] += 1
    return sorted(scores, key=lambda variant: -scores[variant]) or findings


def differs_between_files(finding: Finding) -> bool:
    """Whether one file has a wording where another file has another."""
    return any(one != other for one, other in _opposed_files(finding))


def _opposed_files(finding: Finding) -> Iterator[tuple[object, object]]:
    if isinstance(finding, Clone):
        for reference, *copies in finding.passages:
            yield from ((reference.source.file, copy.source.file) for copy in copies if copy.edits)
    elif isinstance(finding, Family):
        usual, *others = (_files(phrase.occurrences) for phrase in finding.phrases)
        yield from ((usual, files) for files in others)
    elif isinstance(finding, Variant) and finding.category == "slip" and not finding.is_drift:
        # That another file spells the word right makes no difference between the two.
        return
    elif finding.related:
        yield _files(finding.occurrences), _files([*finding.occurrences, *finding.related])


def _files(places: Sequence[Occurrence]) -> set[str | None]:
    return {place.source.file for place in places}
