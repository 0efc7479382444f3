"""From what a user gives to sections. spaCy is loaded only if a Doc or a pipeline is given."""

import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..document.tokens.recipe import Recipe
from ..errors import InputError
from ..progress import Progress, silent
from ..readers import read, unique_ids
from ..readers.user_data import as_user_data
from ..section import Section

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokens import Doc


def check_many(inputs: object, taker: str) -> None:
    """Refuse a single text, which would be read letter by letter, and a mapping."""
    if isinstance(inputs, str | bytes | Path | Section) or _is(inputs, "tokens", "Doc"):
        raise InputError(f"{taker} takes many texts, sections or paths; put a single one in a list")
    if isinstance(inputs, Mapping):
        raise InputError(
            f"{taker} takes texts, not a mapping; to name them, use Section(id=, text=)"
        )


def sections_of(
    inputs: Iterable[Any],
    nlp: "Language | None",
    recipe: Recipe,
    workers: int = 1,
    progress: Progress = silent,
    as_in_docs: bool = False,
) -> list[Section]:
    """Texts, sections, Docs and paths, as the pipeline's miner would meet them.

    With `as_in_docs`, a text is taken as the tokenizer changes it, since a model sees that.
    """
    if nlp is None:
        return unique_ids([section for section, _ in _paired(inputs)])
    from .recipes import annotate, check_entities, tokenized

    items = tokenized(nlp, _paired(inputs)) if as_in_docs else _paired(inputs)
    sections = annotate(nlp, recipe, items, workers, progress)
    check_entities(nlp, sections)
    return unique_ids(sections)


def to_docs(sections: Iterable[Section | Path | str], nlp: "Language") -> Iterator["Doc"]:
    """Docs for `nlp.pipe` that keep their section's id and metadata, in `user_data["dupex"]`."""
    from .recipes import check_pipeline
    from .sections import doc_of
    from .text import text_of

    check_many(sections, "to_docs")
    check_pipeline(nlp)

    def docs() -> Iterator["Doc"]:
        for section, given in _paired(sections):
            doc = doc_of(section, nlp) if given is None else given
            doc.user_data.update(as_user_data(section, text_of(doc) == section.text))
            yield doc

    return docs()


def document_of(given: Any, name: str) -> list[Section]:
    """The sections of one document. A lone text has `name` as its id."""
    if isinstance(given, str):
        return [Section(id=name, text=given)]
    if isinstance(given, Path | Section) or _is(given, "tokens", "Doc"):
        given = [given]
    if isinstance(given, bytes | Mapping) or not isinstance(given, Iterable):
        taken = "compare takes a text, a Path or a list of sections"
        raise InputError(f"{name} is a {type(given).__name__}; {taken}")
    return sections_of(given, None, Recipe())


def _is(item: object, module: str, name: str) -> bool:
    # Without spaCy loaded there can be no such object, and we need not load it.
    return isinstance(item, getattr(sys.modules.get(f"spacy.{module}"), name, ()))


def _paired(inputs: Iterable[Any]) -> Iterator[tuple[Section, "Doc | None"]]:
    for index, item in enumerate(inputs):
        item = item.reference if _is(item, "training", "Example") else item
        if isinstance(item, str):
            yield Section(id=str(index), text=item), None
        elif isinstance(item, Section):
            yield item, None
        elif isinstance(item, Path):
            yield from ((section, None) for section in read(item))
        elif _is(item, "tokens", "Doc"):
            from .sections import section_of

            yield section_of(item, index), item
        else:
            taken = "mine takes texts, sections, Docs or paths, and so do fit and to_docs"
            raise InputError(f"item {index} is a {type(item).__name__}; {taken}")
