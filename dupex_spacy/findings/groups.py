"""Which group a section belongs to."""

from collections.abc import Iterable
from typing import TypeVar

from ..errors import InputError
from ..section import Section

T = TypeVar("T")

NO_VALUE = "(none)"


def group_name(section: Section, field: str) -> str | None:
    """The section's group. A level carries those above it: each title has a chapter 1."""
    levels = [level for level, _ in section.hierarchy]
    if field in levels:
        return ", ".join(map(" ".join, section.hierarchy[: levels.index(field) + 1]))
    value = section.metadata.get(field)
    if value is None and field in ("id", "file", "heading"):
        value = getattr(section, field)
    return None if value is None or value == "" else str(value)


def fields_of(sections: Iterable[Section]) -> set[str]:
    """The fields by which these sections can be grouped."""
    fields = {"id", "file"}
    for section in sections:
        fields.update(section.metadata, (level for level, _ in section.hierarchy))
    return fields


def by_group(
    items: Iterable[tuple[str | None, T]], field: str, fields: set[str]
) -> dict[str, list[T]]:
    """The items under the names of their groups. `fields` are offered if none has a name."""
    groups: dict[str, list[T]] = {}
    for name, item in items:
        groups.setdefault(name or NO_VALUE, []).append(item)
    if list(groups) == [NO_VALUE]:
        raise InputError(f"no section has a {field!r} to group by; try {', '.join(sorted(fields))}")
    return groups


def grouped(sections: list[Section], field: str) -> dict[str, list[Section]]:
    """The sections of each group."""
    return by_group(((group_name(s, field), s) for s in sections), field, fields_of(sections))
