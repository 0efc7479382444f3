"""Phrases that one template spells."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ....prose import flat
from ...citations import citations
from ...corpus import Occurrence
from ...finding import Finding, Row, stable_id, tally
from ..phrase import Phrase
from .spelling import Runs, spelt, written

# SciPy's form: two clusters, their distance, and the number of phrases in both.
LinkageRow = tuple[int, int, float, int]
_WORTHWHILE = 8


class Wording(NamedTuple):
    """One way of filling a template, and its places."""

    text: str
    occurrences: list[Occurrence]


@dataclass(eq=False, repr=False)
class Family(Finding):
    """Phrases that differ in a few places, the most frequent first."""

    # The template in tokens.
    pattern: str
    phrases: list[Phrase]
    # For each phrase, the tokens that the template spells. The rest are neighbouring words.
    stretches: list[tuple[int, int]]
    # The merges that made it. A number below len(phrases) is a phrase; the rest count the rows.
    linkage: list[LinkageRow]
    # What a drafter gains by settling on one wording. The rank follows that.
    gain: float = 0.0

    figure_names, ranked_by = "template count words_saved", "gain"

    def __post_init__(self) -> None:
        self.id = stable_id("f", self.pattern)
        self.count = sum(phrase.count for phrase in self.phrases)
        self.words_saved = sum(phrase.words_saved for phrase in self.phrases)

    @cached_property
    def runs(self) -> Runs:
        """The template as nested parts, with the source's spelling."""
        return spelt(self.pattern, self.phrases, self.stretches)

    @cached_property
    def template(self) -> str:
        """The same as one line."""
        return written(self.runs)

    @cached_property
    def description(self) -> str:
        return self.template

    @cached_property
    def wordings(self) -> list[Wording]:
        """The different wordings, the most frequent first."""
        alike: dict[tuple[str, ...], Wording] = {}
        for phrase, (start, end) in zip(self.phrases, self.stretches, strict=True):
            places = phrase.corpus.occurrences((p + start for p in phrase.positions), end - start)
            first = Wording(flat(places[phrase.usual_copy].text), [])
            alike.setdefault(phrase.tokens[start:end], first).occurrences.extend(places)
        return sorted(alike.values(), key=lambda wording: -len(wording.occurrences))

    @cached_property
    def occurrences(self) -> list[Occurrence]:
        return [place for wording in self.wordings for place in wording.occurrences]

    @property
    def is_minor(self) -> bool:
        return self.gain < _WORTHWHILE

    @property
    def facts(self) -> list[str]:
        return [f"{self.count:,} copies in {len(self.wordings):,} wordings"]

    @property
    def notes(self) -> list[tuple[str, str]]:
        return tally([(text, len(places)) for text, places in self.wordings])

    def record(self) -> Row:
        """Its places stand with its phrases."""
        return {"phrases": [p.id for p in self.phrases], "counts": [p.count for p in self.phrases]}

    def rows(self) -> Iterator[Row]:
        for phrase in self.phrases:
            where = {"citations": citations(phrase.occurrences)}
            yield {"template": self.template, "id": phrase.id, **phrase.figures, **where}

    def __repr__(self) -> str:
        return f"<Family of {len(self.phrases)}, {self.count} times: {self.template}>"
