"""One table of the result as CSV that a spreadsheet opens as it is."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ..findings.comparison import Comparison
from ..findings.corpus import Occurrence
from ..findings.result import Result
from . import pooled
from .citations import citations
from .escaping import one_line
from .figures import totals
from .pooled import Group
from .screen import head
from .wording import usual_example

# Without this mark, Excel reads the file in the local code page.
_BYTE_ORDER_MARK = "\ufeff"
# A cell of Excel holds 32,767 UTF-16 units, and a character takes up to two.
_LONGEST_CELL = 16_000
# Where a formula could begin. Excel splits rows at semicolons in much of Europe.
_FORMULA = re.compile(r"""(^|;)(?="*[-=+@＝＋－＠])""")
_PLACE = "section file line page start end"

Outcome = Result | Comparison
Rows = Iterator[tuple[Group | None, Sequence[Any]]]


def render_csv(outcome: Outcome, *, top: int | None = None, table: str = "phrases") -> str:
    """The table, for all findings or for the first `top`."""
    return "".join(csv_pieces(outcome, top=top, table=table))


def csv_pieces(outcome: Outcome, *, top: int | None, table: str) -> Iterator[str]:
    """The same, row by row."""
    rows, columns = _TABLES[table]
    header = columns.split()
    grouped = isinstance(outcome, Comparison) and table != "patterns"
    buffer = io.StringIO()
    writer = csv.writer(buffer)

    def line(cells: Sequence[Any]) -> str:
        buffer.seek(0)
        buffer.truncate()
        writer.writerow([_text_cell(cell) if isinstance(cell, str) else cell for cell in cells])
        return buffer.getvalue()

    yield _BYTE_ORDER_MARK + line(["group", *header] if grouped else header)
    for group, cells in rows(outcome, top):
        yield line([group.name, *cells] if grouped and group else cells)


def _text_cell(text: str) -> str:
    """An apostrophe makes a spreadsheet take what follows as text."""
    return head(_FORMULA.sub(r"\1'", one_line(text)), _LONGEST_CELL)


def _place(group: Group, occurrence: Occurrence) -> tuple[Any, ...]:
    section, start = group.result.sections[occurrence.index], occurrence.start
    line, page = section.line_at(start), section.page_at(start)
    return section.id, section.file, line, page, start, occurrence.end


def _phrases(outcome: Outcome, top: int | None) -> Rows:
    for rank, pool in enumerate(pooled.phrases(outcome)[:top], 1):
        for group, p in pool:
            figures = p.length, p.count, p.total, p.words_saved
            where = "; ".join(citations(group.result.sections, p.occurrences))
            yield group, (rank, p.id, p.wording, p.text, *figures, "; ".join(p.classes), where)


def _occurrences(outcome: Outcome, top: int | None) -> Rows:
    for rank, pool in enumerate(pooled.phrases(outcome)[:top], 1):
        for group, phrase in pool:
            for occurrence in phrase.occurrences:
                yield group, (rank, phrase.id, *_place(group, occurrence), occurrence.text)


def _variants(outcome: Outcome, top: int | None) -> Rows:
    for rank, (group, v) in enumerate(pooled.variants(outcome)[:top], 1):
        facts = rank, v.id, v.kind, v.usual, v.found, v.usual_count, v.count, v.template
        example, _ = usual_example(v)
        for occurrence, passage in zip(v.occurrences, v.passages, strict=True):
            place = _place(group, occurrence)
            yield group, (*facts, *place, passage.text, example.section, example.text)


def _families(outcome: Outcome, top: int | None) -> Rows:
    for rank, (group, family) in enumerate(pooled.families(outcome)[:top], 1):
        for p in family.phrases:
            yield group, (rank, family.template, p.id, p.wording, p.count, p.words_saved)


def _refactorings(outcome: Outcome, top: int | None) -> Rows:
    for rank, (group, r) in enumerate(pooled.refactorings(outcome)[:top], 1):
        spellings = "; ".join(f"{text} ({count})" for text, count in r.spellings)
        yield group, (rank, r.kind, r.term, r.proposal, r.count, r.words_saved, r.scope, spellings)


def _groups(outcome: Outcome, top: int | None) -> Rows:
    for group in pooled.groups_of(outcome):
        sums, phrases = totals(group.result), group.result.phrases
        words = sums.words, sums.words_in_phrases, sums.words_saved
        counts = len(phrases), len(group.result.variants)
        best = phrases[0].wording if phrases else None
        yield group, (sums.sections, *words, round(sums.compression, 4), *counts, best)


def _patterns(outcome: Outcome, top: int | None) -> Rows:
    return ((None, row) for row in pooled.patterns(outcome)[:top])


_TABLES: dict[str, tuple[Callable[[Outcome, int | None], Rows], str]] = {
    "phrases": (_phrases, "rank id wording text length count total words_saved classes sections"),
    "occurrences": (_occurrences, f"rank id {_PLACE} text"),
    "variants": (
        _variants,
        f"rank id kind usual found usual_count count template {_PLACE} "
        "passage usual_section usual_passage",
    ),
    "families": (_families, "rank template id wording count words_saved"),
    "refactorings": (_refactorings, "rank kind term proposal count words_saved scope spellings"),
    "groups": (
        _groups,
        "sections words words_in_phrases words_saved compression phrases variants top_phrase",
    ),
    "patterns": (_patterns, "text usage"),
}
