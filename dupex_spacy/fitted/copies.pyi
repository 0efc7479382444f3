from collections.abc import Sequence

from ..matching.words import Words
from ..mining.model import Symbols

class Copies:
    def __init__(self, references: Sequence[Symbols]) -> None: ...
    def find(self, words: Words, section: int) -> list[tuple[int, int, int]]: ...
