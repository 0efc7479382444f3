"""Groups of sections, each mined on its own."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..errors import InputError
from ..section import Section
from .result import Result

NO_VALUE = "(none)"


@dataclass(frozen=True, slots=True)
class Comparison:
    """One result for each value of `field`, in the order of the input."""

    field: str
    groups: dict[str, Result]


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


def no_such_field(field: str, fields: set[str]) -> InputError:
    """The error for a field that no section has."""
    return InputError(f"no section has a {field!r} to group by; try {', '.join(sorted(fields))}")


def grouped(sections: list[Section], field: str) -> dict[str, list[Section]]:
    """The sections of each group."""
    groups: dict[str, list[Section]] = {}
    for section in sections:
        groups.setdefault(group_name(section, field) or NO_VALUE, []).append(section)
    if list(groups) == [NO_VALUE]:
        raise no_such_field(field, fields_of(sections))
    return groups
