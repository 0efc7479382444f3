"""The styles and lists of a Rich Text file, as the parts of a Word file."""

import re

from ..structure.tree import Node
from .groups import Group

_FORMATS = {1: "upperRoman", 2: "lowerRoman", 3: "upperLetter", 4: "lowerLetter", 5: "ordinal"}
_FORMATS |= {6: "cardinalText", 7: "ordinalText", 22: "decimalZero", 23: "bullet", 255: "none"}


def element(tag: str, *children: Node, **attributes: object) -> Node:
    return Node(tag, {name: str(value) for name, value in attributes.items()}, 0, [*children])


def settings(**values: object) -> list[Node]:
    return [element(tag, val=value) for tag, value in values.items() if value is not None]


def styles_part(root: Group) -> Node:
    """Only names and levels, since a paragraph repeats the formatting of its style."""
    styles = [
        element(
            "style",
            *settings(name=style.text().strip().rstrip(";").split(",")[0]),
            element("pPr", *settings(outlineLvl=style.number("outlinelevel"))),
            styleId=style.number("s"),
        )
        for sheet in root.groups("stylesheet")
        for style in sheet.groups()
        if style.number("s") is not None
    ]
    return element("styles", *styles)


def numbering_part(root: Group) -> Node:
    lists = [
        element(
            "abstractNum",
            *settings(name="".join(n.text() for n in each.groups("listname")).strip("; ")),
            *(_level(level, depth) for depth, level in enumerate(each.groups("listlevel"))),
            abstractNumId=each.number("listid"),
        )
        for table in root.groups("listtable")
        for each in table.groups("list")
    ]
    uses = [
        element(
            "num",
            *settings(abstractNumId=each.number("listid")),
            *(
                element(
                    "lvlOverride", *settings(startOverride=level.number("levelstartat")), ilvl=i
                )
                for i, level in enumerate(each.groups("lfolevel"))
            ),
            numId=each.number("ls"),
        )
        for table in root.groups("listoverridetable")
        for each in table.groups("listoverride")
    ]
    return element("numbering", *lists, *uses)


def _level(level: Group, depth: int) -> Node:
    # The first character is the length, and those below nine stand for the levels.
    written = "".join(group.text() for group in level.groups("leveltext")) or "\0"
    pattern = re.sub("[\0-\x08]", lambda m: f"%{ord(m[0]) + 1}", written[1 : ord(written[0]) + 1])
    properties = settings(
        start=1 if (start := level.number("levelstartat")) is None else start,
        numFmt=_FORMATS.get(level.number("levelnfc") or 0),
        lvlText=pattern,
        isLgl=level.number("levellegal"),
        lvlRestart=0 if level.number("levelnorestart") else None,
        suff="nothing" if level.number("levelfollow") == 2 else None,
    )
    return element("lvl", *properties, ilvl=depth)
