"""The unit of input."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from .errors import InputError

# A labelled range of characters: start, end, label.
Range = tuple[int, int, str]
# Pairs of an offset in the text and the line or page that begins there, by rising offset.
Anchors = tuple[tuple[int, int], ...]
# Start, end, a `Role`, and what the block is called, as "footnote 3".
Block = tuple[int, int, str, str]
# The start and end of a number that a list gives, the id of that list, and the depth in it.
Number = tuple[int, int, str, int]
# Offsets have 32 bits, and a text can grow when it is normalised.
MOST_CHARACTERS = 2**30 - 1


class Origin(NamedTuple):
    """A file or a member of an archive, as it was when it was read."""

    name: str
    digest: str


class SourceMap(NamedTuple):
    """Where the pieces of a text stand in a Word file."""

    # It holds for no other, and a copy of its section may have been given one.
    text: str
    # Each offset from which the text is that of a run: the part, and the run's index among those
    # that are read there. Text that stands in no run, such as a list's number, has "" and 0.
    pieces: tuple[tuple[int, str, int], ...]


class Role:
    """What a block is, if it is not body text. They are strings, so that they can be stored."""

    HEADING = "heading"
    CONTENTS = "contents"
    NOTE = "note"
    CELL = "cell"
    # What an amendment quotes. Its numbers are another document's.
    QUOTATION = "quotation"
    SIGNATURES = "signature block"


# Body text has none.
ROLES = ("", Role.HEADING, Role.CONTENTS, Role.NOTE, Role.CELL, Role.QUOTATION, Role.SIGNATURES)


@dataclass(frozen=True, slots=True, kw_only=True)
class Section:
    """One unit of input. Offsets everywhere count the characters of `text`."""

    id: str
    text: str
    heading: str = ""
    file: str | None = None
    # The levels above the section, outermost first: (("title", "15"), ("chapter", "2B")).
    hierarchy: tuple[tuple[str, str], ...] = ()
    metadata: dict[str, Any] = field(default_factory=dict)
    entities: tuple[Range, ...] = field(default=(), repr=False)
    # The nouns and adjectives, labelled NOUN and ADJ, where a pipeline has tagged the text.
    word_classes: tuple[Range, ...] = field(default=(), repr=False)
    # The placeholders that its Doc came with. None leaves them to the rules.
    placeholders: tuple[Range, ...] | None = field(default=None, repr=False)
    lines: Anchors = field(default=(), repr=False)
    pages: Anchors = field(default=(), repr=False)
    # What was opened to read it, where `file` may name a member of an archive, or an original.
    read_from: str | None = field(default=None, repr=False, compare=False)
    # Where markup tells: each offset from which a provision holds, and its numbers, as "(c) (1)".
    provisions: tuple[tuple[int, str], ...] = field(default=(), repr=False)
    # What `read` warned of. The reports repeat it.
    warnings: tuple[str, ...] = field(default=(), repr=False, compare=False)
    # Where the sentences of its Doc begin, if that had any.
    sentences: tuple[int, ...] | None = field(default=None, repr=False, compare=False)
    # What the format states: the roles of blocks, and the numbers that its lists give.
    blocks: tuple[Block, ...] = field(default=(), repr=False)
    numbers: tuple[Number, ...] = field(default=(), repr=False)
    origin: Origin | None = field(default=None, repr=False, compare=False)
    source_map: SourceMap | None = field(default=None, repr=False, compare=False)

    def __post_init__(self) -> None:
        if len(self.text) > MOST_CHARACTERS:
            raise InputError(
                f"{self.file or 'the text'} has {len(self.text):,} characters in section "
                f"{self.id}, and the limit is {MOST_CHARACTERS:,}; split it into several"
            )

    def line_at(self, offset: int = 0) -> int | None:
        """The line of the file that holds this offset, if the file has lines."""
        return _anchored(self.lines, offset)

    def page_at(self, offset: int = 0) -> int | None:
        """The page that holds this offset, if the file has pages."""
        return _anchored(self.pages, offset)


def warnings_of(sections: Iterable[Section]) -> list[str]:
    """Each warning of their reading once."""
    readings = {id(section.warnings): section.warnings for section in sections}
    return list(dict.fromkeys(text for told in readings.values() for text in told))


def _restore(section: Section, state: list[Any]) -> None:
    """A pickle lists the fields that its release had."""
    for i, each in enumerate(fields(section)):
        object.__setattr__(section, each.name, state[i] if i < len(state) else each.default)


# In Python 3.10, the decorator would replace a method of this name.
Section.__setstate__ = _restore  # type: ignore[attr-defined]


def _anchored(anchors: Anchors, offset: int) -> int | None:
    if not anchors:
        return None
    return anchors[max(bisect_right(anchors, offset, key=lambda anchor: anchor[0]) - 1, 0)][1]
