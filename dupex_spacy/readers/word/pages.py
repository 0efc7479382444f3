"""The marks that Word leaves where its pages last ended, and whether they can be trusted."""

from collections import Counter
from itertools import pairwise

from ...document.numerals import integer
from ...document.paragraphs import Paragraph
from ..structure.tree import Node

# Small type in two columns stays below this.
_MOST_CHARACTERS_ON_A_PAGE = 12_000


def are_current(paragraphs: list[Paragraph], last_page: int, properties: Node) -> bool:
    """Other programs keep the marks as they were, or drop some, when they change the text."""
    stated = properties.child("Pages")
    if stated and abs(integer(stated.text().strip(), last_page) - last_page) > 1:
        return False
    sizes: Counter[int] = Counter()
    for paragraph in paragraphs:
        for (start, page), (end, _) in pairwise([*paragraph.anchors, (len(paragraph.text), 0)]):
            sizes[page] += end - start
    fullest = max(sizes.values(), default=0)
    is_lopsided = last_page >= 10 and fullest > sizes.total() * 0.4
    return fullest <= _MOST_CHARACTERS_ON_A_PAGE and not is_lopsided
