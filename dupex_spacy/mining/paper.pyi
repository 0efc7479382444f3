from .model import Symbols
from .pairs import PairedCover
from .score import CodeTable

class PaperSearch:
    cover: PairedCover
    trace: list[float]
    failures: int
    def __init__(self, table: CodeTable, symbols: Symbols) -> None: ...
    def run(self, max_failures: int, work: int) -> bool: ...
