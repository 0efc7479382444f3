from ...section import Block, Number
from .nesting import Provision

def provisions_in(
    text: str, blocks: list[Block], numbers: tuple[Number, ...], number: str
) -> tuple[list[Provision], list[tuple[int, int]]]: ...
def headings_in(text: str, provisions: list[Provision]) -> list[tuple[int, int]]: ...
