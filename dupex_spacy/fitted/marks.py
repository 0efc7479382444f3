"""The marks that a fitted corpus had, so that its own sections get them again."""

from collections.abc import Iterable, Sequence
from hashlib import sha256
from typing import Any

from ..findings.corpus import Occurrence
from ..findings.finding import Row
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
    return {digest: list(own) for digest, own in marks.items()}


class KnownMarks:
    """What `stored_marks` gave, and the rows of its findings: an id, figures and anything else."""

    def __init__(self, sections: dict[str, Any], findings: Sequence[Sequence[Any]]) -> None:
        self._sections, self._findings = sections, findings

    def of(self, section: Section) -> Marks | None:
        """None for a section that the corpus did not have."""
        places = self._sections.get(_digest(section.text))
        return None if places is None else self.placed(places)

    def placed(self, places: Iterable[tuple[int, int, int]]) -> Marks:
        """The marks of findings that are given by their numbers."""
        rows = self._findings
        return {(start, end, rows[i][0]): rows[i][1] for start, end, i in places}


def _digest(text: str) -> str:
    return sha256(text.encode(errors="surrogatepass")).hexdigest()[:16]
