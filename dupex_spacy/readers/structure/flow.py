"""Running text, gathered piece by piece into paragraphs that know their line or page."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ...document.paragraphs import BODY, Paragraph, joined
from ...section import Role
from . import PRINT
from .raised import is_bracketed, raised

ENUMERATOR = re.compile(r"""[“‘"']*(\(\w{1,6}\)|\w{1,4}\)|(\d{1,3}\.)+\d*|[a-z]\.|[-–—•·])""")
# A consolidated text of EU law says which act brought each passage: "►M2 a register ◄".
# One of British law has "[F2a register]".
AMENDMENT_MARK = re.compile(
    r"[▼►] ?(?:B|[ACM]\d{1,3})\b(?: ?—{3,})?|\s?◄|(?<=\[)F\d{1,4}(?=[A-Za-z(“])"
)
_LETTER = re.compile(r"[^\W\d]{2}")
# What follows a quotation, or a run-in heading that is a paragraph of its own.
_CLOSING = re.compile(rf"[.,;]( {PRINT.joint})?$|\. [A-Z][a-z ]")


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
        # Raised text waits, since what follows decides what it is.
        self._raised = ""
        self._raised_place = 0
        self._open = Paragraph("")
        self._has_letter = False
        self.role = BODY

    @contextmanager
    def within(self, role: str, name: str = "") -> Iterator[None]:
        """Give any role to the paragraphs that begin meanwhile. A table in a note is a note."""
        outer = self.role
        if role and outer[0] in ("", Role.CELL):
            self.role = role, name
        yield
        self.role = outer

    @property
    def offset(self) -> int:
        """How long the joined text is so far."""
        return self._closed + self._length

    def add(self, text: str, place: int = 0, *, is_bold: bool = False) -> None:
        """Add text that stands on the line or page `place`, or at 0 where there is none."""
        if self._raised and text:
            text = self._settle_raised(text)
        if not text.isascii() or "[F" in text:
            text = AMENDMENT_MARK.sub("", text)
        words = " ".join(text.split())
        if not words:
            self._wants_space |= bool(text)
            return
        if self._pieces and (self._wants_space or text[0].isspace()):
            self._pieces.append(" ")
            self._length += 1
        if not self._pieces:
            self._open.role = self.role
        if place and (not self._anchors or self._anchors[-1][1] != place):
            self._anchors.append((self._length, place))
        words, self._opening = self._opening + words, ""
        self._pieces.append(words)
        self._length += len(words)
        self._wants_space = text[-1].isspace()
        self._is_held = False
        if not self._has_letter and _LETTER.search(words):
            self._has_letter, self._open.is_bold = True, is_bold

    def add_raised(self, text: str, place: int = 0, *, is_joined: bool = False) -> None:
        """Add text that stands above the line. A note's mark is left out."""
        self._wants_space &= not is_joined
        self._raised += text
        self._raised_place = place

    def add_fraction(self, text: str, place: int = 0) -> None:
        """Add "1/2" so that it does not run into a digit before it."""
        self.add(f" {text}" if self.end_of_text()[-1:].isdigit() else text, place)

    def add_label(self, label: str, series: tuple[str, int], place: int = 0) -> None:
        """Add the number that a list gives to the paragraph."""
        is_first = not self._pieces
        self.add(label, place)
        if is_first:
            self._open.label, self._open.series = label.strip(), series

    def end_of_text(self) -> str:
        return "".join(piece[-60:] for piece in self._pieces[-30:])[-60:] + " " * self._wants_space

    def _settle_raised(self, following: str) -> str:
        """Write what the raised text stands for, and give back the text that follows it."""
        text, self._raised = self._raised, ""
        before = self.end_of_text()
        written = raised(before, text, following)
        if not written and is_bracketed(before, following):
            self._pieces[-1], following = self._pieces[-1][:-1], following[1:]
            self._length -= 1
        if not written and following[:1] in ".,;:)":
            self._wants_space = False
        self.add(written, self._raised_place)
        return following

    def open_quotation(self, mark: str) -> None:
        """Put a mark right before the next word."""
        self._opening += mark

    def close_quotation(self, mark: str) -> None:
        """Put a mark right after the last word, even if its paragraph has ended."""
        if self._raised and mark:
            self._settle_raised(mark)
        if self._pieces:
            self._pieces[-1] += mark
            self._length += len(mark)
        elif self._paragraphs:
            self._paragraphs[-1].text += mark
            self._closed += len(mark)

    def end_title(self) -> None:
        """Note that the paragraph so far is a heading, though it goes on."""
        self._open.has_title = bool(self._pieces)

    def hold(self) -> None:
        """Let the next text go on in this paragraph, whatever ends before it."""
        self._is_held = self._wants_space = True

    def end(self) -> None:
        """End the paragraph, unless it is only an enumerator so far."""
        if self._raised:
            self._settle_raised("")
        if self._is_held or (self._length < 12 and ENUMERATOR.fullmatch("".join(self._pieces))):
            self._wants_space = True
        else:
            self.close()

    def close(self, level: int = 0) -> None:
        """End the paragraph in any case, as a heading if `level` is given."""
        if self._raised:
            self._settle_raised("")
        text = "".join(self._pieces).rstrip()
        if self._paragraphs and _CLOSING.match(text):
            last = self._paragraphs[-1]
            last.text, last.anchors = joined([last, Paragraph(text, tuple(self._anchors))], "")
            last.has_title |= last.level > 0
            self._closed += len(text)
        elif text:
            self._closed += len(text) + 1
            done, self._open = self._open, Paragraph("")
            done.text, done.anchors, done.level = text, tuple(self._anchors), level
            self._paragraphs.append(done)
        self._pieces, self._anchors, self._length = [], [], 0
        self._is_held = self._has_letter = False

    def extend(self, paragraphs: list[Paragraph]) -> None:
        """Add paragraphs that are complete."""
        self.close()
        self._paragraphs += paragraphs
        self._closed += sum(len(paragraph.text) + 1 for paragraph in paragraphs)

    def take(self) -> list[Paragraph]:
        """All that was added since the last call."""
        self.close()
        taken, self._paragraphs, self._closed = self._paragraphs, [], 0
        return taken
