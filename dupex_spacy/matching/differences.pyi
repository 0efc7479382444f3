from .words import Words

def differences(
    words: Words, start: int, end: int, other_start: int, other_end: int
) -> tuple[int, list[tuple[int, int, int, int, int, int]]]: ...
