from typing import Any

import numpy as np
from numpy.typing import NDArray

from .counts import Counts

RIGHT: int
MISSPELT: int
WRONG: int
STRAY: int
SET_WORDING: int
EDIT: np.dtype[Any]

class Editor:
    def __init__(
        self, keys: NDArray[np.uint32], corpus: Counts, language: Counts, is_counted: bool
    ) -> None: ...
    def propose(
        self,
        start: int,
        stop: int,
        symbols: NDArray[np.int32],
        roles: NDArray[np.uint8],
        alike: NDArray[np.uint32],
    ) -> NDArray[Any]: ...
    def wide_counts(self, edits: NDArray[Any]) -> NDArray[np.int32]: ...
