from collections.abc import Sequence
from enum import IntFlag

import numpy as np
from numpy.typing import NDArray

from ..document.outline import Outline
from ..document.tokens import Tokens
from ..document.tokens.recipe import Recipe
from ..section import Section

AMOUNTS: frozenset[str]

class Flag(IntFlag):
    SENTENCE = 1
    UNIT = 2
    CONTENT = 4
    VALUE = 8
    POINTER = 16
    ITEM = 32
    JOINED = 64
    SMALL = 128
    LINE = 256
    FIGURE = 512
    WEIGHTY = 1024
    HEADING = 2048

class Words:
    sections: Sequence[Section]
    language: str
    ids: NDArray[np.int32]
    flags: NDArray[np.uint16]
    starts: NDArray[np.int32]
    ends: NDArray[np.int32]
    bounds: NDArray[np.int32]
    units: NDArray[np.int32]
    def __init__(self, sections: Sequence[Section], language: str, *arrays: np.ndarray) -> None: ...
    def place(self, start: int, end: int, is_tile: bool = False) -> tuple[int, int, int]: ...
    def part(self, first: int, stop: int) -> Words: ...
    def within(self, index: int, start: int, end: int) -> tuple[int, int]: ...

def words_of(outlines: Sequence[Outline], tokens: Tokens, recipe: Recipe) -> Words: ...
