"""Wording that a text only quotes."""

# The characters of the longest quotation that is seen.
_LONGEST = 2000


def is_quoted(text: str, offset: int) -> bool:
    """Whether the offset lies between curly quotes, where the wording is another text's."""
    low = max(offset - _LONGEST, 0)
    return text.rfind("“", low, offset) > text.rfind("”", low, offset)
