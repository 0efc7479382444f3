"""The XML vocabularies for legislation."""

import re

from ...structure.tree import Node
from ..dialect import Dialect
from .akoma_ntoso import AKOMA_NTOSO
from .clml import CLML
from .congress import HOUSE_BILL, USLM
from .federal_rules import CFR, FEDERAL_REGISTER
from .formex import FORMEX
from .gii import GII
from .justice_laws import JUSTICE_LAWS

DIALECTS = (USLM, AKOMA_NTOSO, HOUSE_BILL, CFR, FEDERAL_REGISTER, CLML, FORMEX, GII, JUSTICE_LAWS)


def dialect_of(root: Node) -> Dialect | None:
    """A USLM bill and a House bill share a root tag, so the namespace is asked first."""
    declared = " ".join(root.attributes.values())
    if root.tag != "akomaNtoso" and re.search(r"://\S*/uslm\b", declared):
        return USLM
    if "/legaldocml/" in declared:
        return AKOMA_NTOSO
    # The CFR is also served a part or a section at a time.
    if root.tag in CFR.sections | CFR.levels:
        return CFR
    return next((dialect for dialect in DIALECTS if root.tag in dialect.roots), None)
