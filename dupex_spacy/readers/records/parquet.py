"""Parquet: one section for each row."""

import io
import json
from collections.abc import Iterator
from typing import Any

from ...errors import InputError
from ...section import Section
from ..archives import check_unpacked
from ..source import MAX_NESTING, Source
from . import Record, to_sections

# What a row costs as a Python object, however well it packs.
_BYTES_PER_VALUE = 16


def read_sections(source: Source) -> list[Section]:
    try:
        from pyarrow import ArrowException, parquet
    except ImportError:
        raise source.error('needs the Parquet extra: pip install "dupex_spacy[parquet]"') from None
    if source.data.startswith(b"PARE"):
        raise source.error("is encrypted; save a copy without a key")
    try:
        records = list(enumerate(_rows(source, parquet), 1))
    except (InputError, MemoryError):
        raise
    except (ArrowException, OSError, ValueError, OverflowError, TypeError, KeyError):
        raise source.error("is damaged or cut off, or is not a Parquet file") from None
    return to_sections(source, records)


def _rows(source: Source, parquet: Any) -> Iterator[Record]:
    layout = parquet.ParquetFile(io.BytesIO(source.data))
    columns = [layout.schema.column(i) for i in range(layout.metadata.num_columns)]
    if any(column.path.count(".") >= MAX_NESTING for column in columns):
        raise source.error(f"has fields that nest more than {MAX_NESTING} deep")
    groups = map(layout.metadata.row_group, range(layout.num_row_groups))
    size = sum(group.total_byte_size for group in groups)
    check_unpacked(source, size + layout.metadata.num_rows * len(columns) * _BYTES_PER_VALUE)
    # A text may be stored once for many rows. As a dictionary, it is measured before it is copied.
    texts = [column.path for column in columns if column.physical_type == "BYTE_ARRAY"]
    file = parquet.ParquetFile(
        io.BytesIO(source.data), read_dictionary=texts, page_checksum_verification=True
    )
    tables = [file.read_row_group(i, use_threads=False) for i in range(file.num_row_groups)]
    for table in tables:
        table.validate(full=True)
    chunks = (chunk for table in tables for column in table.columns for chunk in column.chunks)
    check_unpacked(source, sum(map(_size, chunks)))
    for table in tables:
        # Metadata must be plain data, since it goes into JSON reports.
        yield from json.loads(json.dumps(table.to_pylist(), default=_plain), parse_constant=_none)


def _size(array: Any) -> int:
    from pyarrow import compute, types

    kind = array.type
    if types.is_dictionary(kind) and not types.is_primitive(kind.value_type):
        return int(compute.binary_length(array.dictionary).take(array.indices).sum().as_py() or 0)
    if types.is_struct(kind):
        return sum(map(_size, array.flatten()))
    if types.is_nested(kind):
        return _size(array.values)
    return int(array.nbytes) + len(array) * _BYTES_PER_VALUE


def _plain(value: Any) -> str:
    return value.decode("utf-8", "replace") if isinstance(value, bytes) else str(value)


def _none(constant: str) -> None:
    """Not a number is how a table says that a value is missing."""
