"""`dupex read`: the sections as the miner sees them."""

from argparse import ArgumentParser, Namespace

from ..reports.escaping import json_line
from .arguments import add_input_arguments
from .console import progress_display
from .inputs import check_output, read_sections
from .output import deliver


def add_arguments(parser: ArgumentParser) -> None:
    """The flags of this command."""
    add_input_arguments(parser)
    parser.add_argument("-o", "--output", metavar="FILE", default="-", help="write to this file")


def run(args: Namespace) -> int:
    """Print one line of JSON for each section."""
    from ..readers import to_record

    check_output(args)
    with progress_display() as progress:
        sections = read_sections(args.inputs, args, progress)
    lines = (json_line(to_record(section)) + "\n" for section in sections)
    deliver(lines, args.output, "json")
    return 0
