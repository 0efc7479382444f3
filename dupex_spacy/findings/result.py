"""Everything that one run found: a result, or one for each group."""

from collections import Counter
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ..document.tokens.recipe import Recipe
from ..mining.model import Model
from ..progress import Progress, silent
from ..section import Section
from ..settings import Settings
from .bank import Bank
from .clones.clone import Clone
from .corpus import Corpus
from .finding import Finding, Kind, Row
from .folding import folded_phrases
from .kinds import KINDS
from .missed import MissedPattern, missed_patterns
from .phrases.classes import Classifier
from .phrases.families.family import Family
from .phrases.names import Names
from .phrases.phrase import Phrase, ranks_at
from .phrases.refactorings.refactoring import Refactoring
from .rows import notebook_tables, rows_of
from .variants.drifts.find import find_drifts
from .variants.variant import Variant


class Result:
    """The findings and the model of one corpus. It holds text, never a Doc."""

    # One list for each kind, found when first asked for.
    clones: list[Clone]
    phrases: list[Phrase]
    variants: list[Variant]
    families: list[Family]
    refactorings: list[Refactoring]
    # Set by the search.
    model: Model
    # Its name in a comparison. It has no groups itself, and so no field.
    group: str | None = None
    field = None
    # What its clones and variants are judged by, beside its own text.
    bank: Bank | None = None

    def __init__(self, corpus: Corpus, recipe: Recipe) -> None:
        self.corpus: Corpus = corpus
        self.settings: Settings = recipe.settings
        self.recipe: Recipe = recipe
        self.sections = corpus.sections
        self.names: Names = Names(corpus)
        self.warnings: list[str] = []

    @property
    def results(self) -> list["Result"]:
        """As for a comparison."""
        return [self]

    @cached_property
    def drifts(self) -> list[Variant]:
        """Every departure from a long passage, shown or not: what baselines and models keep."""
        drifts = find_drifts(self.corpus, self.settings)
        for drift in drifts:
            drift.result = self
        return drifts

    @cached_property
    def missed_patterns(self) -> list[MissedPattern]:
        """Frequent wordings with digits that no placeholder rule caught."""
        return missed_patterns(self.corpus, self.settings.language)

    def classes_of(self, phrase: Phrase) -> tuple[str, ...]:
        """The classes of one of its phrases."""
        return self._classifier.classes_of(phrase)

    @cached_property
    def _classifier(self) -> Classifier:
        return Classifier(self.families, self.names)

    @cached_property
    def shortened(self) -> set[str]:
        """For each refactoring, the id of its main phrase, if it replaces most of that."""
        return {
            phrase.id
            for refactoring in self.refactorings
            for phrase in refactoring.phrases[:1]
            if 3 * len(refactoring.spellings[0][0].split()) > 2 * phrase.words
        }

    @cached_property
    def phrase_at(self) -> NDArray[np.int32]:
        """For each position, the rank of the phrase that is marked there, or 0."""
        return ranks_at(self.phrases, self.corpus)

    @cached_property
    def folded(self) -> dict[str, list[Phrase]]:
        """By the id of a clone, the phrases that stand only inside it."""
        # That a passage follows a precedent says nothing of what repeats inside it.
        repeated = [clone for clone in self.clones if len(clone.occurrences) > len(clone.passages)]
        return folded_phrases(self.phrases, repeated, self.corpus)

    @cached_property
    def clone_of(self) -> dict[str, str]:
        """The reverse: by the id of such a phrase, that of its clone."""
        return {phrase.id: name for name, inside in self.folded.items() for phrase in inside}

    def findings(self, kind: Kind, progress: Progress = silent) -> list[Finding]:
        """The findings of one kind, the best first."""
        if kind.name not in vars(self):
            progress(f"finding {kind.name}", 0, None)
            self.keep(kind, kind.find(self, progress))
        return vars(self)[kind.name]

    def keep(self, kind: Kind, findings: Iterable[Finding]) -> None:
        """Make these its findings of the kind, and rank them."""
        kept = [copy(finding) if finding.rank else finding for finding in findings]
        for rank, finding in enumerate(kept, 1):
            finding.rank, finding.result = rank, self
        setattr(self, kind.name, kept)

    def without_findings(self) -> "Result":
        """The same corpus and model, to which `keep` can give other findings."""
        result = Result(self.corpus, self.recipe)
        result.model, result.group, result.warnings = self.model, self.group, self.warnings
        result.bank, result.names = self.bank, self.names
        return result

    def to_rows(self, what: str = "phrases") -> list[Row]:
        """A kind of finding, or the phrases' "occurrences", as dicts for `pandas.DataFrame`."""
        return rows_of(self.findings, what)

    def _repr_html_(self) -> str:
        return notebook_tables(self.findings)

    def __repr__(self) -> str:
        return (
            f"<Result: {len(self.sections):,} sections, {len(self.clones):,} clones, "
            f"{len(self.phrases):,} phrases, "
            f"{len(self.variants):,} variants, {self.model.compression:.1%} compression>"
        )

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            kind = next((kind for kind in KINDS if kind.name == name), None)
            return self.findings(kind) if kind else object.__getattribute__(self, name)


@dataclass(frozen=True, slots=True)
class Comparison:
    """One result for each value of `field`, in the order of the input. It reads as one result."""

    field: str
    groups: dict[str, Result]

    def __post_init__(self) -> None:
        for name, result in self.groups.items():
            result.group = name

    @property
    def results(self) -> list[Result]:
        """The result of each group."""
        return list(self.groups.values())

    @property
    def sections(self) -> list[Section]:
        """The sections, group by group."""
        return [section for result in self.results for section in result.sections]

    @property
    def warnings(self) -> list[str]:
        """Those of all groups, each once."""
        return list(dict.fromkeys(text for result in self.results for text in result.warnings))

    @property
    def missed_patterns(self) -> list[MissedPattern]:
        """Those of all groups, the most frequent first."""
        pools: dict[str, MissedPattern] = {}
        for item in (item for result in self.results for item in result.missed_patterns):
            known = pools.get(item.text)
            pools[item.text] = replace(known, count=known.count + item.count) if known else item
        return sorted(pools.values(), key=lambda item: -item.count)

    def findings(self, kind: Kind, progress: Progress = silent) -> list[Finding]:
        """The findings of all groups as one list, the best first."""
        found = [finding for result in self.results for finding in result.findings(kind, progress)]
        if kind.pool:
            pools: dict[str, list[Finding]] = {}
            for finding in found:
                pools.setdefault(finding.id, []).append(finding)
            found = list(map(kind.pool, pools.values()))
        return sorted(found, key=lambda finding: -finding.weight)


Outcome = Result | Comparison


def bank_sections(outcome: Outcome) -> Sequence[Section]:
    """All that was given as a bank. The groups of a comparison share it."""
    return next((result.bank.given for result in outcome.results if result.bank), ())


def pattern_usages(outcome: Outcome) -> list[tuple[str, int]]:
    """The text and usage of each pattern of the model, the longest first, then the most used."""
    usages: Counter[tuple[str, ...]] = Counter()
    for result in outcome.results:
        usages.update({pattern.tokens: pattern.usage for pattern in result.model.patterns})
    ranked = sorted(usages.items(), key=lambda item: (-len(item[0]), -item[1], item[0]))
    return [(" ".join(tokens), usage) for tokens, usage in ranked]
