"""`mine`, `compare` and `write`, for those who want a result and no Docs."""

import os
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, overload

from .components.inputs import check_many, document_of, sections_of
from .cores import allowed_cores, offering
from .document.placeholders import Finder
from .document.tokens.recipe import Recipe
from .errors import InputError
from .findings.finding import Kind
from .findings.redline.find import find_redline
from .findings.redline.redline import Redline
from .findings.result import Comparison, Outcome, Result, bank_sections
from .progress import Progress, silent
from .reports.files import check_target, write_file
from .reports.formats import Options, format_of, redline_writer, report
from .run import against_bank, mine_groups, mine_sections
from .section import Section
from .settings import DEFAULTS, Settings

if TYPE_CHECKING:
    from distributed import Client
    from spacy.language import Language
    from spacy.tokens import Doc

    Inputs = Iterable[str | Section | Doc | Path]


@overload
def mine(
    texts_or_sections: "Inputs",
    nlp: "Language | None" = ...,
    n_process: int = ...,
    *,
    against: "Inputs | None" = ...,
    by: None = ...,
    client: "Client | None" = ...,
) -> Result: ...


@overload
def mine(
    texts_or_sections: "Inputs",
    nlp: "Language | None" = ...,
    n_process: int = ...,
    *,
    against: "Inputs | None" = ...,
    by: str,
    client: "Client | None" = ...,
) -> Comparison: ...


def mine(
    texts_or_sections: "Inputs",
    nlp: "Language | None" = None,
    n_process: int = 1,
    *,
    against: "Inputs | None" = None,
    by: str | None = None,
    client: "Client | None" = None,
) -> Result | Comparison:
    """Mine texts, sections, Docs or `Path`s as one corpus. A text or Doc has its index as its id.

    `nlp` gives the settings of our components, and its other components run first. `n_process`
    does not change the result. `by` mines each group of a field on its own. `client` is a Dask
    client, whose workers read any paths themselves. `against` is a bank of precedents: it judges
    the clones and variants too, and no finding lies in it.
    """
    check_many(texts_or_sections, "mine")
    workers = _workers(n_process)
    recipe = Recipe(finder=Finder()) if nlp is None else fresh_recipe(nlp)
    with offering(workers):
        bank = None if against is None else bank_of(against, nlp, recipe, workers)
        outcome = mine_inputs(texts_or_sections, nlp, recipe, by=by, client=client, workers=workers)
        return against_bank(outcome, bank, recipe, workers) if bank else outcome


def compare(
    first: "str | Path | Inputs", second: "str | Path | Inputs", *, lang: str = DEFAULTS.lang
) -> Redline:
    """The redline of two documents, each a text, a `Path` or a list of sections."""
    return find_redline(document_of(first, "first"), document_of(second, "second"), recipe_in(lang))


def recipe_in(lang: str) -> Recipe:
    """The default recipe for a language."""
    return Recipe(Settings(lang=lang), Finder(lang))


def write(
    result: Outcome | Redline, path: str | os.PathLike[str], *, format: str | None = None
) -> None:
    """Write a report as the command does: "text", "json", "csv", "html", "sarif" or "docx".

    Without `format`, the extension decides. A file that was mined is never overwritten.
    """
    if not isinstance(result, Outcome | Redline):
        raise InputError(f"write takes what mine gives, or compare, not a {type(result).__name__}")
    if isinstance(result, Outcome) and not result.results:
        raise InputError("there is nothing to write: no group was mined")
    path = os.fspath(path)
    read = [*result.sections, *(() if isinstance(result, Redline) else bank_sections(result))]
    check_target(path, {file for s in read for file in (s.file, s.read_from) if file})
    if isinstance(result, Redline):
        write_file(path, redline_writer(format or format_of(path))(result, Options()))
    else:
        write_file(path, report(result, format or format_of(path), Options()))


def fresh_recipe(nlp: "Language") -> Recipe:
    """The recipe of a pipeline whose fitted model, if any, will not be used."""
    from .components.recipes import miner_of, recipe_of

    miner = miner_of(nlp)
    if miner and miner.fitted_rules:
        warnings.warn(
            "the pipeline's fitted phrases are not used, since this text is mined afresh; "
            "to mark them in it, use nlp.pipe or `spacy apply`",
            stacklevel=3,
        )
    return recipe_of(nlp, miner)


def bank_of(
    inputs: Iterable[Any],
    nlp: "Language | None",
    recipe: Recipe,
    workers: int = 1,
    progress: Progress = silent,
) -> list[Section]:
    """The sections of a bank, read as a draft's are."""
    check_many(inputs, "against")
    sections = sections_of(inputs, nlp, recipe, workers, progress)
    if not any(section.text.strip() for section in sections):
        raise InputError("the bank is empty; give it the precedents to judge the draft by")
    return sections


def mine_inputs(
    inputs: Iterable[Any],
    nlp: "Language | None",
    recipe: Recipe,
    *,
    by: str | None = None,
    client: "Client | str | None" = None,
    workers: int = 1,
    progress: Progress = silent,
    read_options: dict[str, Any] | None = None,
    further: Sequence[Kind] = (),
) -> Outcome:
    """What `mine` and the command share. With `read_options`, the inputs are paths for workers."""
    if client is None:
        sections = sections_of(inputs, nlp, recipe, workers, progress)
        if by is None:
            return mine_sections(sections, recipe, workers, progress, further)
        return mine_groups(sections, by, recipe, workers, progress)
    from .cluster import mine_on_cluster

    inputs = list(inputs)
    are_paths = read_options or all(isinstance(item, Path) for item in inputs)
    workers_read = are_paths and not recipe.needs_docs
    if not workers_read:
        inputs = sections_of(inputs, nlp, recipe, workers, progress)
    outcome = mine_on_cluster(
        inputs, recipe, client, by=by, read_options=read_options, progress=progress
    )
    if workers_read and nlp is not None:
        from .components.recipes import check_entities

        check_entities(nlp, outcome.sections)
    return outcome


def _workers(n_process: int) -> int:
    if n_process == -1:
        return allowed_cores()
    if not isinstance(n_process, int) or n_process < 1:
        raise InputError(f"n_process should be 1 or more, or -1 for all cores, not {n_process!r}")
    return n_process
