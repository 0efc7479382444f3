"""A verdict as text, JSON and SARIF."""

from ..findings.finding import Finding, Row
from ..prose import counted
from ..reports.entries import Entries
from ..reports.escaping import json_line
from ..reports.formats import Options
from ..reports.sarif import Log
from ..reports.screen import BOLD, DIM, Screen
from ..stored import envelope
from .verdict import Change, Verdict

# How much of each list a person is shown where they do not say.
_NEW, _RESOLVED = 50, 10


def verdict_text(verdict: Verdict, options: Options) -> str:
    """The outcome, what is new with its citations, and what was resolved."""
    screen = Screen(options.width, options.styled)
    entries = Entries(screen, is_log=True)
    screen.paragraph(_headline(verdict), style=BOLD)
    for changes, limit in ((verdict.gained, _NEW), (verdict.lost, _RESOLVED)):
        for change in changes:
            for indent, found in entries.numbered(
                change.title, change.findings, options.top or limit
            ):
                if found.occurrences:
                    screen.paragraph(
                        f"new in {'; '.join(entries.cited(found.occurrences))}", indent
                    )
                if found.related:
                    lead = "usual as in " if found.contrast else "also in "
                    entries.places(found.related, indent, lead)
    if verdict.new or verdict.resolved:
        screen.gap()
        screen.paragraph(_advice(verdict), style=DIM)
    return str(screen)


def verdict_json(verdict: Verdict, options: Options) -> str:
    """One list of what is new and one of what was resolved."""
    record = envelope("verdict", verdict.result.settings.token_rules)
    record["summary"] = {
        "passed": not verdict.new,
        "new": verdict.new,
        "resolved": verdict.resolved,
        "unsure": len(verdict.unsure),
    }
    for key, changes in (("new", verdict.gained), ("resolved", verdict.lost)):
        record[key] = [_record(c, found) for c in changes for found in c.findings[: options.top]]
    return json_line(record) + "\n"


def verdict_sarif(verdict: Verdict, options: Options) -> str:
    """An error at each new place."""
    log = Log(level="error", baselineState="new")
    for change in verdict.gained:
        assert change.kind.check
        for finding in change.findings[: options.top]:
            for part in finding.each_place():
                log.add(change.kind.check, part, finding.figures)
    return str(log)


def _headline(verdict: Verdict) -> str:
    found = ", ".join(
        f"{counted(len(c.findings), 'known duplicate')} with more copies"
        if c.type == "copy"
        else counted(len(c.findings), f"new {c.type}")
        for c in verdict.gained
        if c.findings
    )
    resolved = f" {verdict.resolved:,} resolved." if verdict.resolved else ""
    return f"Failed: {found}.{resolved}" if found else f"Passed: nothing is new.{resolved}"


def _advice(verdict: Verdict) -> str:
    if not verdict.new:
        return "Run with --update, so that what was resolved cannot come back unnoticed."
    return "Reword what is new, list it in an --ignore file, or accept all of it with --update."


def _record(change: Change, finding: Finding) -> Row:
    text = finding.figures.get("template", finding.description)
    return {
        **{"type": change.type, "id": finding.id, "text": text, **finding.figures},
        "occurrences": [place.record() for place in finding.occurrences],
        "other_occurrences": [place.record() for place in finding.related],
    }
