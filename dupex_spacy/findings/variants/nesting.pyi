import numpy as np
from numpy.typing import NDArray

def nested(
    labels: NDArray[np.int32],
    sections: NDArray[np.int32],
    opens_line: NDArray[np.uint8],
    readings: list[list[dict[str, int]]],
    is_inserted: NDArray[np.uint8],
) -> NDArray[np.int32]: ...
