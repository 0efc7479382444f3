"""Send sections through the components that stand before the miner, here or in workers."""

import traceback
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc
from spacy.tokens.underscore import Underscore
from spacy.util import minibatch

from ..document.tokens.recipe import Recipe, sentences_of
from ..errors import InputError
from ..processes import parallel_map
from ..progress import Progress
from ..section import Section
from .sections import doc_of, section_of
from .text import text_of

# Small enough that every process gets work from a small corpus.
_BATCH_SIZE = 32
Items = Iterable[tuple[Section, Doc | None]]
# A section as the pipeline leaves it, with its place in the input.
Numbered = tuple[int, Section]
Run = Callable[[Items], Iterator[Numbered]]


def piped(
    nlp: Language, recipe: Recipe, ours: list[str], items: Items, n_process: int, progress: Progress
) -> list[Section]:
    """The sections with what their Docs hold. `ours` are the placeholder components to run."""
    given: list[Section] = []

    def noted() -> Items:
        for section, doc in items:
            given.append(section)
            yield section, doc

    run, sections = partial(_run, nlp, recipe, ours), {}
    # spaCy's own workers are always forked, and outlive a parent that is killed.
    with parallel_map(n_process) as each:
        done = run(noted()) if n_process == 1 else _in_workers(each, nlp, run, noted(), given)
        for index, section in done:
            sections[index] = section
            progress("running the pipeline", index, None)
    if dropped := [section.id for i, section in enumerate(given) if i not in sections]:
        names = ", ".join(dropped[:5]) + ", …" * (len(dropped) > 5)
        warnings.warn(f"left out, since the pipeline dropped them: sections {names}", stacklevel=2)
    return list(sections.values())


def _run(nlp: Language, recipe: Recipe, ours: list[str], items: Items) -> Iterator[Numbered]:
    given: list[Section] = []
    seen: set[int] = set()

    def numbered() -> Iterator[tuple[Doc, int]]:
        for section, doc in items:
            if doc is None:
                doc = doc_of(section, nlp, with_entities=bool(ours))
            else:
                # A Doc carries its number, so one that is given twice needs a copy.
                doc = doc.copy() if id(doc) in seen else doc
                seen.add(id(doc))
            given.append(section)
            yield doc, len(given) - 1

    docs = nlp.pipe(
        numbered(),
        as_tuples=True,
        disable=[name for name in nlp.pipe_names if name not in recipe.components],
        component_cfg={name: {"token_rules": recipe.settings.token_rules} for name in ours},
        batch_size=_BATCH_SIZE,
    )
    index, is_guessed, done = -1, False, set()
    for doc, number in docs:
        if number is None:
            # A component that makes a new Doc loses the number, so the text has to tell.
            text = text_of(doc)
            number = next((i for i in range(index + 1, len(given)) if given[i].text == text), None)
            is_guessed |= number is None
        index = index + 1 if number is None else number
        done.add(index)
        is_by_sents = recipe.settings.boundaries == "sents"
        section = section_of(doc, given[index], sentences=is_by_sents)
        if is_by_sents:
            sentences_of(section)  # A slow pipeline should not run to its end first.
        yield index, section
    if is_guessed and len(done) < len(given):
        raise InputError(
            "the pipeline dropped some texts and rewrote others, so it is not known which is "
            "which; mine its Docs instead, as in mine(list(nlp.pipe(texts)))"
        )


def _in_workers(
    each: Callable[..., Iterator[Any]], nlp: Language, run: Run, items: Items, given: list[Section]
) -> Iterator[Numbered]:
    # Metadata stays here, since it may be of any type.
    plain = ((replace(s, metadata={}), doc if doc is None else doc.to_bytes()) for s, doc in items)
    task = partial(_batch, nlp, run, Underscore.get_state())
    for number, (done, error) in enumerate(each(task, minibatch(plain, _BATCH_SIZE))):
        if error:
            nlp.default_error_handler(None, None, None, ValueError(error))
        for index, section in done:
            index += number * _BATCH_SIZE
            yield index, replace(section, metadata=given[index].metadata)


def _batch(
    nlp: Language, run: Run, extensions: Any, batch: Sequence[tuple[Section, bytes | None]]
) -> tuple[list[Numbered], str | None]:
    """The sections, and an error as text, since not every error can be pickled."""
    Underscore.load_state(extensions)
    items = ((s, Doc(nlp.vocab).from_bytes(data) if data else None) for s, data in batch)
    try:
        return list(run(items)), None
    except InputError:
        raise
    except Exception:
        return [], f"the pipeline failed in a worker:\n{traceback.format_exc()}"
