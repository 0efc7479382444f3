"""From offsets in a section to places in the runs of a Word file, and the marks that go there."""

import warnings
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple

from lxml import etree
from rapidfuzz.distance import Levenshtein

from ...findings.corpus import Occurrence
from ...readers.word import read_sections
from ...section import Section
from .package import Element, Package

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
# Content controls that hold bare text, and so no comment.
_PLAIN_CONTROLS = ("text", "dropDownList", "comboBox", "date", "dataBinding", "checkbox")
_BLANKS = ("tab", "ptab", "br", "cr", "lastRenderedPageBreak", "softHyphen")
_MANY = 16
# An offset in its element, whether it starts a comment, and the id of that.
_Mark = tuple[int, bool, str]


class Edge(NamedTuple):
    """A place within a run, or with no offset, beside an element that the words hide in."""

    element: Element
    offset: int | None = None

    @property
    def is_exact(self) -> bool:
        """Whether it stands at the very words."""
        return self.offset is not None


class _Piece:
    """What was read from a run, beside the run's own text. Many comments may lie in one."""

    def __init__(self, read: str, own: str) -> None:
        self._read, self._own = (
            [i for i, character in enumerate(text) if not character.isspace()]
            for text in (read, own)
        )
        self._changes = Levenshtein.opcodes(_squeezed(read), _squeezed(own))
        self._length = max(len(own), 1)

    def offset_in_run(self, offset: int, is_end: bool) -> int:
        count = bisect_left(self._read, offset)
        at = count - is_end
        for change in self._changes:
            if change.src_start <= at < change.src_end and self._own:
                found = min(change.dest_start + at - change.src_start, change.dest_end - 1)
                return self._own[max(found, 0)] + is_end
        return self._length if is_end or count else 0


class Anchors:
    """Reads the file again with numbered runs, so that each piece of text names its run."""

    def __init__(self, package: Package, sections: Sequence[Section]) -> None:
        self._package, self._tag = package, package.tag
        self._runs: list[Element] = []
        numbered = {}
        for name in filter(None, [package.main, *map(package.part, ("footnotes", "endnotes"))]):
            numbered[name] = deepcopy(package.root(name))
            own = package.root(name).iter(self._tag("r"))
            for run, twin in zip(own, numbered[name].iter(self._tag("r")), strict=True):
                self._runs.append(run)
                twin.set("trace", str(len(self._runs)))
        with warnings.catch_warnings():
            # They were given when the file was first read.
            warnings.simplefilter("ignore")
            source = replace(package.source, data=package.packed(numbered))
            traced = read_sections(source, traced=True)
        twins: dict[str, list[Section]] = {}
        for section in traced:
            twins.setdefault(section.text, []).append(section)
        if not all(section.text in twins for section in sections):
            raise package.source.error("has changed since it was mined; mine it again")
        self._traces = {}
        self._pieces: dict[tuple[int, int], _Piece] = {}
        for section in sections:
            same = twins[section.text]
            self._traces[id(section)] = (same.pop(0) if same[1:] else same[0]).pages

    def around(self, place: Occurrence) -> tuple[Edge, Edge]:
        """Where a comment on these words begins and ends."""
        text, traces = place.source.text, self._traces[id(place.source)]
        first = max(bisect_right(traces, place.start, key=itemgetter(0)) - 1, 0)
        stop = bisect_left(traces, place.end, key=itemgetter(0))
        # A paragraph's number stands in no run.
        pieces = [i for i in range(first, stop) if traces[i][1] > 0]
        if not pieces:
            near = (run for _, run in (*traces[first:], *traces[::-1]) if run > 0)
            run = self._runs[next(near, 1) - 1]
            edge = Edge(self._holder(run))
            return edge, edge
        # A note is read after its paragraph, so it may lie amid the pieces or at their end.
        own = [i for i in pieces if self._is_free(self._runs[traces[i][1] - 1])] or pieces[:1]

        def edge_at(i: int, offset: int, is_end: bool) -> Edge:
            start, number = traces[i]
            end = traces[i + 1][0] if i + 1 < len(traces) else len(text)
            run = self._runs[number - 1]
            if (holder := self._holder(run)) is not run:
                return Edge(holder)
            if (key := (id(place.source), i)) not in self._pieces:
                self._pieces[key] = _Piece(text[start:end], self._text(run))
            return Edge(run, self._pieces[key].offset_in_run(offset - start, is_end))

        return edge_at(own[0], place.start, False), edge_at(own[-1], place.end, True)

    def mark(self, ranges: Sequence[tuple[Edge, Edge, str]]) -> None:
        """Put the start, the end and the reference of each comment into the text."""
        marks: dict[Element, list[_Mark]] = {}
        for *edges, name in ranges:
            for is_start, (element, offset) in zip((True, False), edges, strict=True):
                if offset is None:
                    offset = 0 if is_start else self._length(element)
                marks.setdefault(element, []).append((offset, is_start, name))
            self._package.changed(self._package.main)
        for element, own in self._halved(marks):
            # From the right, so that the offsets of the rest stay true.
            for offset, is_start, name in sorted(own, reverse=True):
                tag = self._tag("commentRangeStart" if is_start else "commentRangeEnd")
                mark = element.makeelement(tag, {self._tag("id"): name})
                if offset:
                    self._split(element, offset)
                (element.addnext if offset else element.addprevious)(mark)
                if not is_start:
                    self._refer(mark, name)

    def _halved(self, marks: dict[Element, list[_Mark]]) -> Iterator[tuple[Element, list[_Mark]]]:
        """Each cut copies its run, so one with many marks is first cut in the middle."""
        for element, own in marks.items():
            middle = sorted(own)[len(own) // 2][0]
            later = [(at - middle, is_start, name) for at, is_start, name in own if at > middle]
            if len(own) > _MANY and middle and later:
                self._split(element, middle)
                earlier = [mark for mark in own if mark[0] <= middle]
                yield from self._halved({element.getnext(): later, element: earlier})
            else:
                yield element, own

    def _refer(self, end: Element, name: str) -> None:
        """Within a tracked insertion, the reference would be a part of that change."""
        tracked = [end, *end.iterancestors(self._tag("ins"), self._tag("moveTo"))]
        run = end.makeelement(self._tag("r"))
        etree.SubElement(run, self._tag("commentReference"), {self._tag("id"): name})
        tracked[-1].addnext(run)

    def _is_free(self, run: Element) -> bool:
        return self._story_anchor(run) is run

    @cached_property
    def _references(self) -> dict[tuple[str, str | None], Element]:
        """The run that refers to each note."""
        tags = map(self._tag, ("footnoteReference", "endnoteReference"))
        marks = self._package.root(self._package.main).iter(*tags)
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
        runs = list(self._package.root(self._package.main).iter(self._tag("r")))
        at = runs.index(element) if element in runs else 0
        others = (other for other in [*runs[:at][::-1], *runs[at:]] if self._is_free(other))
        return next((other for other in others if self._plain_control(other) is None), element)

    def _plain_control(self, element: Element) -> Element | None:
        settings = [f"{self._tag('sdtPr')}/{{*}}{name}" for name in _PLAIN_CONTROLS]
        controls = list(element.iterancestors(self._tag("sdt")))[::-1]
        return next((c for c in controls if any(c.find(s) is not None for s in settings)), None)

    def _content(self, run: Element) -> list[tuple[Element, str]]:
        """Each child of a run with its characters. One that is no text counts as one."""
        children = (child for child in run if child.tag != self._tag("rPr"))
        blanks, text = tuple(map(self._tag, _BLANKS)), self._tag("t")
        return [(c, c.text or "" if c.tag == text else "- "[c.tag in blanks]) for c in children]

    def _length(self, element: Element) -> int:
        is_run = element.tag == self._tag("r")
        return max(sum(len(text) for _, text in self._content(element)), 1) if is_run else 1

    def _text(self, run: Element) -> str:
        return "".join(text for _, text in self._content(run))

    def _split(self, run: Element, offset: int) -> None:
        """Move what lies past the offset into a new run with the same formatting."""
        if offset >= self._length(run):
            return
        rest = run.makeelement(run.tag, run.attrib)
        for formatting in run.findall(self._tag("rPr")):
            rest.append(deepcopy(formatting))
        for change in rest.iterfind(f".//*[@{self._tag('id')}]"):
            change.set(self._tag("id"), self._package.fresh_id())
        for child, text in self._content(run):
            if offset <= 0:
                rest.append(child)
            elif offset < len(text):
                child.text, tail = text[:offset], etree.SubElement(rest, child.tag)
                tail.text = text[offset:]
                child.set(_SPACE, "preserve")
                tail.set(_SPACE, "preserve")
            offset -= len(text)
        run.addnext(rest)


def _squeezed(text: str) -> str:
    return "".join(text.split())
