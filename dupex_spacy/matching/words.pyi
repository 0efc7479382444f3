from collections.abc import Sequence
from enum import IntFlag

import numpy as np
from numpy.typing import NDArray

from ..document.tokens import Tokens
from ..lang import Lexicon
from ..section import Section

class Flag(IntFlag):
    SENTENCE = 1
    UNIT = 2
    CONTENT = 4
    VALUE = 8
    POINTER = 16
    ITEM = 32
    JOINED = 64
    SMALL = 128

class Words:
    sections: Sequence[Section]
    ids: NDArray[np.int32]
    flags: NDArray[np.uint8]
    starts: NDArray[np.int32]
    ends: NDArray[np.int32]
    bounds: NDArray[np.int32]
    units: NDArray[np.int32]
    def __init__(self, sections: Sequence[Section], tokens: Tokens, lexicon: Lexicon) -> None: ...
    def place(self, start: int, end: int) -> tuple[int, int, int]: ...

def id_of(word: str) -> int: ...
