"""The words that a reader sees on a PDF page, and where they stand."""

import ctypes
import math
import re
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from pypdfium2 import raw

from ..structure.symbols import as_shown, is_symbol_font
from .boxes import Area, Box
from .drawings import Drawings, has_ink
from .marks import Piece, Strikes, whole_words
from .spaces import SEAM, SLIGHT_GAP

# PDFium gives a hyphen at a line end one of these codes, and leaves out the line end.
_WORD = re.compile(r"[^\s\x00-\x08\ufffe]+[\x02\ufffe]?")
# Fewer words than this, at an angle to the rest, are a stamp or a watermark.
_FEWEST_TURNED_WORDS = 30
# In sizes of the type.
_NARROWEST_SPACE = 0.18
_WIDEST_KERN = 0.045
_ROUNDING = 0.01
_UNPAINTED = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)


@dataclass(slots=True)
class _Run:
    """What holds for all the characters of one of the page's text objects."""

    turn: int
    font: str
    has_ink: bool


def words_by_direction(page: Any, drawings: Drawings) -> list[list[Box]]:
    """One list for each direction of writing, the main one first."""
    glyphs = _Glyphs(page.get_textpage())
    paper = Area(*page.get_bbox())
    found = [(match, glyphs.run(match.start())) for match in _WORD.finditer(glyphs.text)]
    # Where hardly anything is painted, the letters are drawn as shapes, and this is their text.
    hides_text = sum(run.has_ink for _, run in found) > len(found) / 10
    words = []
    for match, run in found:
        origin = glyphs.origin(match.start())
        if hides_text and not run.has_ink and not any(g.holds(*origin) for g in drawings.grounds):
            continue
        if paper.holds(*origin):
            words.append((match, run, glyphs.box(*match.span(), run)))
    strikes = {
        turn: Strikes(
            [rule.upright(turn) for rule in drawings.rules if not turn % 90],
            [box for _, run, box in words if run.turn == turn],
        )
        for turn in {run.turn for _, run, _ in words}
    }
    by_turn: dict[int, list[Piece]] = defaultdict(list)
    for match, run, box in words:
        is_crossed = strikes[run.turn].touch(box)
        if is_crossed or glyphs.run(match.end() - 1) is not run:
            by_turn[run.turn] += _pieces(
                glyphs, match, run, strikes[run.turn] if is_crossed else None
            )
        else:
            by_turn[run.turn].append(Piece(box, is_joined=False))
    main, *others = sorted(map(whole_words, by_turn.values()), key=len, reverse=True) or [[]]
    for word in (word for words in (main, *others) for word in words):
        word.text = _plain(word.text)
    return [main, *(words for words in others if len(words) >= _FEWEST_TURNED_WORDS)]


def _pieces(
    glyphs: "_Glyphs", word: re.Match[str], run: _Run, strikes: Strikes | None
) -> list[Piece]:
    """A word is cut where its baseline changes, where it is struck, and at a lost space."""
    runs = [glyphs.run(i) for i in range(*word.span())]
    boxes = [
        glyphs.box(i, i + 1, replace(r, turn=run.turn)) for i, r in enumerate(runs, word.start())
    ]
    gaps = [0, *((b.left - a.right) / b.size for a, b in pairwise(boxes))]
    is_spaced_out = sum(gap > _WIDEST_KERN for gap in gaps) >= len(gaps) / 2
    pieces: list[Piece] = []
    for i, box in enumerate(boxes):
        is_struck = bool(strikes and strikes.cross(box))
        gap = 0 if is_spaced_out or runs[i] is runs[i - 1] else gaps[i]
        is_apart = not i or gap > _NARROWEST_SPACE or abs(box.base - boxes[i - 1].base) > box.size
        last = pieces[-1] if pieces else None
        if last and not is_apart and last.is_struck == is_struck and _is_level(last.box, box):
            if abs(gap) > _ROUNDING and (last.box.text[-1:] + box.text).isalpha():
                last.box.text += SLIGHT_GAP if gap > _WIDEST_KERN else SEAM
            last.box.text += box.text
            last.box.right = max(last.box.right, box.right)
        else:
            pieces.append(Piece(box, is_joined=not is_apart, is_struck=is_struck))
    return pieces


def _is_level(a: Box, b: Box) -> bool:
    return abs(a.base - b.base) < 0.1 * max(a.size, b.size)


def _plain(text: str) -> str:
    text = text.replace("\x02", "-")
    if text.isascii():
        return text
    text = text.replace("\ufffe", "-").encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return text.replace("‘‘", "“").replace("’’", "”")


class _Glyphs:
    """The characters of a page, by their index in `text`."""

    def __init__(self, text_page: Any) -> None:
        # Its handle is freed with it.
        self._text_page = text_page
        self._handle = handle = text_page.raw
        codes = (raw.FPDFText_GetUnicode(handle, i) for i in range(text_page.count_chars()))
        self.text = "".join(chr(code) if code <= 0x10FFFF else "\ufffd" for code in codes)
        self._runs: dict[bytes, _Run] = {}
        self._rectangle, self._x, self._y = raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()

    def run(self, index: int) -> _Run:
        text_object = raw.FPDFText_GetTextObject(self._handle, index)
        if (address := bytes(text_object)) not in self._runs:
            name = ctypes.create_string_buffer(128)
            raw.FPDFText_GetFontInfo(self._handle, index, name, len(name), None)
            # To the nearest 15 degrees, since the text layer of a scan is never quite level.
            angle = math.degrees(raw.FPDFText_GetCharAngle(self._handle, index))
            turn = round(angle / 15) * 15 % 360 if math.isfinite(angle) else 0
            self._runs[address] = _Run(
                turn=0 if turn in (15, 345) else turn,  # slanted type
                font=name.value.decode("latin-1"),
                has_ink=_is_painted(text_object),
            )
        return self._runs[address]

    def origin(self, index: int) -> tuple[float, float]:
        raw.FPDFText_GetCharOrigin(self._handle, index, self._x, self._y)
        return self._x.value, self._y.value

    def box(self, start: int, end: int, run: _Run) -> Box:
        left, right, base, size = self._measure(start, run.turn)
        if end - start > 1:
            right = max(right, self._measure(end - 1, run.turn)[1])
        text = self.text[start:end]
        if is_symbol_font(run.font):
            # The file may say what its codes mean, or leave them in the private use area.
            unmapped = "[!-\xff\uf000-\uf0ff]" if "WP" in run.font else "[\uf000-\uf0ff]"
            text = re.sub(unmapped, lambda match: as_shown(match[0], run.font).strip(), text)
        return Box(text, left, right, base, size, run.font)

    def _measure(self, index: int, turn: int) -> tuple[float, float, float, float]:
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        box = self._rectangle
        raw.FPDFText_GetLooseCharBox(self._handle, index, box)
        x, y = self.origin(index)
        width, height = box.right - box.left, box.top - box.bottom
        if abs(sin) > abs(cos):
            width, height = height, width
        left = x * cos - y * sin
        return left, left + width, -y * cos - x * sin, max(height, 1)


def _is_painted(text_object: Any) -> bool:
    mode = raw.FPDFTextObj_GetTextRenderMode(text_object)
    if mode == raw.FPDF_TEXTRENDERMODE_FILL:
        return has_ink(raw.FPDFPageObj_GetFillColor, text_object)
    return mode not in _UNPAINTED
