"""The summary that a person reads in a terminal."""

from itertools import islice

from ..findings.citations import shared_path
from ..findings.finding import Finding, Kind
from ..findings.groups import NO_VALUE
from ..findings.kinds import KINDS, PHRASES
from ..findings.result import Outcome, Result, bank_sections, pattern_usages
from ..matching.kinds import shared_start
from ..prose import counted, head
from .entries import Entries, extent
from .escaping import one_line
from .figures import (
    Share,
    division,
    group_shares,
    most_repetitive,
    section_shares,
    totals,
    words_proposed,
)
from .formats import Options
from .leading import is_fault
from .screen import BOLD, DIM, Screen

# How much of each list is shown where the user does not say.
_PATTERNS, _PARTS, _HINTS, _MINOR = 20, 5, 3, 3
# Enough for all titles of the US Code. Up to `_FEW_GROUPS`, each shows three phrases, not one.
_GROUPS, _FEW_GROUPS = 60, 10


def render_text(outcome: Outcome, options: Options) -> str:
    """How repetitive the text is, then the first few, or the first `top`, of each kind."""
    screen, top, first = Screen(options.width, options.styled), options.top, outcome.results[0]
    path = shared_path(outcome.sections)
    _overview(screen, outcome, len(outcome.findings(PHRASES)), path)
    if outcome.field is None:
        _repetitive_parts(screen, first, min(top or _PARTS, _PARTS), path)
    else:
        _groups(screen, outcome, top, path)

    entries, is_cut = Entries(screen, path), False
    for kind in KINDS:
        found = [finding for finding in outcome.findings(kind) if not finding.is_folded]
        found, limit, note = (found, top, "") if top else _put_forward(kind, found)
        is_cut |= len(found) > limit
        for indent, finding in entries.numbered(kind.title, found, limit, note):
            if not finding.contrast:
                entries.places(finding.occurrences, indent, "in ")
    if options.patterns and (rows := pattern_usages(outcome)):
        screen.heading("Patterns of the model, longest first", extent(rows, top or _PATTERNS))
        is_cut |= len(rows) > (top or _PATTERNS)
        for text, usage in rows[: top or _PATTERNS]:
            screen.paragraph(text, f"{usage:6,} × ")
    if first.recipe.finder:
        _missed_patterns(screen, outcome)
    if is_cut:
        screen.gap()
        advice = "For more, add --top N. To see each copy in its place, add -o report.html."
        screen.paragraph(advice, style=DIM)
    return str(screen)


def _put_forward(kind: Kind, found: list[Finding]) -> tuple[list[Finding], int, str]:
    """The list with its minor findings last, how many to show, and what to say of them."""
    if is_fault(kind):
        return found, kind.shown, ""
    if first := list(islice((finding for finding in found if not finding.is_minor), kind.shown)):
        return first + [finding for finding in found if finding not in first], len(first), ""
    return found, min(kind.shown, _MINOR), "; none is likely to need an edit"


def _overview(screen: Screen, outcome: Outcome, phrases: int, path: str) -> None:
    sums, results = totals(outcome), outcome.results
    size = f"{counted(sums.sections, 'section')}, {counted(sums.words, 'word')}"
    screen.paragraph(f"{size}, in {path.removesuffix(', ')}" if path else size, style=BOLD)
    if phrases:
        share = _percent(sums.words_in_phrases / max(sums.words, 1))
        screen.paragraph(f"{share} of the words stand in {counted(phrases, 'duplicated phrase')}.")
    else:
        length = counted(results[0].settings.min_length, "token")
        screen.paragraph(f"No duplicated phrases of {length} or more were found.")
    if saved := words_proposed(outcome):
        screen.paragraph(f"The ways to shorten it would save {counted(saved, 'word')}.")
    if bank_sections(outcome):
        judges = max(len(result.bank.sections) for result in results if result.bank)
        screen.paragraph(f"It is judged against a bank of {counted(judges, 'section')}.")
    if clones := sum(len(result.clones) for result in results):
        screen.paragraph(f"{counted(clones, 'passage is', 'passages are')} copied, edited or not.")
    if variants := sum(len(result.variants) for result in results):
        differ = counted(variants, "variant departs", "variants depart")
        screen.paragraph(f"{differ} from the usual wording; the likeliest slips come first.")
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
    levels = "".join(names[0][: shared_start(names)].rpartition(", ")[:2])
    return levels if len(names) > 1 else ""


def _share_table(screen: Screen, shares: list[Share], prefix: str) -> None:
    digits = max(len(f"{share.words:,}") for share in shares)
    for share in shares:
        figures = f"{share.share:4.0%} of {share.words:{digits},} words  "
        name = one_line(share.name.removeprefix(prefix))
        screen.row(figures, (head(name, screen.width - len(figures)), ""))


def _groups(screen: Screen, comparison: Outcome, top: int | None, path: str) -> None:
    groups = {str(result.group): result for result in comparison.results}
    prefix = path or _shared_levels(list(groups))
    ranked = sorted(groups.items(), key=lambda item: -item[1].model.compression)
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
        share = sums.words_in_phrases / max(sums.words, 1)
        figures = f"{sums.compression:13.1%}{share:12.0%}{sums.words:12,}"
        screen.row("", (name.ljust(room), BOLD), (figures, ""))
        for phrase in result.phrases[:each]:
            lead = f"{phrase.count:6,} × "
            screen.row(lead, (head(one_line(phrase.headline), screen.width - len(lead)), ""))


def _missed_patterns(screen: Screen, outcome: Outcome) -> None:
    if missed := outcome.missed_patterns[:_HINTS]:
        screen.heading("Hint: numbers that no placeholder rule caught")
        for pattern in missed:
            example = f'"{pattern.example.text}"'
            screen.paragraph(f"{pattern.text}: {pattern.count:,} times, as in {example}", "  ")
        screen.paragraph(
            "Copies that differ only in such a number are missed. To catch them, add a rule under "
            "`patterns` in a --config file; the JSON report has one for each."
        )
