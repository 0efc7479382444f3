from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...section import Section
from ...tokens import Tokens

CAPITAL: int
SHOUTED: int
AFTER_SPACE: int
AFTER_LINE: int

def shapes_of(sections: Sequence[Section], tokens: Tokens) -> NDArray[np.uint8]: ...
