"""`dupex mine`: from files to a report."""

import warnings
from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from ..errors import InputError
from ..progress import Progress
from .arguments import add_input_arguments, add_mining_arguments, positive
from .console import progress_display
from .formats import FORMATS, TABLES, render, settle_format
from .inputs import check_output, prepare, read_options, read_sections
from .output import print_data, print_text, write_file

if TYPE_CHECKING:
    from ..findings.comparison import Comparison
    from ..findings.result import Result
    from ..run import Recipe


def add_arguments(parser: ArgumentParser) -> None:
    """The flags of this command."""
    add = parser.add_argument_group("report").add_argument
    add("-o", "--output", metavar="FILE", default="-", help="write to this file")
    add("--format", choices=FORMATS, help="default: by the extension of -o, or else text")
    add("--table", choices=TABLES, metavar="T", help=f"what a CSV lists: {', '.join(TABLES)}")
    add("--top", metavar="N", type=positive, help="the first N of each list")
    add("--patterns", action="store_true", help="also list the raw patterns of the model")
    add("--by", metavar="FIELD", help="mine each chapter, title, file or other group on its own")
    add_input_arguments(parser)
    add_mining_arguments(parser)
    add = parser.add_argument_group("several machines").add_argument
    add("--scheduler", metavar="URL", help="run on this Dask cluster, whose workers read the files")


def run(args: Namespace) -> int:
    """Mine the inputs and write the report."""
    check_output(args)
    settle_format(args)
    with progress_display() as progress:
        outcome, recipe = _outcome(args, progress)
        if args.format in ("text", "json", "html"):
            _analyse(outcome, progress)
        progress("writing the report", 0, None)
        report = render(outcome, recipe, args)
        if args.output != "-":
            write_file(args.output, report)
            return 0
    (print_text if args.format == "text" else print_data)(report)
    return 0


def _analyse(outcome: "Result | Comparison", progress: Progress) -> None:
    """A result works these out when first asked. Asking here lets each show as a stage."""
    from ..reports.figures import results_of

    results = results_of(outcome)
    for stage, name in (("grouping phrases", "families"), ("drafting definitions", "refactorings")):
        for done, result in enumerate(results):
            progress(stage, done, len(results) if len(results) > 1 else None)
            getattr(result, name)


def _outcome(args: Namespace, progress: Progress) -> tuple["Result | Comparison", "Recipe"]:
    if not args.ignore:
        return _mined(args, progress)
    from ..gate.ignore import load_ignore_list

    ignored = load_ignore_list(args.ignore)
    outcome, recipe = _mined(args, progress)
    return ignored.apply(outcome, recipe), recipe  # type: ignore[type-var]


def _mined(args: Namespace, progress: Progress) -> tuple["Result | Comparison", "Recipe"]:
    from ..findings.comparison import grouped
    from ..run import mine_groups, mine_sections

    if args.scheduler:
        return _mined_on_cluster(args, progress)
    sections = read_sections(args, progress)
    if args.by is not None and args.pipeline:
        # A misspelt field should not cost a run of the pipeline.
        grouped(sections, args.by)
    sections, recipe = prepare(args, sections, progress)
    if args.by is not None:
        return mine_groups(sections, args.by, recipe, args.workers, progress), recipe
    return mine_sections(sections, recipe, args.workers, progress), recipe


def _mined_on_cluster(
    args: Namespace, progress: Progress
) -> tuple["Result | Comparison", "Recipe"]:
    if args.pipeline:
        raise InputError(
            "--pipeline does not run on a cluster; "
            "run `spacy apply` first and give its .spacy files as input"
        )
    from ..cluster import mine_on_cluster

    _, recipe = prepare(args, [], progress)
    if recipe.ent_labels:
        warnings.warn("on a cluster, only .spacy inputs have entities", stacklevel=1)
    outcome = mine_on_cluster(
        args.inputs,
        recipe,
        args.scheduler,
        by=args.by,
        read_options=read_options(args),
        progress=progress,
    )
    return outcome, recipe
