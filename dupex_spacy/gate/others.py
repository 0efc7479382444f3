"""The gate's rule for a kind of finding that has none of its own."""

from collections import Counter
from collections.abc import Iterator, Mapping

from ..findings.finding import Finding, Kind
from ..findings.kinds import CLONES, PHRASES, VARIANTS, marked_kinds
from ..findings.result import Result
from .copies import Loss
from .flags import Flags, meets


def other_kinds() -> list[Kind]:
    """The kinds that this rule judges."""
    return [kind for kind in marked_kinds() if kind not in (CLONES, PHRASES, VARIANTS)]


def counts_of(result: Result, kind: Kind) -> dict[str, int]:
    """What a baseline keeps of one."""
    return {finding.id: len(finding.occurrences) for finding in result.findings(kind)}


def new_findings(
    result: Result, kind: Kind, recorded: Mapping[str, int], fresh: Flags
) -> Iterator[Finding]:
    """Those with more places than before, each with its places in new or changed text."""
    for finding in result.findings(kind):
        if len(finding.occurrences) > recorded.get(finding.id, 0):
            is_new = [meets(result.corpus, fresh, place) for place in finding.occurrences]
            if any(is_new):
                yield finding.only(is_new)


def lost_findings(result: Result, kind: Kind, recorded: Mapping[str, int]) -> Iterator[Loss]:
    """Those with fewer places than before."""
    now = Counter(counts_of(result, kind))
    return (Loss(name, name, old, now[name]) for name, old in recorded.items() if now[name] < old)
