"""A text against its baseline."""

from dataclasses import dataclass

from ..findings.result import Result
from ..findings.variants.variant import Variant
from ..lang import lexicon
from ..run import Recipe
from .baseline import Baseline
from .clauses import fresh_positions
from .copies import Gain, Gains, Loss, find_losses
from .drifts import Drifts, weighty
from .ignore import IgnoreList
from .shingles import Tally


@dataclass(frozen=True)
class Verdict:
    """What is new, and what was resolved."""

    result: Result
    # Wordings that were not duplicated, and duplicates that gained copies.
    duplicates: list[Gain]
    copies: list[Gain]
    # Each with its new places only.
    variants: list[Variant]
    resolved_duplicates: list[Loss]
    resolved_variants: list[Loss]

    @property
    def new(self) -> int:
        """The number of findings that fail the gate."""
        return len(self.duplicates) + len(self.copies) + len(self.variants)

    @property
    def resolved(self) -> int:
        """The number of findings of the baseline that are gone or stand less often."""
        return len(self.resolved_duplicates) + len(self.resolved_variants)


def judge(
    result: Result, recipe: Recipe, baseline: Baseline, ignored: IgnoreList | None = None
) -> Verdict:
    """Compare a mined text with the baseline, leaving out what the ignore list names."""
    corpus = result._corpus
    kept = (ignored or IgnoreList()).locate(result, recipe)
    fresh = fresh_positions(corpus.tokens, baseline.clauses)
    tally = Tally(corpus.tokens, baseline.repeats, lexicon(recipe.settings.language))
    drifts = Drifts(corpus, baseline.variants, tally)
    # A correction lengthens what two copies share, and so brings old differences to light.
    if undone := drifts.corrections(fresh):
        fresh &= fresh_positions(corpus.tokens, baseline.clauses, undone)
    variants = weighty(drifts.new(result.variants, fresh), result)
    drifts.excuse_corrections(fresh)
    gains = Gains(result, tally, fresh, kept).find()
    losses = find_losses(corpus, tally, baseline.repeats)
    return Verdict(
        result,
        duplicates=[gain for gain in gains if gain.before < 2],
        copies=[gain for gain in gains if gain.before >= 2],
        variants=list(filter(None, map(kept.variant_left, variants))),
        resolved_duplicates=[
            loss
            for loss in losses
            if len(tokens := tuple(loss.text.split(" "))) >= recipe.settings.min_length
            and not kept.is_most_of_an_entry(tokens)
        ],
        resolved_variants=[
            Loss(drift.id, drift.template, baseline.variants[drift], now)
            for drift, now in drifts.fallen.items()
            if not kept.lists(drift.id)
        ],
    )
