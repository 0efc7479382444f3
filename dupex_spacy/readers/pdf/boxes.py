"""Text and drawings on a page, as plain geometry."""

from collections.abc import Container
from dataclasses import dataclass
from typing import NamedTuple


@dataclass(slots=True, eq=False)
class Box:
    """Text on one baseline. `base` grows down the page, and `size` is the height of the type."""

    text: str
    left: float
    right: float
    base: float
    size: float
    font: str = ""


class Area(NamedTuple):
    """A rectangle as the file gives it: y grows up the page."""

    left: float
    bottom: float
    right: float
    top: float

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.bottom <= y <= self.top

    def upright(self, turn: int) -> "Area":
        """As seen by a reader of text that is turned by so many degrees, in right angles."""
        area = self
        for _ in range(turn // 90):
            area = Area(-area.top, area.left, -area.bottom, area.right)
        return area


@dataclass(slots=True)
class Page:
    # In the order of the file, one list for each direction of writing, the main one first.
    words: list[list[Box]]
    has_image: bool
    height: float


def without(boxes: Container[Box], pages: list[list[Box]]) -> list[list[Box]]:
    return [[box for box in page if box not in boxes] for page in pages]


def on_one_row(a: Box, b: Box) -> bool:
    return abs(a.base - b.base) < 0.5 * max(min(a.size, b.size), 0.8 * max(a.size, b.size))
