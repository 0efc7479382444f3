"""Find duplicated and drifted wording in laws and contracts."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import mine
    from .components.display import render
    from .errors import InputError
    from .mining.sequences import mine_tokens
    from .readers import read
    from .section import Section

__all__ = ["InputError", "Section", "mine", "mine_tokens", "read", "render"]

# Loaded on first use: spaCy imports this package for every pipeline, used or not.
_MODULES = {
    "InputError": "errors",
    "Section": "section",
    "mine": "api",
    "mine_tokens": "mining.sequences",
    "read": "readers",
    "render": "components.display",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
