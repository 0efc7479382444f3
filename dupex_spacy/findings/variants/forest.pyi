import numpy as np
from numpy.typing import NDArray

def summed(
    rows: NDArray[np.float32],
    features: NDArray[np.int32],
    thresholds: NDArray[np.float32],
    leaves: NDArray[np.float32],
) -> NDArray[np.float64]: ...
