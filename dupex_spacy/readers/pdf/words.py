"""The words of a PDF page and where they stand, from PDFium."""

import ctypes
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..source import Source

# PDFium gives a hyphen at a line end one of these codes, and leaves out the line end.
_WORD = re.compile(r"[^\s\x00-\x08\ufffe]+[\x02\ufffe]?")
_NOTE_MARK = re.compile(r"(?:(?<=[^\W\d]{3})|(?<=[.,;:)”’\"]))\d{1,3}$")
# Fewer words than this, at an angle to the rest, are a stamp or a watermark.
_FEWEST_TURNED_WORDS = 30


@dataclass(slots=True)
class Box:
    """Text on one baseline. `base` grows down the page, and `size` is the height of the type."""

    text: str
    left: float
    right: float
    base: float
    size: float


@dataclass(slots=True)
class Page:
    # In the order of the file, one list for each direction of writing, the main one first.
    words: list[list[Box]]
    has_image: bool
    height: float


def pdf_pages(source: Source) -> Iterator[Page]:
    try:
        import pypdfium2
    except ImportError:
        raise source.error('needs the PDF extra: pip install "dupex_spacy[pdf]"') from None
    if b"%%EOF" not in source.data.rstrip(b"\0 \r\n")[-4096:]:
        raise source.error("is cut off, or is not a PDF: its end marker is missing")
    try:
        document = pypdfium2.PdfDocument(source.data)
    except pypdfium2.PdfiumError as error:
        if re.search("(?i)password|security", str(error)):
            raise source.error("is encrypted; save a copy without a password") from None
        raise source.error("is damaged, or is not a PDF") from None
    try:
        for index in range(len(document)):
            try:
                page = document[index]
                words = _words(pypdfium2.raw, page.get_textpage())
                images = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
                yield Page(words, next(images, None) is not None, page.get_height())
                page.close()
            except pypdfium2.PdfiumError:
                raise source.error(f"is damaged at page {index + 1}") from None
    finally:
        document.close()


def _words(pdfium: Any, text_page: Any) -> list[list[Box]]:
    handle = text_page.raw
    codes = (pdfium.FPDFText_GetUnicode(handle, i) for i in range(text_page.count_chars()))
    text = "".join(chr(code) if code <= 0x10FFFF else "\ufffd" for code in codes)
    rectangle, x, y = pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double()

    def glyph(index: int, cos: float, sin: float) -> Box:
        pdfium.FPDFText_GetLooseCharBox(handle, index, rectangle)
        pdfium.FPDFText_GetCharOrigin(handle, index, x, y)
        width, height = rectangle.right - rectangle.left, rectangle.top - rectangle.bottom
        if abs(sin) > abs(cos):
            width, height = height, width
        left = x.value * cos - y.value * sin
        return Box("", left, left + width, -y.value * cos - x.value * sin, max(height, 1))

    by_angle = defaultdict(list)
    for match in _WORD.finditer(text):
        start, end = match.span()
        # To the nearest 15 degrees, since the text layer of a scan is never quite level.
        turn = round(math.degrees(pdfium.FPDFText_GetCharAngle(handle, start)) / 15) * 15 % 360
        turn = 0 if turn in (15, 345) else turn  # slanted type
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        word, last = glyph(start, cos, sin), glyph(end - 1, cos, sin)
        word.text, word.right = match[0], max(last.right, word.right)
        if last.base < word.base - 0.2 * word.size:
            word.text = _NOTE_MARK.sub("", word.text)
        word.text = re.sub("[\x02\ufffe]", "-", word.text)
        if not word.text.isascii():
            word.text = word.text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            word.text = word.text.replace("‘‘", "“").replace("’’", "”")
        by_angle[turn].append(word)
    main, *others = sorted(by_angle.values(), key=len, reverse=True) or [[]]
    return [main, *(words for words in others if len(words) >= _FEWEST_TURNED_WORDS)]
