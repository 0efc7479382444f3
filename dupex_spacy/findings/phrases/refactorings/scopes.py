"""The narrowest unit that holds all uses of a wording, for which a definition would be made."""

import re
from collections.abc import Iterable, Sequence
from itertools import takewhile
from typing import NamedTuple

from ....section import Section
from ...corpus import Corpus
from ..copies import sections_of
from ..names import Span

# "2B", "IV" or "1. General Provisions", as against a heading with no number.
_NUMBERED = re.compile(r"\S*\d|(?:[IVXLC]+|\w)\b(?! [A-Za-z])")


class Scope(NamedTuple):
    """A unit such as "title 15, chapter 2B", and its level, "chapter"."""

    name: str | None = None
    level: str | None = None


def narrowest_scope(sections: Sequence[Section]) -> Scope:
    """The unit that holds all these sections; it is empty if they carry or share no level."""
    if len(sections) == 1 and sections[0].hierarchy:
        return Scope(sections[0].id, "section")
    columns = zip(*(section.hierarchy for section in sections), strict=False)
    shared = [column[0] for column in takewhile(lambda column: len(set(column)) == 1, columns)]
    # Article 5 of one contract is not article 5 of another; a title may span several files.
    if not shared or (shared[0][0] != "title" and len({s.file for s in sections}) > 1):
        return Scope()
    return Scope(", ".join(_unit(level, name) for level, name in shared), shared[-1][0])


def reach(spans: Iterable[Span], corpus: Corpus) -> frozenset[int]:
    """The sections in which a definition for these uses in one document would hold."""
    indexes = frozenset(sections_of([start for start, _ in spans], corpus.tokens.bounds))
    document = corpus.documents.of(min(indexes))
    level = (
        None
        if document.is_contract
        else narrowest_scope([corpus.sections[i] for i in indexes]).level
    )
    units = document.units
    return indexes if level == "section" else units.within(units.around(min(indexes), level))


def _unit(level: str, name: str) -> str:
    # "heading2" is how deep a heading stands, and no word that a reader knows it by.
    return f"{level} {name}" if level.isalpha() and _NUMBERED.match(name) else name
