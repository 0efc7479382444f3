"""Which report the flags ask for, and where it goes."""

import os
import sys
import warnings
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace

from ..errors import InputError
from ..reports.files import Report, encoded, write_file, writing
from ..reports.formats import Options, format_of
from .console import clear_status
from .streams import columns, encodable, is_terminal, takes_styles


def settle_format(args: Namespace) -> None:
    """Fill in `args.format` and `args.table`, and refuse flags that this format would ignore."""
    if not args.format:
        args.format = "csv" if args.table and args.output == "-" else format_of(args.output)
    if args.table:
        from ..reports.csv_report import tables

        if args.table not in tables():
            raise InputError(f"there is no table {args.table!r}; choose from {', '.join(tables())}")
    if args.table and args.format != "csv":
        raise InputError(f"--table is for CSV, not {args.format}; add --format csv")
    if args.table == "groups" and args.by is None:
        raise InputError("--table groups needs groups; add --by FIELD")
    if args.patterns and args.format == "csv":
        args.table = args.table or "patterns"
    if args.patterns and args.format not in ("text", "json") and args.table != "patterns":
        warnings.warn("--patterns has no effect on this report; use --format json", stacklevel=1)


def report_options(args: Namespace) -> Options:
    """What the flags, and a terminal that is watching, ask of the report."""
    table = args.table or Options.table
    options = Options(args.top, args.patterns, table, pipeline=args.pipeline, ignore=args.ignore)
    return for_terminal(options, args.output)


def for_terminal(options: Options, output: str) -> Options:
    """With the width and styles of the terminal, if the report goes to one."""
    if output == "-" and is_terminal(sys.stdout):
        return replace(options, width=columns(sys.stdout), styled=takes_styles(sys.stdout))
    return options


def deliver(text: Report, output: str, format: str) -> None:
    """Write to the file that `-o` names, or print."""
    if output != "-":
        write_file(output, text)
    else:
        clear_status()
        (_print_text if format == "text" else _print_data)(text)


def _print_text(text: Report) -> None:
    """Write for a person, in the encoding of standard output."""
    with _printing():
        for piece in encoded(text):
            sys.stdout.write(encodable(piece.decode(), sys.stdout))


def _print_data(text: Report) -> None:
    """Write for a program: UTF-8 with its line ends untouched, whatever the locale."""
    if is_terminal(sys.stdout) or not hasattr(sys.stdout, "buffer"):
        _print_text(text)
        return
    with _printing():
        sys.stdout.flush()
        for data in encoded(text):
            # Under `python -u` the stream is raw, and may take only a part.
            while data:
                data = data[sys.stdout.buffer.write(data) :]


@contextmanager
def _printing() -> Iterator[None]:
    if sys.stdout is None:
        raise InputError("standard output is closed; write to a file with -o")
    # A reader that has seen enough, as `head` does, is no fault and changes no exit status.
    with writing("standard output"), suppress(BrokenPipeError):
        try:
            yield
            sys.stdout.flush()
        except OSError:
            # Otherwise the interpreter would fail on the same bytes again as it exits.
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), sys.stdout.fileno())
            raise
