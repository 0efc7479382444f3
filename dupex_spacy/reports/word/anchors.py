"""From offsets in a section to places in the runs of a Word file."""

import warnings
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import chain
from operator import itemgetter
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from ...findings.corpus import Occurrence
from ...readers import Source
from ...readers.word import read_sections
from ...section import Section, SourceMap
from .parts import Element, Parts
from .runs import run_text

# Content controls that hold bare text, and so no comment.
_PLAIN_CONTROLS = ("text", "dropDownList", "comboBox", "date", "dataBinding", "checkbox")


class Edge(NamedTuple):
    """A place within a run, or with no offset, beside an element that the words hide in."""

    element: Element
    offset: int | None = None

    @property
    def is_exact(self) -> bool:
        """Whether it stands at the very words."""
        return self.offset is not None


class _Piece:
    """What was read from a run, beside what is written in it. Many comments may lie in one."""

    def __init__(self, read: str, written: str) -> None:
        self._read, self._written = (
            [i for i, character in enumerate(text) if not character.isspace()]
            for text in (read, written)
        )
        self._changes = Levenshtein.opcodes(_squeezed(read), _squeezed(written))
        self._length = max(len(written), 1)

    def offset_in_run(self, offset: int, is_end: bool) -> int:
        count = bisect_left(self._read, offset)
        at = count - is_end
        for change in self._changes:
            if change.src_start <= at < change.src_end and self._written:
                found = min(change.dest_start + at - change.src_start, change.dest_end - 1)
                return self._written[max(found, 0)] + is_end
        return self._length if is_end or count else 0


def source_maps(source: Source, sections: Sequence[Section]) -> dict[int, SourceMap]:
    """By the `id` of each section. If one has no map of these bytes, they are read again."""
    digest = source.digest
    maps = {
        id(s): s.source_map
        for s in sections
        if s.source_map and s.source_map.text == s.text and s.origin and s.origin.digest == digest
    }
    if len(maps) == len(sections):
        return maps
    twins: dict[str, list[SourceMap]] = {}
    with warnings.catch_warnings():
        # They were given when the file was first read.
        warnings.simplefilter("ignore")
        for section in read_sections(source):
            twins.setdefault(section.text, []).append(section.source_map or SourceMap("", ()))
    for section in sections:
        if not (same := twins.get(section.text)):
            raise source.error("has changed since it was mined; mine it again")
        maps[id(section)] = same.pop(0) if same[1:] else same[0]
    return maps


class Anchors:
    """Follows the source maps into the runs, before any of these is cut."""

    def __init__(self, parts: Parts, maps: Mapping[int, SourceMap]) -> None:
        self._parts, self._tag, self._maps = parts, parts.tag, maps
        self._pieces: dict[tuple[int, int], _Piece] = {}

    def around(self, place: Occurrence) -> tuple[Edge, Edge]:
        """Where a comment on these words begins and ends."""
        text, pieces = self._maps[id(place.source)]
        first = max(bisect_right(pieces, place.start, key=itemgetter(0)) - 1, 0)
        stop = bisect_left(pieces, place.end, key=itemgetter(0))
        runs = {i: run for i in range(first, stop) if (run := self._run(*pieces[i])) is not None}
        if not runs:
            near = (self._run(*piece) for piece in (*pieces[first:], *pieces[::-1]))
            others = self._parts.root(self._parts.main).iter(self._tag("r"))
            edge = Edge(self._holder(next(run for run in chain(near, others) if run is not None)))
            return edge, edge
        # A note is read after its paragraph, so it may lie amid the pieces or at their end.
        free = [i for i, run in runs.items() if self._is_free(run)] or [min(runs)]

        def edge_at(i: int, offset: int, is_end: bool) -> Edge:
            start, end = pieces[i][0], pieces[i + 1][0] if i + 1 < len(pieces) else len(text)
            if (holder := self._holder(runs[i])) is not runs[i]:
                return Edge(holder)
            if (key := (id(place.source), i)) not in self._pieces:
                self._pieces[key] = _Piece(text[start:end], run_text(self._parts, runs[i]))
            return Edge(runs[i], self._pieces[key].offset_in_run(offset - start, is_end))

        return edge_at(free[0], place.start, False), edge_at(free[-1], place.end, True)

    def _run(self, _: int, part: str, index: int) -> Element | None:
        """A paragraph's number stands in no run, and a drawing has runs of another kind."""
        run = self._parts.run(part, index) if part else None
        return run if run is not None and run.tag == self._tag("r") else None

    def _is_free(self, run: Element) -> bool:
        return self._story_anchor(run) is run

    @cached_property
    def _references(self) -> dict[tuple[str, str | None], Element]:
        """The run that refers to each note."""
        tags = map(self._tag, ("footnoteReference", "endnoteReference"))
        marks = self._parts.root(self._parts.main).iter(*tags)
        return {(mark.tag, mark.get(self._tag("id"))): mark.getparent() for mark in marks}

    def _story_anchor(self, run: Element) -> Element:
        """Word ignores a comment's range in a note or a text box. This is the run that holds it."""
        tag = self._tag
        for note in run.iterancestors(tag("footnote"), tag("endnote")):
            run = self._references.get((f"{note.tag}Reference", note.get(tag("id"))), run)
        is_boxed = next(run.iterancestors("{*}txbxContent"), None) is not None
        outer = list(run.iterancestors(tag("r"), "{*}AlternateContent")) if is_boxed else []
        return outer[-1] if outer else run

    def _holder(self, run: Element) -> Element:
        """The run itself, or the nearest element beside which a comment on it may stand."""
        element = self._story_anchor(run)
        control = self._plain_control(element)
        if control is None:
            return element
        if next(control.iterancestors(self._tag("p")), None) is not None:
            return control
        # The control holds whole paragraphs, and a reference needs a paragraph outside it.
        runs = list(self._parts.root(self._parts.main).iter(self._tag("r")))
        at = runs.index(element) if element in runs else 0
        others = (other for other in [*runs[:at][::-1], *runs[at:]] if self._is_free(other))
        return next((other for other in others if self._plain_control(other) is None), element)

    def _plain_control(self, element: Element) -> Element | None:
        settings = [f"{self._tag('sdtPr')}/{{*}}{name}" for name in _PLAIN_CONTROLS]
        controls = list(element.iterancestors(self._tag("sdt")))[::-1]
        return next((c for c in controls if any(c.find(s) is not None for s in settings)), None)


def _squeezed(text: str) -> str:
    return "".join(text.split())
