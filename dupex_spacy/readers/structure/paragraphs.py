"""Running text, gathered piece by piece into paragraphs that know their line or page."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ...section import Anchors

_ENUMERATOR = re.compile(r"""[“‘"']*(\(\w{1,6}\)|\w{1,4}\)|(\d{1,3}\.)+\d*|[a-z]\.|[-–—•·])""")
_AFTER_QUOTATION = re.compile(r"[.,;]( and| or)?")


@dataclass(slots=True)
class Paragraph:
    text: str
    anchors: Anchors = ()
    # Above zero for a heading; the outermost has the lowest.
    level: int = 0


class Flow:
    """Collapses white space, and keeps an enumerator on the line of the text that it opens."""

    def __init__(self) -> None:
        self._paragraphs: list[Paragraph] = []
        self._pieces: list[str] = []
        self._anchors: list[tuple[int, int]] = []
        self._length = 0
        self._wants_space = False
        self._is_held = False
        self._opening = ""
        # The length of the closed paragraphs, each with its line end.
        self._closed = 0

    @property
    def offset(self) -> int:
        """How long the joined text is so far."""
        return self._closed + self._length

    def add(self, text: str, place: int = 0) -> None:
        """Add text that stands on the line or page `place`, or at 0 where there is none."""
        words = " ".join(text.split())
        if not words:
            self._wants_space |= bool(text)
            return
        if self._pieces and (self._wants_space or text[0].isspace()):
            self._pieces.append(" ")
            self._length += 1
        if place and (not self._anchors or self._anchors[-1][1] != place):
            self._anchors.append((self._length, place))
        words, self._opening = self._opening + words, ""
        self._pieces.append(words)
        self._length += len(words)
        self._wants_space = text[-1].isspace()
        self._is_held = False

    def open_quotation(self, mark: str) -> None:
        """Put a mark right before the next word."""
        self._opening += mark

    def close_quotation(self, mark: str) -> None:
        """Put a mark right after the last word, even if its paragraph has ended."""
        if self._pieces:
            self._pieces[-1] += mark
            self._length += len(mark)
        elif self._paragraphs:
            self._paragraphs[-1].text += mark
            self._closed += len(mark)

    def hold(self) -> None:
        """Let the next text go on in this paragraph, whatever ends before it."""
        self._is_held = self._wants_space = True

    def end(self) -> None:
        """End the paragraph, unless it is only an enumerator so far."""
        if self._is_held or (self._length < 12 and _ENUMERATOR.fullmatch("".join(self._pieces))):
            self._wants_space = True
        else:
            self.close()

    def close(self, level: int = 0) -> None:
        """End the paragraph in any case, as a heading if `level` is given."""
        text = "".join(self._pieces)
        if self._paragraphs and _AFTER_QUOTATION.fullmatch(text):
            self._paragraphs[-1].text += text
            self._closed += len(text)
        elif text:
            self._paragraphs.append(Paragraph(text, tuple(self._anchors), level))
            self._closed += len(text) + 1
        self._pieces, self._anchors, self._length = [], [], 0
        self._is_held = False

    def take(self) -> list[Paragraph]:
        """All that was added since the last call."""
        self.close()
        taken, self._paragraphs, self._closed = self._paragraphs, [], 0
        return taken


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
