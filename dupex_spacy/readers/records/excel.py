"""Excel workbooks: each visible sheet is a table."""

import re
from dataclasses import replace

from ...document.numerals import integer
from ...errors import InputError
from ...section import Section
from ..archives import check_unpacked
from ..package import Package
from ..source import Source
from ..structure.tree import Node
from .cells import Cells
from .table import Row, has_named_text, table_sections


def read_sections(source: Source) -> list[Section]:
    package = Package(source)
    workbook = package.parse(package.main)
    cells = Cells(workbook, package.part("styles"), package.part("sharedStrings"))
    tables = {}
    skipped = []
    for sheet in workbook.descendants("sheet"):
        if (link := package.links.get(sheet.get("id"))) is None:
            raise source.error(f"is damaged: its sheet {sheet.get('name')!r} is missing")
        if sheet.get("state") not in ("", "visible"):
            skipped.append(f"{sheet.get('name')!r} is hidden")
        elif rows := _rows(source, package.parse(link.target), cells):
            tables[sheet.get("name")] = rows
    if not tables:
        raise source.blank("holds no text")
    # Beside sheets with a usual text column, the others are covers, notes and indexes.
    if named := {name: rows for name, rows in tables.items() if has_named_text(source, rows)}:
        skipped += [f"{name!r} has no clear text field" for name in tables if name not in named]
        tables = named
    sections, faults = [], []
    for name, rows in tables.items():
        part = replace(source, name=f"{source.name}, {name}") if len(tables) > 1 else source
        try:
            sections += [replace(each, file=source.name) for each in table_sections(part, rows)]
        except InputError as error:
            faults.append(error)
            skipped.append(f"{name!r} has no clear text field")
    if len(faults) == len(tables):
        raise faults[0]
    if skipped:
        source.warn(f"has sheets that were not read: {'; '.join(skipped)}")
    if cells.has_bare_formula:
        source.warn("has formulas with no stored result, which read as empty; save it in Excel")
    return sections


def _rows(source: Source, sheet: Node, cells: Cells) -> list[Row]:
    """Only the columns that hold something."""
    filled: list[tuple[int, dict[int, str]]] = []
    number = 0
    for row in sheet.descendants("row"):
        number, column = integer(row.get("r"), number + 1), 0
        texts: dict[int, str] = {}
        for cell in row.elements("c"):
            column = _column(cell.get("r")) or column + 1
            if (text := cells.text(cell)) is None:
                raise source.error("a cell's text is missing; the file is damaged", number)
            check_unpacked(source, cells.size)
            texts |= {column: text} if text.strip() else {}
        filled += [(number, texts)] if texts else []
    columns = sorted({column for _, texts in filled for column in texts})
    if len(columns) * len(filled) > 100 * sum(len(texts) for _, texts in filled) + 10**6:
        raise source.error("has a sheet whose cells do not form a table")
    return [(number, [texts.get(column, "") for column in columns]) for number, texts in filled]


def _column(address: str) -> int:
    letters = re.sub("[^A-Z]", "", address[:3])
    return sum((ord(letter) - 64) * 26**i for i, letter in enumerate(reversed(letters)))
