"""Load the pipeline or the config that the command names."""

from pathlib import Path

import spacy
from spacy.language import Language

from ..errors import InputError
from ..settings import Settings
from .entities import check_labels, entity_setters
from .order import PLACEHOLDERS, Component, made_by, neighbours
from .recipes import miner_of


def load_pipeline(
    pipeline: str | None, config: str | None, lang: str | None, ent_labels: list[str] | None
) -> Language:
    """A saved or installed pipeline, or that of a config. `ent_labels` override its own."""
    if pipeline and config:
        raise InputError("give --pipeline or --config, not both: a pipeline has its own config")
    nlp = _load(pipeline) if pipeline else _from_config(str(config), lang)
    if lang and Settings(lang=lang).language != nlp.lang:
        raise InputError(f"{pipeline} is a pipeline for {nlp.lang!r}, not {lang!r}; drop --lang")
    for name in made_by(nlp, nlp.pipe_names, PLACEHOLDERS) if ent_labels is not None else ():
        # The labels need entities, so the component moves behind all that sets them.
        earlier = neighbours(nlp, miner_of(nlp))[0]
        after = entity_setters(nlp, earlier[earlier.index(name) :] if name in earlier else [])
        settings = {**nlp.get_pipe_config(name), "ent_labels": ent_labels}
        del settings["factory"]
        if after:
            nlp.remove_pipe(name)
            nlp.add_pipe(PLACEHOLDERS, name, after=after[-1], config=settings)
        else:
            nlp.replace_pipe(name, PLACEHOLDERS, config=settings)
    if ent_labels and not made_by(nlp, nlp.pipe_names, PLACEHOLDERS):
        check_labels(nlp, neighbours(nlp, miner_of(nlp))[0], ent_labels)
    return nlp


def has_ours(nlp: Language) -> bool:
    """Whether the pipeline has one of our components."""
    return any(isinstance(pipe, Component) for _, pipe in nlp.pipeline)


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
        ours = [name for name, pipe in nlp.pipeline if isinstance(pipe, Component)]
        sourced = spacy.util.get_sourced_components(config)
        with nlp.select_pipes(disable=[*ours, *sourced]):
            if nlp.pipe_names:
                nlp.initialize()
    except Exception as error:  # spaCy and its config library raise many kinds
        raise InputError(f"{path} is not a usable spaCy config: {_one_line(error)}") from error
    return nlp


def _one_line(error: Exception) -> str:
    return " ".join(str(error).split())[:300] or type(error).__name__
