from .seeds import Seeds
from .words import Words

SEED: int

class Links:
    words: Words
    def __init__(self, words: Words, known: Seeds | None = None, within: bool = True) -> None: ...
