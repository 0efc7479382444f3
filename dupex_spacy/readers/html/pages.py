"""HTML that was converted from print, with page breaks and the furniture around them."""

import re

from ...document.paragraphs import Paragraph, joined
from ..structure import PRINT
from ..structure.furniture import page_furniture


def without_page_furniture(pages: list[list[Paragraph]]) -> list[Paragraph]:
    """The paragraphs of all pages. One that a page break cuts in two is whole again."""
    pages = [page for page in pages if page]
    if len(pages) < 2:
        return pages[0] if pages else []
    found = page_furniture([[paragraph.text for paragraph in page] for page in pages])
    result: list[Paragraph] = []
    for p, page in enumerate(pages):
        kept = [each for i, each in enumerate(page) if each.level or (p, i) not in found]
        if result and kept and _goes_on(result[-1], kept[0]):
            result[-1] = Paragraph(*joined([result[-1], kept.pop(0)], " "))
        result += kept
    return result


def _goes_on(above: Paragraph, below: Paragraph) -> bool:
    is_open = re.search(r"[\w,]$", above.text) and not re.search(f"; {PRINT.joint}$", above.text)
    is_rest = below.text[0].islower() and not re.match(r"(\w|[ivx]+)[.)]", below.text)
    return bool(is_open and is_rest) and not (above.level or below.level)
