"""`dupex check`: fail on duplication that the baseline lacks."""

import os
import warnings
from argparse import ArgumentParser, Namespace
from dataclasses import replace

from ..errors import InputError
from ..prose import counted
from ..reports.files import check_target, write_file
from .arguments import add_input_arguments, add_mining_arguments, positive
from .console import progress_display, say
from .inputs import files_in_use, mined, recipe_from
from .output import deliver, report_options, settle_format

_FORMATS = ("text", "json", "sarif")
_FOUND_NEW = 1


def add_arguments(parser: ArgumentParser) -> None:
    """The flags of this command."""
    add = parser.add_argument_group("gate").add_argument
    add("--baseline", metavar="FILE", required=True, help="what is known and accepted")
    add("--update", action="store_true", help="write the baseline, accepting all that stands now")
    add("-o", "--output", metavar="FILE", default="-", help="write the findings to this file")
    add("--format", choices=_FORMATS, help="default: by the extension of -o, or else text")
    add("--top", metavar="N", type=positive, help="the first N of each list")
    add_input_arguments(parser)
    add_mining_arguments(parser)
    parser.set_defaults(table=None, patterns=False, by=None, scheduler=None)


def run(args: Namespace) -> int:
    """Write the baseline, or compare the inputs with it."""
    args.inputs = _without_our_files(args)
    return _update(args) if args.update else _check(args)


def _update(args: Namespace) -> int:
    from ..gate.baseline import baseline_of
    from ..gate.inputs import input_counts

    check_target(args.baseline, files_in_use(args))
    if args.output != "-" or args.format:
        warnings.warn("--update writes only the baseline, and no report", stacklevel=1)
    with progress_display() as progress:
        (result,) = mined(args, *recipe_from(args, progress), progress).results
        progress("writing the baseline", 0, None)
        baseline = baseline_of(result, input_counts(result.sections))
        write_file(args.baseline, baseline.text())
    say(
        f"wrote {args.baseline}: {counted(len(baseline.repeats), 'repeated wording')} and "
        f"{counted(len(baseline.variants), 'variant')} in "
        f"{counted(len(result.sections), 'section')}"
    )
    return 0


def _check(args: Namespace) -> int:
    from ..gate import reports
    from ..gate.baseline import load_baseline
    from ..gate.ignore import load_ignore_list
    from ..gate.upgrade import caution
    from ..gate.verdict import judge

    settle_format(args)
    if args.format not in _FORMATS:
        raise InputError(f"{args.output}: check writes no {args.format}; use .txt, .json or .sarif")
    baseline = load_baseline(args.baseline)
    ignored = load_ignore_list(args.ignore) if args.ignore else None
    if args.output != "-":
        check_target(args.output, [*files_in_use(args), args.baseline])
    with progress_display() as progress:
        nlp, recipe = recipe_from(args, progress)
        baseline.require(recipe, args.baseline)
        # The baseline is made of tokens, so the text is read by the rules of its day.
        recipe = replace(
            recipe, settings=replace(recipe.settings, token_rules=baseline.token_rules)
        )
        (result,) = mined(args, nlp, recipe, progress).results
        progress("comparing with the baseline", 0, None)
        verdict = judge(result, baseline, ignored)
    if doubt := caution(verdict.new, verdict.unsure, result.sections, baseline):
        warnings.warn(f"{args.baseline} {doubt}", stacklevel=1)
    report = getattr(reports, f"verdict_{args.format}")(verdict, report_options(args))
    deliver(report, args.output, args.format)
    if args.output != "-":
        say(f"{verdict.new:,} new, {verdict.resolved:,} resolved; see {args.output}")
    return _FOUND_NEW if verdict.new else 0


def _without_our_files(args: Namespace) -> list[str]:
    """The inputs. A baseline or an ignore list that lies in an input folder is no part of it."""
    from ..gate.baseline import looks_like_baseline
    from ..readers import input_files

    # A document named as the baseline by mistake stays an input, and so is not overwritten.
    paths = (looks_like_baseline(args.baseline) and args.baseline, args.ignore)
    ours = {os.path.realpath(path) for path in paths if path}
    ours -= set(map(os.path.realpath, args.inputs))
    folders = [os.path.join(os.path.realpath(path), "") for path in args.inputs]
    if not any(path.startswith(folder) for path in ours for folder in folders):
        return args.inputs
    files = [path for path in input_files(args.inputs) if os.path.realpath(path) not in ours]
    if not files:
        raise InputError(f"no file to check in {', '.join(args.inputs)}")
    return files
