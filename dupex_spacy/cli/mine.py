"""`dupex mine`: from files to a report."""

from argparse import ArgumentParser, Namespace
from contextlib import nullcontext

from ..errors import InputError
from ..reports.formats import FORMATS, report
from .arguments import add_input_arguments, add_mining_arguments, positive
from .console import progress_display
from .inputs import check_output, files_in, judged, recipe_from
from .output import deliver, report_options, settle_format


def add_arguments(parser: ArgumentParser) -> None:
    """The flags of this command."""
    add = parser.add_argument_group("report").add_argument
    add("-o", "--output", metavar="FILE", default="-", help="write to this file")
    add("--format", choices=FORMATS, help="default: by the extension of -o, or else text")
    add("--table", metavar="T", help="a CSV of a kind, such as variants, or occurrences or groups")
    add("--top", metavar="N", type=positive, help="the first N of each list")
    add("--patterns", action="store_true", help="also list the raw patterns of the model")
    add("--by", metavar="FIELD", help="mine each chapter, title, file or other group on its own")
    add(
        "--against",
        metavar="BANK",
        action="append",
        help="judge the inputs by these precedents too; may be repeated",
    )
    add_input_arguments(parser)
    add_mining_arguments(parser)
    add = parser.add_argument_group("several machines").add_argument
    add("--scheduler", metavar="URL", help="run on this Dask cluster, whose workers read the files")


def run(args: Namespace) -> int:
    """Mine the inputs and write the report."""
    from ..findings.phrases.families.clustering import clustering_prepared

    check_output(args)
    settle_format(args)
    if args.format == "docx":
        from ..reports.word import word_file

        # Refused before the long run.
        if args.output == "-":
            raise InputError("a Word file cannot be printed; name the copy with -o COPY.docx")
        word_file(files_in(args.inputs))
    has_every_kind = args.format in ("text", "json", "html", "docx")
    with clustering_prepared() if has_every_kind else nullcontext():
        _mine(args, has_every_kind)
    return 0


def _mine(args: Namespace, has_every_kind: bool) -> None:
    from ..findings.kinds import KINDS

    ignored = None
    if args.ignore:
        from ..gate.ignore import load_ignore_list

        ignored = load_ignore_list(args.ignore)
    # Some kinds are found when first asked for, and after an ignore list they are found anew.
    kinds = KINDS if has_every_kind else []
    with progress_display() as progress:
        outcome = judged(args, *recipe_from(args, progress), progress, [] if ignored else kinds)
        outcome = ignored.apply(outcome) if ignored else outcome
        for kind in kinds:
            outcome.findings(kind, progress)
        progress("writing the report", 0, None)
        deliver(report(outcome, args.format, report_options(args)), args.output, args.format)
