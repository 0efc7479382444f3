from collections.abc import Iterable

from ..taken import Taken
from .shapes import Shapes

def siblings(
    shapes: Shapes, marked: Iterable[tuple[list[int], int]], taken: Taken
) -> list[tuple[int, ...]]: ...
