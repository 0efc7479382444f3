"""The result as JSON, with one record on each line."""

from collections.abc import Iterable, Iterator
from itertools import chain

from ..findings.finding import Finding, Kind, Row
from ..findings.kinds import KINDS, marked_kinds
from ..findings.missed import MissedPattern
from ..findings.result import Outcome, Result, bank_sections, pattern_usages
from ..processes import VERY_LARGE, in_forks
from ..progress import silent
from ..stored import envelope
from ..workers import spare_cores
from .escaping import json_line
from .figures import section_shares, summary
from .formats import Options

_WORTH_A_CORE = 2000  # findings


def render_json(outcome: Outcome, options: Options) -> Iterator[str]:
    """In pieces, so that they need not be joined into one text."""
    recipe, top = outcome.results[0].recipe, options.top
    settings = recipe.settings.chosen() | {
        "placeholders": recipe.finder is not None,
        "ent_labels": sorted(recipe.ent_labels),
        "pipeline": options.pipeline,
        "ignore": options.ignore,
    }
    head = envelope("result", recipe.settings.token_rules)
    head |= {"summary": summary(outcome, marked_kinds()), "settings": settings}
    yield opening(head)
    yield from array("warnings", outcome.warnings)
    if outcome.field is not None:
        yield f',\n  "by": {json_line(outcome.field)}'
        yield from array("groups", (_group(result, top) for result in outcome.results))
    yield from _lists(outcome, top)
    yield from array("missed_patterns", map(_missed, outcome.missed_patterns[:top]))
    yield from array("sections", (row for result in outcome.results for row in _sections(result)))
    if bank := bank_sections(outcome):
        yield from array("bank", dict.fromkeys(section.file for section in bank if section.file))
    if options.patterns:
        rows = pattern_usages(outcome)[:top]
        yield from array("patterns", ({"text": text, "usage": usage} for text, usage in rows))
    yield "\n}\n"


def opening(head: Row) -> str:
    """The start of an object, with one key on each line."""
    return "{\n" + ",\n".join(f'  "{key}": {json_line(value)}' for key, value in head.items())


def array(key: str, records: Iterable[Row | str]) -> Iterator[str]:
    """A further key of that object."""
    yield f',\n  "{key}": ['
    separator = ""
    for record in records:
        yield f"{separator}\n    {json_line(record)}"
        separator = ","
    yield "\n  ]" if separator else "]"


def _lists(outcome: Outcome, top: int | None) -> Iterator[str]:
    """A spare core writes the longest, while this one writes the others."""
    findings = {kind: outcome.findings(kind)[:top] for kind in KINDS}
    lists = {kind: array(kind.name, _records(kind, found)) for kind, found in findings.items()}
    longest = max(findings, key=lambda kind: len(findings[kind]))
    size = sum(result.corpus.tokens.count for result in outcome.results)
    if len(findings[longest]) >= _WORTH_A_CORE and size < VERY_LARGE and spare_cores():
        with in_forks([lambda _: list(lists[longest])]) as (wait,):
            lists |= {kind: iter(list(lists[kind])) for kind in lists if kind is not longest}
            lists[longest] = iter(wait(silent))
    return chain(*lists.values())


def _records(kind: Kind, findings: list[Finding]) -> Iterator[Row]:
    return (_finding(kind, *ranked) for ranked in enumerate(findings, 1))


def _group(result: Result, top: int | None) -> Row:
    phrases = [{"id": p.id, **p.figures, "classes": p.classes} for p in result.phrases[:top]]
    return {"name": result.group, "summary": summary(result, marked_kinds()), "phrases": phrases}


def _finding(kind: Kind, rank: int, finding: Finding) -> Row:
    record = {"id": finding.id, "rank": rank, "description": finding.description, **finding.figures}
    record["minor"] = finding.is_minor
    if finding.result.group is not None:
        groups = [part.result.group for part in finding.parts]
        record |= {"groups": groups} if kind.pool else {"group": groups[0]}
    return record | finding.record()


def _missed(missed: MissedPattern) -> Row:
    example = missed.example.record()
    return {"text": missed.text, "count": missed.count, "regex": missed.regex, "example": example}


def _sections(result: Result) -> Iterator[Row]:
    for section, share in zip(result.sections, section_shares(result), strict=True):
        yield {
            "id": section.id,
            "heading": section.heading,
            "file": section.file,
            "line": section.line_at(),
            "page": section.page_at(),
            "words": share.words,
            "words_in_phrases": share.words_in_phrases,
            **({} if result.group is None else {"group": result.group}),
        }
