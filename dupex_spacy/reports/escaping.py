"""Keep users' text from acting on the terminal or the program that shows it."""

import json
import re
from typing import Any

from ..prose import flat

# Control characters, line separators, marks that reorder a line, and halves of surrogate pairs.
_ACTIVE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, default=str).encode


def escaped(text: str) -> str:
    """The text with each control character spelt out, as in `\\x1b`."""
    return text if text.isprintable() else _ACTIVE.sub(lambda m: ascii(m[0])[1:-1], text)


def one_line(text: str) -> str:
    """The same, with a single space for each run of spaces and line ends."""
    return escaped(flat(text))


def json_line(value: Any) -> str:
    """JSON on one line. It keeps "§" readable and escapes all that a terminal would obey."""
    line = _encode(value)
    return line if line.isprintable() else _ACTIVE.sub(lambda m: f"\\u{ord(m[0]):04x}", line)
