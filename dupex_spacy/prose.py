"""Counts and quotations as they stand in a sentence."""

from .strings import is_flat


def counted(count: int, noun: str, plural: str = "") -> str:
    """As in "1 copy" and "1,200 copies"."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def times(count: int) -> str:
    """As in "once" and "1,200 times"."""
    return {1: "once", 2: "twice"}.get(count, f"{count:,} times")


def head(text: str, room: int) -> str:
    """The start of the text, cut at a space where there is one."""
    if len(text) <= room:
        return text
    kept = text[: max(room - 1, 0)]
    return f"{(kept.rpartition(' ')[0] or kept[:-1]).rstrip()} …"


def tail(text: str, room: int) -> str:
    """The end of the text, cut at a space where there is one."""
    return head(text[::-1], room)[::-1]


def flat(text: str) -> str:
    """The text with a single space for each run of spaces and line ends, and none at its edges."""
    return text if is_flat(text) else " ".join(text.split())


def spaced(text: str) -> str:
    """The same, but it keeps a space at either edge."""
    return flat(f".{text}.")[1:-1]
