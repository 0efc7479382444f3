"""A section as the record that `dupex read` prints, and back."""

from typing import Any

from ...section import Section

_KEYS = {"id", "text", "heading", "file", "hierarchy", "line", "page", "metadata"}
# The types in each row of these.
_TABLES = {
    "entities": (int, int, str),
    "provisions": (int, str),
    "blocks": (int, int, str, str),
    "numbers": (int, int, str, int),
}
_OPTIONAL_KEYS = {*_TABLES, "lines", "pages"}


def to_record(section: Section) -> dict[str, Any]:
    """Plain data that `read` takes back as the same section."""
    record: dict[str, Any] = {
        "id": section.id,
        "text": section.text,
        "heading": section.heading,
        "file": section.file,
        "hierarchy": [list(level) for level in section.hierarchy],
        "line": section.line_at(),
        "page": section.page_at(),
        "metadata": section.metadata,
    }
    for key in _TABLES:
        if rows := getattr(section, key):
            record[key] = list(map(list, rows))
    for key, anchors in (("lines", section.lines), ("pages", section.pages)):
        if len(anchors) > 1:
            record[key] = [list(anchor) for anchor in anchors]
    return record


def from_record(record: dict[str, Any]) -> Section | None:
    """The section that was printed as this record, or None if it is any other record."""
    if not record.keys() >= _KEYS or not isinstance(record["metadata"], dict):
        return None
    added = {key: value for key, value in record.items() if key not in _KEYS | _OPTIONAL_KEYS}
    try:
        tables: dict[str, Any] = {k: _checked(record.get(k, []), *v) for k, v in _TABLES.items()}
        section = Section(
            id=_checked([[record["id"]]], str)[0][0],
            text=_checked([[record["text"]]], str)[0][0],
            heading=str(record["heading"] or ""),
            file=record["file"] and str(record["file"]),
            hierarchy=_checked(record["hierarchy"], str, str),
            metadata=record["metadata"] | added,
            lines=_checked(record.get("lines") or _anchor(record["line"]), int, int),
            pages=_checked(record.get("pages") or _anchor(record["page"]), int, int),
            **tables,
        )
    except TypeError:
        return None
    ranges = (*tables["entities"], *tables["blocks"], *tables["numbers"])
    return section if all(0 <= row[0] < row[1] <= len(section.text) for row in ranges) else None


def _anchor(place: Any) -> list[list[Any]]:
    return [] if place is None else [[0, place]]


def _checked(rows: Any, *types: type) -> tuple[Any, ...]:
    result = tuple(map(tuple, rows))
    if any(tuple(map(type, row)) != types for row in result):
        raise TypeError
    return result
