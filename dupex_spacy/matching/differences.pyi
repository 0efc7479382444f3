from .words import Words

OPENS: int
ENDS: int

def differences(
    words: Words, usual: tuple[int, int], found: tuple[int, int], are_tiles: bool = False
) -> tuple[int, list[tuple[int, int, int, int, int, int]]]: ...
