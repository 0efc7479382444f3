"""`dupex compare`: from two documents to their redline."""

from argparse import ArgumentParser, Namespace

from ..errors import InputError
from ..reports.formats import REDLINE_FORMATS, Options, format_of, redline_writer
from ..settings import DEFAULTS
from .arguments import add_reading_arguments
from .console import progress_display
from .inputs import check_output, read_sections
from .output import deliver, for_terminal

USAGE = "FIRST SECOND"


def add_arguments(parser: ArgumentParser) -> None:
    """The flags of this command."""
    add = parser.add_argument
    add("inputs", nargs="+", metavar=USAGE, help="each a file, folder or archive, or - for one")
    add("-o", "--output", metavar="FILE", default="-", help="write to this file")
    add("--format", choices=REDLINE_FORMATS, help="default: by the extension of -o, or else text")
    add("--lang", metavar="L", default=DEFAULTS.lang, help="the language of the text, such as de")
    add_reading_arguments(parser)


def run(args: Namespace) -> int:
    """Compare the two inputs and write the report. That they differ is no failure."""
    from ..api import recipe_in
    from ..findings.redline.find import find_redline

    if len(args.inputs) != 2:
        raise InputError(f"compare takes two documents, FIRST and SECOND, not {len(args.inputs)}")
    if args.inputs == ["-", "-"]:
        raise InputError("standard input can be only one of the two documents; name a file")
    format = args.format or format_of(args.output)
    render, recipe = redline_writer(format), recipe_in(args.lang)
    check_output(args)
    with progress_display() as progress:
        first, second = (read_sections([path], args, progress) for path in args.inputs)
        redline = find_redline(first, second, recipe, progress)
        deliver(render(redline, for_terminal(Options(), args.output)), args.output, format)
    return 0
