from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..mining.suffixes import SuffixIndex

DEPARTURE: np.dtype[Any]

class DepartureSearch:
    def __init__(
        self, index: SuffixIndex, token_bits: NDArray[np.float32], log_size: float, splits: bool
    ) -> None: ...
    def run(self, left: int, right: int, least_usual: int) -> NDArray[Any]: ...
