"""The markup of Canada's Justice Laws, for acts and regulations in either language."""

import re

from ....document.numerals import integer
from ....lang import word_set
from ...structure.tree import Node
from ..dialect import Dialect, first_text
from ..reshaping import HEADING, LEVEL, NUMBER, level, nest, replace_by_text


def _opened_by(node: Node) -> tuple[int, Node] | None:
    if node.tag != "Heading":
        return None
    opened = level(node.line, first_text(node, "Label"), first_text(node, "TitleText"))
    return integer(node.get("level"), 1), opened


def _divide(root: Node) -> None:
    for body in list(root.descendants("Body")):
        nest(body, _opened_by)
    for schedule in list(root.descendants("Schedule")):
        if heading := schedule.child("ScheduleFormHeading"):
            schedule.children.remove(heading)
            schedule.children[:0] = heading.elements("Label", "TitleText")


def _drop_what_is_not_wording(root: Node) -> None:
    """The other language of a bilingual list, and the numbers of repealed provisions."""
    other = "BilingualItemEn" if root.get("lang") == "fr" else "BilingualItemFr"

    def is_void(node: Node) -> bool:
        rest = (c.text() for c in node.elements() if c.tag not in ("Label", "MarginalNote"))
        is_provision = node.tag in ("Section", "Subsection", "Paragraph", "Subparagraph", "Clause")
        return is_provision and not re.search(r"\w", "".join([node.direct_text(), *rest]))

    replace_by_text(root, lambda node: "" if node.tag == other or is_void(node) else None)
    # A subsection's marginal note stands before its number.
    for node in root.descendants("Subsection", "Paragraph", "Definition"):
        node.children = [
            c for c in node.children if isinstance(c, tuple) or c.tag != "MarginalNote"
        ]


JUSTICE_LAWS = Dialect(
    name="Justice Laws",
    roots=word_set("Statute Regulation Bill"),
    sections=word_set("Section"),
    levels=word_set(f"{LEVEL} Schedule Preamble"),
    numbers=word_set(f"{NUMBER} Label"),
    headings=word_set(f"{HEADING} MarginalNote TitleText"),
    quotations=word_set("AmendedText ReadAsText"),
    inline=word_set(
        "DefinedTermEn DefinedTermFr DefinitionRef XRefExternal XRefInternal Emphasis Language Sub "
        "Ins InlineFont DefinitionEnOnly DefinitionFrOnly"
    ),
    omitted=word_set(
        "HistoricalNote RecentAmendments RelatedOrNotInForce Repealed Footnote FootnoteRef Note "
        "OriginatingRef Enacts Order ReaderNote TableOfProvisions Del AlternateText ExplanatoryNote"
    ),
    front=word_set("Identification"),
    cite=lambda root: first_text(root, "ShortTitle", "InstrumentNumber", "ConsolidatedNumber"),
    raised=word_set("Sup"),
    unspaced=word_set("Leader LeaderRightJustified"),
    aliases={("Schedule", "id", name): "Note" for name in ("RelatedProvs", "NifProvs")},
    steps=(_drop_what_is_not_wording, _divide),
)
