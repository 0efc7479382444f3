"""CSV and TSV, as spreadsheets save them."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from ...section import Section
from ..source import MAX_BYTES, Source
from .table import ROWS_SAMPLED, Row, header_index, names_text, table_sections

_DELIMITERS = ",;\t|"


def read_sections(source: Source) -> list[Section]:
    limit = csv.field_size_limit(MAX_BYTES)
    try:
        rows = _table(source)
    finally:
        csv.field_size_limit(limit)
    return table_sections(source, rows, is_text=True)


def _table(source: Source) -> list[Row]:
    # Python 3.10 cannot parse a null character.
    text = source.text().replace("\0", " ")
    # Excel's own way to name the delimiter.
    if stated := re.match(r'"?sep=(.)"?\n', text):
        text, delimiter = text[stated.end() - 1 :], stated[1]
    else:
        usual = "\t" if source.suffix == ".tsv" else ","
        delimiter = max(usual + _DELIMITERS, key=lambda each: _fitness(source, text, each))
    rows: list[Row] = []
    try:
        rows.extend(_rows(text, delimiter, strict=True))
    except csv.Error as error:
        if delimiter == "\t" and "end of data" not in str(error):
            # Many programs write tab-separated text with no quoting at all.
            return list(_rows(text, delimiter, quoted=False))
        line = rows[-1][0] + "".join(rows[-1][1]).count("\n") + 1 if rows else 1
        raise source.error(
            f"malformed or cut-off CSV ({error}); check the quotes in this row", line
        ) from None
    return rows


def _rows(text: str, delimiter: str, strict: bool = False, quoted: bool = True) -> Iterator[Row]:
    reader = csv.reader(
        io.StringIO(text),
        delimiter=delimiter,
        strict=strict,
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
        skipinitialspace=True,
    )
    line = 1
    for cells in reader:
        if any(cell.strip() for cell in cells):
            yield line, cells
        line = reader.line_num + 1


def _fitness(source: Source, text: str, delimiter: str) -> tuple[bool, float]:
    """Whether a delimiter reveals a text column, and how many rows then agree in width."""
    rows = list(islice(_rows(text[: 1 << 20], delimiter), ROWS_SAMPLED))
    if not rows:
        return False, 0
    start = header_index(source, rows)
    header = rows[start][1]
    agreeing = sum(len(cells) == len(header) > 1 for _, cells in rows[start:])
    return names_text(source, header), agreeing / len(rows)
