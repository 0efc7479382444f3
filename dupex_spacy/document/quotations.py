"""Wording that a text only quotes."""

# The characters of the longest quotation that is seen.
_LONGEST = 2000


def is_quoted(text: str, offset: int) -> bool:
    """Whether the offset lies between curly quotes, where the wording is another text's."""
    last = max(text.rfind(mark, max(offset - _LONGEST, 0), offset) for mark in "„“”")
    # German closes a quotation with the mark that opens one in English.
    return last >= 0 and text[last] != "”" and not text[last - 1 : last].isalnum()
