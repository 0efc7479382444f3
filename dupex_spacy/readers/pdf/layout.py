"""The order in which a page is read: rows, columns and table cells."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from statistics import median

from ..structure.flow import ENUMERATOR
from ..structure.line_numbers import line_number
from .boxes import Box, on_one_row

_FEWEST_COLUMN_ROWS = 4
_MOST_BLOCKS_COMPARED = 400


def rows(boxes: Iterable[Box]) -> list[list[Box]]:
    """From top to bottom, and each from left to right."""
    result: list[list[Box]] = []
    for box in sorted(boxes, key=lambda box: box.base):
        if result and on_one_row(result[-1][0], box):
            result[-1].append(box)
        else:
            result.append([box])
    return [sorted(row, key=_left) for row in result]


def merged(boxes: list[Box]) -> Box:
    longest = max(boxes, key=lambda box: len(box.text))
    text = " ".join(box.text for box in boxes)
    return replace(longest, text=text, left=boxes[0].left, right=boxes[-1].right)


def margin_numbers(words: list[Box]) -> list[list[Box]]:
    """For each side of the page, the numbers that count up outside all the text beside them."""
    numbers = [word for word in words if line_number(word.text)]
    page = rows(words)
    found = []
    for side in (0, -1):
        outer = {row[side] for row in page}
        column = sorted((n for n in numbers if n in outer), key=lambda n: n.base)
        if len(column) < 2:
            continue
        edge = sorted(number.right for number in column)[len(column) // 2]
        column = [number for number in column if abs(number.right - edge) < number.size]
        values = [line_number(number.text) or 0 for number in column]
        steps = Counter(b - a for a, b in pairwise(values))
        if not steps or max(steps[1], steps[5]) < 0.7 * steps.total():
            continue
        beside = {w for w in words if column[0].base <= w.base <= column[-1].base} - {*column}
        crossing = [w for w in beside if (w.right > edge if side else w.left < edge)]
        if beside and len(crossing) <= len(column) / 10:
            found.append(column)
    return found


def runs(words: list[Box], widest_gap: float) -> list[Box]:
    """Join what follows on one baseline, up to a gap of so many times the size of the type."""
    groups: list[list[Box]] = []
    for word in words:
        last = groups[-1][-1] if groups else None
        gap = (word.left - last.right) / max(word.size, last.size) if last else 0
        if last and on_one_row(last, word) and -1 < gap < widest_gap:
            groups[-1].append(word)
        else:
            groups.append([word])
    return list(map(merged, groups))


def columns(boxes: list[Box]) -> list[list[Box]]:
    """The columns of a page in reading order, each as its lines."""
    boxes = _with_enumerators_placed(boxes)
    starts = Counter(round(box.left / 2) * 2 for box in boxes if " " in box.text)
    for edge in sorted(edge for edge, n in starts.most_common(8) if n >= _FEWEST_COLUMN_ROWS - 1):
        # Most files hold one column after the other. Some go to and fro across the gutter.
        crossings = sum(a.right < edge - 2 < b.left for a, b in pairwise(boxes))
        if crossings >= _FEWEST_COLUMN_ROWS - 1 and len(parts := _cut_at(boxes, edge - 2)) > 1:
            return [column for part in parts for column in columns(part)]
    result: list[list[Box]] = []
    for line in runs([line for block in _in_order(_blocks(boxes)) for line in block], math.inf):
        if not result or line.base < result[-1][-1].base - 4 * line.size:
            result.append([])
        result[-1].append(line)
    return result


def _with_enumerators_placed(boxes: list[Box]) -> list[Box]:
    """Browsers draw all the numbers of a page's lists first, and then the text of the items."""
    waiting = defaultdict(list)
    for box, following in pairwise([*boxes, None]):
        if not box or not ENUMERATOR.fullmatch(box.text):
            continue
        if following and on_one_row(box, following) and following.left > box.left:
            continue
        row = (b for b in boxes if 0 < b.left - box.right < 5 * box.size and on_one_row(box, b))
        if texts := [b for b in row if not ENUMERATOR.fullmatch(b.text)]:
            waiting[min(texts, key=_left)].append(box)
    moved = {box for numbers in waiting.values() for box in numbers}
    return [
        merged([*sorted(waiting[box], key=_left), box]) if box in waiting else box
        for box in boxes
        if box not in moved
    ]


def _left(box: Box) -> float:
    return box.left


def _cut_at(boxes: list[Box], gutter: float) -> list[list[Box]]:
    """Split the page where prose stands on both sides of the gutter, and no row crosses it."""
    bands: list[tuple[bool, list[Box]]] = []
    for row in rows(boxes):
        crosses = any(box.left < gutter < box.right for box in row)
        if not bands or bands[-1][0] != crosses:
            bands.append((crosses, []))
        bands[-1][1].extend(row)
    part_of = {}
    part = 0
    for crosses, band in bands:
        left = [box for box in band if box.left < gutter]
        right = [box for box in band if box.left >= gutter]
        if not crosses and _is_prose(left, _FEWEST_COLUMN_ROWS) and _is_prose(right, 2):
            part_of.update({box: part + 1 + (box.left >= gutter) for box in band})
            part += 3
        else:
            part_of.update(dict.fromkeys(band, part))
    parts = [[box for box in boxes if part_of[box] == i] for i in range(part + 1)]
    return [part for part in parts if part]


def _is_prose(boxes: list[Box], fewest_rows: int) -> bool:
    """Whether lines of several words fill their width, unlike the labels of a table."""
    lines = list(map(merged, rows(boxes)))
    if len(lines) < fewest_rows or median(line.text.count(" ") for line in lines) < 2:
        return False
    usual = sorted(line.right - line.left for line in lines)[len(lines) // 4]
    pitches = sorted(b.base - a.base for a, b in pairwise(lines))
    is_steady = pitches[len(pitches) * 2 // 3] < 2.5 * median(line.size for line in lines)
    return is_steady and usual > 5 * median(line.size for line in lines)


def _blocks(boxes: list[Box]) -> list[list[Box]]:
    """Lines that follow each other both in the file and on the page: a paragraph or a cell."""
    blocks: list[list[Box]] = []
    for line in runs(boxes, math.inf):
        last = blocks[-1][-1] if blocks else line
        if 0.5 < (line.base - last.base) / line.size < 1.6 and _overlap(last, line):
            blocks[-1].append(line)
        else:
            blocks.append([line])
    return blocks


def _in_order(blocks: list[list[Box]]) -> list[list[Box]]:
    """The file's order, except that a block waits for those above it and those to its left."""
    frames = [
        replace(block[0], left=min(b.left for b in block), right=max(b.right for b in block))
        for block in blocks
    ]
    if len(blocks) > _MOST_BLOCKS_COMPARED:
        by_frame = dict(zip(frames, blocks, strict=True))
        return [by_frame[frame] for row in rows(frames) for frame in row]

    def precedes(i: int, j: int) -> bool:
        a, b = frames[i], frames[j]
        if on_one_row(a, b):
            return a.left < b.left
        if _overlap(a, b):
            return a.base < b.base
        return a.left < b.left and a.base <= blocks[j][-1].base and b.base <= blocks[i][-1].base

    indices = range(len(blocks))
    awaited = {j: {i for i in indices if precedes(i, j)} for j in indices}
    ordered = []
    while awaited:
        first = min(awaited, key=lambda j: bool(awaited[j]))
        ordered.append(blocks[first])
        del awaited[first]
        for others in awaited.values():
            others.discard(first)
    return ordered


def _overlap(a: Box, b: Box) -> bool:
    return a.left < b.right and b.left < a.right
