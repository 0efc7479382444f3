"""What every reader is given: the bytes of one file, and the user's options."""

import codecs
import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256
from pathlib import PurePath
from typing import TextIO

from ..errors import InputError
from .decoding import find_encoding

# For a file, and for all that an archive unpacks to. The largest Code title is a tenth of it.
MAX_BYTES = 1_000_000_000
MAX_ARCHIVE_DEPTH = 3
MAX_NESTING = 250
_TEXT_NAMES = (
    *("text", "content", "body", "full_text", "fulltext", "section_text", "clause_text"),
    *("contents", "wording", "provision"),
)


class BlankError(InputError):
    """A file has nothing in it, which among other files is worth only a warning."""


@dataclass
class Options:
    """The options of one call of `read`, and the faults that it has skipped."""

    text_field: str | None = None
    id_field: str | None = None
    encoding: str | None = None
    skip_bad: bool = False
    faults: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        try:
            "a".encode(self.encoding or "utf-8")
        except LookupError:
            raise InputError(
                f"--encoding {self.encoding} is unknown; use a name such as utf-8 or cp1252"
            ) from None
        self.encoding = self.encoding and codecs.lookup(self.encoding).name

    @property
    def text_names(self) -> tuple[str, ...]:
        """The names under which a record may hold its text, by falling preference."""
        return (self.text_field,) if self.text_field else _TEXT_NAMES

    @contextmanager
    def skipping(self, *, is_alone: bool = True) -> Iterator[None]:
        """Note a bad file and go on, if the user asked for that or it is a blank among others."""
        try:
            yield
        except InputError as error:
            if not self.skip_bad and (is_alone or not isinstance(error, BlankError)):
                raise
            self.faults.append(str(error))


@dataclass
class Source:
    """One file, or one member of an archive."""

    name: str
    data: bytes
    options: Options
    # The bytes of a file by its path from this one, if there is such a file.
    beside: Callable[[str], bytes | None] = lambda path: None

    @classmethod
    def of_text(cls, name: str, text: str) -> "Source":
        return cls(name, text.encode("utf-8", "replace"), Options(encoding="utf-8"))

    @property
    def label(self) -> str:
        """The name in messages."""
        return "standard input" if self.name == "-" else self.name

    @property
    def suffix(self) -> str:
        return format_suffix(self.name)

    @property
    def digest(self) -> str:
        """Of its bytes, and of the field that is read, since a table may hold two texts."""
        digest = sha256(self.data)
        digest.update(ascii(self.options.text_field or "").encode())
        return digest.hexdigest()[:32]

    @cached_property
    def encoding(self) -> str:
        return find_encoding(self.data, self.label, self.options.encoding)

    def stream(self) -> TextIO:
        """The decoded text, in which every line ends in "\\n"."""
        return io.TextIOWrapper(io.BytesIO(self.data), self.encoding)

    def text(self) -> str:
        return self.stream().read().lstrip("\ufeff")

    def as_part(self) -> "Source":
        """A part of a document states its own encoding, whatever --encoding says of other files."""
        return Source(self.name, self.data, Options())

    def warn(self, cause: str) -> None:
        warnings.warn(f"{self.label} {cause}", stacklevel=2)

    def blank(self, cause: str) -> BlankError:
        return BlankError(f"{self.label} {cause}")

    def error(self, cause: str, line: int | None = None) -> InputError:
        place = f", line {line}:" if line else ""
        return InputError(f"{self.label}{place} {' '.join(cause.split())}")


def format_suffix(name: str) -> str:
    """The extension that tells the format: ".jsonl" for "A.JSONL.gz"."""
    return PurePath(name.lower().removesuffix(".gz")).suffix
