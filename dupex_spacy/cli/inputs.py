"""From the shared flags to sections, a recipe and a result."""

import os
import warnings
from argparse import Namespace
from dataclasses import fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..progress import Progress
from ..section import Section
from ..settings import Settings
from .output import check_target

if TYPE_CHECKING:
    from ..run import Recipe


def files_in_use(args: Namespace) -> list[str]:
    """Every file that the run reads, which no output may replace."""
    from ..readers import input_files

    with warnings.catch_warnings():
        # Reading names the skipped files; once is enough.
        warnings.simplefilter("ignore")
        files = input_files(args.inputs)
    return files + [path for flag in ("config", "ignore") if (path := getattr(args, flag, None))]


def check_output(args: Namespace) -> None:
    """Refuse a bad `-o` before the long run."""
    from ..readers import is_readable

    if args.output == "-":
        return
    check_target(args.output, files_in_use(args))
    target = Path(os.path.realpath(args.output))
    for folder in filter(os.path.isdir, args.inputs):
        if is_readable(target.name) and target.is_relative_to(os.path.realpath(folder)):
            message = f"{args.output} lies in {folder}, so the next run will read it as an input"
            warnings.warn(message, stacklevel=1)


def read_options(args: Namespace) -> dict[str, Any]:
    """The keyword arguments of `read`."""
    return {key: getattr(args, key) for key in ("text_field", "id_field", "encoding", "skip_bad")}


def read_sections(args: Namespace, progress: Progress) -> list[Section]:
    """The sections of all inputs."""
    from ..readers import read

    progress("reading", 0, None)
    sections = read(*args.inputs, **read_options(args))
    if not sections:
        raise InputError(f"no section could be read from {', '.join(args.inputs)}")
    return sections


def prepare(
    args: Namespace, sections: list[Section], progress: Progress
) -> tuple[list[Section], "Recipe"]:
    """The sections after any pipeline has run, and the recipe. Flags override a config."""
    from ..placeholders import Finder
    from ..run import Recipe

    given = {
        field.name: getattr(args, field.name) for field in fields(Settings) if field.name in args
    }
    if args.no_placeholders and args.ent_labels:
        raise InputError("--ent-labels and --no-placeholders contradict each other; drop one")
    if args.config or args.pipeline:
        progress("loading the pipeline", 0, None)
        from ..components import loading

        sections, recipe = loading.prepare(
            sections,
            pipeline=args.pipeline,
            config=args.config,
            lang=given.get("lang"),
            ent_labels=args.ent_labels,
            workers=args.workers,
            progress=progress,
        )
    else:
        if args.ent_labels and sections and not any(section.entities for section in sections):
            raise InputError("--ent-labels needs entities; add --pipeline NAME to find them")
        finder = None if args.no_placeholders else Finder(Settings(**given).lang)
        recipe = Recipe(finder=finder, ent_labels=frozenset(args.ent_labels or ()))
    settings = replace(recipe.settings, **given)
    if "max_failures" in given and settings.search != "paper":
        warnings.warn("--max-failures has no effect without --search paper", stacklevel=1)
    finder = None if args.no_placeholders else recipe.finder
    return sections, replace(recipe, settings=settings, finder=finder)
