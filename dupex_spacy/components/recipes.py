"""From a pipeline to a recipe, and to sections as its miner would meet them."""

import warnings
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from spacy.language import Language
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc
from spacy.util import filter_spans

from ..errors import InputError
from ..placeholders import Finder
from ..progress import Progress
from ..section import Section
from ..settings import Settings
from ..tokens.recipe import Recipe
from .order import DUPEX, PLACEHOLDERS, made_by, neighbours
from .placeholders import Placeholders
from .sections import section_of
from .text import text_of

# Small enough that every process gets work from a small corpus.
_BATCH_SIZE = 32
Items = Iterable[tuple[Section, Doc | None]]


def miner_of(nlp: Language) -> Any:
    """The pipeline's first `dupex` component, if it has one."""
    if not isinstance(nlp, Language):
        raise InputError(f"nlp should be a spaCy pipeline, such as spacy.blank('en'), not {nlp!r}")
    return next(map(nlp.get_pipe, made_by(nlp, nlp.pipe_names, DUPEX)), None)


def recipe_of(nlp: Language, miner: Any) -> Recipe:
    """The settings of our components; the defaults if the pipeline has neither."""
    settings = miner.settings if miner else Settings(lang=nlp.lang or "xx")
    earlier, later = neighbours(nlp, miner)
    ours = made_by(nlp, earlier, PLACEHOLDERS)
    if not ours:
        if late := made_by(nlp, later, PLACEHOLDERS):
            raise InputError(
                f"{late[0]!r} runs after dupex, which needs its placeholders; add it first, or "
                'use add_pipe("dupex_placeholders", before="dupex")'
            )
        return Recipe(settings, None if miner else Finder(settings.lang), components=(*earlier,))
    pipes: list[Any] = list(map(nlp.get_pipe, ours))
    first, *further = (Recipe(settings, pipe.finder, pipe.ent_labels) for pipe in pipes)
    # Rules that run last and alone need no Doc.
    components = earlier[:-1] if ours == earlier[-1:] else earlier
    return replace(first, components=(*components,), further=(*further,))


def annotate(
    nlp: Language, recipe: Recipe, items: Items, n_process: int, progress: Progress
) -> list[Section]:
    """The sections with what the recipe's components find in them. No Doc is kept."""
    ours = made_by(nlp, nlp.pipe_names, PLACEHOLDERS)
    on_docs = [name for name in ours if name in recipe.components]
    if not recipe.components:
        sections = [section for section, _ in items]
    else:
        sections = _piped(nlp, recipe, on_docs, items, n_process, progress)
    if ours and not (on_docs and recipe.finder):
        # As in `nlp.pipe`, its placeholders replace any that the text came with.
        sections = [replace(section, placeholders=None) for section in sections]
    return sections


def tokenized(nlp: Language, items: Items) -> Items:
    """The sections with the text of their Docs. spaCy's own tokenizer never changes it."""
    for section, doc in items:
        if doc is None and not isinstance(nlp.tokenizer, Tokenizer):
            doc = nlp.tokenizer(section.text)
            if doc.text != section.text:
                section = replace(section, text=doc.text, entities=(), placeholders=None)
        yield section, doc


def check_entities(nlp: Language, sections: Iterable[Section]) -> None:
    """Refuse or warn where `ent_labels` met no entities."""
    if not any(section.entities for section in sections):
        for _, pipe in nlp.pipeline:
            if isinstance(pipe, Placeholders):
                pipe.check_entities(nlp)


def _piped(
    nlp: Language, recipe: Recipe, ours: list[str], items: Items, n_process: int, progress: Progress
) -> list[Section]:
    given: list[Section] = []
    seen: set[int] = set()

    def numbered() -> Iterator[tuple[Doc, int]]:
        for section, doc in items:
            if doc is None:
                doc = _doc_of(section, nlp, with_entities=bool(ours))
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
        n_process=n_process,
        batch_size=_BATCH_SIZE,
    )
    sections, index, is_guessed = {}, -1, False
    for doc, number in docs:
        if number is None:
            # A component that makes a new Doc loses the number, so the text has to tell.
            text = text_of(doc)
            number = next((i for i in range(index + 1, len(given)) if given[i].text == text), None)
            is_guessed |= number is None
        index = index + 1 if number is None else number
        sections[index] = section_of(doc, given[index])
        progress("running the pipeline", index, None)
    if dropped := [section.id for i, section in enumerate(given) if i not in sections]:
        if is_guessed:
            raise InputError(
                "the pipeline dropped some texts and rewrote others, so it is not known which is "
                "which; mine its Docs instead, as in mine(list(nlp.pipe(texts)))"
            )
        names = ", ".join(dropped[:5]) + ", …" * (len(dropped) > 5)
        warnings.warn(f"left out, since the pipeline dropped them: sections {names}", stacklevel=2)
    return list(sections.values())


def _doc_of(section: Section, nlp: Language, with_entities: bool) -> Doc:
    # The tokenizer itself does not know spaCy's limit of a million characters.
    doc: Doc = nlp.tokenizer(section.text)
    if with_entities and section.entities:
        spans = (doc.char_span(*entity, alignment_mode="expand") for entity in section.entities)
        doc.set_ents(filter_spans(filter(None, spans)), default="unmodified")
    return doc
