"""What is drawn on a page: rules that may strike words, and what text may stand on."""

import ctypes
from collections.abc import Iterator
from typing import Any

from pypdfium2 import PdfMatrix, raw

from .boxes import Area

# In points.
_THICKEST_RULE = 3
# Paths with more are pictures.
_MOST_SEGMENTS = 5000
_DEEPEST_FORM = 15
_NEARLY_WHITE = 250


class Drawings:
    def __init__(self, page: Any) -> None:
        self.rules: list[Area] = []
        # Pictures and coloured areas. White text shows on them, and a scan has its text there.
        self.grounds: list[Area] = []
        self.has_image = False
        count = raw.FPDFPage_CountObjects(page)
        self._gather([raw.FPDFPage_GetObject(page, i) for i in range(count)], PdfMatrix(), 0)

    def _gather(self, objects: list[Any], outer: Any, depth: int) -> None:
        for each in objects:
            kind = raw.FPDFPageObj_GetType(each)
            if kind == raw.FPDF_PAGEOBJ_PATH:
                self._add_path(each, outer)
            elif kind in (raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_SHADING):
                # Some printer drivers draw a rule as a picture.
                is_rule = _is_rule(area := _bounds(each, outer))
                self.has_image |= kind == raw.FPDF_PAGEOBJ_IMAGE and not is_rule
                (self.rules if is_rule else self.grounds).append(area)
            elif kind == raw.FPDF_PAGEOBJ_FORM and depth < _DEEPEST_FORM:
                count = raw.FPDFFormObj_CountObjects(each)
                inner = [raw.FPDFFormObj_GetObject(each, i) for i in range(count)]
                self._gather(inner, _matrix(each).multiply(outer), depth + 1)

    def _add_path(self, path: Any, outer: Any) -> None:
        fill, stroke = ctypes.c_int(), ctypes.c_int()
        raw.FPDFPath_GetDrawMode(path, fill, stroke)
        is_filled = fill.value and has_ink(raw.FPDFPageObj_GetFillColor, path)
        if is_filled:
            self.grounds.append(_bounds(path, outer))
        if is_filled or (stroke.value and has_ink(raw.FPDFPageObj_GetStrokeColor, path)):
            self.rules += filter(_is_rule, _subpaths(path, _matrix(path).multiply(outer)))


def has_ink(get_colour: Any, page_object: Any) -> bool:
    """Whether the colour shows on white paper."""
    *colour, alpha = channels = [ctypes.c_uint() for _ in range(4)]
    if not get_colour(page_object, *channels):
        return True
    return alpha.value > 0 and min(each.value for each in colour) < _NEARLY_WHITE


def _is_rule(area: Area) -> bool:
    thickness, length = sorted((area.top - area.bottom, area.right - area.left))
    return thickness <= _THICKEST_RULE and length > max(2 * thickness, 1)


def _subpaths(path: Any, matrix: Any) -> Iterator[Area]:
    """One path may draw all the rules of a page."""
    count = raw.FPDFPath_CountSegments(path)
    x, y = ctypes.c_float(), ctypes.c_float()
    subpaths: list[list[tuple[float, float]]] = []
    for i in range(count if count <= _MOST_SEGMENTS else 0):
        segment = raw.FPDFPath_GetPathSegment(path, i)
        if not subpaths or raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO:
            subpaths.append([])
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        subpaths[-1].append(matrix.on_point(x.value, y.value))
    for points in subpaths:
        xs, ys = zip(*points, strict=True)
        yield Area(min(xs), min(ys), max(xs), max(ys))


def _matrix(page_object: Any) -> Any:
    matrix = raw.FS_MATRIX(1, 0, 0, 1, 0, 0)
    raw.FPDFPageObj_GetMatrix(page_object, matrix)
    return PdfMatrix.from_raw(matrix)


def _bounds(page_object: Any, outer: Any) -> Area:
    sides = [ctypes.c_float() for _ in range(4)]
    raw.FPDFPageObj_GetBounds(page_object, *sides)
    return Area(*outer.on_rect(*(side.value for side in sides)))
