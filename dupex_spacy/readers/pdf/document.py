"""The pages of a PDF, from PDFium."""

import os
import re
import threading
from typing import Any

from ..source import Source
from .boxes import Page

# PDFium keeps state for the whole process, so no two threads may be in it, nor one at a fork.
_LOCK = threading.Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_LOCK.acquire, after_in_parent=_LOCK.release, after_in_child=_LOCK.release
    )
# PDFium does not tell which layers show. Where the catalogue is compressed, this misses them too.
_HIDDEN_LAYER = re.compile(rb"/OFF\s*\[\s*\d|/BaseState\s*/OFF")


def pdf_pages(source: Source) -> list[Page]:
    try:
        import pypdfium2
    except ImportError:
        raise source.error('needs the PDF extra: pip install "dupex_spacy[pdf]"') from None
    if b"%%EOF" not in source.data.rstrip(b"\0 \r\n")[-4096:]:
        raise source.error("is cut off, or is not a PDF: its end marker is missing")
    if _HIDDEN_LAYER.search(source.data):
        source.warn("has a layer that is switched off; any text in it was read as if it were shown")
    with _LOCK:
        try:
            document = pypdfium2.PdfDocument(source.data)
        except pypdfium2.PdfiumError as error:
            if re.search("(?i)password|security", str(error)):
                raise source.error("is encrypted; save a copy without a password") from None
            raise source.error("is damaged, or is not a PDF") from None
        pages: list[Page] = []
        try:
            _open_form(source, document)
            while len(pages) < len(document):
                pages.append(_page(document, len(pages)))
        except pypdfium2.PdfiumError:
            raise source.error(f"is damaged at page {len(pages) + 1}") from None
        finally:
            document.close()
    return pages


def _open_form(source: Source, document: Any) -> None:
    from pypdfium2 import raw

    kind = document.get_formtype()
    if kind == raw.FORMTYPE_XFA_FULL:
        raise source.error("is an XFA form, whose text is not on its pages; print it to PDF first")
    if kind == raw.FORMTYPE_ACRO_FORM:
        document.init_forms()


def _page(document: Any, index: int) -> Page:
    from .annotations import form_entries, strike_outs
    from .drawings import Drawings
    from .forms import with_entries
    from .words import words_by_direction

    page = document[index]
    try:
        drawings = Drawings(page.raw)
        drawings.rules += strike_outs(page.raw)
        upright, *turned = words_by_direction(page, drawings)
        entries = form_entries(page.raw, document.formenv and document.formenv.raw)
        return Page(
            [with_entries(upright, entries), *turned], drawings.has_image, page.get_height()
        )
    finally:
        page.close()
