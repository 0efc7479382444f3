"""CLML, the markup of legislation.gov.uk."""

import re

from ....document.numerals import integer, numeral
from ....lang import word_set
from ...structure.tree import Node
from ..dialect import Dialect, first_text
from ..reshaping import replace_by_text

_CHARACTERS = {"EmDash": "—", "EnDash": "–", "Minus": "−"}
_DECORATIONS = {"parens": "({})", "parenRight": "{})", "brackets": "[{}]", "bracketRight": "{}]"}
_DECORATIONS |= {"period": "{}.", "colon": "{}:"}
_NUMERALS = {"alpha": "a", "alphaUpper": "A", "roman": "i", "romanUpper": "I"}


def _character(node: Node) -> str | None:
    if node.tag == "Repeal":
        # Its text stays if it is still in force somewhere, or until some day.
        flags = {node.get("RetainText"), node.get("Prospective"), node.get("Status")}
        return None if flags & {"true", "1", "Proposed"} else ""
    return _CHARACTERS.get(node.get("Name"), " ") if node.tag == "Character" else None


def _name_provisions(root: Node) -> None:
    """A heading stands on the group around its provision, whose id says what that is called."""
    replace_by_text(root, _character)
    for group in list(root.descendants("P1group")):
        if (title := group.child("Title")) and (first := group.child("P1")):
            group.children.remove(title)
            first.children.insert(0, title)
    for provision in root.descendants("P1"):
        kind = re.search(r"([a-z]+)-[^-]+$", provision.get("id"))
        provision.attributes["name"] = kind[1] if kind else "section"
    for schedule in root.descendants("Schedule"):
        for provision in schedule.descendants("P1"):
            provision.attributes["name"] = "paragraph"


def _write_numbers(root: Node) -> None:
    for number in root.descendants("Pnumber"):
        if number.get("PuncBefore") or number.get("PuncAfter"):
            written = number.get("PuncBefore") + number.text().strip() + number.get("PuncAfter")
            number.children = [(number.line, written)]
    for items in list(root.descendants("OrderedList")):
        pattern = _DECORATIONS.get(items.get("Decoration"), "{}")
        for n, item in enumerate(items.elements("ListItem"), integer(items.get("Start"), 1)):
            shown = item.get("NumberOverride") or numeral(n, _NUMERALS.get(items.get("Type"), ""))
            label = pattern.format(shown) if shown.isalnum() else shown
            item.children.insert(0, Node("Number", {}, item.line, [(item.line, label)]))


CLML = Dialect(
    name="CLML",
    roots=word_set("Legislation"),
    sections=word_set("P1"),
    levels=word_set(
        "Group Part Chapter Pblock PsubBlock Schedule Appendix "
        "EUPreamble EUPart EUTitle EUChapter EUSection EUSubsection"
    ),
    numbers=word_set("Pnumber Number"),
    headings=word_set("Title TitleBlock"),
    quotations=word_set("BlockAmendment BlockExtract"),
    inline=word_set(
        "Emphasis Strong SmallCaps Underline Uppercase Inferior Span Term Definition Abbreviation "
        "Acronym Citation CitationSubRef InternalLink ExternalLink Addition Substitution Repeal "
        "InlineAmendment Proviso"
    ),
    omitted=word_set(
        "Contents PrimaryPrelims SecondaryPrelims EUPrelims Commentaries CommentaryRef Footnotes "
        "Footnote FootnoteRef MarginNotes MarginNoteRef Versions Resources SignedSection "
        "ExplanatoryNotes EarlierOrders Reference Strike"
    ),
    front=word_set("Metadata"),
    cite=lambda root: first_text(root, "title"),
    raised=word_set("Superior"),
    bracketed=word_set("P2 P3 P4 P5 P6 P7"),
    steps=(_name_provisions, _write_numbers),
)
