from typing import Any

import numpy as np
from numpy.typing import NDArray

from .seeds import Seeds

class NearMisses:
    def __init__(
        self, seeds: Seeds, totals: np.ndarray, bits: np.ndarray, log_size: float
    ) -> None: ...
    def find(self, symbols: NDArray[np.int32]) -> NDArray[Any]: ...
