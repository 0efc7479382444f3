"""The numbers of the experiments: every one as CSV, and their medians as Markdown."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import median

import numpy as np
from numpy.typing import NDArray

from .measure import DEEP, FREQUENT, LONG, PAPER, RUNS, Run, Title

# The paper finds most patterns of five tokens or more to have up to this many.
_USUAL = 15


def long_lengths(run: Run) -> NDArray[np.int64]:
    """The length of each pattern that is long by the paper's measure."""
    lengths, counts = np.array(run.lengths, dtype=np.int64).reshape(-1, 2).T
    return np.repeat(lengths, counts * (lengths >= LONG))


def write_tables(titles: list[Title], out: Path) -> None:
    runs = [(title, name, run) for title in titles for name, run in title.runs.items()]
    main = [(title.name, name, run) for title, name, run in runs if name in (PAPER, DEEP)]
    _write(
        out / "longest.csv",
        "title search length usage pattern",
        [(t, name, run.longest_length, run.longest_usage, run.longest) for t, name, run in main],
    )
    _write(
        out / "lengths.csv",
        "title search length patterns",
        [(title, name, *pair) for title, name, run in main for pair in run.lengths],
    )
    _write(
        out / "steps.csv",
        "title search step compression",
        [(title, name, *pair) for title, name, run in main for pair in run.curve],
    )
    columns = ("cpu_seconds", "compression", "steps", "patterns", "long_and_frequent")
    _write(
        out / "runs.csv",
        f"title tokens search {' '.join(columns)}",
        [(t.name, t.tokens, name, *(getattr(run, c) for c in columns)) for t, name, run in runs],
    )
    _write(
        out / "sequitur.csv",
        f"title {' '.join(vars(titles[0].sequitur))}",
        [(title.name, *vars(title.sequitur).values()) for title in titles],
    )


def summary(titles: list[Title]) -> str:
    """The medians over the titles, for each experiment."""
    return "\n".join(
        [
            f"Titles: {len(titles)}. Tokens: {sum(title.tokens for title in titles):,}.\n",
            _markdown(
                f"Search|Longest pattern, median title|Longest of all|Patterns of {LONG} tokens "
                f"or more|Of those, up to {_USUAL} tokens",
                [_lengths_row(titles, name) for name in (PAPER, DEEP)],
            ),
            _markdown(
                "Search|Compression, median title|Steps, median title|CPU seconds, median title"
                "|CPU seconds, all titles",
                [_time_row([title.runs[name] for title in titles], name) for name in RUNS],
            ),
            _markdown(
                f"Median title|Patterns in all|Less Sequitur's|{LONG} tokens or more, used "
                f"{FREQUENT} times or more|Less Sequitur's|Less Sequitur's, expanded",
                [_grammar_row(titles), *(_versus_row(titles, name) for name in (PAPER, DEEP))],
            ),
        ]
    )


def _lengths_row(titles: list[Title], name: str) -> list[str]:
    longest = {title.name: title.runs[name].longest_length for title in titles}
    record = max(longest, key=longest.__getitem__)
    lengths = np.concatenate([long_lengths(title.runs[name]) for title in titles])
    return [
        name,
        f"{median(longest.values()):,.0f}",
        f"{longest[record]:,} (title {record})",
        f"{len(lengths):,}",
        f"{np.mean(lengths <= _USUAL):.1%}" if len(lengths) else "",
    ]


def _time_row(runs: list[Run], name: str) -> list[str]:
    return [
        name,
        f"{median(run.compression for run in runs):.1%}",
        f"{median(run.steps for run in runs):,.0f}",
        f"{median(run.cpu_seconds for run in runs):.3f}",
        f"{sum(run.cpu_seconds for run in runs):.1f}",
    ]


def _grammar_row(titles: list[Title]) -> list[str]:
    rules = median(title.sequitur.rules for title in titles)
    worth_it = median(title.sequitur.long_and_frequent for title in titles)
    return ["Sequitur", f"{rules:,.0f}", "", f"{worth_it:,.0f}", "", ""]


def _versus_row(titles: list[Title], name: str) -> list[str]:
    """Differences are taken title by title, before the median."""
    pairs = [(title.runs[name], title.sequitur) for title in titles]
    return [
        name,
        f"{median(run.patterns for run, _ in pairs):,.0f}",
        f"{median(run.patterns - g.rules for run, g in pairs):+,.0f}",
        f"{median(run.long_and_frequent for run, _ in pairs):,.0f}",
        f"{median(run.long_and_frequent - g.long_and_frequent for run, g in pairs):+,.0f}",
        f"{median(r.long_and_frequent - g.long_and_frequent_expanded for r, g in pairs):+,.0f}",
    ]


def _markdown(header: str, rows: list[list[str]]) -> str:
    names = header.split("|")
    lines = [names, ["---"] + ["---:"] * (len(names) - 1), *rows]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def _write(path: Path, header: str, rows: Iterable[Sequence[object]]) -> None:
    # The byte order mark tells Excel the encoding.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([header.split(), *(map(_cell, row) for row in rows)])


def _cell(value: object) -> object:
    if isinstance(value, float):
        return round(value, 6)
    # A pattern can open with "-" or "=", which a spreadsheet would take for a formula.
    return f"'{value}" if isinstance(value, str) and value.startswith(tuple("=+-@")) else value
