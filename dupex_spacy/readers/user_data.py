"""What a Doc's `user_data` keeps of its section: plain data, so that spaCy can store it."""

from collections.abc import Mapping
from typing import Any

from ..section import Section

_KEY = "dupex"
_NAMES = ("id", "heading", "file", "hierarchy", "metadata", "read_from", "warnings")
# These hold only for the very text that was read.
_OFFSETS = ("lines", "pages", "provisions", "blocks", "numbers")


def as_user_data(section: Section, is_same_text: bool) -> dict[str, Any]:
    """All but the text, and the annotations that a Doc has a place for."""
    names = _NAMES + _OFFSETS * is_same_text
    return {_KEY: {name: _plain(getattr(section, name)) for name in names}}


def section_in(user_data: Mapping[Any, Any], text: str) -> Section | None:
    """The reverse, if a Doc has such data."""
    stored = user_data.get(_KEY)
    if not isinstance(stored, dict) or "id" not in stored:
        return None
    fields = {name: _fixed(stored[name]) for name in _NAMES + _OFFSETS if name in stored}
    fields |= {"id": str(fields["id"]), "metadata": _plain(stored.get("metadata", {}))}
    return Section(text=text, **fields)


def _plain(value: Any) -> Any:
    """As JSON would have it. A date, say, becomes its text."""
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if hasattr(value, "tolist"):
        return _plain(value.tolist())
    is_plain = abs(value) < 2**63 if isinstance(value, int) else isinstance(value, float | None)
    return value if is_plain else str(value)


def _fixed(value: Any) -> Any:
    return tuple(map(_fixed, value)) if isinstance(value, list | tuple) else value
