"""Take line wrapping out of a text, so that no rule has to know of it."""

import re

from ..characters import Normalised

_GAP = re.compile("  +")


def unwrap(text: str) -> Normalised:
    """Turn each run of white space in a normalised text into one character.

    That is "\\n" where the run holds a blank line, and " " everywhere else.
    """
    flat = text.replace("\n", " ")
    result = Normalised(flat)
    if "  " not in flat:
        return result
    pieces = []
    done = length = 0
    for gap in _GAP.finditer(flat):
        start, end = gap.span()
        pieces += [flat[done:start], "\n" if text.count("\n", start, end) > 1 else " "]
        length += start - done + 1
        done = end
        result.starts.append(length - 1)
        result.ends.append(length)
        result.original_starts.append(start)
        result.original_ends.append(end)
    result.text = "".join(pieces) + flat[done:]
    return result
