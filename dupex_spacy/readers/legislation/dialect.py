"""What the elements of an XML vocabulary for legislation mean."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..structure.tree import Node

# Several vocabularies share these tags for the levels above a section.
GROUPS = "title subtitle division subdivision chapter subchapter part subpart"


@dataclass(frozen=True, kw_only=True)
class Dialect:
    """Sets of tags, by the part that they play."""

    name: str
    roots: frozenset[str]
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
    raised: frozenset[str] = frozenset()
    fractions: frozenset[str] = frozenset()
    # Inline, but the publisher's files may lack the spaces around them.
    unspaced: frozenset[str] = frozenset()
    # Their numbers lack the brackets that print gives them.
    bracketed: frozenset[str] = frozenset()
    # Each is cited by itself, where a file holds several.
    documents: frozenset[str] = frozenset()
    # For a tag, an attribute and its value: the tag that the element is taken for.
    aliases: dict[tuple[str, str, str], str] = field(default_factory=dict)
    # What no table can say: each changes the tree before it is read.
    steps: tuple[Callable[[Node], None], ...] = ()


def first_text(root: Node, *tags: str) -> str:
    texts = (node.text() or node.get("value") for tag in tags for node in root.descendants(tag))
    return next((" ".join(text.split()) for text in texts if text.strip()), "")
