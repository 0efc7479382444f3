"""A proposal to shorten a text."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ...prose import counted
from ..citations import citations
from ..corpus import Occurrence
from ..finding import Finding, Row, stable_id, tally
from ..phrases.phrase import Phrase


@dataclass(eq=False)
class Refactoring(Finding):
    """A short term for a long wording. It is a proposal: no text is rewritten."""

    kind: str
    term: str
    # The sentence that defines the term.
    proposal: str = field(repr=False)
    # The phrases that hold the wording.
    phrases: list[Phrase] = field(repr=False)
    # The ways in which it is written, each with its count, the most frequent first.
    spellings: list[tuple[str, int]]
    count: int
    # Net of the definition.
    words_saved: int
    # The narrowest level that holds every use, where the sections have levels.
    scope: str | None
    occurrences: list[Occurrence] = field(repr=False)

    figure_names, ranked_by = "kind term proposal count words_saved scope", "words_saved"

    def __post_init__(self) -> None:
        self.id, self.description = stable_id("r", self.spellings[0][0].lower()), self.proposal

    @property
    def facts(self) -> list[str]:
        uses = f"{self.kind} for {self.count:,} uses" + f", all in {self.scope}" * bool(self.scope)
        return [uses, f"saves {counted(self.words_saved, 'word')}"]

    @property
    def notes(self) -> list[tuple[str, str]]:
        return tally(self.spellings) if len(self.spellings) > 1 else []

    def record(self) -> Row:
        spellings = [{"text": text, "count": count} for text, count in self.spellings]
        return {"phrases": [p.id for p in self.phrases], "spellings": spellings, **super().record()}

    def rows(self) -> Iterator[Row]:
        spellings = [f"{text} ({count})" for text, count in self.spellings]
        yield self.figures | {"spellings": spellings, "citations": citations(self.occurrences)}
