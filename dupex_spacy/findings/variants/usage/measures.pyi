from typing import Any

import numpy as np
from numpy.typing import NDArray

from .counts import Counts

MEASURES: list[str]

def measured(
    keys: NDArray[np.uint32],
    corpus: Counts,
    language: Counts,
    edits: NDArray[Any],
    nearby: NDArray[np.int32],
) -> NDArray[np.float32]: ...
