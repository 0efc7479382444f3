"""A redline as one self-contained page."""

from typing import Any

from ...findings.corpus import Occurrence
from ...findings.redline.redline import Passage, Redline
from ...section import warnings_of
from ..formats import Options
from ..redline_text import verdict
from .document import REDLINE, document
from .edits import edit_rows
from .excerpts import Excerpts
from .names import Names


def render_html(redline: Redline, options: Options) -> str:
    """Both documents whole, side by side."""
    documents = [(each, Names(each.sections)) for each in redline.documents]
    titles = [each.citation or names.files() for each, names in documents]
    if titles[0] == titles[1]:
        titles = [f"{titles[0]} (first)", f"{titles[0]} (second)"]
    sections = list(map(Excerpts, redline.sections))

    def side(place: Occurrence | None, names: Names) -> list[str] | None:
        return [names.short(place.citation), place.text] if place else None

    def row(passage: Passage) -> list[Any]:
        """`[first, second, edits, moved]`, where a side is its citation and its text."""
        sides = [side(passage.first, documents[0][1]), side(passage.second, documents[1][1])]
        if not (pair := passage.pair):
            return sides
        usual, found = ((sections[p.index], p.start) for p in (pair.first, pair.second))
        return [*sides, edit_rows(pair.edits, usual, found), pair.moved]

    page = {
        "title": " and ".join(titles),
        "names": titles,
        "language": redline.settings.language,
        "warnings": [
            names.without_folders(text)
            for each, names in documents
            for text in warnings_of(each.sections)
        ],
        "verdict": verdict(redline),
        "passages": list(map(row, redline.in_order())),
    }
    return document(page, [], REDLINE)
