"""The words by which a document shows its structure."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from .words import Words


@dataclass(frozen=True)
class OutlineWords:
    """Words are in lower case. Each string is a verbose pattern."""

    # What a heading calls an annex, a provision, and a group of provisions.
    annexes: Words = frozenset()
    provisions: Words = frozenset()
    groups: Words = frozenset()
    # What a reference calls the items of a provision.
    items: Words = frozenset()
    # Pairs of a short form and its word: "art/article".
    short_forms: Words = frozenset()
    # A number after one of these is spoken of, and opens nothing: "under", "version".
    referring: Words = frozenset()
    # The short forms among all these, and what makes "this section" name no number.
    abbreviations: Words = frozenset()
    pointers: Words = frozenset()
    # They stand between the items of a list.
    joints: Words = frozenset()
    # They show a line to be a clause, and no title.
    verbs: Words = frozenset()
    # The numbers in a heading such as "Part Two", and those before figures: "ten (10)".
    numbers: Mapping[str, int] = field(default_factory=dict)
    # May end a title with its full stop.
    and_so_on: str = ""
    # The title of a table of contents.
    contents: str = ""
    # What may stand before the quoted term of a definition, and what follows it.
    term_lead: str = ""
    defining: str = ""
    # What opens the recitals, the clauses after them, and the signatures.
    recitals: str = ""
    operative: str = ""
    signatures: str = ""
    # In a reference: what makes a range, what leads to the whole, what then shows that whole to
    # be another law or contract, and the name of a code before it.
    up_to: str = ""
    part_of: str = ""
    elsewhere: str = ""
    codes: str = ""
    # What opens the credit that closes a section of a code, and what it must hold.
    credit: str = ""
    credit_source: str = ""
    # What a citation calls "(2)", "2." and "b)", where it does not just set each in brackets.
    units: tuple[str, ...] = ()
