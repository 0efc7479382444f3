"""Phrases that one template spells."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ..citations import citations
from ..corpus import Occurrence
from ..finding import Finding, Row, stable_id, tally
from ..phrases.phrase import Phrase

# SciPy's form: two clusters, their distance, and the number of phrases in both.
LinkageRow = tuple[int, int, float, int]


@dataclass(eq=False, repr=False)
class Family(Finding):
    """Phrases that differ in a few places, the most frequent first."""

    template: str
    phrases: list[Phrase]
    # The merges that made it. A number below len(phrases) is a phrase; the rest count the rows.
    linkage: list[LinkageRow]

    figure_names, ranked_by = "template count words_saved", "words_saved"

    def __post_init__(self) -> None:
        self.id, self.description = stable_id("f", self.template), self.template
        self.count = sum(phrase.count for phrase in self.phrases)
        self.words_saved = sum(phrase.words_saved for phrase in self.phrases)

    @cached_property
    def occurrences(self) -> list[Occurrence]:
        return [place for phrase in self.phrases for place in phrase.occurrences]

    @property
    def facts(self) -> list[str]:
        return [f"{self.count:,} copies in {len(self.phrases):,} wordings"]

    @property
    def notes(self) -> list[tuple[str, str]]:
        return tally([(phrase.headline, phrase.count) for phrase in self.phrases])

    def record(self) -> Row:
        """Its places stand with its phrases."""
        return {"phrases": [p.id for p in self.phrases], "counts": [p.count for p in self.phrases]}

    def rows(self) -> Iterator[Row]:
        for phrase in self.phrases:
            where = {"citations": citations(phrase.occurrences)}
            yield {"template": self.template, "id": phrase.id, **phrase.figures, **where}

    def __repr__(self) -> str:
        return f"<Family of {len(self.phrases)}, {self.count} times: {self.template}>"
