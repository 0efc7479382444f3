import numpy as np
from numpy.typing import ArrayLike, NDArray

from ....mining.suffixes import SuffixIndex

EDGE_KEY: int
CLASS_KEY: int
MOST: int

def hashed(*columns: ArrayLike) -> NDArray[np.uint32]: ...

class Counts:
    size: float
    def __init__(self, size: float = 0) -> None: ...
    def __getitem__(self, keys: NDArray[np.uint32]) -> NDArray[np.int64]: ...
    def values(self, keys: NDArray[np.uint32]) -> NDArray[np.int64]: ...
    def update(self, keys: NDArray[np.uint32], values: NDArray[np.uint32]) -> None: ...
    def entries(self) -> tuple[NDArray[np.uint32], NDArray[np.uint32]]: ...

def count_ngrams(
    index: SuffixIndex,
    keys: NDArray[np.uint32],
    may_fill: NDArray[np.uint8],
    order: int = ...,
    room: int = 0,
) -> Counts: ...
