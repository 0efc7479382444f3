from collections.abc import Iterable, Sequence

from ..mining.model import Symbols

class Matcher:
    def __init__(self, wordings: Iterable[Sequence[int]]) -> None: ...
    def find(self, symbols: Symbols, are_apart: bool = False) -> list[tuple[int, int]]: ...
