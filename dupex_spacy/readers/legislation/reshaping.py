"""Changes to a tree that several vocabularies need."""

import re
from collections.abc import Callable
from itertools import takewhile

from ..structure import PRINT
from ..structure.tree import Node, Text

# The tags of a level that is made here, and of its number and heading.
LEVEL, NUMBER, HEADING = "level", "num", "heading"


def replace_by_text(root: Node, text_of: Callable[[Node], str | None]) -> None:
    """Put text in the place of each element for which there is one."""
    for i, child in enumerate(root.children):
        if isinstance(child, Node):
            if (text := text_of(child)) is None:
                replace_by_text(child, text_of)
            else:
                root.children[i] = (child.line, text)


def level(line: int, number: str, heading: str, kind: str = LEVEL) -> Node:
    labels = ((NUMBER, number), (HEADING, heading))
    children: list[Node | Text] = [Node(tag, {}, line, [(line, t)]) for tag, t in labels if t]
    return Node(LEVEL, {"name": kind}, line, children)


def nest(parent: Node, opened_by: Callable[[Node], tuple[int, Node] | None]) -> None:
    """Where headings stand between the sections, put what follows each into a level of its own.

    `opened_by` gives for a heading its depth and the level that takes its place.
    """
    children, parent.children = parent.children, []
    above = [(-1, parent)]
    for child in children:
        opened = opened_by(child) if isinstance(child, Node) else None
        while opened and above[-1][0] >= opened[0]:
            above.pop()
        above[-1][1].children.append(opened[1] if opened else child)
        if opened:
            above.append((min(opened[0], 9), opened[1]))


def join_line_ends(marks: tuple[str, ...], root: Node) -> None:
    """A mark for the end of a printed line or page may stand between two words, or within one."""
    if not any(root.descendants(*marks)):
        return
    known: set[str] = set()
    breaks = []
    for node in (root, *root.descendants()):
        texts = [child[1] if isinstance(child, tuple) else "" for child in node.children]
        for i, child in enumerate(node.children):
            if isinstance(child, Node) and child.tag in marks:
                breaks.append((node, i))
                texts[i] = "\0"
        known.update(re.findall(r"[\w\0-]+", " ".join(texts).replace(" \0 ", "\0").lower()))
    for node, i in breaks:
        _join(node.children, i, known)


def _join(children: list[Node | Text], i: int, known: set[str]) -> None:
    mark = children[i]
    assert isinstance(mark, Node)
    line, before = near if i and isinstance(near := children[i - 1], tuple) else (0, "")
    following = list(takewhile(lambda child: isinstance(child, tuple), children[i + 1 : i + 4]))
    pieces = [piece[1] for piece in following if isinstance(piece, tuple)]
    # After a hyphen, white space is only the file's own line end.
    after = "".join(pieces).lstrip() if before.endswith("-") else "".join(pieces)
    first, second = re.search(r"([^\W\d]+)(-?)$", before[-50:]), re.match(r"[^\W\d]+", after)
    is_joined = before.endswith(("-", "–", "/", "(", "“")) or re.match(r"[.,;:)”]", after)
    children[i] = (mark.line, "" if is_joined else " ")
    if first and second and first[2] and not re.fullmatch(PRINT.joint, second[0]):
        children[i + 1 : i + 1 + len(pieces)] = [(mark.line, "")] * (len(pieces) - 1) + [
            (mark.line, after)
        ]
    if not first or not second or (second[0][0].isupper() and first[1][-1].islower()):
        return
    halves = first[1].lower(), second[0].lower()
    # Akoma Ntoso puts the mark before a broken word, and counts the letters up to the break.
    is_within = mark.get("breakAt") == str(len(first[1])) and halves[0] not in PRINT.never_halves
    if "breakAt" in mark.attributes and not (first[2] or "".join(halves) in known or is_within):
        return
    is_stated = "breakWith" in mark.attributes or "breakAt" in mark.attributes
    are_two = known.issuperset(halves) or "-".join(halves) in known
    are_two |= not PRINT.never_halves.isdisjoint(halves) or (mark.tag == "page" and not first[2])
    if is_stated or "".join(halves) in known or not are_two:
        children[i - 1], children[i] = (line, before.removesuffix("-")), (mark.line, "")
