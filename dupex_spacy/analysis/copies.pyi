import numpy as np
from numpy.typing import NDArray

from ..mining.suffixes import SuffixIndex

class Copies:
    usual: list[int]
    found: list[int]
    usual_length: int
    found_length: int
    left: int
    right: int
    context_bits: float
    insideness: float
    def __init__(
        self,
        index: SuffixIndex,
        token_bits: NDArray[np.float32],
        log_size: float,
        position: int,
        found_length: int,
        usual_position: int,
        usual_length: int,
        left: int,
        right: int,
    ) -> None: ...
