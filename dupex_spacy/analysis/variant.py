"""A place that repeats a passage but for a few words."""

from dataclasses import dataclass, field

from .corpus import Occurrence
from .phrase import stable_id


@dataclass(slots=True, eq=False)
class Variant:
    """One difference from a usual wording. All wordings here are tokens joined by spaces."""

    kind: str
    # The shared context: `before usual after` is the usual wording.
    before: str = field(repr=False)
    usual: str
    found: str
    after: str = field(repr=False)
    usual_count: int
    # The evidence that this is a copy that drifted. The rank follows it.
    bits: float
    # The differing words; for an omission, the word on either side.
    occurrences: list[Occurrence]
    # The same places with their shared context, one for each occurrence.
    passages: list[Occurrence] = field(repr=False)
    # A few places with the usual wording: its differing words, and the same with their context.
    usual_occurrences: list[Occurrence] = field(repr=False)
    usual_passages: list[Occurrence] = field(repr=False)

    @property
    def template(self) -> str:
        """The shared context around `[usual|found]`."""
        return f"{self.before} [{self.usual}|{self.found}] {self.after}".strip()

    @property
    def count(self) -> int:
        """How often the found wording stands."""
        return len(self.occurrences)

    @property
    def id(self) -> str:
        """Depends on the difference and three tokens on either side, not on how far copies agree."""
        near = [*self.before.split()[-3:], f"[{self.usual}|{self.found}]", *self.after.split()[:3]]
        return "v" + stable_id(" ".join(near))[1:]
