"""The summary that a person reads in a terminal."""

from ..findings.comparison import NO_VALUE, Comparison
from ..findings.result import Result
from . import pooled
from .citations import shared_path
from .entries import Entries
from .escaping import one_line
from .figures import (
    Share,
    division,
    group_shares,
    most_repetitive,
    results_of,
    section_shares,
    totals,
)
from .screen import BOLD, DIM, Screen, counted, head
from .wording import shared_wording

# How much of each list is shown where the user does not say.
_PHRASES, _VARIANTS, _FAMILIES, _REFACTORINGS, _PATTERNS = 10, 5, 3, 3, 20
_PARTS, _HINTS = 5, 3
# Enough for all titles of the US Code. Up to `_FEW_GROUPS`, each shows three phrases, not one.
_GROUPS, _FEW_GROUPS = 60, 10

Outcome = Result | Comparison


def render_text(
    outcome: Outcome,
    *,
    top: int | None = None,
    patterns: bool = False,
    hints: bool = True,
    width: int = 100,
    styled: bool = False,
) -> str:
    """How repetitive the text is, then the first few, or the first `top`, of each finding."""
    screen = Screen(width, styled)
    path = shared_path([s for result in results_of(outcome) for s in result.sections])
    phrases = pooled.phrases(outcome)
    _overview(screen, outcome, len(phrases), path)
    if isinstance(outcome, Comparison):
        _groups(screen, outcome, top, path or _shared_levels(list(outcome.groups)))
    else:
        _repetitive_parts(screen, outcome, min(top or _PARTS, _PARTS), path)

    entries = Entries(screen, path)
    cut = [
        entries.phrases(phrases, top or _PHRASES),
        entries.variants(pooled.variants(outcome), top or _VARIANTS),
        entries.families(pooled.families(outcome), top or _FAMILIES),
        entries.refactorings(pooled.refactorings(outcome), top or _REFACTORINGS),
        patterns and entries.patterns(pooled.patterns(outcome), top or _PATTERNS),
    ]
    if hints:
        _missed_patterns(screen, outcome)
    if any(cut):
        screen.gap()
        advice = "For more, add --top N. To see each copy in its place, add -o report.html."
        screen.paragraph(advice, style=DIM)
    return str(screen)


def _overview(screen: Screen, outcome: Outcome, phrases: int, path: str) -> None:
    sums, results = totals(outcome), results_of(outcome)
    size = f"{counted(sums.sections, 'section')}, {counted(sums.words, 'word')}"
    screen.paragraph(f"{size}, in {path.removesuffix(', ')}" if path else size, style=BOLD)
    if phrases:
        screen.paragraph(
            f"{_percent(sums.share)} of the words stand in {counted(phrases, 'duplicated phrase')}."
        )
    else:
        length = counted(results[0]._settings.min_length, "token")
        screen.paragraph(f"No duplicated phrases of {length} or more were found.")
    if sums.words_saved:
        saved = f"{counted(sums.words_saved, 'word')} ({_percent(sums.share_saved)})"
        screen.paragraph(f"About {saved} could go if each phrase were defined once.")
    if variants := sum(len(result.variants) for result in results):
        differ = counted(variants, "near-copy differs", "near-copies differ")
        screen.paragraph(f"{differ} from the usual wording and may be worth a look.")
    screen.paragraph(f"Compression: {sums.compression:.1%}.")


def _percent(share: float) -> str:
    return f"{share:.0%}" if share >= 0.01 or not share else "under 1%"


def _repetitive_parts(screen: Screen, result: Result, limit: int, path: str) -> None:
    field = division(result.sections)
    shares = group_shares(result, field) if field else section_shares(result)
    shares = [share for share in shares if share.name != NO_VALUE]
    worst = most_repetitive(shares)[:limit]
    if len(shares) > 1 and worst:
        screen.heading(f"Most repetitive, by {field or 'section'}", "share in duplicated phrases")
        _share_table(screen, worst, path or _shared_levels([share.name for share in shares]))


def _shared_levels(names: list[str]) -> str:
    """What all names begin with, such as "title 15, " before each chapter."""
    levels = "".join(names[0].rpartition(", ")[:2])
    while not all(name.startswith(levels) for name in names):
        levels = "".join(levels[:-2].rpartition(", ")[:2])
    return levels if len(names) > 1 else ""


def _share_table(screen: Screen, shares: list[Share], prefix: str) -> None:
    digits = max(len(f"{share.words:,}") for share in shares)
    for share in shares:
        figures = f"{share.share:4.0%} of {share.words:{digits},} words  "
        name = one_line(share.name.removeprefix(prefix))
        screen.row(figures, (head(name, screen.width - len(figures)), ""))


def _groups(screen: Screen, comparison: Comparison, top: int | None, prefix: str) -> None:
    ranked = sorted(comparison.groups.items(), key=lambda item: -item[1].model.compression)
    shown = ranked[: max(top or 0, _GROUPS)]
    count = f"{len(shown):,} of {len(ranked):,}" if shown != ranked else f"{len(ranked):,}"
    screen.heading(f"By {comparison.field}", f"{count}, each mined alone, with its top phrases")
    columns = "  compression  in phrases       words"
    names = [one_line(name.removeprefix(prefix)) for name, _ in shown]
    room = min(max(map(len, names)), screen.width - len(columns))
    screen.row(" " * room, (columns, DIM))
    each = min(top or 3, 3) if len(ranked) <= _FEW_GROUPS else 1
    for name, (_, result) in zip(names, shown, strict=True):
        if len(name) > room:
            screen.paragraph(name, style=BOLD)
            name = ""
        sums = totals(result)
        figures = f"{sums.compression:13.1%}{sums.share:12.0%}{sums.words:12,}"
        screen.row("", (name.ljust(room), BOLD), (figures, ""))
        for phrase in result.phrases[:each]:
            lead = f"{phrase.count:6,} × "
            screen.row(lead, (head(one_line(shared_wording(phrase)), screen.width - len(lead)), ""))


def _missed_patterns(screen: Screen, outcome: Outcome) -> None:
    if missed := pooled.missed_patterns(outcome)[:_HINTS]:
        screen.heading("Hint: numbers that no placeholder rule caught")
        for pattern in missed:
            example = f'"{pattern.example.text}"'
            screen.paragraph(f"{pattern.text}: {pattern.count:,} times, as in {example}", "  ")
        screen.paragraph(
            "Copies that differ only in such a number are missed. To catch them, add a rule under "
            "`patterns` in a --config file; the JSON report has one for each."
        )
