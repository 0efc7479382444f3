"""JSON Lines and JSON."""

import json
import re
from collections.abc import Iterator
from typing import Any

from ...section import Section
from ..source import Source
from . import Record, find_field, plain_name, to_sections

_SPACE = re.compile(r"\s*")
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")
# The fields in which a record holds further text, as against notes on its own.
_PARTS = re.compile(
    r"children|items|(sub_?)?(part|chapter|section|article|paragraph|clause|provision|point)s"
)
_DECODER = json.JSONDecoder(strict=False)


def read_sections(source: Source) -> list[Section]:
    try:
        records = _line_records(source) or list(_document_records(source))
    except RecursionError:
        raise source.error("is nested too deeply to be a list of records") from None
    return to_sections(source, _transposed(records, source))


def _line_records(source: Source) -> list[tuple[int, Record]]:
    """The records of a file that has one on each line, and none for any other file."""
    records: list[tuple[int, Record]] = []
    for number, line in enumerate(source.stream(), 1):
        # Files that were joined end to end keep their byte-order marks.
        if not (line := line.strip().lstrip("\ufeff")):
            continue
        try:
            value = _whole(_DECODER.decode(line), line)
        except ValueError as error:
            if not records:
                return []
            raise _malformed(source, error, number) from None
        if not records and _container_key(source, value) is not None:
            return []
        is_nested = _leads_to_text(source, value)
        found = [each for _, each in _located(source, line, 0, value)] if is_nested else [value]
        records += [(number, _record(source, each, number)) for each in found]
    return records


def _document_records(source: Source) -> Iterator[tuple[int, Record]]:
    text = source.text()
    line, counted, start = 1, 0, _skip(text, 0)
    while start < len(text):
        try:
            value, end = _DECODER.raw_decode(text, start)
        except ValueError as error:
            raise _malformed(source, error, getattr(error, "lineno", line)) from None
        for offset, record in _located(source, text, start, value):
            line, counted = line + text.count("\n", counted, offset), offset
            yield line, _record(source, record, line)
        start = _skip(text, end)


def _located(source: Source, text: str, start: int, value: Any) -> Iterator[tuple[int, Any]]:
    """The records in the value at `start`, each with the offset where it stands."""
    key = _container_key(source, value)
    if key is None:
        parts = _part_keys(source, value)
        record = {k: v for k, v in value.items() if k not in parts} if parts else value
        yield _text_offset(source, text, start, value), record
        for name, offset, member in _members(text, start) if parts else ():
            if name in parts:
                yield from _located(source, text, offset, member)
        return
    for name, offset, member in _members(text, start):
        if key == "" and isinstance(value, dict):
            record = member if isinstance(member, dict) else {source.options.text_names[0]: member}
            yield _text_offset(source, text, offset, member), {"id": name} | record
        elif key == "" and isinstance(member, dict) and _leads_to_text(source, member):
            yield from _located(source, text, offset, member)
        elif key == "":
            yield _text_offset(source, text, offset, member), member
        elif name == key:
            yield from _located(source, text, offset, member)


def _container_key(source: Source, value: Any) -> str | None:
    """Where a value keeps its records: under a key, "" for in itself, or None if it is one."""
    if isinstance(value, list):
        return ""
    if not isinstance(value, dict) or not value:
        return None
    field = _text_key(source, value)
    if field and not _holds_records(value[field]):
        return None
    if all(_text_key(source, v) for v in value.values()):
        return ""
    keys = [key for key, member in value.items() if _leads_to_text(source, member)]
    if len(keys) > 1:
        raise source.error(f"has records under both {keys[0]!r} and {keys[1]!r}; split it")
    lists = keys or [key for key, member in value.items() if _holds_records(member)]
    if len(lists) == 1 and (keys or source.suffix == ".json"):
        return str(lists[0])
    is_prose = all(isinstance(v, str) and len(v.split()) > 3 for v in value.values())
    return "" if is_prose and source.suffix == ".json" and not source.options.text_field else None


def _holds_records(value: Any) -> bool:
    return isinstance(value, list) and any(isinstance(member, dict) for member in value)


def _leads_to_text(source: Source, value: Any) -> bool:
    if isinstance(value, dict):
        return any(_leads_to_text(source, member) for member in value.values())
    return isinstance(value, list) and any(
        _text_key(source, m) or _leads_to_text(source, m) for m in value if isinstance(m, dict)
    )


def _part_keys(source: Source, value: Any) -> list[str]:
    """Where a record with text keeps its subsections, unless its own text spells them out."""
    if not (field := _text_key(source, value)):
        return []
    keys = [k for k, v in value.items() if isinstance(v, list) and _PARTS.fullmatch(plain_name(k))]
    body = " ".join(str(value[field]).split()) if keys else ""
    return [key for key in keys if any(text not in body for text in _texts(source, value[key]))]


def _texts(source: Source, value: Any) -> Iterator[str]:
    if field := _text_key(source, value):
        yield " ".join(str(value[field] or "").split())
    elif isinstance(value, dict | list):
        for member in value.values() if isinstance(value, dict) else value:
            yield from _texts(source, member)


def _transposed(records: list[tuple[int, Record]], source: Source) -> list[tuple[int, Record]]:
    """The rows of a table that is stored by column, as pandas and R write it."""
    if len(records) != 1:
        return records
    line, table = records[0]
    field = _text_key(source, table)
    columns = {k: dict(enumerate(v)) if isinstance(v, list) else v for k, v in table.items()}
    rows = columns.get(field or "")
    if not isinstance(rows, dict) or (len(table) == 1 and isinstance(table[field or ""], list)):
        return records
    if not all(isinstance(c, dict) and c.keys() == rows.keys() for c in columns.values()):
        return records
    return [(line, {name: column[row] for name, column in columns.items()}) for row in rows]


def _text_key(source: Source, value: Any) -> str | None:
    return find_field(value, source.options.text_names) if isinstance(value, dict) else None


def _text_offset(source: Source, text: str, start: int, value: Any) -> int:
    if (field := _text_key(source, value)) is None:
        return start
    return next(offset for name, offset, _ in _members(text, start) if name == field)


def _members(text: str, start: int) -> Iterator[tuple[str, int, Any]]:
    """The key, offset and value of each member of the valid array or object at `start`."""
    at = _skip(text, start + 1)
    while text[at] not in "]}":
        name = ""
        if text[start] == "{":
            name, at = _DECODER.raw_decode(text, at)
            at = _skip(text, _skip(text, at) + 1)
        value, end = _DECODER.raw_decode(text, at)
        yield name, at, _whole(value, text[at:end])
        at = _skip(text, end)
        at = _skip(text, at + 1) if text[at] == "," else at


def _skip(text: str, start: int) -> int:
    match = _SPACE.match(text, start)
    return match.end() if match else start


def _whole(value: Any, written: str) -> Any:
    """JSON can spell half of a surrogate pair, which no output could encode."""
    if not _SURROGATE_ESCAPE.search(written):
        return value
    return json.loads(re.sub("[\ud800-\udfff]", "\ufffd", json.dumps(value, ensure_ascii=False)))


def _record(source: Source, value: Any, line: int) -> Record:
    if isinstance(value, str):
        return {source.options.text_names[0]: value}
    if not isinstance(value, dict):
        raise source.error("a record must be an object or a string", line)
    if _text_key(source, value):
        return value
    # An export may wrap the record: {"id": 1, "data": {"text": ...}}.
    wrapped = [k for k, v in value.items() if _text_key(source, v)]
    if len(wrapped) != 1:
        return value
    return dict({k: v for k, v in value.items() if k != wrapped[0]} | value[wrapped[0]])


def _malformed(source: Source, error: ValueError, line: int) -> ValueError:
    cause = getattr(error, "msg", str(error)).removesuffix(" at").removesuffix(" starting")
    return source.error(f"malformed or cut-off JSON ({cause})", line)
