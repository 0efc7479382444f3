"""From the shared flags to sections, a recipe and a result."""

import gc
import os
import warnings
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..progress import Progress
from ..reports.files import check_target
from ..section import Section
from ..settings import DEFAULTS, Settings

if TYPE_CHECKING:
    from ..document.tokens.recipe import Recipe
    from ..findings.finding import Kind
    from ..findings.result import Outcome

# The entities that name a party or a place, in the common label schemes.
_NAMES = ("PERSON", "PER", "ORG", "GPE", "LOC")


def files_in_use(args: Namespace) -> list[str]:
    """Every file that the run reads, which no output may replace."""
    others = (getattr(args, flag, None) for flag in ("config", "ignore"))
    return [*files_in(_paths(args)), *filter(None, others)]


def files_in(paths: list[str]) -> list[str]:
    """Without a warning of those that are skipped, since reading gives one."""
    from ..readers import input_files

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return input_files(paths)


def _paths(args: Namespace) -> list[str]:
    return [*args.inputs, *(getattr(args, "against", None) or ())]


def check_output(args: Namespace) -> None:
    """Refuse a bad `-o` before the long run."""
    from ..readers import is_readable

    if args.output == "-":
        return
    check_target(args.output, files_in_use(args))
    target = Path(os.path.realpath(args.output))
    for folder in filter(os.path.isdir, _paths(args)):
        if is_readable(target.name) and target.is_relative_to(os.path.realpath(folder)):
            message = f"{args.output} lies in {folder}, so the next run will read it as an input"
            warnings.warn(message, stacklevel=1)


def read_options(args: Namespace) -> dict[str, Any]:
    """The keyword arguments of `read`."""
    return {key: getattr(args, key) for key in ("text_field", "id_field", "encoding", "skip_bad")}


def read_sections(paths: list[str], args: Namespace, progress: Progress) -> list[Section]:
    """Their sections, read as the flags say."""
    from ..readers import read

    progress("reading", 0, None)
    sections = read(*paths, **read_options(args))
    if not sections:
        raise InputError(f"no section could be read from {', '.join(paths)}")
    return sections


def recipe_from(args: Namespace, progress: Progress) -> tuple[Any, "Recipe"]:
    """Any pipeline, and the recipe. Flags override a config."""
    from ..api import fresh_recipe
    from ..document.placeholders import Finder
    from ..document.tokens.recipe import Recipe

    given = {name: getattr(args, name) for name in DEFAULTS.chosen() if name in args}
    if args.no_placeholders and args.ent_labels:
        raise InputError("--ent-labels and --no-placeholders contradict each other; drop one")
    nlp, labels = None, args.ent_labels
    if args.config or args.pipeline:
        progress("loading the pipeline", 0, None)
        from ..components.loading import has_ours, load_pipeline

        nlp = load_pipeline(args.pipeline, args.config, given.get("lang"), labels)
        recipe = fresh_recipe(nlp)
        labels = labels or (recipe.ent_labels if has_ours(nlp) else _NAMES)
    else:
        recipe = Recipe(finder=None if args.no_placeholders else Finder(Settings(**given).lang))
    settings = replace(recipe.settings, **given)
    if "max_failures" in given and settings.search != "paper":
        warnings.warn("--max-failures has no effect without --search paper", stacklevel=1)
    finder = None if args.no_placeholders else recipe.finder
    return nlp, replace(
        recipe, settings=settings, finder=finder, ent_labels=frozenset(labels or ())
    )


def judged(
    args: Namespace, nlp: Any, recipe: "Recipe", progress: Progress, further: Sequence["Kind"] = ()
) -> "Outcome":
    """Mine the inputs against any bank. That is read first, so that a fault in it shows at once."""
    from ..api import bank_of
    from ..readers import read
    from ..run import against_bank

    if not args.against:
        return mined(args, nlp, recipe, progress, further)
    progress("reading the bank", 0, None)
    workers = args.workers or 1
    bank = bank_of(read(*args.against, **read_options(args)), nlp, recipe, workers, progress)
    return against_bank(mined(args, nlp, recipe, progress), bank, recipe, workers, progress)


def mined(
    args: Namespace, nlp: Any, recipe: "Recipe", progress: Progress, further: Sequence["Kind"] = ()
) -> "Outcome":
    """Read and mine the inputs, here or on a cluster."""
    from ..api import mine_inputs
    from ..findings.groups import grouped

    run = partial(mine_inputs, by=args.by, client=args.scheduler, progress=progress)
    needs_entities = args.ent_labels and nlp is None
    if args.scheduler and not recipe.needs_docs:
        outcome = run(args.inputs, nlp, recipe, read_options=read_options(args))
        if needs_entities and not any(section.entities for section in outcome.sections):
            warnings.warn("on a cluster, only .spacy inputs have entities", stacklevel=1)
        return outcome
    sections = read_sections(args.inputs, args, progress)
    if needs_entities and not any(section.entities for section in sections):
        raise InputError("--ent-labels needs entities; add --pipeline NAME to find them")
    if args.by is not None and recipe.components:
        # A misspelt field should not cost a run of the pipeline.
        grouped(sections, args.by)
    if args.by is None and not recipe.components:
        # Readers, pipelines and groups leave cycles behind; all that is left to do leaves none.
        gc.disable()
    return run(sections, nlp, recipe, workers=args.workers or 1, further=further)
