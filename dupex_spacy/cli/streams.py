"""What a standard stream can show."""

import codecs
import os
import unicodedata
from typing import TextIO

_COLUMNS = 100
_STAND_INS = {"§": "s.", "¶": "para.", "€": "EUR", "£": "GBP", "ß": "ss", "×": "x"}
_STAND_INS |= dict.fromkeys("‘’‚", "'") | dict.fromkeys("“”„«»", '"') | dict.fromkeys("‐‑–—−", "-")


def is_terminal(stream: TextIO | None) -> bool:
    """Whether a person is watching the stream."""
    return stream is not None and not stream.closed and stream.isatty()


def columns(stream: TextIO) -> int:
    """The width of the terminal behind the stream."""
    if (given := os.environ.get("COLUMNS", "")).isdecimal() and int(given):
        return int(given)
    try:
        return os.get_terminal_size(stream.fileno()).columns or _COLUMNS
    except (OSError, ValueError):
        return _COLUMNS


def takes_styles(stream: TextIO) -> bool:
    """Whether bold and dim type will show, and are wanted."""
    term = os.environ.get("TERM") or os.environ.get("WT_SESSION") or "dumb"
    return is_terminal(stream) and term != "dumb" and not os.environ.get("NO_COLOR")


def encodable(text: str, stream: TextIO) -> str:
    """The text with a stand-in for each character that the stream's encoding lacks."""
    encoding = stream.encoding or "utf-8"
    return text.encode(encoding, "dupex_stand_in").decode(encoding)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _STAND_INS.get(character) or plain or "?", error.start + 1


codecs.register_error("dupex_stand_in", _stand_in)
