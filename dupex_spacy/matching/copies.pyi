import numpy as np

from .links import Links

def whole_copies(links: Links, sizes: np.ndarray) -> list[tuple[int, int, int, int]]: ...
