"""A text against its baseline."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..findings.finding import Finding, Kind
from ..findings.kinds import CLONES, PHRASES, VARIANTS
from ..findings.result import Result
from ..lang import lexicon
from .baseline import Baseline
from .clauses import fresh_positions
from .copies import Gains, Loss, find_losses
from .drifts import Drifts, weighty
from .edits import edited_copies
from .ignore import IgnoreList
from .inputs import changed_positions, input_counts
from .others import lost_findings, new_findings, other_kinds
from .shingles import Tally
from .slips import new_slips, shown_drifts
from .upgrade import Evidence


class Change(NamedTuple):
    """One list of a verdict: its `type` in JSON, and its title."""

    kind: Kind
    type: str
    title: str
    findings: Sequence[Finding]


@dataclass(frozen=True)
class Verdict:
    """What is new, each with its new places only, and what was resolved."""

    result: Result
    gained: list[Change]
    lost: list[Change]
    # What looks new, but may only be what this release makes of the old text.
    unsure: Sequence[Finding] = ()

    @property
    def new(self) -> int:
        """The number of findings that fail the gate."""
        return sum(len(change.findings) for change in self.gained)

    @property
    def resolved(self) -> int:
        """The number of findings of the baseline that are gone or stand less often."""
        return sum(len(change.findings) for change in self.lost)


def judge(result: Result, baseline: Baseline, ignored: IgnoreList | None = None) -> Verdict:
    """Compare a mined text with the baseline, leaving out what the ignore list names."""
    corpus, settings = result.corpus, result.settings
    (kept,) = (ignored or IgnoreList()).locate([result])
    changed = changed_positions(corpus, baseline.inputs)
    fresh = changed & fresh_positions(corpus.tokens, baseline.clauses)
    tally = Tally(corpus.tokens, baseline.repeats, lexicon(settings.language))
    drifts = Drifts(corpus, baseline.variants, tally)
    # A correction lengthens what two copies share, and so brings old differences to light.
    if undone := drifts.corrections(fresh):
        fresh &= fresh_positions(corpus.tokens, baseline.clauses, undone)
    variants = weighty(drifts.new(shown_drifts(result), fresh), result)
    known_slips = baseline.findings.get(VARIANTS.name, {})
    slips = new_slips(result, known_slips, changed, fresh, variants)
    variants += [slip for slip in slips if slip.check in baseline.checks]
    drifts.excuse_corrections(fresh)
    gains = Gains(result, tally, fresh, kept).find()
    losses = [
        loss
        for loss in find_losses(corpus, tally, baseline.repeats)
        if len(tokens := tuple(loss.description.split(" "))) >= settings.min_length
        and not kept.is_most_of_an_entry(tokens)
    ]
    fallen = [
        Loss(v.id, v.template, baseline.variants[v.near], n) for v, n in drifts.fallen.items()
    ]
    if fresh.any() or not baseline.is_older:
        fallen += lost_findings(result, VARIANTS, known_slips)
    gained = [
        Change(PHRASES, "duplicate", "New duplicates", [g for g in gains if g.before < 2]),
        Change(PHRASES, "copy", "More copies", [g for g in gains if g.before >= 2]),
        Change(VARIANTS, "variant", "New variants", kept.left_of(variants)),
    ]
    lost = [
        Change(PHRASES, "duplicate", "Resolved duplicates", losses),
        Change(VARIANTS, "variant", "Resolved variants", kept.left_of(fallen)),
    ]
    # A kind that came after the baseline was written is not held against the text.
    if baseline.settings.get("clones"):
        edited = kept.left_of(edited_copies(result, tally, fresh, variants))
        gained.append(Change(CLONES, "edit", "New edits in copied passages", edited))
    for kind in (kind for kind in other_kinds() if kind.name in baseline.findings):
        recorded, name = baseline.findings[kind.name], kind.label.lower()
        more = kept.left_of(new_findings(result, kind, recorded, fresh))
        gained.append(Change(kind, name, f"New {kind.name}", more))
        gone = kept.left_of(lost_findings(result, kind, recorded))
        lost.append(Change(kind, name, f"Resolved {kind.name}", gone))
    if not changed.any() and input_counts(result.sections) == baseline.inputs:
        lost = [change._replace(findings=[]) for change in lost]
    new = [finding for change in gained for finding in change.findings]
    if not (new and baseline.is_older):
        return Verdict(result, gained, lost)
    sure = set(filter(Evidence(result, baseline, tally, fresh, new).is_sure, new))
    gained = [c._replace(findings=[f for f in c.findings if f in sure]) for c in gained]
    return Verdict(result, gained, lost, [finding for finding in new if finding not in sure])
