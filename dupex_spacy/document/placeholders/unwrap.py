"""Take line wrapping out of a text, so that no rule has to know of it."""

import re

from ...characters import Normalised, replaced

_GAP = re.compile("  +")


def unwrap(text: str) -> Normalised:
    """Turn each run of white space in a normalised text into one character.

    That is "\\n" where the run holds a blank line, and " " everywhere else.
    """
    flat = text.replace("\n", " ")
    if "  " not in flat:
        return Normalised(flat)
    return replaced(flat, _GAP, lambda gap: "\n" if text.count("\n", *gap.span()) > 1 else " ")
