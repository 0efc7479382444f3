"""Lay out lines for a terminal. All text passes through here, and is escaped on the way."""

import textwrap
from collections.abc import Sequence

from ..prose import tail
from .escaping import escaped, one_line

BOLD, DIM = "1", "2"
_MIN_WIDTH, _MAX_WIDTH = 50, 110


class Screen:
    """Collects the lines of a summary."""

    def __init__(self, width: int, styled: bool) -> None:
        self.width = min(max(width, _MIN_WIDTH), _MAX_WIDTH) - 1
        self._styled = styled
        self._lines: list[str] = []

    def __str__(self) -> str:
        return "\n".join(self._lines) + "\n"

    def gap(self) -> None:
        """An empty line."""
        self._lines.append("")

    def heading(self, title: str, note: str = "") -> None:
        """Opens a part of the summary."""
        self.gap()
        note = note and f" ({note})"
        if len(title + note) <= self.width:
            self.row("", (title, BOLD), (note, ""))
        else:
            self.paragraph(title + note, style=BOLD)
        self.row("", ("-" * min(len(title + note), self.width), DIM))

    def row(self, lead: str, *parts: tuple[str, str]) -> None:
        """One line of texts, each with its style."""
        line = "".join(self._style(escaped(text), style) for text, style in parts)
        self._lines.append((lead + line).rstrip())

    def paragraph(self, text: str, lead: str = "", style: str = "", most: int = 0) -> None:
        """Wrapped text that hangs from `lead`. Past `most` lines, its middle is left out."""
        room = self.width - len(lead)
        text = one_line(text)
        lines = textwrap.wrap(text, room, break_on_hyphens=False, break_long_words=bool(most))
        if most and len(lines) > most:
            lines[most - 1 :] = [tail(text, room)]
        for line in lines:
            self.row(lead, (line, style))
            lead = " " * len(lead)

    def listing(
        self, items: Sequence[str], rests: Sequence[int], lead: str, opening: str, note: str
    ) -> None:
        """As many whole items as fit on one line, and the rest that the last of them leaves."""
        line, left = opening + one_line(items[0]), rests[0]
        for shown, item in enumerate(items[1:], 1):
            longer = f"{line}; {one_line(item)}"
            rest = rests[shown]
            if len(lead + longer + note) + (len(f" and {rest:,} more") if rest else 0) > self.width:
                break
            line, left = longer, rest
        line += f" and {left:,} more" if left else ""
        if len(lead + line + note) <= self.width:
            self.row(lead, (line, ""), (note, DIM))
        else:
            self.paragraph(line + note, lead)

    def _style(self, text: str, style: str) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if self._styled and style and text else text
