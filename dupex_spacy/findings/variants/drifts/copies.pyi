import numpy as np
from numpy.typing import NDArray

from ....mining.suffixes import SuffixIndex

class Copies:
    usual_examples: list[int]
    found: list[int]
    usual_count: int
    usual_length: int
    found_length: int
    left: int
    right: int
    context_bits: float
    insideness: float

class CopyFinder:
    def __init__(
        self, index: SuffixIndex, token_bits: NDArray[np.float32], log_size: float
    ) -> None: ...
    def find(self, *departure: int) -> Copies: ...
