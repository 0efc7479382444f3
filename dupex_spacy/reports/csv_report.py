"""One table of the result as CSV that a spreadsheet opens as it is."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from ..findings.finding import PLACE_COLUMNS, Finding, Row
from ..findings.kinds import KINDS, PHRASES, VARIANTS
from ..findings.result import Outcome, Result, pattern_usages
from ..prose import head
from .escaping import one_line
from .figures import summary
from .formats import Options

# Without this mark, Excel reads the file in the local code page.
_BYTE_ORDER_MARK = "\ufeff"
# A cell of Excel holds 32,767 UTF-16 units, and a character takes up to two.
_LONGEST_CELL = 16_000
# Where a formula could begin. Excel splits rows at semicolons in much of Europe.
_FORMULA = re.compile(r"""(^|;)(?="*[-=+@＝＋－＠])""")
_GROUP_COLUMNS = (
    "sections words words_in_phrases words_saved compression phrases variants top_phrase"
)


def tables() -> list[str]:
    """The values of `--table`."""
    return [*(kind.name for kind in KINDS), "occurrences", "groups", "patterns"]


def render_csv(outcome: Outcome, options: Options) -> Iterator[str]:
    """One table, row by row."""
    columns, rows = _table(outcome, options.table, options.top)
    is_grouped = outcome.field is not None and options.table != "patterns"
    header = ["group"] * is_grouped + columns.split()
    buffer = io.StringIO()
    writer = csv.writer(buffer)

    def line(cells: Iterable[Any]) -> str:
        buffer.seek(0)
        buffer.truncate()
        writer.writerow(map(_cell, cells))
        return buffer.getvalue()

    yield _BYTE_ORDER_MARK + line(header)
    yield from (line(row[name] for name in header) for row in rows)


def _cell(value: Any) -> Any:
    """An apostrophe makes a spreadsheet take what follows as text."""
    value = "; ".join(value) if isinstance(value, list) else value
    if not isinstance(value, str):
        return value
    return head(_FORMULA.sub(r"\1'", one_line(value)), _LONGEST_CELL)


def _table(outcome: Outcome, table: str, top: int | None) -> tuple[str, Iterable[Row]]:
    if table == "groups":
        return _GROUP_COLUMNS, map(_group, outcome.results)
    if table == "patterns":
        return "text usage", ({"text": t, "usage": n} for t, n in pattern_usages(outcome)[:top])
    kind = next((kind for kind in KINDS if kind.name == table), PHRASES)
    found = outcome.findings(kind)[:top]
    rows = (
        {"group": part.result.group, "rank": rank} | row
        for rank, finding in enumerate(found, 1)
        for part in finding.parts
        for row in (part.rows() if table == kind.name else Finding.rows(part))
    )
    if table == "occurrences":
        return f"rank id {PLACE_COLUMNS} text citation", rows
    figures = " ".join(dict.fromkeys(chain.from_iterable(finding.figures for finding in found)))
    columns = kind.columns or f"id description {figures} {PLACE_COLUMNS} text citation"
    return f"rank {columns}", rows


def _group(result: Result) -> Row:
    row = summary(result, [PHRASES, VARIANTS])
    row["compression"] = round(row["compression"], 4)
    top = result.phrases[0].wording if result.phrases else None
    return row | {"group": result.group, "top_phrase": top}
