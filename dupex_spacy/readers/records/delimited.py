"""CSV and TSV, as spreadsheets save them."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from ...section import Section
from ..ids import numbered_apart
from ..source import MAX_BYTES, Source
from . import find_field, to_sections

# The line on which a row begins, and its cells.
_Row = tuple[int, list[str]]

_DELIMITERS = ",;\t|"
_ROWS_SAMPLED = 30


def read_sections(source: Source) -> list[Section]:
    limit = csv.field_size_limit(MAX_BYTES)
    try:
        rows = _table(source)
    finally:
        csv.field_size_limit(limit)
    if not rows:
        raise source.error("holds no records")
    start = _header_index(source, rows)
    header = rows[start][1]
    if not _names_text(source, header) and any(len(cell.split()) > 8 for cell in header):
        header = [""] * len(header)
        start -= 1
    names = numbered_apart([cell.strip() or f"column {i}" for i, cell in enumerate(header, 1)])
    records = []
    for line, cells in rows[start + 1 :]:
        if any(cell.strip() for cell in cells[len(names) :]):
            raise source.error(
                f"{len(cells)} cells under a header of {len(names)}; "
                "put quotes around text that holds the delimiter",
                line,
            )
        if _names_text(source, names) and not _names_text(source, names[: len(cells)]):
            raise source.error("the row ends before its text; the file may be cut off", line)
        if cells != header:
            records.append((line, dict(zip(names, cells, strict=False))))
    return to_sections(source, records, spans_lines=True)


def _table(source: Source) -> list[_Row]:
    # Python 3.10 cannot parse a null character.
    text = source.text().replace("\0", " ")
    # Excel's own way to name the delimiter.
    if stated := re.match(r'"?sep=(.)"?\n', text):
        text, delimiter = text[stated.end() - 1 :], stated[1]
    else:
        usual = "\t" if source.suffix == ".tsv" else ","
        delimiter = max(usual + _DELIMITERS, key=lambda each: _fitness(source, text, each))
    rows: list[_Row] = []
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


def _rows(text: str, delimiter: str, strict: bool = False, quoted: bool = True) -> Iterator[_Row]:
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
    rows = list(islice(_rows(text[: 1 << 20], delimiter), _ROWS_SAMPLED))
    if not rows:
        return False, 0
    start = _header_index(source, rows)
    header = rows[start][1]
    agreeing = sum(len(cells) == len(header) > 1 for _, cells in rows[start:])
    return _names_text(source, header), agreeing / len(rows)


def _header_index(source: Source, rows: list[_Row]) -> int:
    """The first row that names the text, or else the first that is as full as most."""
    sample = [cells for _, cells in rows[:_ROWS_SAMPLED]]
    widths = [sum(bool(cell.strip()) for cell in cells) for cells in sample]
    usual = sorted(widths)[len(widths) // 2]
    first_full = next(i for i, width in enumerate(widths) if width >= usual)
    named = [i for i, cells in enumerate(sample) if _names_text(source, cells)]
    return next((i for i in named if widths[i] > 1), named[0] if named else first_full)


def _names_text(source: Source, cells: list[str]) -> bool:
    return find_field([c for c in cells if len(c) < 100], source.options.text_names) is not None
