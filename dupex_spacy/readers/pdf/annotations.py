"""What lies on top of a page: the entries of a form, and strike-outs made in a viewer."""

import ctypes
from collections.abc import Iterator
from typing import Any

from pypdfium2 import raw

from .boxes import Area

_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
_BOXES = (raw.FPDF_FORMFIELD_CHECKBOX, raw.FPDF_FORMFIELD_RADIOBUTTON)
_CHOICES = (raw.FPDF_FORMFIELD_COMBOBOX, raw.FPDF_FORMFIELD_LISTBOX)
_PASSWORD = 1 << 13


def strike_outs(page: Any) -> list[Area]:
    """A rule through the middle of each struck line."""
    rules = []
    corners = raw.FS_QUADPOINTSF()
    for note in _annotations(page, raw.FPDF_ANNOT_STRIKEOUT):
        areas = []
        for i in range(raw.FPDFAnnot_CountAttachmentPoints(note)):
            raw.FPDFAnnot_GetAttachmentPoints(note, i, corners)
            xs, ys = ([getattr(corners, f"{axis}{n}") for n in "1234"] for axis in "xy")
            areas.append(Area(min(xs), min(ys), max(xs), max(ys)))
        for area in areas or [_area(note)]:
            middle = (area.bottom + area.top) / 2
            rules.append(area._replace(bottom=middle, top=middle))
    return rules


def form_entries(page: Any, form: Any) -> list[tuple[Area, str]]:
    """What was typed or chosen. Of free text, only the typewriter's is no comment."""
    entries = [(_area(w), _entry(form, w)) for w in _annotations(page, raw.FPDF_ANNOT_WIDGET)]
    entries += [
        (_area(note), _stated(note, b"Contents"))
        for note in _annotations(page, raw.FPDF_ANNOT_FREETEXT)
        if _stated(note, b"IT").lower() == "freetexttypewriter"
    ]
    return [(area, text) for area, text in entries if text.strip() and area.top > area.bottom]


def _entry(form: Any, widget: Any) -> str:
    kind = raw.FPDFAnnot_GetFormFieldType(form, widget) if form else -1
    if kind < 0:
        # Tools that merge files keep the fields, and lose the form that lists them.
        return _stated(widget, b"V") if _stated(widget, b"FT") in ("Tx", "Ch") else ""
    if kind in _BOXES:
        return "☒" if raw.FPDFAnnot_IsChecked(form, widget) else "☐"
    if kind in _CHOICES:
        options = range(raw.FPDFAnnot_GetOptionCount(form, widget))
        chosen = [i for i in options if raw.FPDFAnnot_IsOptionSelected(form, widget, i)]
        if chosen:
            return ", ".join(_text(raw.FPDFAnnot_GetOptionLabel, form, widget, i) for i in chosen)
    elif kind != raw.FPDF_FORMFIELD_TEXTFIELD:
        return ""
    is_secret = raw.FPDFAnnot_GetFormFieldFlags(form, widget) & _PASSWORD
    return "" if is_secret else _text(raw.FPDFAnnot_GetFormFieldValue, form, widget)


def _annotations(page: Any, subtype: int) -> Iterator[Any]:
    for i in range(raw.FPDFPage_GetAnnotCount(page)):
        note = raw.FPDFPage_GetAnnot(page, i)
        try:
            if (
                raw.FPDFAnnot_GetSubtype(note) == subtype
                and not raw.FPDFAnnot_GetFlags(note) & _UNSEEN
            ):
                yield note
        finally:
            raw.FPDFPage_CloseAnnot(note)


def _area(note: Any) -> Area:
    box = raw.FS_RECTF()
    raw.FPDFAnnot_GetRect(note, box)
    (left, right), (bottom, top) = sorted((box.left, box.right)), sorted((box.bottom, box.top))
    return Area(left, bottom, right, top)


def _stated(note: Any, key: bytes) -> str:
    return _text(raw.FPDFAnnot_GetStringValue, note, key)


def _text(getter: Any, *arguments: Any) -> str:
    size = getter(*arguments, None, 0)
    buffer = ctypes.create_string_buffer(size + 2)
    getter(*arguments, ctypes.cast(buffer, ctypes.POINTER(raw.FPDF_WCHAR)), size)
    return buffer.raw.decode("utf-16-le", "replace").rstrip("\0")
