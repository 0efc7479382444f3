"""What is surely new, where an earlier release has read and checked the baseline's text.

A corrected reading looks like an edit: a footnote's mark goes, an item gets its number, two words
part. But it adds no clause of prose, changes few shingles, and leaves the letters as they were.
"""

import re
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..document.tokens import BREAK
from ..findings.corpus import Occurrence
from ..findings.finding import Finding
from ..findings.result import Result
from ..findings.variants.variant import Variant
from ..prose import counted
from ..section import Section
from .baseline import Baseline
from .clauses import Swap, added_positions, fresh_positions
from .copies import Gain
from .flags import Flags, meets
from .shingles import SHINGLE, Tally

# One correction touches the shingles of two words at most.
_OF_A_CORRECTION = SHINGLE + 1
_PLAIN_TEXT = re.compile(r"(?i)(^-|\.(te?xt|jsonl?|ndjson|[ct]sv|spacy)(\.gz)?)$")
_CORRECTABLE = re.compile(r"\{enum\}|[\d\s-]")


def caution(
    failing: int, unsure: Sequence[Finding], sections: Sequence[Section], baseline: Baseline
) -> str:
    """What the user must know about the baseline, if anything."""
    if unsure:
        first = unsure[0].occurrences[0].citation
        effect = (
            f"the gate lets {counted(len(unsure), 'finding')} pass that may be old (first: {first})"
        )
    elif failing and baseline.token_rules < 2 and not all(map(_is_plain, sections)):
        # Those readers also lost whole passages, which now look like new ones.
        effect = "an unchanged file can show as new"
    else:
        return ""
    return (
        f"is from a release that read and checked files otherwise, so {effect}; "
        "run --update on the last text that passed"
    )


def _is_plain(section: Section) -> bool:
    """Plain text and records are taken as they stand, but under the first token rules."""
    return not section.origin or bool(_PLAIN_TEXT.search(section.origin.name))


class Evidence:
    """Tells the findings that an edit has made from those that the upgrade may have."""

    def __init__(
        self, result: Result, baseline: Baseline, tally: Tally, fresh: Flags, new: Sequence[Finding]
    ) -> None:
        self._corpus, self._tally = result.corpus, tally
        tokens = result.corpus.tokens
        is_plain = np.array([*map(_is_plain, result.sections)], bool) & (baseline.token_rules > 1)
        is_verbatim = np.repeat(is_plain, np.diff(tokens.bounds))
        self._written = fresh & (is_verbatim | added_positions(tokens, baseline.clauses))
        swaps = [swap for v in new if isinstance(v, Variant) for swap in self._undoing(v)]
        # The clauses that the baseline has with the usual words.
        self._edited = fresh & ~fresh_positions(tokens, baseline.clauses, swaps)

    def is_sure(self, finding: Finding) -> bool:
        """Whether no other reading or check of the old text would give it."""
        if meets(self._corpus, self._written, *finding.occurrences):
            return True
        if isinstance(finding, Gain):
            start = finding.phrase.positions[0]
            kinds = self._tally.now.kinds_within(start, start + finding.phrase.length)
            gained = np.count_nonzero(self._tally.gains[kinds] > 0)
            # A wording that in part stood so often before may have been misread in two places.
            return bool(gained > _OF_A_CORRECTION * (1 if gained == len(kinds) else 2))
        usual, found = (_letters(finding.figures.get(side, "")) for side in ("usual", "found"))
        is_undone = usual != found and meets(self._corpus, self._edited, *finding.occurrences)
        return is_undone or any(map(self._has_lost_a_copy, finding.related))

    def _has_lost_a_copy(self, usual: Occurrence) -> bool:
        """Whether the letters of a shingle across the usual words stand less often now."""
        shingles, before = self._tally.now, self._tally.before
        return any(
            self._all_letters.count(self._spelt(shingles.range_of(kind))) < before[kind]
            for kind in shingles.kinds_across(*self._corpus.positions_of(usual))
            if shingles.counts[kind] < before[kind]
        )

    def _spelt(self, positions: slice) -> str:
        tokens = self._corpus.tokens
        symbols = tokens.symbols[positions]
        return _letters("".join(tokens.words(symbols[symbols != BREAK].tolist())))

    @cached_property
    def _all_letters(self) -> str:
        return self._spelt(slice(None))

    def _undoing(self, variant: Variant) -> list[Swap]:
        ranges = [*map(self._corpus.positions_of, variant.occurrences)]
        if not variant.found:
            ranges = [(start + 1, start + 1) for start, _ in ranges]
        return [Swap(start, end, tuple(variant.usual.split())) for start, end in ranges]


def _letters(wording: str) -> str:
    return _CORRECTABLE.sub("", wording.lower())
