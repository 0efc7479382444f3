from .words import Words

class Links:
    def __init__(self, words: Words) -> None: ...
