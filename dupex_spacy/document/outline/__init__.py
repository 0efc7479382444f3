"""The structure of a section's text: its blocks, and its tree of provisions."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from operator import itemgetter
from typing import Any

from ...lang import language_of, outline_words
from ...section import Block, Role, Section
from ..headings import designation
from .blocks import blocks_of, disjoint
from .citing import cited, is_number_of
from .extents import headings_in, provisions_in
from .nesting import Provision

__all__ = ["Outline", "Provision", "outlines_of"]

# A preamble is no longer than this, or than a quarter of the text.
_PREAMBLE = 4000


class Outline:
    """Each part is worked out when it is first asked for."""

    def __init__(self, section: Section, is_preamble: bool = False) -> None:
        self.section, self._is_preamble = section, is_preamble
        self._names: dict[Any, str] = {}

    @cached_property
    def _parts(self) -> tuple[list[Block], list[Provision]]:
        blocks = blocks_of(self.section)
        provisions, tables = provisions_in(
            self.section.text, blocks, self.section.numbers, self.section.id
        )
        contents = [(start, end, Role.CONTENTS, "") for start, end in tables]
        return disjoint(blocks + contents) if contents else blocks, provisions

    @property
    def blocks(self) -> list[Block]:
        """The ranges that are not body text, in order."""
        return self._parts[0]

    @property
    def provisions(self) -> list[Provision]:
        """All in the order of the text, the items within a sentence too."""
        return self._parts[1]

    @cached_property
    def headings(self) -> list[tuple[int, int]]:
        """The ranges of those that the file marks, and of those that follow a number, in order."""
        marked = [(start, end) for start, end, role, _ in self.blocks if role == Role.HEADING]
        found = headings_in(self.section.text, self.provisions)
        return (
            sorted(marked + [(start, end) for start, end in found if not self.block_at(start)])
            if marked
            else found
        )

    def roles(self) -> Iterator[tuple[int, int, str]]:
        """Every range that is not body text. Where two overlap, the later one counts."""
        signatures = (p for p in self.provisions if p.name == "signature block")
        yield from ((start, end, Role.HEADING) for start, end in self.headings)
        yield from (block[:3] for block in self.blocks)
        yield from ((provision.start, provision.end, Role.SIGNATURES) for provision in signatures)

    def block_at(self, offset: int) -> Block | None:
        """The block that holds this offset."""
        after = bisect_right(self.blocks, offset, key=itemgetter(0))
        return self.blocks[after - 1] if after and offset < self.blocks[after - 1][1] else None

    def provision_at(self, offset: int) -> Provision | None:
        """The innermost that holds this offset, of those that a lawyer would cite."""
        after = bisect_right(self._starts, offset)
        found = self.provisions[after - 1] if after else None
        while found and (found.end <= offset < len(self.section.text) or not found.is_cited):
            found = found.parent
        return found

    def citation(self, offset: int) -> str:
        """The section's id and the path inside it, as "§ 78o(c)(1)(B)"."""
        section, block = self.section, self.block_at(offset)
        if block and block[2] == Role.CONTENTS:
            return f"{section.id}, table of contents"
        if block and block[2] == Role.NOTE:
            anchor = max(section.text.rfind("\n", 0, block[0]) - 1, -1)
            return f"{self.citation(anchor) if anchor >= 0 else section.id}, {block[3]}"
        key: Provision | str | None
        if section.provisions:
            after = bisect_right(section.provisions, offset, key=itemgetter(0))
            key = section.provisions[after - 1][1] if after else ""
        else:
            key = self.provision_at(offset) or self._front(offset)
        if key not in self._names:
            steps = self._steps(key) if isinstance(key, Provision) else self._stated_steps(key)
            self._names[key] = cited(section.id, steps, self._units) if steps else section.id
        return self._names[key]

    def _front(self, offset: int) -> str:
        """What stands before the first provision: a preamble, or the heading of a part above."""
        block = self.block_at(offset)
        name = designation(self.section.text[block[0] : block[0] + 100]) if block else None
        if (
            name
            and (name.kind, name.number) in self.section.hierarchy
            and name.label not in self.section.id
        ):
            return f"heading of {name.label}".replace(" ", "\N{NO-BREAK SPACE}")
        return "preamble" * (offset < self._body_start)

    def _steps(self, provision: Provision) -> list[str]:
        """The labels down to it, but for those that the id or a later label repeats."""
        steps: list[str] = []
        level: Provision | None = provision
        is_repeated = False
        while level and not level.is_whole:
            # Only one of several definitions needs its term.
            is_only = level.name == "definition" and level.is_last and not level.previous
            steps += (
                [] if is_repeated or (is_only and level.parent) else [level.label or level.name]
            )
            is_repeated, level = level.holds_parent, level.parent
        # A provision whose heading the reader missed is no part of the section's own.
        if steps and not level and self.provisions[0].is_whole and steps[-1][0].isdigit():
            steps[-1] = f"§ {steps[-1]}"
        is_front = provision.start < self._body_start and steps[-1:] != ["recitals"]
        return ["preamble"] * is_front + steps[::-1]

    def _stated_steps(self, path: str) -> list[str]:
        steps = [step.replace("\N{NO-BREAK SPACE}", " ") for step in path.split(" ") if step]
        if steps and is_number_of(self.section.id, steps[0]):
            heads = {path.split(" ")[0] for _, path in self.section.provisions if path}
            return steps[len(heads) == 1 :]
        return steps

    @cached_property
    def _units(self) -> tuple[str, ...]:
        return outline_words(language_of(self.section.text)).units

    @cached_property
    def _starts(self) -> list[int]:
        return [provision.start for provision in self.provisions]

    @cached_property
    def _body_start(self) -> int:
        """Where the preamble of a whole file ends, if it has one."""
        section, size = self.section, len(self.section.text)
        if section.id != section.file:
            return 0
        start = next((p.start for p in self.provisions if p.is_numeric and p.depth == 1), size + 1)
        front = max(
            (end for _, end, role, _ in self.blocks if role == Role.CONTENTS and end <= start),
            default=0,
        )
        is_short = start <= size and start - front <= max(_PREAMBLE, size / 4)
        return start if self._is_preamble or is_short else 0

    def __reduce__(self) -> tuple[Any, ...]:
        return Outline, (self.section, self._is_preamble)


def outlines_of(sections: Sequence[Section]) -> list[Outline]:
    """One for each. What a file has before its first heading is its preamble."""
    files = [*(section.file for section in sections[1:]), None]
    return [Outline(s, s.id == s.file == file) for s, file in zip(sections, files, strict=False)]
