"""The formats of a report, their options, and the writer of each."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import import_module
from pathlib import PurePath
from typing import TYPE_CHECKING

from ..errors import InputError
from .files import Report

if TYPE_CHECKING:
    from ..findings.redline.redline import Redline
    from ..findings.result import Outcome

# The module that has each format's `render_<format>`. Only the one in use is imported.
FORMATS = {
    "text": "terminal",
    "json": "json_report",
    "csv": "csv_report",
    "html": "page",
    "sarif": "sarif",
    "docx": "word",
}
REDLINE_FORMATS = {"text": "redline_text", "json": "redline_json", "html": "page.redline"}
_EXTENSIONS = {"": "text", ".txt": "text", ".log": "text", ".htm": "html"}
_EXTENSIONS |= {f".{name}": name for name in FORMATS}


@dataclass(frozen=True)
class Options:
    """Each format takes those that mean something to it."""

    # The first so many of each list.
    top: int | None = None
    # Also list the raw patterns of the model.
    patterns: bool = False
    table: str = "phrases"
    width: int = 100
    styled: bool = False
    # The flags of the command that a result does not hold.
    pipeline: str | None = None
    ignore: str | None = None


def format_of(path: str) -> str:
    """The format that a file's extension asks for."""
    name = path.lower().removesuffix(".gz")
    extension = ".sarif" if name.endswith(".sarif.json") else PurePath(name).suffix
    if extension not in _EXTENSIONS:
        raise InputError(
            f"{path}: no report has the extension {extension}; "
            "use .txt, .json, .csv, .html, .sarif or .docx, or add --format (format= in Python)"
        )
    return _EXTENSIONS[extension]


def report(outcome: "Outcome", format: str, options: Options) -> Report:
    """The report, whole or in pieces."""
    if format not in FORMATS:
        raise InputError(f"there is no format {format!r}; choose from {', '.join(FORMATS)}")
    module = import_module(f"{__package__}.{FORMATS[format]}")
    return getattr(module, f"render_{format}")(outcome, options)


def redline_writer(format: str) -> Callable[["Redline", Options], str | Iterable[str]]:
    """What gives the report of a redline."""
    if format not in REDLINE_FORMATS:
        choices = ", ".join(REDLINE_FORMATS)
        raise InputError(f"a redline has no format {format!r}; choose from {choices}")
    return getattr(import_module(f"{__package__}.{REDLINE_FORMATS[format]}"), f"render_{format}")
