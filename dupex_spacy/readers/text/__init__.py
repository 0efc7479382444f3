"""Plain text: one section for each file, with the file's own characters but for page furniture."""

import re
from itertools import accumulate

from ...document.paragraphs import Paragraph, joined
from ...section import Anchors, Section
from ..source import Source
from ..structure.line_numbers import unwrapped
from .pages import LINE, without_furniture

_END_TAG = re.compile(r"</[A-Za-z][\w:.-]*>")


def read_sections(source: Source) -> list[Section]:
    original = LINE.findall(source.data.decode(source.encoding).removeprefix("\ufeff"))
    # A form feed starts a page, but no new line.
    numbers = list(accumulate((not line.endswith("\f") for line in original), initial=1))
    lines = without_furniture(original)
    # Text with line numbers was copied from print, so its words are wrapped as well.
    if paragraphs := unwrapped([line or "" for line in lines], numbers):
        text, anchors = joined(paragraphs)
    else:
        text, anchors = _closed_up(lines, numbers)
    if len(_END_TAG.findall(text)) > max(4, len(text) / 1000):
        source.warn("holds markup, which was read as text; name it .html or .xml if it is one")
    return [Section(id=source.name, text=text, file=source.name, lines=anchors)]


def _closed_up(lines: list[str | None], numbers: list[int]) -> tuple[str, Anchors]:
    """A sentence that a page break interrupts goes on, with no blank line in it."""
    kept: list[Paragraph] = []
    is_at_break = False
    for line, number in zip(lines, numbers, strict=False):
        if line is None or (is_at_break and not line.strip()):
            is_at_break = True
            continue
        if is_at_break:
            _end_page(kept, line)
        is_at_break = False
        kept.append(Paragraph(line, ((0, number),)))
    if is_at_break:
        _end_page(kept, "")
    return joined(kept, "")


def _end_page(kept: list[Paragraph], following: str) -> None:
    while kept and not kept[-1].text.strip():
        kept.pop()
    if kept:
        text = kept[-1].text.rstrip()
        goes_on = following.lstrip()[:1].islower() or text[-1].islower() or text[-1] == ","
        kept[-1].text = text + ("\n" if goes_on or not following else "\n\n")
