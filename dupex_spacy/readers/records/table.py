"""From rows of cells to sections: which row is the header."""

from ...section import Section
from ..ids import numbered_apart
from ..source import Source
from . import find_field, to_sections

# The line on which a row begins, and its cells.
Row = tuple[int, list[str]]

ROWS_SAMPLED = 30


def table_sections(source: Source, rows: list[Row], *, is_text: bool = False) -> list[Section]:
    """With `is_text`, a line end in a cell is a line end in the file."""
    if not rows:
        raise source.blank("holds no records")
    start = header_index(source, rows)
    header = rows[start][1]
    if not names_text(source, header) and any(len(cell.split()) > 8 for cell in header):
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
        if names_text(source, names) and not names_text(source, names[: len(cells)]):
            raise source.error("the row ends before its text; the file may be cut off", line)
        if cells != header:
            records.append((line, dict(zip(names, cells, strict=False))))
    return to_sections(source, records, spans_lines=is_text)


def header_index(source: Source, rows: list[Row]) -> int:
    """The first row that names the text, or else the first that is as full as most."""
    sample = [cells for _, cells in rows[:ROWS_SAMPLED]]
    widths = [sum(bool(cell.strip()) for cell in cells) for cells in sample]
    usual = sorted(widths)[len(widths) // 2]
    first_full = next(i for i, width in enumerate(widths) if width >= usual)
    named = [i for i, cells in enumerate(sample) if names_text(source, cells)]
    return next((i for i in named if widths[i] > 1), named[0] if named else first_full)


def has_named_text(source: Source, rows: list[Row]) -> bool:
    return any(names_text(source, cells) for _, cells in rows[:ROWS_SAMPLED])


def names_text(source: Source, cells: list[str]) -> bool:
    return find_field([c for c in cells if len(c) < 100], source.options.text_names) is not None
