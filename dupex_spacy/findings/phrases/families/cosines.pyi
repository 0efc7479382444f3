from typing import Any

import numpy as np
from numpy.typing import NDArray

def pair_cosines(
    vectors: Any, firsts: NDArray[np.int64], seconds: NDArray[np.int64]
) -> NDArray[np.float64]: ...
