"""Which report the user asked for, and its writer."""

from argparse import Namespace
from collections.abc import Iterable
from pathlib import PurePath
from typing import TYPE_CHECKING

from ..errors import InputError

if TYPE_CHECKING:
    from ..analysis.comparison import Comparison
    from ..analysis.result import Result

FORMATS = ("text", "json", "csv", "html", "sarif")
_EXTENSIONS = {"": "text", ".txt": "text", ".log": "text", ".htm": "html"}
_EXTENSIONS |= {f".{name}": name for name in FORMATS}


def format_of(path: str) -> str:
    """The format that a file's name stands for."""
    name = path.lower().removesuffix(".gz")
    extension = ".sarif" if name.endswith(".sarif.json") else PurePath(name).suffix
    if extension not in _EXTENSIONS:
        raise InputError(
            f"{path}: no report has the extension {extension}; "
            "use .txt, .json, .csv, .html or .sarif, or add --format"
        )
    return _EXTENSIONS[extension]


def render(outcome: "Result | Comparison", args: Namespace) -> str | Iterable[str]:
    """The report in `args.format`. Only that format's writer is imported."""
    if args.format == "json":
        from ..reports.json_report import json_pieces

        return json_pieces(outcome, top=args.top, patterns=args.patterns)
    if args.format == "html":
        from ..reports.page import render_html

        return render_html(outcome, top=args.top)
    if args.format == "sarif":
        from ..reports.sarif import render_sarif

        return render_sarif(outcome, top=args.top)
    from ..reports.terminal import render_text

    return render_text(outcome, top=args.top)
