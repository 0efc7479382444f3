"""The two vocabularies of the US Congress: USLM, and the older one for bills."""

import re
from functools import partial

from ....lang import word_set
from ...structure.tree import Node
from ..dialect import GROUPS, Dialect, first_text
from ..reshaping import join_line_ends


def _cite_uslm(root: Node) -> str:
    if title := re.match(r"/us/usc/t(\d+)(a?)", root.get("identifier"), re.IGNORECASE):
        return f"{title[1]} U.S.C.{' App.' if title[2] else ''}"
    meta = root.child("meta") or Node("meta", {}, 0)
    if root.tag == "uscDoc" and (number := first_text(meta, "docNumber")):
        return f"{number} U.S.C."
    name = first_text(meta, "citableAsShortTitle", "citableAs")
    bill = re.fullmatch(r"\d+ (HR|S) (\d+) [A-Z]+", name)  # 116 HR 1000 IH
    return f"{'.'.join(bill[1])}. {bill[2]}" if bill else name


def _cite_bill(root: Node) -> str:
    return re.sub(r"(?<=\.) (?=[A-Z])", "", first_text(root, "legis-num"))


USLM = Dialect(
    name="USLM",
    roots=word_set("uscDoc lawDoc pLaw statuteCompilation statutesAtLarge cfrDoc"),
    sections=word_set("section courtRule"),
    levels=word_set(
        f"{GROUPS} article subarticle appendix schedule appropriations preamble compiledAct "
        "courtRules reorganizationPlan"
    ),
    numbers=word_set("num"),
    headings=word_set("heading subheading"),
    quotations=word_set("quotedContent"),
    inline=word_set(
        "b i u sub sup span a inline ref date term shortTitle quotedText amendingAction "
        "headingText addedText ins proviso"
    ),
    omitted=word_set(
        "toc index notes note sourceCredit statutoryNote editorialNote changeNote footnote "
        "sidenote preface longTitle enactingFormula resolvingClause endorsement "
        "attestation signatures legislativeHistory action endMarker deletedText del authority "
        "source citationNote explanationNote editionNote backMatter ear"
    ),
    front=word_set("meta"),
    cite=_cite_uslm,
    raised=word_set("sup"),
    steps=(partial(join_line_ends, ("page", "line")),),
    fractions=word_set("fraction"),
    aliases={
        ("inline", "class", "fraction"): "fraction",
        ("inline", "class", "superscript"): "sup",
    },
)
HOUSE_BILL = Dialect(
    name="House bill",
    roots=word_set("bill resolution amendment-doc legis-body"),
    sections=word_set("section"),
    levels=word_set(
        f"{GROUPS} preamble appropriations-major appropriations-intermediate appropriations-small "
        "account subaccount subsubaccount"
    ),
    numbers=word_set("enum"),
    headings=word_set("header subheader"),
    quotations=word_set("quoted-block"),
    inline=word_set(
        "quote term italic bold proviso external-xref internal-xref short-title act-name "
        "added-phrase header-in-text enum-in-header superscript subscript fraction pagebreak "
        "definition nobreak committee-name"
    ),
    omitted=word_set(
        "metadata toc endorsement attestation footnote footnote-ref deleted-phrase editorial "
        "official-title-amendment"
    ),
    front=word_set("form engrossed-amendment-form"),
    cite=_cite_bill,
    raised=word_set("superscript"),
    fractions=word_set("fraction"),
)
