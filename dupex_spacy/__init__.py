"""Find duplicated and drifted wording in laws and contracts."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .components.extension import register_with_spacy as _register_with_spacy

if TYPE_CHECKING:
    from .api import compare as compare
    from .api import mine as mine
    from .api import write as write
    from .components.display import render as render
    from .components.inputs import to_docs as to_docs
    from .errors import InputError as InputError
    from .findings.clones.clone import Clone as Clone
    from .findings.phrases.phrase import Phrase as Phrase
    from .findings.result import Result as Result
    from .findings.variants.variant import Variant as Variant
    from .mining.sequences import mine_tokens as mine_tokens
    from .readers import read as read
    from .section import Section as Section

# Loaded on first use: spaCy imports this package for every pipeline, used or not.
_MODULES = {
    "Clone": "findings.clones.clone",
    "InputError": "errors",
    "Phrase": "findings.phrases.phrase",
    "Result": "findings.result",
    "Section": "section",
    "Variant": "findings.variants.variant",
    "compare": "api",
    "mine": "api",
    "mine_tokens": "mining.sequences",
    "read": "readers",
    "render": "components.display",
    "to_docs": "components.inputs",
    "write": "api",
}
__all__ = list(_MODULES)

_register_with_spacy()


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
