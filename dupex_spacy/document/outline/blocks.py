"""The roles that a text shows by its wording: quoted amendments and notes."""

import re
from collections.abc import Iterator

from ...section import ROLES, Block, Role, Section
from ..headings import JOINT, KINDS

# After one that is never closed, so many characters are passed over. That keeps the time linear.
_LONGEST_QUOTATION, _PAUSE = 100_000, 1000
_LABEL = rf"(?:\(\w{{1,6}}\)|\d{{1,3}}[A-Z]{{0,2}}[. ]|(?i:{'|'.join(KINDS)})\.?\s?(?:\d|[A-Z]+\b))"
# A quotation that opens with a number, or that is announced and still open where its line ends.
_OPENING = re.compile(
    rf"""[“"‘] (?<![^\s—:].) (?: (?P<label>{_LABEL}) | (?<=[—:]\n“) [^“”\n]* \n
                               | (?<=“) [^“”\n]* [^“”\n\s] \n {_LABEL} )""",
    re.VERBOSE,
)
_MARK = re.compile(r"""(?P<opens>[“"](?<![^\s(\[—“].)(?<!\n.)(?=\S))|[”"](?<!\n.)""")
_SINGLE_MARK = re.compile(r"(?P<opens>‘(?<!\n.))|’(?![a-z]|(?<=s.) )")
_ENDS_LINE = re.compile(rf"[”\"’]*[.,;]?(?: {JOINT})?[^\S\n]*(?:\n|\Z)")
# A line that opens with a note's raised number, or with the brackets in which its mark stood.
_NOTE_MARK = r"(?:\(\) |[⁰¹²³⁴⁵⁶⁷⁸⁹]+ ?[A-Z])"
_NOTE = re.compile(rf"\n{_NOTE_MARK}.*(?:\n{_NOTE_MARK}.*)*")


def blocks_of(section: Section) -> list[Block]:
    """Those that its file states, and those that it does not. None overlaps another."""
    text = section.text
    found = [block for block in section.blocks if _fits(block, text)]
    # A file that marks its notes has marked them all.
    notes = () if any(block[2] == Role.NOTE for block in found) else _NOTE.finditer(text)
    found += ((note.start() + 1, note.end(), Role.NOTE, "footnote") for note in notes)
    found += ((*span, Role.QUOTATION, "") for span in _quotations(text))
    return disjoint(found)


def _fits(block: Block, text: str) -> bool:
    """A block is whole lines, unless a program has changed the text since it was read."""
    start, end, role, _ = block
    edges = text[start - 1 : start] + text[end : end + 1]
    return role in ROLES and 0 <= start < end <= len(text) and not edges.strip("\n")


def disjoint(blocks: list[Block]) -> list[Block]:
    """A note interrupts the block around it. Of two others, the outer one counts."""
    kept: list[Block] = []
    for block in sorted(blocks, key=lambda block: (block[0], -block[1])):
        if not kept or kept[-1][1] <= block[0]:
            kept.append(block)
        elif block[2] == Role.NOTE != kept[-1][2]:
            start, end, role, name = kept.pop()
            parts = [(start, block[0], role, name), block, (block[1], end, role, name)]
            kept += [part for part in parts if part[0] < part[1]]
    return kept


def _quotations(text: str) -> Iterator[tuple[int, int]]:
    """An amendment quotes whole provisions. Each of their lines may open with a mark again."""
    done = 0
    for opening in _OPENING.finditer(text):
        if (start := opening.start()) < done:
            continue
        depth, marks = 1, _SINGLE_MARK if text[start] == "‘" else _MARK
        for mark in marks.finditer(text, start + 1, start + _LONGEST_QUOTATION):
            depth += 1 if mark["opens"] else -1
            is_at_end = _ENDS_LINE.match(text, mark.end())
            if depth <= 0 and (is_at_end or text.find("\n", start, mark.end()) < 0):
                yield start, (done := mark.end())
            if depth <= 0 and (done > start or not opening["label"]):
                break
            depth = max(depth, 1)
        else:
            done = start + _PAUSE
