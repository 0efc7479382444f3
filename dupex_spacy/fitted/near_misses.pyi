import numpy as np
from numpy.typing import NDArray

from ..mining.model import Symbols
from ..mining.suffixes import SuffixIndex

class NearMisses:
    def __init__(
        self, passages: SuffixIndex, totals: Symbols, bits: NDArray[np.float32], log_size: float
    ) -> None: ...
    def find(self, symbols: Symbols) -> list[tuple[int, int, int, int, int, int, float, float]]: ...
