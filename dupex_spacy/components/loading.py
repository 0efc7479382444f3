"""Turn a pipeline into a recipe, and let its other components annotate the sections."""

import warnings
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import spacy
from spacy.language import Language
from spacy.tokens import Doc

from ..errors import InputError
from ..placeholders import Finder
from ..progress import Progress, silent
from ..run import Recipe
from ..section import Section
from ..settings import Settings
from .dupex import Dupex
from .order import neighbours
from .placeholders import Placeholders
from .sections import annotated, any_length

T = TypeVar("T")

# The entities that name a party or a place, in the common label schemes.
_NAMES = ("PERSON", "PER", "ORG", "GPE", "LOC")
# Small enough that every process gets work from a small corpus.
_BATCH_SIZE = 32


def prepare(
    sections: Sequence[Section],
    *,
    pipeline: str | None,
    config: str | None,
    lang: str | None,
    ent_labels: list[str] | None,
    workers: int,
    progress: Progress,
) -> tuple[list[Section], Recipe]:
    """The sections and the recipe for a saved or installed pipeline, or for a config."""
    if pipeline and config:
        raise InputError("give --pipeline or --config, not both: a pipeline has its own config")
    nlp = _load(pipeline) if pipeline else _from_config(str(config), lang)
    if lang and Settings(lang=lang).language != nlp.lang:
        raise InputError(f"{pipeline} is a pipeline for {nlp.lang!r}, not {lang!r}; drop --lang")
    recipe = recipe_of(nlp)
    if ent_labels is not None:
        recipe = replace(recipe, ent_labels=frozenset(ent_labels))
    elif not any(isinstance(pipe, Placeholders | Dupex) for _, pipe in nlp.pipeline):
        recipe = replace(recipe, ent_labels=frozenset(_NAMES))
    return annotate(nlp, ((s, None) for s in sections), workers, progress), recipe


def recipe_of(nlp: Language) -> Recipe:
    """The settings of our components; the defaults if the pipeline has neither."""
    if not isinstance(nlp, Language):
        raise InputError(f"nlp should be a spaCy pipeline, such as spacy.blank('en'), not {nlp!r}")
    miner, rules = _first(nlp, Dupex), _first(nlp, Placeholders)
    settings = miner._settings if miner else Settings(lang=nlp.lang or "xx")
    if miner:
        miner._check_order()
    if miner and miner._standard:
        warnings.warn(
            "the pipeline's fitted phrases are not used, since this text is mined afresh; "
            "to mark them in it, use nlp.pipe or `spacy apply`",
            stacklevel=3,
        )
    if rules:
        return Recipe(settings, rules._finder, rules._ent_labels)
    return Recipe(settings, None if miner else Finder(settings.lang))


def other_components(nlp: Language) -> list[str]:
    """The components that are not ours and stand before the miner."""
    earlier, _ = neighbours(nlp, _first(nlp, Dupex))
    return [n for n in earlier if not isinstance(nlp.get_pipe(n), Placeholders)]


def annotate(
    nlp: Language,
    items: Iterable[tuple[Section, Doc | None]],
    n_process: int,
    progress: Progress = silent,
) -> list[Section]:
    """The sections with what the other components find in them. No Doc is kept."""
    others = other_components(nlp)
    sections: list[Section] = []

    def inputs() -> Iterable[str | Doc]:
        for section, doc in items:
            sections.append(section)
            yield section.text if doc is None else doc

    if others:
        unused = [name for name in nlp.pipe_names if name not in others]
        with any_length(nlp):
            docs = nlp.pipe(inputs(), disable=unused, n_process=n_process, batch_size=_BATCH_SIZE)
            for done, doc in enumerate(docs):
                progress("running the pipeline", done, None)
                sections[done] = annotated(sections[done], doc)
    else:
        sections += [section for section, _ in items]
    for _, pipe in nlp.pipeline:
        if isinstance(pipe, Placeholders):
            pipe._check_order(has_entities=not others and any(s.entities for s in sections))
            # As in `nlp.pipe`, its placeholders replace any that the Docs came with.
            sections = [replace(section, placeholders=None) for section in sections]
    return sections


def _first(nlp: Language, kind: type[T]) -> T | None:
    return next((pipe for _, pipe in nlp.pipeline if isinstance(pipe, kind)), None)


def _load(name: str) -> Language:
    try:
        return spacy.load(name)
    except InputError:
        raise
    except (OSError, ValueError, ImportError) as error:
        if "[E050]" in str(error):
            raise InputError(f"{name} is neither an installed pipeline nor a folder") from error
        raise InputError(f"cannot load the pipeline {name}: {_one_line(error)}") from error


def _from_config(path: str, lang: str | None) -> Language:
    if not Path(path).is_file():
        raise InputError(f"{path}: no such config file")
    overrides = {"nlp.lang": Settings(lang=lang).language} if lang else {}
    try:
        config = spacy.util.load_config(path, overrides=overrides)
        nlp = spacy.util.load_model_from_config(config, auto_fill=True)
        # Rulers load their patterns here. Our own components need no start, and would be fitted.
        ours = [name for name, pipe in nlp.pipeline if isinstance(pipe, Placeholders | Dupex)]
        sourced = spacy.util.get_sourced_components(config)
        with nlp.select_pipes(disable=[*ours, *sourced]):
            if nlp.pipe_names:
                nlp.initialize()
    except Exception as error:  # spaCy and its config library raise many kinds
        raise InputError(f"{path} is not a usable spaCy config: {_one_line(error)}") from error
    return nlp


def _one_line(error: Exception) -> str:
    return " ".join(str(error).split())[:300] or type(error).__name__
