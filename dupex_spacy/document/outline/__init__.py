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
from .citing import PREAMBLE, RECITALS, Name, cited, is_number_of, number_in
from .extents import headings_in, provisions_in
from .nesting import Provision

__all__ = ["Outline", "Provision", "outlines_of"]

# A longer preamble is no more than a quarter of its text.
_LONGEST_PREAMBLE = 4000


class Outline:
    """Each part is worked out when it is first asked for."""

    def __init__(self, section: Section, is_preamble: bool = False) -> None:
        self.section, self._is_preamble = section, is_preamble
        self._citations: dict[Provision | str, str] = {}

    @property
    def number(self) -> str:
        """That of the section itself, if its id ends in one."""
        return number_in(self.section.id)

    @cached_property
    def _parts(self) -> tuple[list[Block], list[Provision], list[int]]:
        section, blocks = self.section, blocks_of(self.section)
        provisions, tables = provisions_in(section.text, blocks, section.numbers, self.number)
        if tables:
            blocks = disjoint(blocks + [(start, end, Role.CONTENTS, "") for start, end in tables])
        return blocks, provisions, [provision.start for provision in provisions]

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
        found = headings_in(self.section.text, self.provisions)
        if marked := [block[:2] for block in self.blocks if block[2] == Role.HEADING]:
            return sorted(marked + [span for span in found if not self.block_at(span[0])])
        return found

    def roles(self) -> Iterator[tuple[int, int, str]]:
        """Every range that is not body text. Where two overlap, the later one counts."""
        yield from ((start, end, Role.HEADING) for start, end in self.headings)
        yield from (block[:3] for block in self.blocks)
        yield from ((p.start, p.end, p.name) for p in self.provisions if p.name == Role.SIGNATURES)

    def block_at(self, offset: int) -> Block | None:
        """The block that holds this offset."""
        blocks = self._parts[0]
        after = blocks and bisect_right(blocks, offset, key=itemgetter(0))
        return blocks[after - 1] if after and offset < blocks[after - 1][1] else None

    def provision_at(self, offset: int) -> Provision | None:
        """The innermost that holds this offset, of those that a lawyer would cite."""
        found = self._last_before(offset)
        while found and (found.end <= offset < len(self.section.text) or not found.is_cited):
            found = found.parent
        return found

    def citation(self, offset: int) -> str:
        """The section's id and the path inside it, as "§ 78o(c)(1)(B)"."""
        section, block = self.section, self.block_at(offset)
        if block and block[2] == Role.CONTENTS:
            return f"{section.id}, table of contents"
        if block and block[2] == Role.NOTE:
            return f"{self._cited_before(block[0])}, {block[3]}"
        key: Provision | str
        if section.provisions:
            after = bisect_right(section.provisions, offset, key=itemgetter(0))
            key = section.provisions[after - 1][1] if after else ""
        else:
            key = self.provision_at(offset) or self._outside(offset, block)
        if key not in self._citations:
            steps = self._steps(key) if isinstance(key, Provision) else self._stated_steps(key)
            self._citations[key] = cited(section.id, steps, self._units) if steps else section.id
        return self._citations[key]

    def _last_before(self, offset: int) -> Provision | None:
        _, provisions, starts = self._parts
        return provisions[after - 1] if (after := bisect_right(starts, offset)) else None

    def _cited_before(self, offset: int) -> str:
        """A note follows the paragraph that has its mark, and any other notes of that."""
        while (block := self.block_at(offset - 2)) and block[2] == Role.NOTE:
            offset = block[0]
        return self.citation(offset - 2) if offset > 1 else self.section.id

    def _outside(self, offset: int, block: Block | None) -> Name:
        """What a place is called that lies in no provision."""
        if block and block[2] == Role.HEADING:
            label = designation(self.section.text[block[0] : block[1]]).label
            if label and f" {label}," not in f"{self.section.id},":
                return Name(f"heading of {label}")
        if (last := self._last_before(offset)) and last.name == Role.SIGNATURES:
            return Name("after the signatures")
        return Name(PREAMBLE * (offset < self._body_start))

    def _steps(self, provision: Provision) -> list[str]:
        """The labels down to it, but for those that the id or a later label repeats."""
        steps: list[str] = []
        level: Provision | None = provision
        is_repeated = False
        while level and not level.is_whole:
            # Only the items of one among several definitions need its term.
            is_only = level.parent and level.is_last and not level.previous
            if not (is_repeated or (level.name == "definition" and (is_only or not steps))):
                steps.append(level.label or Name(level.name))
            is_repeated, level = level.holds_parent, level.parent
        # A provision whose heading the reader missed is no part of the section's own.
        if steps and not level and self.provisions[0].is_whole and steps[-1][0].isdigit():
            steps[-1] = f"§ {steps[-1]}"
        if provision.start < self._body_start and steps[-1:] != [RECITALS]:
            steps.append(Name(PREAMBLE))
        return steps[::-1]

    def _stated_steps(self, path: str) -> list[str]:
        if isinstance(path, Name) or not path:
            return [path] if path else []
        steps = [step.replace("\N{NO-BREAK SPACE}", " ") for step in path.split(" ") if step]
        # "4. Fees" opens clause 4, but the "1." of Article 1 has a "2." after it.
        heads = (other.split(" ")[0] for _, other in self.section.provisions if other)
        return steps[is_number_of(self.number, steps[0]) and len(set(heads)) == 1 :]

    @cached_property
    def _units(self) -> tuple[str, ...]:
        return outline_words(language_of(self.section.text)).units

    @cached_property
    def _body_start(self) -> int:
        """Where the preamble of a whole file ends, if it has one."""
        section, size = self.section, len(self.section.text)
        if section.id != section.file:
            return 0
        start = next((p.start for p in self.provisions if p.is_numeric and p.depth == 1), size + 1)
        contents = sum(end - at for at, end, role, _ in self.blocks if role == Role.CONTENTS)
        is_short = start - contents <= max(min(_LONGEST_PREAMBLE, 0.6 * size), size / 4)
        return start if self._is_preamble or is_short else 0

    def __reduce__(self) -> tuple[Any, ...]:
        return Outline, (self.section, self._is_preamble)


def outlines_of(sections: Sequence[Section]) -> list[Outline]:
    """One for each. What a file has before its first heading is its preamble."""
    files = [*(section.file for section in sections[1:]), None]
    return [Outline(s, s.id == s.file == file) for s, file in zip(sections, files, strict=False)]
