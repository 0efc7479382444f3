"""The XML vocabularies for legislation: what their elements mean, and how a document is cited."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from ...lang import word_set
from ..structure.tree import Node


@dataclass(frozen=True, kw_only=True)
class Dialect:
    """Sets of tags, by the part that they play."""

    # Each is a section, unless it holds others that are.
    sections: frozenset[str]
    # Levels above or beside the sections.
    levels: frozenset[str]
    numbers: frozenset[str]
    headings: frozenset[str]
    # Text that an amendment quotes: part of the amending section, whatever it holds.
    quotations: frozenset[str]
    # Any other element breaks the line, unless it stands amid text.
    inline: frozenset[str]
    # Dropped while parsing.
    omitted: frozenset[str]
    # No part of the wording, but needed to cite the document.
    front: frozenset[str]
    cite: Callable[[Node], str]


def _first_text(root: Node, *tags: str) -> str:
    texts = (node.text() or node.get("value") for tag in tags for node in root.descendants(tag))
    return next((" ".join(text.split()) for text in texts if text.strip()), "")


def _cite_uslm(root: Node) -> str:
    if title := re.match(r"/us/usc/t(\d+)(a?)", root.get("identifier"), re.IGNORECASE):
        return f"{title[1]} U.S.C.{' App.' if title[2] else ''}"
    meta = root.child("meta") or Node("meta", {}, 0)
    if root.tag == "uscDoc" and (number := _first_text(meta, "docNumber")):
        return f"{number} U.S.C."
    name = _first_text(meta, "citableAsShortTitle", "citableAs")
    bill = re.fullmatch(r"\d+ (HR|S) (\d+) [A-Z]+", name)  # 116 HR 1000 IH
    return f"{'.'.join(bill[1])}. {bill[2]}" if bill else name


def _cite_akoma_ntoso(root: Node) -> str:
    parts = [part for document in root.elements() for part in document.elements()]
    front = Node("", {}, 0, [part for part in parts if part.tag in AKOMA_NTOSO.front])
    name = _first_text(front, "shortTitle", "docTitle", "FRBRalias")
    if abbreviated := re.fullmatch(r"\((?:.* [-–] )?(.*)\)", name):  # (Long name - Abbreviation)
        name = abbreviated[1]
    return name if len(name) <= 100 else ""


def _cite_bill(root: Node) -> str:
    return re.sub(r"(?<=\.) (?=[A-Z])", "", _first_text(root, "legis-num"))


def _cite_cfr(root: Node) -> str:
    titles = [node.get("N") for node in root.descendants("DIV1")]
    names = [_first_text(root, "CFRTITLE", "TITLENUM", "IDNO"), *titles]
    numbers = re.findall(r"\d+", " ".join(names))
    return f"{numbers[0]} C.F.R." if numbers else ""


_GROUPS = "title subtitle division subdivision chapter subchapter part subpart"
_STYLES = "b i u sub sup span a"

USLM = Dialect(
    sections=word_set("section courtRule"),
    levels=word_set(
        f"{_GROUPS} article subarticle appendix schedule appropriations preamble compiledAct "
        "courtRules reorganizationPlan"
    ),
    numbers=word_set("num"),
    headings=word_set("heading subheading"),
    quotations=word_set("quotedContent"),
    inline=word_set(
        f"{_STYLES} inline ref date term shortTitle quotedText amendingAction headingText "
        "addedText ins proviso"
    ),
    omitted=word_set(
        "toc index notes note sourceCredit statutoryNote editorialNote changeNote footnote "
        "sidenote page line preface longTitle enactingFormula resolvingClause endorsement "
        "attestation signatures legislativeHistory action endMarker deletedText del authority "
        "source citationNote explanationNote editionNote backMatter ear"
    ),
    front=word_set("meta"),
    cite=_cite_uslm,
)
AKOMA_NTOSO = Dialect(
    sections=word_set("section article rule"),
    levels=word_set(f"{_GROUPS} book tome subsection hcontainer preamble attachment component"),
    numbers=word_set("num"),
    headings=word_set("heading subheading"),
    quotations=word_set("quotedStructure embeddedStructure"),
    inline=word_set(
        f"{_STYLES} inline ref rref mref date term def abbr quotedText embeddedText mod mmod rmod "
        "ins marker eop organization person role location quantity entity concept"
    ),
    omitted=word_set(
        "toc authorialNote noteRef notes remark del conclusions formula analysis references "
        "proprietary lifecycle"
    ),
    front=word_set("meta coverPage preface"),
    cite=_cite_akoma_ntoso,
)
HOUSE_BILL = Dialect(
    sections=word_set("section"),
    levels=word_set(
        f"{_GROUPS} preamble appropriations-major appropriations-intermediate appropriations-small "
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
)
CFR = Dialect(
    sections=word_set("SECTION DIV8"),
    levels=word_set(
        "TITLE SUBTITLE CHAPTER SUBCHAP PART SUBPART SUBJGRP APPENDIX "
        "DIV1 DIV2 DIV3 DIV4 DIV5 DIV6 DIV7 DIV9"
    ),
    numbers=word_set("SECTNO"),
    headings=word_set("SUBJECT HEAD HD RESERVED"),
    quotations=word_set("EXTRACT"),
    inline=word_set("E I B SU FR AC sub sup em strong"),
    omitted=word_set(
        "CONTENTS CFRTOC TOC AUTH SECAUTH SOURCE CITA EDNOTE EFFDNOT APPRO FTNT FTREF EAR PRTPAGE "
        "GPH GID MATH AMDDATE BMTR XREF CROSSREF LRH RRH SUBCHIND CHAPNO"
    ),
    front=word_set("FDSYS HEADER FMTR"),
    cite=_cite_cfr,
)

_ROOTS = (
    (AKOMA_NTOSO, word_set("akomaNtoso")),
    (USLM, word_set("uscDoc lawDoc pLaw statuteCompilation statutesAtLarge cfrDoc")),
    (HOUSE_BILL, word_set("bill resolution amendment-doc legis-body")),
    (CFR, word_set("CFRDOC CFRGRANULE DLPSTEXTCLASS ECFR") | CFR.sections | CFR.levels),
)


def dialect_of(root: Node) -> Dialect | None:
    """A USLM bill and a House bill share a root tag, so the namespace is asked first."""
    declared = " ".join(root.attributes.values())
    if root.tag != "akomaNtoso" and re.search(r"://\S*/uslm\b", declared):
        return USLM
    if "/legaldocml/" in declared:
        return AKOMA_NTOSO
    return next((dialect for dialect, tags in _ROOTS if root.tag in tags), None)
