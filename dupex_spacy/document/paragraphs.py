"""A paragraph, with what its file says of it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..section import Anchors, Block, Role

BODY = ("", "")


@dataclass(slots=True)
class Paragraph:
    text: str
    anchors: Anchors = ()
    # Above zero for a heading; the outermost has the lowest.
    level: int = 0
    # Whether its first word is bold.
    is_bold: bool = False
    # The automatic number that opens it, and the list and depth that count it.
    label: str = ""
    series: tuple[str, int] | None = None
    # Whether it is a heading by its wording alone, and so may hold a clause as well.
    is_found: bool = False
    # Whether the file sets its first words apart as a heading that runs into the text.
    has_title: bool = False
    # As in `Section.blocks`, where the format states a role.
    role: tuple[str, str] = BODY


def joined(paragraphs: Iterable[Paragraph], separator: str = "\n") -> tuple[str, Anchors]:
    """One text, with the anchors moved to match."""
    texts = []
    anchors: list[tuple[int, int]] = []
    start = 0
    for paragraph in paragraphs:
        for offset, place in paragraph.anchors:
            if not anchors or anchors[-1][1] != place:
                anchors.append((start + offset, place))
        texts.append(paragraph.text)
        start += len(paragraph.text) + len(separator)
    return separator.join(texts), tuple(anchors)


def stated(paragraphs: Sequence[Paragraph]) -> dict[str, Any]:
    """The `blocks` and `numbers` of the section that holds these paragraphs, a line each."""
    blocks: list[Block] = []
    numbers, start = [], 0
    for paragraph in paragraphs:
        end = start + len(paragraph.text)
        if paragraph.role != BODY:
            goes_on = blocks and blocks[-1][1:] == (start - 1, *paragraph.role)
            is_one = goes_on and paragraph.role[0] not in (Role.CELL, Role.HEADING)
            blocks.append((blocks.pop()[0] if is_one else start, end, *paragraph.role))
        if paragraph.series and paragraph.label and paragraph.text.startswith(paragraph.label):
            numbers.append((start, start + len(paragraph.label), *paragraph.series))
        start = end + 1
    return {"blocks": tuple(blocks), "numbers": tuple(numbers)}
