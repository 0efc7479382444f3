"""US regulations: the Code of Federal Regulations, and the Federal Register."""

import re
from dataclasses import replace

from ....lang import word_set
from ...structure.tree import Node
from ..dialect import Dialect, first_text
from ..reshaping import HEADING, LEVEL, NUMBER, level, nest, replace_by_text

# Each follows the letter that takes it.
_ACCENTS = dict(zip("1234679", "\u0301\u0300\u0302\u0308\u0303\u030a\u0327", strict=True))


def _cite_cfr(root: Node) -> str:
    titles = [node.get("N") for node in root.descendants("DIV1")]
    names = [first_text(root, "CFRTITLE", "TITLENUM", "IDNO"), *titles]
    numbers = re.findall(r"\d+", " ".join(names))
    return f"{numbers[0]} C.F.R." if numbers else ""


def _cite_register(root: Node) -> str:
    number = re.search(r"FR Doc\.? ?(\S+)", first_text(root, "FRDOC"))
    return f"FR Doc. {number[1]}" if number else ""


def _character(node: Node) -> str | None:
    if node.tag == "AC":
        return _ACCENTS.get(node.get("T"), "")
    return " " if node.tag == "PRTPAGE" else None


def _settle_marks(root: Node) -> None:
    """A page ends between words. A raised number is surely a note's if a reference follows it."""
    replace_by_text(root, _character)
    for node in (root, *root.descendants()):
        for mark, following in zip(node.elements(), node.elements()[1:], strict=False):
            if mark.tag == "SU" and following.tag == "FTREF":
                mark.children = [(mark.line, "*")]


def _divide_preamble(root: Node) -> None:
    def opened_by(node: Node) -> tuple[int, Node] | None:
        if node.tag == "REGTEXT":
            number = re.match(r"\d+", first_text(node, "AMDPAR"))
            amendment = level(node.line, "", f"Amendment {number[0] if number else ''}", "heading")
            amendment.children += node.children
            return 0, amendment
        depth = re.fullmatch(r"HD([1-3])", node.get("SOURCE")) if node.tag == "HD" else None
        return (int(depth[1]) - 1, level(node.line, "", node.text(), "heading")) if depth else None

    for part in list(root.descendants("PREAMB")):
        part.children = [c for c in part.elements() if c.tag not in ("SUBJECT", "AGENCY", "CFR")]
    for part in list(root.descendants("SUPLINF")):
        part.children = [child for child in part.elements() if child.get("SOURCE") != "HED"]
        nest(part, opened_by)


CFR = Dialect(
    name="CFR",
    roots=word_set("CFRDOC CFRGRANULE DLPSTEXTCLASS ECFR"),
    sections=word_set("SECTION DIV8"),
    levels=word_set(
        "TITLE SUBTITLE CHAPTER SUBCHAP PART SUBPART SUBJGRP APPENDIX "
        "DIV1 DIV2 DIV3 DIV4 DIV5 DIV6 DIV7 DIV9"
    ),
    numbers=word_set("SECTNO"),
    headings=word_set("SUBJECT HEAD HD RESERVED"),
    quotations=word_set("EXTRACT"),
    inline=word_set("E I B FTREF SU FR sub sup em strong"),
    omitted=word_set(
        "CONTENTS CFRTOC TOC AUTH SECAUTH SOURCE CITA EDNOTE EFFDNOT APPRO EFTNT FTNT EAR "
        "GPH GID MATH AMDDATE BMTR XREF CROSSREF LRH RRH SUBCHIND CHAPNO"
    ),
    front=word_set("FDSYS HEADER FMTR"),
    cite=_cite_cfr,
    raised=word_set("SU sup"),
    fractions=word_set("FR"),
    unspaced=word_set("styled"),
    aliases={
        **{("E", "T", face): "styled" for face in ("01", "02", "03", "04", "05")},
        **{("E", "T", face): "SU" for face in ("51", "53")},
    },
    steps=(_settle_marks,),
)
FEDERAL_REGISTER = replace(
    CFR,
    name="Federal Register",
    roots=word_set("FEDREG RULES PRORULES NOTICES RULE PRORULE NOTICE PRESDOCU"),
    documents=word_set("RULE PRORULE NOTICE PRESDOCU CORRECT"),
    levels=word_set(f"{LEVEL} PART SUBPART APPENDIX AGY ACT SUM EFFDATE DATES ADD FURINF"),
    numbers=CFR.numbers | {NUMBER},
    headings=CFR.headings | {HEADING},
    omitted=CFR.omitted | word_set("SIG BILCOD LSTSUB DEPDOC RIN SUBAGY STARS CNTNTS PSIG PLACE"),
    front=word_set("FRDOC"),
    cite=_cite_register,
    steps=(_settle_marks, _divide_preamble),
)
