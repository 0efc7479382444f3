from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

class Spellings:
    def __init__(
        self, words: Sequence[str], keys: NDArray[np.uint32], counts: NDArray[np.int64]
    ) -> None: ...
    def like(self, words: Sequence[str], keys: NDArray[np.uint32]) -> NDArray[np.uint32]: ...
