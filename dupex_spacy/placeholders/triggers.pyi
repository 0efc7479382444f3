from collections.abc import Iterable, Sequence

from ..section import Range
from .rules import Rule

class Triggers:
    def __init__(self, keys_by_rule: Sequence[Iterable[str]]) -> None: ...
    def scan(self, string: str, rules: list[Rule]) -> list[Range]: ...
