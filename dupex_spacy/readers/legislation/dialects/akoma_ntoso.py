"""Akoma Ntoso, in any of its namespaces."""

import re
from functools import partial

from ....lang import word_set
from ...structure.tree import Node
from ..dialect import GROUPS, Dialect, first_text
from ..reshaping import join_line_ends


def _cite_akoma_ntoso(root: Node) -> str:
    parts = [part for document in root.elements() for part in document.elements()]
    front = Node("", {}, 0, [part for part in parts if part.tag in AKOMA_NTOSO.front])
    name = first_text(front, "shortTitle", "docTitle", "FRBRalias")
    if abbreviated := re.fullmatch(r"\((?:.* [-–] )?(.*)\)", name):  # (Long name - Abbreviation)
        name = abbreviated[1]
    return name if len(name) <= 100 else ""


AKOMA_NTOSO = Dialect(
    name="Akoma Ntoso",
    roots=word_set("akomaNtoso"),
    sections=word_set("section article rule"),
    levels=word_set(
        f"{GROUPS} book tome subsection hcontainer transitional preamble attachment component"
    ),
    numbers=word_set("num"),
    headings=word_set("heading subheading"),
    quotations=word_set("quotedStructure embeddedStructure"),
    inline=word_set(
        "b i u sub sup span a inline ref rref mref date term def abbr quotedText embeddedText "
        "mod mmod rmod ins marker organization person role location quantity entity concept "
        "time event object process omissis placeholder"
    ),
    omitted=word_set(
        "toc authorialNote noteRef notes remark del conclusions formula analysis references "
        "proprietary lifecycle"
    ),
    front=word_set("meta coverPage preface"),
    cite=_cite_akoma_ntoso,
    raised=word_set("sup"),
    unspaced=word_set("fillIn"),
    bracketed=word_set("subsection paragraph subparagraph item point clause"),
    steps=(partial(join_line_ends, ("eol", "eop")),),
)
