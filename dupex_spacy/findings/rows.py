"""A result as rows of plain data, for a data frame or a notebook."""

from collections.abc import Callable, Iterable
from html import escape
from typing import Any

from ..errors import InputError
from .finding import Finding, Kind, Row
from .kinds import KINDS, PHRASES, marked_kinds

_Findings = Callable[[Kind], list[Finding]]

# Rows of each table in a notebook.
_SHOWN = 20
# Released columns; any other kind gives all that it has.
_COLUMNS = {
    "phrases": "id text wording length count total words_saved classes",
    "variants": "id kind template usual found usual_count count section start end",
}


def rows_of(findings_of: _Findings, what: str) -> list[Row]:
    """The rows of a kind of finding, or one for each occurrence of a phrase."""
    if what == "occurrences":
        return [
            {"id": p.id, **place.record()} for p in findings_of(PHRASES) for place in p.occurrences
        ]
    kinds = {kind.name: kind for kind in KINDS}
    if what not in kinds:
        names = ", ".join(map(repr, kinds))
        raise InputError(f"there are rows of {names} and 'occurrences', not {what!r}")
    rows = [row for finding in findings_of(kinds[what]) for row in finding.rows()]
    columns = _COLUMNS.get(what, "").split()
    return [{name: row[name] for name in columns or row} for row in rows]


def notebook_tables(findings_of: _Findings) -> str:
    """The first findings of each kind that is marked."""
    tables = []
    for kind in marked_kinds():
        found = findings_of(kind)
        rows = [(f.rank, f.description, f.occurrences[0].section, f.id) for f in found[:_SHOWN]]
        caption = f"{kind.title}: the first {len(rows)} of {len(found):,}"
        tables.append(_table(caption, ("rank", "finding", "section", "id"), rows))
    return "".join(tables)


def _table(caption: str, columns: Iterable[str], rows: Iterable[Iterable[Any]]) -> str:
    """The rows as a table in which all text is escaped."""

    def line(tag: str, values: Iterable[Any]) -> str:
        cells = (f'<{tag} style="text-align: left">{escape(str(v))}</{tag}>' for v in values)
        return f"<tr>{''.join(cells)}</tr>"

    body = "".join(line("td", row) for row in rows)
    # The class keeps MathJax from reading "$5 or $6" as a formula.
    return (
        f'<table class="tex2jax_ignore"><caption>{escape(caption)}</caption>'
        f"<thead>{line('th', columns)}</thead><tbody>{body}</tbody></table>"
    )
