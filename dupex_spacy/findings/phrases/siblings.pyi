from collections.abc import Iterable

from .shapes import Shapes

def siblings(shapes: Shapes, marked: Iterable[tuple[list[int], int]]) -> list[tuple[int, ...]]: ...
