"""Which report the user asked for, and its writer."""

import sys
import warnings
from argparse import Namespace
from collections.abc import Iterable
from pathlib import PurePath
from typing import TYPE_CHECKING

from ..errors import InputError
from .streams import columns, is_terminal, takes_styles

if TYPE_CHECKING:
    from ..findings.comparison import Comparison
    from ..findings.result import Result
    from ..run import Recipe

FORMATS = ("text", "json", "csv", "html", "sarif")
TABLES = ("phrases", "occurrences", "variants", "families", "refactorings", "groups", "patterns")
_EXTENSIONS = {"": "text", ".txt": "text", ".log": "text", ".htm": "html"}
_EXTENSIONS |= {f".{name}": name for name in FORMATS}


def settle_format(args: Namespace) -> None:
    """Fill in `args.format` and `args.table`, and refuse flags that this format would ignore."""
    if not args.format:
        args.format = "csv" if args.table and args.output == "-" else _format_of(args.output)
    if args.table and args.format != "csv":
        raise InputError(f"--table is for CSV, not {args.format}; add --format csv")
    if args.table == "groups" and args.by is None:
        raise InputError("--table groups needs groups; add --by FIELD")
    if args.patterns and args.format == "csv":
        args.table = args.table or "patterns"
    if args.patterns and args.format not in ("text", "json") and args.table != "patterns":
        warnings.warn("--patterns has no effect on this report; use --format json", stacklevel=1)


def _format_of(path: str) -> str:
    name = path.lower().removesuffix(".gz")
    extension = ".sarif" if name.endswith(".sarif.json") else PurePath(name).suffix
    if extension not in _EXTENSIONS:
        raise InputError(
            f"{path}: no report has the extension {extension}; "
            "use .txt, .json, .csv, .html or .sarif, or add --format"
        )
    return _EXTENSIONS[extension]


def render(
    outcome: "Result | Comparison", recipe: "Recipe", args: Namespace
) -> str | Iterable[str]:
    """The report in `args.format`. Only that format's writer is imported."""
    if args.format == "json":
        from ..reports.json_report import json_pieces

        settings = {
            "placeholders": recipe.finder is not None,
            "ent_labels": sorted(recipe.ent_labels),
            "pipeline": args.pipeline,
            "ignore": args.ignore,
        }
        return json_pieces(outcome, top=args.top, patterns=args.patterns, settings=settings)
    if args.format == "html":
        from ..reports.page import render_html

        return render_html(outcome, top=args.top)
    if args.format == "sarif":
        from ..reports.sarif import render_sarif

        return render_sarif(outcome, top=args.top)
    if args.format == "csv":
        from ..reports.csv_report import csv_pieces

        return csv_pieces(outcome, top=args.top, table=args.table or "phrases")
    from ..reports.terminal import render_text

    options = {"top": args.top, "patterns": args.patterns, "hints": recipe.finder is not None}
    if args.output == "-" and is_terminal(sys.stdout):
        options |= {"width": columns(sys.stdout), "styled": takes_styles(sys.stdout)}
    return render_text(outcome, **options)
