"""The marks that a fitted corpus had, so that its own sections get them again."""

from collections.abc import Iterable, Sequence
from hashlib import sha256
from typing import Any

from ..findings.corpus import Corpus, Occurrence
from ..findings.finding import Finding
from ..section import Section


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


class Marks:
    """What `stored_marks` gave, and the rows of its findings: an id, figures and anything else."""

    def __init__(self, sections: dict[str, Any], findings: Sequence[Sequence[Any]]) -> None:
        self._sections, self._findings = sections, findings

    def of(self, section: Section) -> list[tuple[int, int, int]] | None:
        """None for a section that the corpus did not have."""
        return self._sections.get(_digest(section.text))

    def placed(self, marks: Iterable[tuple[int, int, int]], corpus: Corpus) -> list[Finding]:
        """A finding for each, in a corpus of one section."""
        rows = ((self._findings[i], corpus.occurrence(0, start, end)) for start, end, i in marks)
        return [Finding(row[0], "", row[1], [place]) for row, place in rows]


def _digest(text: str) -> str:
    return sha256(text.encode(errors="surrogatepass")).hexdigest()[:16]
