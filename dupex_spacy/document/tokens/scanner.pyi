from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...section import Range

BREAK: int

class Scanner:
    def scan(self, text: str, ranges: Sequence[Range], breaks: Sequence[int]) -> int: ...
    def arrays(
        self,
    ) -> tuple[list[str], NDArray[np.int32], NDArray[np.int32], NDArray[np.int32]]: ...
