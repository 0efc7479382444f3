"""Where a component stands in its pipeline."""

from typing import Any

from spacy.language import Language

# Factories that set `doc.ents` and do not declare it.
_UNDECLARED_NER = ("hf_token_pipe", "span_ruler")


def neighbours(nlp: Language, component: Any) -> tuple[list[str], list[str]]:
    """The names of the active components before and after this one."""
    pipes = [pipe for _, pipe in nlp.components]
    at = next((i for i, pipe in enumerate(pipes) if pipe is component), len(pipes))
    names, active = nlp.component_names, nlp.pipe_names
    return [n for n in names[:at] if n in active], [n for n in names[at + 1 :] if n in active]


def made_by(nlp: Language, names: list[str], factory: str) -> list[str]:
    """Those of the named components that this factory made."""
    return [name for name in names if nlp.get_pipe_meta(name).factory == factory]


def entity_setters(nlp: Language, names: list[str]) -> list[str]:
    """Those of the named components that are known to set `doc.ents`."""
    metas = {name: nlp.get_pipe_meta(name) for name in names}
    return [n for n, m in metas.items() if "doc.ents" in m.assigns or m.factory in _UNDECLARED_NER]
