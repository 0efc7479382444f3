"""A short term, and the places in one document where it could stand."""

from typing import NamedTuple

from ....document.terms import Definition
from ..names import Span

# A new term needs so many uses.
USES = 3


class ShortTerm(NamedTuple):
    """A term, and what it needs before it."""

    text: str
    # True for "the Company", False for "NASA", None to leave what stands there.
    takes_article: bool | None = None
    # Where the wording stands in both numbers.
    singular: str = ""
    plural: str = ""


class Candidate(NamedTuple):
    """A term for some places, and its definition, if the document has one."""

    term: ShortTerm
    spans: list[Span]
    definition: Definition | None = None
    # For lists of near-synonyms: the use that a new definition quotes, and whether others say less.
    model: Span | None = None
    is_wider: bool = False
