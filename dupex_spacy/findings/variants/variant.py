"""A place that repeats a passage but for a few words."""

from dataclasses import dataclass, field

from ..corpus import Occurrence
from ..phrases.phrase import stable_id

# The tokens on either side that tell one difference from another.
NEAR = 3


def template_of(before: str, usual: str, found: str, after: str) -> str:
    """A difference in its context, in the paper's notation."""
    return f"{before} [{usual}|{found}] {after}".strip()


def variant_id(before: str, usual: str, found: str, after: str) -> str:
    """Depends on the difference and the tokens near it, not on how far the copies agree."""
    left, right = before.rsplit(None, NEAR)[-NEAR:], after.split(None, NEAR)[:NEAR]
    return "v" + stable_id(template_of(" ".join(left), usual, found, " ".join(right)))[1:]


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
    # Whether the context reaches back to a boundary, and on to one.
    _edges: tuple[bool, bool] = field(default=(False, False), repr=False)

    @property
    def template(self) -> str:
        """The shared context around `[usual|found]`."""
        return template_of(self.before, self.usual, self.found, self.after)

    @property
    def count(self) -> int:
        """How often the found wording stands."""
        return len(self.occurrences)

    @property
    def id(self) -> str:
        """The same in every corpus and run."""
        return variant_id(self.before, self.usual, self.found, self.after)
