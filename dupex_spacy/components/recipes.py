"""From a pipeline to a recipe, and to sections as its miner would meet them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from spacy.language import Language
from spacy.tokenizer import Tokenizer

from ..document.placeholders import Finder
from ..document.tokens.recipe import Recipe
from ..errors import InputError
from ..progress import Progress
from ..section import Section
from ..settings import Settings
from .order import DUPEX, PLACEHOLDERS, made_by, neighbours
from .piping import Items, piped
from .placeholders import Placeholders

_SEGMENTERS = ("sentencizer", "senter")


def check_pipeline(nlp: object) -> None:
    """Refuse what is none."""
    if not isinstance(nlp, Language):
        raise InputError(f"nlp should be a spaCy pipeline, such as spacy.blank('en'), not {nlp!r}")


def miner_of(nlp: Language) -> Any:
    """The pipeline's first `dupex` component, if it has one."""
    check_pipeline(nlp)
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
    # Sentences matter only to boundaries="sents", and spaCy's tokenizer can be slow.
    idle = [name for factory in _SEGMENTERS for name in made_by(nlp, nlp.pipe_names, factory)]
    if not replace(recipe, components=(*{*recipe.components} - {*idle},)).needs_docs:
        sections = [section for section, _ in items]
    else:
        sections = piped(nlp, recipe, on_docs, items, n_process, progress)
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
    """Refuse or warn where `ent_labels` does not suit the entities of a corpus."""
    found = {label for section in sections for _, _, label in section.entities}
    for _, pipe in nlp.pipeline:
        if isinstance(pipe, Placeholders):
            pipe.check_entities(nlp, found)
