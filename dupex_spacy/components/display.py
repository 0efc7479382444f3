"""Show a Doc's phrases, placeholders and variants together, with displaCy."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from html import escape
from itertools import pairwise
from unicodedata import bidirectional
from zlib import crc32

from spacy.displacy.render import SpanRenderer
from spacy.displacy.templates import TPL_PAGE
from spacy.tokens import Doc
from spacy.util import is_in_jupyter

from ..errors import InputError
from ..findings.kinds import VARIANTS, marked_kinds
from ..section import Range
from .colours import LABEL_COLOURS
from .groups import PLACEHOLDERS, groups_of, ranges_of

# displaCy's time grows with words times spans, so it gets a long line in pieces of this size.
_PIECE = 5000


def render(doc: Doc, *, page: bool = False, jupyter: bool | None = None) -> str | None:
    """The Doc as HTML, or as a whole page. As in displaCy, a notebook shows it and gets None."""
    if not isinstance(doc, Doc):
        raise InputError(f"render takes one Doc, not a {type(doc).__name__}")
    ranges, colours = _labelled(doc)
    renderer = SpanRenderer({"colors": colours})
    text, lines = doc.text, []
    usual = _direction(text, "ltr")
    for line, inside in _pieces(text, ranges):
        settings = {"direction": _direction(line, usual)}
        lines.append(renderer.render([_for_displacy(line, inside) | {"settings": settings}]))
    html = "".join(lines)
    if page:
        html = TPL_PAGE.format(content=html, lang=escape(doc.lang_), dir=usual)
    if jupyter or (jupyter is None and is_in_jupyter()):
        from IPython.display import HTML, display

        # The class keeps MathJax from reading "$5 or $6" as a formula.
        display(HTML(f'<span class="tex2jax_ignore">{html}</span>'))
        return None
    return html


def _direction(text: str, default: str) -> str:
    """That of most letters, whatever the pipeline's language."""
    classes = Counter(map(bidirectional, text))
    lead = classes["R"] + classes["AL"] - classes["L"]
    return "rtl" if lead > 0 else "ltr" if lead else default


def _labelled(doc: Doc) -> tuple[list[Range], dict[str, str]]:
    """The ranges with their labels, which displaCy does not escape, and the labels' colours."""
    ranges, colours = [], dict(LABEL_COLOURS)
    for role, general in [(PLACEHOLDERS, ""), *((k.name, k.label) for k in marked_kinds())]:
        figures = {k: v for g in groups_of(doc, role) for k, v in g.attrs.get(role, {}).items()}
        for start, end, name in ranges_of(doc, role):
            is_variant = role == VARIANTS.name
            label = escape(_variant_label(figures.get(name)) if is_variant else name)
            if general:
                colour = f"hsl({crc32(name.encode()) % 36_000 / 100}, 70%, 78%)"
                colours[label] = LABEL_COLOURS[general] if is_variant else colour
            ranges.append((start, end, label))
    return sorted(ranges), colours


def _variant_label(figures: dict[str, str] | None) -> str:
    if figures is None:
        return "worth a look"
    return f"usually “{figures['usual']}”" if figures["usual"] else "usually absent"


def _pieces(text: str, ranges: list[Range]) -> Iterator[tuple[str, list[Range]]]:
    """Each line with its part of the ranges, since displaCy drops line breaks."""
    open_ranges: list[Range] = []
    seen = 0
    for match in re.finditer(rf"\S[^\n]{{0,{_PIECE}}}\S*", text):
        start, end = match.span()
        following = bisect_left(ranges, (end,), seen)
        open_ranges = [r for r in open_ranges + ranges[seen:following] if r[1] > start]
        seen = following
        yield match[0], [(max(s, start) - start, min(e, end) - start, n) for s, e, n in open_ranges]


def _for_displacy(text: str, ranges: list[Range]) -> dict[str, object]:
    """Words are cut at the edges of the ranges, so each range is shown exactly."""
    edges = {0, len(text), *(edge for start, end, _ in ranges for edge in (start, end))}
    edges.update(match.start() for match in re.finditer(r"(?<=\s)\S", text))
    cuts = sorted(edges)
    spans = [
        {
            "start_token": bisect_left(cuts, start),
            "end_token": bisect_left(cuts, end),
            "label": name,
        }
        for start, end, name in ranges
    ]
    return {"tokens": [text[start:end].strip() for start, end in pairwise(cuts)], "spans": spans}
