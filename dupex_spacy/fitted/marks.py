"""The marks that a fitted corpus had, so that its own sections get them again."""

from collections.abc import Iterable, Sequence
from hashlib import sha256
from typing import Any

from ..findings.corpus import Occurrence
from ..findings.finding import Row
from ..matching.edits import Edit
from ..section import Section

# The figures of a section's findings of one kind, by the start, end and id of each place.
Marks = dict[tuple[int, int, str], Row]


def stored_marks(
    sections: Sequence[Section], findings: Iterable[Sequence[Occurrence]]
) -> dict[str, list[tuple[int, int, int]]]:
    """By a hash of each section's text: the start and end of each place, and its finding."""
    digests = [_digest(section.text) for section in sections]
    marks: dict[str, dict[tuple[int, int, int], None]] = {digest: {} for digest in digests}
    for number, places in enumerate(findings):
        for place in places:
            marks[digests[place.index]][place.start, place.end, number] = None
    return {digest: list(places) for digest, places in marks.items()}


class KnownMarks:
    """What `stored_marks` gave, and the rows of its findings: an id, figures and anything else."""

    def __init__(
        self, sections: dict[str, list[tuple[int, int, int]]], findings: Sequence[Sequence[Any]]
    ) -> None:
        self._sections, self._findings = sections, findings

    def places_in(self, section: Section) -> list[tuple[int, int, int]] | None:
        """Each with the number of its finding. None for a section that the corpus did not have."""
        return self._sections.get(_digest(section.text))

    def of(self, section: Section) -> Marks | None:
        """The same as marks."""
        if (places := self.places_in(section)) is None:
            return None
        rows = self._findings
        return {(start, end, rows[i][0]): rows[i][1] for start, end, i in places}


def copy_record(start: int, end: int, similarity: float, edits: Iterable[Edit]) -> Row:
    """What a span says of one copy of a clone. Its offsets are those of the Doc."""
    names = "start", "end", "usual", "found", "kind", "meaning"
    rows = [{name: getattr(edit, name) for name in names} for edit in edits]
    return {"start": start, "end": end, "similarity": round(similarity, 4), "edits": rows}


def _digest(text: str) -> str:
    return sha256(text.encode(errors="surrogatepass")).hexdigest()[:16]
