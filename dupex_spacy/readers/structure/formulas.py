"""An equation in MathML or in the markup of Word or of a gazette, written on one line."""

import re

from .raised import power
from .tree import Node

FORMULAS = ("math", "oMath", "FRACTION", "Fraction")
_UNSEEN = {"annotation", "annotation-xml", "mphantom", "del", "moveFrom"}


def formula(node: Node) -> str:
    """ "(A+B)/C" for a fraction, "x²" for a power."""
    tag = node.tag.rpartition(":")[2]
    if tag in _UNSEEN:
        return ""
    if tag == "EXPONENT":
        return power(node.text().strip())
    if not node.elements():
        return node.text() if tag in ("t", "mtext") else node.text().strip()
    if node.direct_text().strip():
        return "".join(c[1] if isinstance(c, tuple) else formula(c) for c in node.children).strip()
    children = [child for child in node.elements() if not child.tag.endswith("Pr")]
    parts = [formula(child) for child in children]
    first, second, third, *_ = (*parts, "", "", "")
    match tag:
        case "mfrac" | "f" | "FRACTION" | "Fraction":
            return f"{_grouped(first)}/{_grouped(second)}"
        case "msup" | "sSup":
            return first + power(second)
        case "msubsup" | "sSubSup":
            return first + second + power(third)
        case "msqrt":
            return f"√{_grouped(''.join(parts))}"
        case "mroot" | "rad":
            base, degree = (first, second) if tag == "mroot" else (second, first)
            return f"{power(degree) if degree else ''}√{_grouped(base)}"
        case "mfenced":
            marks = node.attributes
            return marks.get("open", "(") + ", ".join(parts) + marks.get("close", ")")
        case "d":
            inside = _sign(node, "sepChr", "|").join(parts)
            return _sign(node, "begChr", "(") + inside + _sign(node, "endChr", ")")
        case "nary":
            return " ".join([_sign(node, "chr", "∫"), *parts])
        case "mtable" | "mtr" | "m" | "mr" | "eqArr" | "func" | "munder" | "munderover":
            return " ".join(parts)
    text = ""
    for child, part in zip(children, parts, strict=True):
        is_mixed_number = child.tag in ("mfrac", "f") and text[-1:].isdigit()
        text += f" {part}" if is_mixed_number else part
    return text


def _grouped(text: str) -> str:
    text = text.strip()
    return text if re.fullmatch(r"[\w.,]*|\([^()]*\)", text) else f"({text})"


def _sign(node: Node, name: str, default: str) -> str:
    stated = node.child(f"{node.tag}Pr", name)
    return stated.get("val") if stated else default
