"""The envelope of each stored file: the version of its format, and of its token rules."""

from typing import Any

from .errors import InputError
from .settings import TOKEN_RULES

# Keys may be added under one version. It rises if a key goes or changes its meaning.
VERSIONS = {"model": 1, "baseline": 1, "result": 1, "verdict": 1, "redline": 1}


def envelope(name: str, token_rules: int) -> dict[str, Any]:
    """The first keys of a file in the named format."""
    return {"format_version": VERSIONS[name], "format": name, "token_rules": token_rules}


def token_rules_of(stored: Any, name: str, source: str) -> int | None:
    """The token rules of a file in the named format; None if it is no such file."""
    if not isinstance(stored, dict) or stored.get("format", name) != name:
        return None
    # The first release wrote only the format's version.
    version, rules = stored.get("format_version"), stored.get("token_rules", 1)
    for what, found, known in (
        ("format version", version, VERSIONS[name]),
        ("token rules of version", rules, TOKEN_RULES),
    ):
        if type(found) is not int or found < 1:
            return None
        if found > known:
            raise InputError(
                f"{source} has {what} {found}, and this release reads up to {known}; "
                "upgrade dupex_spacy"
            )
    return int(rules)
