"""A proposal to shorten a text."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ....prose import counted
from ...citations import citations
from ...corpus import Occurrence
from ...finding import Finding, Row, stable_id, tally
from ..phrase import Phrase

_WIDER = "Some uses list less: check that the term may stand for them."


@dataclass(eq=False)
class Refactoring(Finding):
    """A short term for a long wording. It is a proposal: no text is rewritten."""

    kind: str
    term: str
    # The sentence that defines the term, or the advice to use one that is defined.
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
    # What goes, with an article that changes, and what takes its place.
    occurrences: list[Occurrence] = field(repr=False)
    replacements: list[str] = field(repr=False)
    # Where the text already defines the term.
    definition: Occurrence | None = field(default=None, repr=False)
    # Whether the definition lists an item that some uses lack.
    is_wider: bool = field(default=False, repr=False)
    # How many better proposals there are for this wording, in other documents or chapters.
    twin: int = field(default=0, repr=False)

    figure_names, ranked_by = "kind term proposal count words_saved scope", "words_saved"

    def __post_init__(self) -> None:
        self.id = stable_id("r", self.spellings[0][0].lower() + f" {self.twin}" * bool(self.twin))
        is_bracket = self.proposal == self.replacements[0]
        self.description = "At the first use, write: " * is_bracket + self.proposal
        if self.is_wider:
            self.description = f"{self.description.removesuffix('.')}. {_WIDER}"

    @property
    def related(self) -> list[Occurrence]:
        return [self.definition] if self.definition else []

    @property
    def facts(self) -> list[str]:
        uses = f"{self.kind} for {counted(self.count, 'use')}" + f", all in {self.scope}" * bool(
            self.scope
        )
        return [uses, f"saves {counted(self.words_saved, 'word')}"]

    @property
    def notes(self) -> list[tuple[str, str]]:
        return tally(self.spellings) if len(self.spellings) > 1 else []

    def record(self) -> Row:
        spellings = [{"text": text, "count": count} for text, count in self.spellings]
        rewrites = zip(self.occurrences, self.replacements, strict=True)
        return {
            "phrases": [phrase.id for phrase in self.phrases],
            "spellings": spellings,
            "wider": self.is_wider,
            "definition": self.definition and self.definition.record(),
            "occurrences": [place.record() | {"replacement": text} for place, text in rewrites],
        }

    def rows(self) -> Iterator[Row]:
        spellings = [f"{text} ({count})" for text, count in self.spellings]
        yield self.figures | {"spellings": spellings, "citations": citations(self.occurrences)}
