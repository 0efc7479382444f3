"""Comments: what they say, in a part of their own, and their marks in the text."""

import re
from collections.abc import Iterator, Sequence

from lxml import etree

from ..escaping import one_line
from .anchors import Edge
from .parts import Element, Parts
from .runs import length_of, split

_AUTHOR = "dupex"
# No XML may hold these, though they are no control characters.
_NO_CHARACTERS = re.compile("[\ufffe\uffff]")
_MANY = 16
# An offset in its element, whether it starts a comment, and the id of that.
_Mark = tuple[int, bool, str]


class Comments:
    """New comments follow the earlier ones. They have no date, so a copy can be made again."""

    def __init__(self, parts: Parts) -> None:
        self._parts, self._tag = parts, parts.tag

    def __len__(self) -> int:
        main = self._parts.root(self._parts.main)
        return sum(1 for _ in main.iter(self._tag("commentReference")))

    def add(self, lines: list[str]) -> str:
        """A comment with a paragraph for each line. Gives its id."""
        tag, name = self._tag, self._parts.fresh_id()
        attributes = {tag("id"): name, tag("author"): _AUTHOR, tag("initials"): "dx"}
        comment = etree.SubElement(self._parts.comments(), tag("comment"), attributes)
        for line in lines:
            paragraph = etree.SubElement(comment, tag("p"))
            if len(comment) == 1:
                etree.SubElement(etree.SubElement(paragraph, tag("r")), tag("annotationRef"))
            text = etree.SubElement(etree.SubElement(paragraph, tag("r")), tag("t"))
            text.text = _NO_CHARACTERS.sub("\ufffd", one_line(line))
        return name

    def mark(self, ranges: Sequence[tuple[Edge, Edge, str]]) -> None:
        """Put the start, the end and the reference of each comment into the text."""
        marks: dict[Element, list[_Mark]] = {}
        for *edges, name in ranges:
            for is_start, (element, offset) in zip((True, False), edges, strict=True):
                if offset is None:
                    offset = 0 if is_start else length_of(self._parts, element)
                marks.setdefault(element, []).append((offset, is_start, name))
            self._parts.changed(self._parts.main)
        for element, inside in self._halved(marks):
            # From the right, so that the offsets of the rest stay true.
            for offset, is_start, name in sorted(inside, reverse=True):
                tag = self._tag("commentRangeStart" if is_start else "commentRangeEnd")
                mark = element.makeelement(tag, {self._tag("id"): name})
                if offset:
                    split(self._parts, element, offset)
                (element.addnext if offset else element.addprevious)(mark)
                if not is_start:
                    self._refer(mark, name)

    def _halved(self, marks: dict[Element, list[_Mark]]) -> Iterator[tuple[Element, list[_Mark]]]:
        """Each cut copies its run, so one with many marks is first cut in the middle."""
        for element, inside in marks.items():
            middle = sorted(inside)[len(inside) // 2][0]
            later = [(at - middle, is_start, name) for at, is_start, name in inside if at > middle]
            if len(inside) > _MANY and middle and later:
                split(self._parts, element, middle)
                earlier = [mark for mark in inside if mark[0] <= middle]
                yield from self._halved({element.getnext(): later, element: earlier})
            else:
                yield element, inside

    def _refer(self, end: Element, name: str) -> None:
        """Within a tracked insertion, the reference would be a part of that change."""
        tracked = [end, *end.iterancestors(self._tag("ins"), self._tag("moveTo"))]
        run = end.makeelement(self._tag("r"))
        etree.SubElement(run, self._tag("commentReference"), {self._tag("id"): name})
        tracked[-1].addnext(run)
