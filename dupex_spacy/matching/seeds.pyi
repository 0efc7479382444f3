import numpy as np

class Seeds:
    def __init__(
        self, ids: np.ndarray, starts: np.ndarray, ends: np.ndarray, length: int
    ) -> None: ...
