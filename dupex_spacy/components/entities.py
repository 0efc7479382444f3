"""Whether a pipeline can give the entities that `ent_labels` names."""

import warnings
from collections.abc import Collection, Iterable
from typing import Any

from spacy.language import Language

from ..errors import InputError


def entity_setters(nlp: Language, names: list[str]) -> list[str]:
    """Those of the named components that are known to set `doc.ents`."""
    return [name for name in names if _sets_entities(nlp, name)]


def check_order(nlp: Language, earlier: list[str], later: list[str]) -> None:
    """Refuse or warn, where text came without entities and nothing earlier sets them."""
    if entity_setters(nlp, earlier):
        return
    if late := entity_setters(nlp, later):
        raise InputError(
            f"ent_labels needs entities, but {late[0]!r} sets them only after "
            f'dupex_placeholders has run; use add_pipe("dupex_placeholders", after={late[0]!r})'
        )
    if not any(_is_silent(nlp, name) for name in earlier):
        rulers = any(nlp.get_pipe_meta(name).factory == "span_ruler" for name in earlier)
        warnings.warn(
            "ent_labels has no effect: the Doc has no entities, and no component before "
            "dupex_placeholders sets them; add a NER component first"
            + ", or give the span_ruler annotate_ents"
            * rulers,
            stacklevel=3,
        )


def check_labels(
    nlp: Language, earlier: list[str], wanted: Collection[str], seen: Iterable[str] = ()
) -> bool:
    """Warn of labels that no component gives. False if the components do not list theirs."""
    lists = [_labels(nlp.get_pipe(name)) for name in entity_setters(nlp, earlier)]
    if not lists or None in lists or any(_is_silent(nlp, name) for name in earlier):
        return False
    given = {label for labels in lists for label in labels or ()} | {*seen}
    if missing := set(wanted) - given:
        warnings.warn(
            f"ent_labels has {_listed(missing)}, which no component before dupex_placeholders "
            f"gives; the labels that they give are {_listed(given)}",
            stacklevel=3,
        )
    return True


def check_found(wanted: Collection[str], found: set[str]) -> None:
    """Warn if a corpus has entities, but none that is wanted."""
    if found and found.isdisjoint(wanted):
        warnings.warn(
            f"ent_labels has no effect: it has {_listed(wanted)}, but the entities of this text "
            f"are {_listed(found)}",
            stacklevel=3,
        )


def _sets_entities(nlp: Language, name: str) -> bool:
    pipe, meta = nlp.get_pipe(name), nlp.get_pipe_meta(name)
    if meta.factory == "hf_token_pipe":
        return getattr(pipe, "annotate", "ents") == "ents"
    # A span ruler has this setting, and so has our own component.
    return "doc.ents" in meta.assigns or getattr(pipe, "annotate_ents", False) is True


def _is_silent(nlp: Language, name: str) -> bool:
    """A user's component that does not say what it sets may set entities."""
    meta, module = nlp.get_pipe_meta(name), getattr(nlp.get_pipe(name), "__module__", "")
    return not (meta.assigns or meta.factory == "hf_token_pipe" or module.startswith("spacy."))


def _labels(pipe: Any) -> Collection[str] | None:
    if transformer := getattr(pipe, "hf_pipeline", None):
        tags = transformer.model.config.id2label.values()
        return {tag.removeprefix("B-").removeprefix("I-") for tag in tags} - {"O"}
    labels = getattr(pipe, "labels", None)
    return labels if isinstance(labels, list | tuple | set) else None


def _listed(labels: Iterable[str]) -> str:
    return ", ".join(sorted(labels)) or "none"
