"""`mine`, for those who want a result and no Docs."""

import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, overload

from .errors import InputError
from .findings.comparison import Comparison
from .findings.result import Result
from .placeholders import Finder
from .readers import read, unique_ids
from .run import Recipe, mine_groups, mine_sections
from .section import Section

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
    by: None = ...,
    client: "Client | None" = ...,
) -> Result: ...


@overload
def mine(
    texts_or_sections: "Inputs",
    nlp: "Language | None" = ...,
    n_process: int = ...,
    *,
    by: str,
    client: "Client | None" = ...,
) -> Comparison: ...


def mine(
    texts_or_sections: "Inputs",
    nlp: "Language | None" = None,
    n_process: int = 1,
    *,
    by: str | None = None,
    client: "Client | None" = None,
) -> Result | Comparison:
    """Mine texts, sections, Docs or `Path`s as one corpus. A text or Doc has its index as its id.

    `nlp` gives the settings of our components, and its other components run first. `n_process`
    does not change the result. `by` mines each group of a field on its own. `client` is a Dask
    client, whose workers read any paths themselves.
    """
    if isinstance(texts_or_sections, str | bytes | Path | Section) or _is_doc(texts_or_sections):
        raise InputError("mine takes many texts, sections or paths; put a single one in a list")
    if isinstance(texts_or_sections, Mapping):
        raise InputError("mine takes texts, not a mapping; to name them, use Section(id=, text=)")
    workers = _workers(n_process)
    inputs: Iterable[Any] = texts_or_sections
    if nlp is None:
        recipe = Recipe(finder=Finder())
    else:
        from .components.loading import recipe_of

        recipe = recipe_of(nlp)
    if client is not None:
        from .cluster import mine_on_cluster

        inputs = list(inputs)
        if not all(isinstance(item, Path) for item in inputs) or _has_others(nlp):
            inputs = _sections(inputs, nlp, workers)
        return mine_on_cluster(inputs, recipe, client, by=by)
    sections = _sections(inputs, nlp, workers)
    if by is not None:
        return mine_groups(sections, by, recipe, workers)
    return mine_sections(sections, recipe, workers)


def _workers(n_process: int) -> int:
    if n_process == -1:
        return os.cpu_count() or 1
    if not isinstance(n_process, int) or n_process < 1:
        raise InputError(f"n_process should be 1 or more, or -1 for all cores, not {n_process!r}")
    return n_process


def _is_doc(item: object) -> bool:
    # Without spaCy loaded there can be no Doc, and we need not load it.
    tokens = sys.modules.get("spacy.tokens")
    return tokens is not None and isinstance(item, tokens.Doc)


def _has_others(nlp: "Language | None") -> bool:
    if nlp is None:
        return False
    from .components.loading import other_components

    return bool(other_components(nlp))


def _sections(inputs: Iterable[Any], nlp: "Language | None", workers: int) -> list[Section]:
    if nlp is None:
        return unique_ids([section for section, _ in _paired(inputs)])
    from .components.loading import annotate

    return unique_ids(annotate(nlp, _paired(inputs), workers))


def _paired(inputs: Iterable[Any]) -> Iterator[tuple[Section, "Doc | None"]]:
    for index, item in enumerate(inputs):
        if isinstance(item, str):
            yield Section(id=str(index), text=item), None
        elif isinstance(item, Section):
            yield item, None
        elif isinstance(item, Path):
            yield from ((section, None) for section in read(item))
        elif _is_doc(item):
            from .components.sections import section_of

            yield section_of(item, index), item
        else:
            kind = type(item).__name__
            raise InputError(f"item {index} is a {kind}; mine takes texts, sections, Docs or paths")
