"""The findings of a result, or of all groups of a comparison, as single ranked lists."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from ..findings.comparison import Comparison
from ..findings.phrases.phrase import Phrase
from ..findings.result import Result
from ..findings.variants.variant import Variant

if TYPE_CHECKING:
    from ..findings.families.find import Family
    from ..findings.missed import MissedPattern
    from ..findings.refactorings.propose import Refactoring


@dataclass(frozen=True, slots=True)
class Group:
    """A result, and its name if it is part of a comparison."""

    name: str | None
    result: Result = field(repr=False)


def groups_of(outcome: Result | Comparison) -> list[Group]:
    """The groups in the order of the input. A plain result is one group without a name."""
    if isinstance(outcome, Comparison):
        return [Group(name, result) for name, result in outcome.groups.items()]
    return [Group(None, outcome)]


def phrases(outcome: Result | Comparison) -> list[list[tuple[Group, Phrase]]]:
    """Each wording with the groups that found it, the most words saved first."""
    pools: dict[str, list[tuple[Group, Phrase]]] = {}
    for group in groups_of(outcome):
        for phrase in group.result.phrases:
            pools.setdefault(phrase.text, []).append((group, phrase))
    if isinstance(outcome, Result):
        return list(pools.values())
    return sorted(pools.values(), key=lambda pool: -sum(p.words_saved for _, p in pool))


def variants(outcome: Result | Comparison) -> list[tuple[Group, Variant]]:
    """The likeliest slip first."""
    rows = [(group, item) for group in groups_of(outcome) for item in group.result.variants]
    return rows if isinstance(outcome, Result) else sorted(rows, key=lambda row: -row[1].bits)


def families(outcome: Result | Comparison) -> list[tuple[Group, "Family"]]:
    """The best family first."""
    rows = [(group, item) for group in groups_of(outcome) for item in group.result.families]
    if isinstance(outcome, Result):
        return rows
    return sorted(rows, key=lambda row: -row[1].words_saved)


def refactorings(outcome: Result | Comparison) -> list[tuple[Group, "Refactoring"]]:
    """The most words saved first."""
    rows = [(group, item) for group in groups_of(outcome) for item in group.result.refactorings]
    return sorted(rows, key=lambda row: -row[1].words_saved)


def missed_patterns(outcome: Result | Comparison) -> list["MissedPattern"]:
    """Wordings with digits that no placeholder rule caught, the most frequent first."""
    pools: dict[str, MissedPattern] = {}
    for group in groups_of(outcome):
        for item in group.result.missed_patterns:
            known = pools.get(item.text)
            pools[item.text] = replace(known, count=known.count + item.count) if known else item
    return sorted(pools.values(), key=lambda item: -item.count)


def patterns(outcome: Result | Comparison) -> list[tuple[str, int]]:
    """The text and usage of each pattern of the model, the longest first, then the most used."""
    usages: Counter[tuple[str, ...]] = Counter()
    for group in groups_of(outcome):
        for pattern in group.result.model.patterns:
            usages[pattern.tokens] += pattern.usage
    ranked = sorted(usages.items(), key=lambda item: (-len(item[0]), -item[1], item[0]))
    return [(" ".join(tokens), usage) for tokens, usage in ranked]
