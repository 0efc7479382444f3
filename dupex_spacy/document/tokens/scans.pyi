from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...section import Section
from . import Tokens

CAPITAL: int
SHOUTED: int
AFTER_SPACE: int
AFTER_LINE: int

def shapes_of(sections: Sequence[Section], tokens: Tokens) -> NDArray[np.uint8]: ...
def positions_with(
    symbols: NDArray[np.int32], is_wanted: NDArray[np.uint8]
) -> NDArray[np.int64]: ...
def spelt_at(
    sections: Sequence[Section],
    indices: NDArray[np.intp],
    starts: NDArray[np.int32],
    ends: NDArray[np.int32],
) -> list[str]: ...
