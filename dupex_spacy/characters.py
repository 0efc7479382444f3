"""One spelling for characters that differ only by keyboard, font or file format."""

import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import regex

from .strings import unusual_characters

_LOOKALIKES = {
    "'": "‘’‚‛‹›ʼ′´`",
    '"': "“”„‟«»″",
    "-": "‐‑‒–—―−⸺⸻﹘﹣",
    "/": "⁄∕",
    "\n": "\r\v\f\x85\u2028\u2029",
    "...": "…",
}
_PLAIN = {odd: plain for plain, odds in _LOOKALIKES.items() for odd in odds}


@dataclass(slots=True)
class Normalised:
    """A text in plain characters, and the way back to offsets in the original."""

    text: str
    # One entry for each replacement that changed the length: its range here and in the original.
    starts: list[int] = field(default_factory=list)
    ends: list[int] = field(default_factory=list)
    original_starts: list[int] = field(default_factory=list)
    original_ends: list[int] = field(default_factory=list)

    @property
    def shifted(self) -> bool:
        """Whether any offset differs from the original's."""
        return bool(self.starts)

    def original_start(self, start: int) -> int:
        """Where a range that starts at `start` starts in the original."""
        i = bisect_right(self.starts, start) - 1
        if i < 0:
            return start
        if start < self.ends[i]:
            return self.original_starts[i]
        return self.original_ends[i] + start - self.ends[i]

    def original_end(self, end: int) -> int:
        """Where a range that ends at `end` ends in the original."""
        i = bisect_left(self.starts, end) - 1
        return end if i < 0 else self.original_ends[i] + max(end - self.ends[i], 0)

    def offset_of(self, original: int) -> int:
        """The offset here of an offset in the original."""
        i = bisect_left(self.original_starts, original) - 1
        return original if i < 0 else self.ends[i] + max(original - self.original_ends[i], 0)


def normalise(text: str) -> Normalised:
    """Straighten quotes, dashes, spaces and line ends; compose accents; drop invisible marks.

    The only white space left is " " and "\\n". Case is kept.
    """
    if "\r" in text:
        text = text.replace("\r\n", " \n")
    resized = False
    for character in unusual_characters(text):
        plain = _plain(character)
        if len(plain) != 1 or unicodedata.category(character).startswith("M"):
            resized = True
        elif plain != character:
            text = text.replace(character, plain)
    return replaced(text, _RESIZABLE, _plain_run) if resized else Normalised(text)


@cache
def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    category = unicodedata.category(character)
    if category in ("Zs", "Cc"):
        return " "
    if category == "Cf" or "\ufe00" <= character <= "\ufe0f":
        return ""
    if category == "Cs":
        return "\ufffd"
    # Ligatures and full-width forms only: NFKC at large would turn "m²" into "m2".
    if "\ufb00" <= character <= "\ufb06" or "\uff01" <= character <= "\uff5e":
        return unicodedata.normalize("NFKC", character)
    return unicodedata.normalize("NFC", character)


# A soft hyphen at a line end takes the line end with it.
_RESIZABLE = regex.compile(r"\xad *\n *|\P{M}?\p{M}+|[^\x00-\x7f]")


def _plain_run(match: regex.Match[str]) -> str:
    return unicodedata.normalize("NFC", "".join(map(_plain, match[0].rstrip(" \n") or match[0])))


def replaced(text: str, pattern: Any, replacement: Callable[[Any], str]) -> Normalised:
    """As `pattern.sub(replacement, text)`, with the way back. The pattern is `re` or `regex`."""
    result = Normalised("")
    pieces = []
    done = length = 0
    for match in pattern.finditer(text):
        if (new := replacement(match)) == match[0]:
            continue
        start, end = match.span()
        pieces += [text[done:start], new]
        length += start - done + len(new)
        done = end
        result.starts.append(length - len(new))
        result.ends.append(length)
        result.original_starts.append(start)
        result.original_ends.append(end)
    result.text = "".join(pieces) + text[done:]
    return result


def is_placeholder(token: str) -> bool:
    """Whether it is a token such as "{date}"; a brace in the text is a token of its own."""
    return len(token) > 1 and token[0] == "{"


def is_word(token: str) -> bool:
    """Whether it is a word, a number or a placeholder, and not a punctuation mark."""
    return len(token) > 1 or token.isalnum()
