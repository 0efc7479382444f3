"""A passage that stands in several places, edited or not."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ...matching.edits import Edit, summarised
from ...matching.meaning import WORDING
from ...prose import counted, flat, head
from ..corpus import Occurrence
from ..finding import Finding, Row

_OPENING, _QUOTED = 160, 64
# The edits and the phrases that a summary shows.
_EDITS, _PHRASES = 5, 2


@dataclass(slots=True)
class Copy(Occurrence):
    """A place of a clone. Its edits turn the reference into it."""

    # The share of their words that it and the reference have in common.
    similarity: float = 1.0
    edits: list[Edit] = field(default_factory=list, repr=False)
    # Only a reference can be.
    in_bank: bool = False

    def record(self) -> Row:
        """Without its text, which can be a whole file."""
        return {
            "section": self.section,
            "start": self.start,
            "end": self.end,
            "citation": self.citation,
            "similarity": round(self.similarity, 4),
            "edits": [edit.record() for edit in self.edits],
            **({"in_bank": True} if self.in_bank else {}),
        }


@dataclass(eq=False, repr=False)
class Clone(Finding):
    """The copies of one passage. The first is the reference: a precedent, or the most typical."""

    id: str = ""
    words: int = 0
    copies: list[Copy] = field(default_factory=list)
    # What a drafter gains by it. The rank follows that.
    gain: float = 0.0
    # Where whole files are near copies: the copies of each further section, reference first.
    more_passages: list[list[Copy]] = field(default_factory=list)
    # The ids of larger clones. It stands in several copies of each, and lists those in one.
    within: list[str] = field(default_factory=list)

    figure_names, ranked_by = "words similarity count edits changes_of_meaning", "gain"

    @property
    def passages(self) -> list[list[Copy]]:
        """`copies`, and then any more passages."""
        return [self.copies, *self.more_passages]

    @cached_property
    def occurrences(self) -> list[Occurrence]:
        return [copy for copies in self.passages for copy in copies if not copy.in_bank]

    @property
    def related(self) -> list[Occurrence]:
        """The precedents that its places follow."""
        places = set(map(id, self.occurrences))
        followed = (copies for copies in self.passages if copies[0].in_bank)
        return [copies[0] for copies in followed if not places.isdisjoint(map(id, copies))]

    @property
    def is_minor(self) -> bool:
        return self.copies[0].in_bank and not self.gain

    @property
    def count(self) -> int:
        """The number of copies, the reference among them."""
        return max(map(len, self.passages))

    @cached_property
    def similarity(self) -> float:
        """That of the other copies to the reference, on average."""
        sizes = [(copy.end - copy.start, copy.similarity) for copy in self._others()]
        return round(sum(size * share for size, share in sizes) / sum(s for s, _ in sizes), 4)

    @cached_property
    def edits(self) -> int:
        """The number of edits in all copies."""
        return sum(len(copy.edits) for copy in self._others())

    @property
    def changes_of_meaning(self) -> int:
        """Those of them that are no edits of form."""
        return sum(edit.meaning for copy in self._others() for edit in copy.edits)

    @cached_property
    def headline(self) -> str:
        if self.more_passages:
            files = dict.fromkeys(
                str(copy.source.file) for copies in self.passages for copy in copies
            )
            return f"Near copies: {', '.join(files)}"
        return head(flat(self.occurrences[0].text[: 4 * _OPENING]), _OPENING)

    @cached_property
    def description(self) -> str:
        return f'"{self.headline}": {"; ".join(self._sizes())}.'

    @property
    def facts(self) -> list[str]:
        inside = self.result.folded.get(self.id, [])
        holds = [f"holds {counted(len(inside), 'phrase')}"] * bool(inside)
        also = [f"also in other copies of {', '.join(self.within)}"] * bool(self.within)
        return self._sizes() + holds + also

    @property
    def notes(self) -> list[tuple[str, str]]:
        """The first edits of the copies that changed most in meaning. Files count as wholes."""
        edits: dict[str, list[Edit]] = {}
        # Where the wording differs, its form and its punctuation can wait.
        least = min(max((e.weight for c in self._others() for e in c.edits), default=0), WORDING)
        for copy in self._others():
            if told := [edit for edit in copy.edits if edit.weight >= least]:
                name = str(copy.source.file) if self.more_passages else copy.citation
                edits.setdefault(name, []).extend(told)
        ranked = sorted(edits, key=lambda name: -sum(e.is_pointed for e in edits[name]))
        each = max(_EDITS // max(len(ranked), 1), 2)
        said: dict[str, list[str]] = {}
        for name in ranked:
            for line in summarised(edits[name])[:each]:
                said.setdefault(line, []).append(name)
        notes = [
            ("- ", f"{line}, in {name}" + f" and {len(others):,} more" * bool(others))
            for line, (name, *others) in list(said.items())[:_EDITS]
        ]
        inside = self.result.folded.get(self.id, [])[:_PHRASES]
        return notes + [
            (f"{p.count:,} × ", f"{head(p.headline, _QUOTED)}; id {p.id}") for p in inside
        ]

    def record(self) -> Row:
        first, *more = ([copy.record() for copy in copies] for copies in self.passages)
        phrases = [phrase.id for phrase in self.result.folded.get(self.id, ())]
        return {"copies": first, "more_passages": more, "phrases": phrases, "within": self.within}

    def rows(self) -> Iterator[Row]:
        copies = (
            (passage[0], copy) for passage in self.passages for copy in passage if not copy.in_bank
        )
        for row, (reference, copy) in zip(super().rows(), copies, strict=False):
            precedent = reference.citation if reference.in_bank else ""
            yield row | {"edits": summarised(copy.edits), "text": copy.text, "precedent": precedent}

    def _others(self) -> Iterator[Copy]:
        return (copy for copies in self.passages for copy in copies[1:])

    def _sizes(self) -> list[str]:
        sizes = [f"{self.count:,} copies of {counted(self.words, 'word')}"]
        if self.copies[0].in_bank and not self.more_passages:
            often = f", {self.count - 1:,} times," * (self.count > 2)
            sizes = [f"{counted(self.words, 'word')}{often} as in {self.copies[0].citation}"]
        if not self.edits:
            return [*sizes, "word for word"]
        meaning = f", {self.changes_of_meaning:,} of meaning" * bool(self.changes_of_meaning)
        alike = f"{min(self.similarity, 0.99):.0%} alike"
        return [*sizes, alike, counted(self.edits, "edit") + meaning]

    def __repr__(self) -> str:
        return f"<Clone {self.id}, {self.count} copies of {self.words} words: {self.headline}>"
