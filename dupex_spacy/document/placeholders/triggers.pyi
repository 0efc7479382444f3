from collections.abc import Iterable, Sequence

from ...lang.rules import Rule
from ...section import Range

class Triggers:
    def __init__(self, keys_by_rule: Sequence[Iterable[str]]) -> None: ...
    def scan(self, string: str, rules: list[Rule]) -> list[Range]: ...
