"""What a comparison of two documents gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...matching.edits import Edit
from ...section import Section
from ...settings import Settings
from ..corpus import Occurrence
from ..finding import Row


@dataclass(slots=True)
class Pair:
    """A passage of each document. The edits turn the first into the second."""

    first: Occurrence
    second: Occurrence
    similarity: float
    moved: bool
    edits: list[Edit]

    def record(self) -> Row:
        """The pair as plain data."""
        return {
            "first": self.first.record(),
            "second": self.second.record(),
            "similarity": round(self.similarity, 4),
            "moved": self.moved,
            "edits": [edit.record() for edit in self.edits],
        }


class Passage(NamedTuple):
    """A pair with its two places, or a place that has no partner."""

    first: Occurrence | None
    second: Occurrence | None
    pair: Pair | None


class Document(NamedTuple):
    """One of the two, with its length in words and the number of those that are in no pair."""

    sections: Sequence[Section]
    words: int
    words_alone: int

    @property
    def citation(self) -> str:
        """The id of a lone section that is not named after its file, or nothing."""
        if len(self.sections) != 1:
            return ""
        (section,) = self.sections
        return "" if section.file and section.id.startswith(section.file) else section.id


@dataclass(repr=False)
class Redline:
    """Each word of both documents is in one place: of a pair, or of one of the other two lists."""

    similarity: float
    # In the order of the first document.
    pairs: list[Pair]
    only_first: list[Occurrence]
    only_second: list[Occurrence]
    documents: tuple[Document, Document]
    settings: Settings

    @property
    def sections(self) -> list[Section]:
        """Those of both documents."""
        return [section for document in self.documents for section in document.sections]

    @property
    def edits(self) -> list[Edit]:
        """Those of all pairs."""
        return [edit for pair in self.pairs for edit in pair.edits]

    def in_order(self) -> list[Passage]:
        """All passages as they are read side by side: in the order of the first document."""
        firsts = [Passage(pair.first, pair.second, pair) for pair in self.pairs]
        firsts += [Passage(place, None, None) for place in self.only_first]
        added, passages = self._added_after(), []
        waiting = added.get(None, [])
        # What was taken out after a pair comes before what was put in there.
        for passage in sorted(firsts, key=lambda passage: _position(passage.first)):
            if passage.pair:
                passages += waiting
                waiting = added.get(id(passage.pair), [])
            passages.append(passage)
        return passages + waiting

    def _added_after(self) -> dict[int | None, list[Passage]]:
        """What only the second has, by the `id` of the pair before it."""
        seconds = [Passage(pair.first, pair.second, pair) for pair in self.pairs]
        seconds += [Passage(None, place, None) for place in self.only_second]
        added: dict[int | None, list[Passage]] = {}
        last = unmoved = section = None
        for passage in sorted(seconds, key=lambda passage: _position(passage.second)):
            index = _position(passage.second)[0]
            if passage.pair:
                last, section = id(passage.pair), index
                unmoved = unmoved if passage.pair.moved else last
            else:
                # A new section does not follow one that has moved.
                added.setdefault(last if index == section else unmoved, []).append(passage)
        return added

    def __repr__(self) -> str:
        return (
            f"<Redline: {self.similarity:.1%} alike, {len(self.pairs):,} pairs, "
            f"{len(self.edits):,} edits, {len(self.only_first):,} passages only in the first, "
            f"{len(self.only_second):,} only in the second>"
        )


def _position(place: Occurrence | None) -> tuple[int, int]:
    assert place is not None
    return place.index, place.start
