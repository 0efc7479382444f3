from .words import Words

class Fitter:
    def __init__(self, words: Words) -> None: ...
