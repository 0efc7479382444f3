"""Formex, the markup of the Official Journal of the European Union."""

import re

from ....lang import word_set
from ...structure.raised import power
from ...structure.tree import Node
from ..dialect import Dialect, first_text
from ..reshaping import HEADING, NUMBER, replace_by_text

_OPERATORS = {"PLUS": "+", "MINUS": "−", "PLUSMINUS": "±", "MULT": "×", "CARTPROD": "×", "DIV": "/"}
_OPERATORS |= {"EQ": "=", "NE": "≠", "LT": "<", "LE": "≤", "GT": ">", "GE": "≥", "AP": "≈"}
_OPERATORS |= {"EQV": "≡"}
_BRACKETS = {"BRACKET": "()", "SQBRACKET": "[]", "BRACE": "{}", "BAR": "||"}


def _cite(root: Node) -> str:
    """ "Regulation (EU) 2024/903" opens the title. An annex has only its own."""
    title = "" if root.tag == "ANNEX" else first_text(root, "TI")
    name = re.match(r".{0,80}?\d+/\d+(/[A-Z]{2,7}\b)?", title)
    return name[0] if name else ""


def _character(node: Node) -> str | None:
    if node.tag in ("QUOT.START", "QUOT.END"):
        is_code = re.fullmatch("[0-2][0-9A-Fa-f]{3}", node.get("CODE"))
        return chr(int(node.get("CODE"), 16)) if is_code else '"'
    if node.tag in ("OP.MATH", "OP.CMP"):
        return f" {_OPERATORS.get(node.get('TYPE'), '')} "
    return None


def _spell_out_signs(root: Node) -> None:
    replace_by_text(root, _character)
    for formula in list(root.descendants("FORMULA")):
        for node in list(formula.descendants()):
            marks = ("√(", ")") if node.tag == "ROOT" else _BRACKETS.get(node.get("TYPE"))
            if marks:
                node.children = [(node.line, marks[0]), *node.children, (node.line, marks[1])]
        # Within a formula, nothing raised is a note's mark.
        replace_by_text(formula, lambda n: power(n.text().strip()) if n.tag == "EXPONENT" else None)


def _name_levels(root: Node) -> None:
    # These list the files of an issue.
    if root.tag in ("DOC", "PUBLICATION"):
        root.children = []
    for node in (root, *root.descendants("DIVISION", "ANNEX", "CONS.ANNEX")):
        if node.tag in FORMEX.levels and (title := node.child("TITLE")):
            labels = title.elements("TI", "STI")
            for label in labels:
                label.tag = NUMBER if label.tag == "TI" else HEADING
            rest = [c for c in node.elements() if c is not title and c.tag not in FORMEX.front]
            node.children, node.attributes = [*labels, *rest], {"name": "level"}
    for part in (root, *root.elements("CONS.DOC")):
        if title := part.child("TITLE"):
            title.tag = "front"


FORMEX = Dialect(
    name="Formex",
    roots=word_set("ACT CONS.ACT ANNEX AGR GENERAL DOC PUBLICATION"),
    sections=word_set("ARTICLE"),
    levels=word_set("PREAMBLE DIVISION ANNEX CONS.ANNEX"),
    numbers=word_set(f"{NUMBER} TI.ART NO.PARAG NO.P NO.GR.SEQ PREFIX"),
    headings=word_set(f"{HEADING} STI.ART"),
    quotations=word_set("QUOT.S"),
    inline=word_set("HT DATE FT REF.DOC.OJ REF.DOC LINK FORMULA EXPR IND ROOT OVERLINE"),
    omitted=word_set(
        "BIB.INSTANCE NOTE GR.NOTES TOC FINAL PREAMBLE.INIT PREAMBLE.FINAL INFO.CONSLEG INFO.PROD "
        "FAM.COMP GR.ANNOTATION MARGIN CURR.TITLE struck"
    ),
    front=word_set("front"),
    cite=_cite,
    raised=word_set("EXPONENT"),
    unspaced=word_set("TERM DEFINITION"),
    aliases={("HT", "TYPE", "SUP"): "EXPONENT", ("HT", "TYPE", "STROKE"): "struck"},
    steps=(_spell_out_signs, _name_levels),
)
