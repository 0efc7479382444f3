"""Struck and raised characters, told by where they stand."""

from bisect import bisect_left
from dataclasses import dataclass
from itertools import groupby

from ..structure.raised import is_bracketed, raised
from .boxes import Area, Box

# Above the baseline, in sizes of the type. Underlines, even of the line above, lie outside.
_STRIKE_HEIGHTS = (0.12, 0.55)
_RAISED_HEIGHTS = (0.15, 0.75)


@dataclass(slots=True)
class Piece:
    """Characters on one baseline that are all struck, or none."""

    box: Box
    # Whether no space stands before it.
    is_joined: bool
    is_struck: bool = False


class Strikes:
    """The rules that run through text for most of their length, unlike the border of a table."""

    def __init__(self, rules: list[Area], words: list[Box]) -> None:
        self._rules = sorted((r for r in rules if r.right - r.left > r.top - r.bottom), key=_height)
        covered = dict.fromkeys(self._rules, 0.0)
        for word in words if rules else ():
            for rule in set(self._through(word)):
                covered[rule] += min(rule.right, word.right) - max(rule.left, word.left)
        self._rules = [r for r in covered if covered[r] >= 0.4 * (r.right - r.left)]

    def touch(self, word: Box) -> bool:
        return bool(self._rules and self._through(word))

    def cross(self, character: Box) -> bool:
        middle = (character.left + character.right) / 2
        return any(rule.left <= middle <= rule.right for rule in self._through(character))

    def _through(self, box: Box) -> list[Area]:
        low, high = (
            bisect_left(self._rules, share * box.size - box.base, key=_height)
            for share in _STRIKE_HEIGHTS
        )
        return [r for r in self._rules[low:high] if r.left < box.right and box.left < r.right]


def _height(rule: Area) -> float:
    return (rule.bottom + rule.top) / 2


def whole_words(pieces: list[Piece]) -> list[Box]:
    """The words, without what is struck and without the marks of notes."""
    pieces = _unstruck(pieces)
    words: list[Box] = []
    is_after_mark = False
    for is_raised, group in groupby(range(len(pieces)), _raised_flags(pieces).__getitem__):
        run = list(group)
        if is_raised:
            following = pieces[run[-1] + 1] if run[-1] + 1 < len(pieces) else None
            is_after_mark = _add_raised(words, [pieces[i] for i in run], following)
            continue
        for piece in (pieces[i] for i in run):
            if words and piece.is_joined and not is_after_mark:
                words[-1].text += piece.box.text
                words[-1].right = max(words[-1].right, piece.box.right)
            else:
                words.append(piece.box)
            is_after_mark = False
    return [word for word in words if word.text]


def _unstruck(pieces: list[Piece]) -> list[Piece]:
    """What follows a struck word takes its place, so that the line has no hole in it."""
    kept: list[Piece] = []
    first_struck = None
    for piece in pieces:
        if piece.is_struck or not piece.box.text:
            first_struck = first_struck or piece
            continue
        if first_struck:
            box, struck = piece.box, first_struck.box
            is_punctuation = piece.is_joined and box.text[0] in ".,;:)"
            piece.is_joined = is_punctuation or (piece.is_joined and first_struck.is_joined)
            if abs(box.base - struck.base) < 0.3 * box.size and struck.left < box.left:
                box.left = struck.left
        kept.append(piece)
        first_struck = None
    return kept


def _raised_flags(pieces: list[Piece]) -> list[bool]:
    flags = [False] * len(pieces)
    line = None
    for i, piece in enumerate(pieces):
        box, before = piece.box, pieces[i - 1].box
        after = pieces[i + 1].box if i + 1 < len(pieces) else box
        flags[i] = bool(line and _stands_above(box, line) and _adjoin(before, box)) or (
            _stands_above(box, after) and _adjoin(box, after)
        )
        line = line if flags[i] else box
    return flags


def _stands_above(box: Box, line: Box) -> bool:
    low, high = _RAISED_HEIGHTS
    rise = (line.base - box.base) / line.size
    # A typewriter raises a mark without making it smaller.
    is_typed = rise > 0.25 and box.text.isdecimal() and len(box.text) < 3
    return low < rise < high and box.size < (1.01 if is_typed else 0.92) * line.size


def _adjoin(a: Box, b: Box, widest: float = 0.6) -> bool:
    return -0.3 < (b.left - a.right) / max(a.size, b.size) < widest


def _add_raised(words: list[Box], pieces: list[Piece], following: Piece | None) -> bool:
    """Put raised text on the line, and say whether what follows it must begin a new word."""
    box, last = pieces[0].box, pieces[-1].box
    text = "".join(" " * (not p.is_joined) + p.box.text for p in pieces).lstrip()
    line = words[-1] if words and _stands_above(box, words[-1]) else None
    line = line if line and _adjoin(line, box, 1.5) else None
    is_attached = bool(line and _adjoin(line, box, 0.15))
    before = " ".join(word.text for word in words[-6:]) + " " * (not is_attached) if line else ""
    after = ""
    if following and _adjoin(last, following.box, 1.5):
        following.is_joined = _adjoin(last, following.box, 0.15)
        after = " " * (not following.is_joined) + following.box.text
    written = raised(before, text, after)
    if line and following and not written and is_bracketed(before, after):
        line.text, following.box.text = line.text[:-1], following.box.text[1:]
    if line and (not written.strip() or (is_attached and not written.startswith(" "))):
        line.text += written.strip()
        line.right = last.right
        return not written.strip() and after[:1].isalnum()
    if level := line or (following.box if following and after else None):
        box.base, box.size = level.base, level.size
    box.text, box.right = written.strip(), last.right
    words.append(box)
    return written.endswith(" ")
