"""All the data of a page: one report for a result, or one for each group of a comparison."""

from typing import Any

from ...findings.groups import NO_VALUE, group_name
from ...findings.kinds import KINDS
from ...findings.result import Outcome, bank_sections
from ..escaping import one_line
from ..figures import (
    Share,
    division,
    group_shares,
    most_repetitive,
    section_shares,
    summary,
    totals,
    words_proposed,
)
from ..leading import leading
from .agenda import differs_between_files, first_things
from .excerpts import Excerpts, bundle
from .findings import VIEWS, Findings, Row
from .method import method
from .names import Names
from .selection import Selection, select, select_groups

# The most repetitive sections, and chapters, that the overview names.
_WORST = 5


def page_contents(outcome: Outcome, top: int | None) -> tuple[Row, list[Any]]:
    """The findings, and the bundles of text to which their sections point."""
    results = outcome.results
    names = Names(outcome.sections, bank_sections(outcome))
    groups = select_groups(results)
    reports = [_Report(selection, names) for selection in select(groups, top)]
    bundles = bundle([excerpts for report in reports for _, excerpts in report.sections])
    omitted = f"It holds the {len(groups):,} most repetitive of the {len(results):,} groups."
    page = {
        "title": names.title(),
        "unit": names.unit,
        "language": results[0].settings.language if results else "",
        "field": outcome.field,
        "words": outcome.field and totals(outcome).words,
        "groups": len(results),
        "warnings": list(map(names.without_folders, outcome.warnings)),
        "omitted": [omitted] if len(groups) < len(results) else [],
        "reports": [report.row() for report in reports],
        "kinds": [(kind.name, kind.title, "") for kind in KINDS if kind.name not in VIEWS],
    }
    return page, bundles


class _Report:
    """The rows of one result. They are complete once the text of its sections is bundled."""

    def __init__(self, selection: Selection, names: Names) -> None:
        self._selection, self._names = selection, names
        self._result = result = selection.result
        self._shares = section_shares(result)
        self._division = division(result.sections)
        findings = Findings(selection, names)
        self._lists = {
            kind.name: [VIEWS.get(kind.name, Findings.plain)(findings, each) for each in found]
            for kind, found in selection.findings.items()
        }
        self._agenda = self._with_agenda(selection)
        index = {id(share): i for i, share in enumerate(self._shares)}
        ranked = [index[id(share)] for share in most_repetitive(self._shares)]
        self._worst = ranked[:_WORST]
        parts = group_shares(result, self._division) if self._division else []
        self._worst_parts = most_repetitive(parts)[:_WORST]
        # Whatever the overview names must lead somewhere, however much is left out.
        wanted = {part.name for part in self._worst_parts}
        leads = {part: i for i in reversed(ranked) if (part := self._part_of(i)) in wanted}
        for i in [*self._worst, *leads.values()]:
            findings.hold(i)
        self.sections = sorted(findings.excerpts.items())

    def row(self) -> Row:
        """The report, under the name of its group."""
        name = self._result.group or ""
        selection, copies = self._selection, sum(phrase.count for phrase in self._result.phrases)
        parts = [_share(self._names.group(part.name), part) for part in self._worst_parts]
        proposed = words_proposed(self._result)
        omitted = selection.omissions()
        if not all(excerpts.whole for _, excerpts in self.sections):
            omitted.insert(0, "Long sections are cut down to the text around each finding.")
        return {
            "name": self._names.short(name),
            "label": self._names.group(name),
            "summary": {**summary(self._result, KINDS), "copies": copies, "proposed": proposed},
            "bank": len(self._result.bank.sections) if self._result.bank else 0,
            "omitted": omitted,
            "division": self._division and {"field": self._division, "parts": parts},
            "worst": self._worst,
            "sections": [self._section_row(index, excerpts) for index, excerpts in self.sections],
            **self._lists,
            **self._agenda,
            "method": method(self._result),
        }

    def _with_agenda(self, selection: Selection) -> Row:
        """Mark the rows that lead their lists or differ between files, and name the first."""
        files = len({section.file for section in self._result.sections})
        leads = {kind: leading(kind, found) for kind, found in selection.findings.items()}
        between = {
            kind: list(filter(differs_between_files, found if files > 1 else ()))
            for kind, found in selection.findings.items()
        }
        leads_between = {kind: leading(kind, found) for kind, found in between.items()}
        marks = {"leads": leads, "between": between, "leadsBetween": leads_between}
        for name, lists in marks.items():
            for kind, found in lists.items():
                ids = {finding.id for finding in found}
                for row in (row for row in self._lists[kind.name] if row["id"] in ids):
                    row[name] = 1
        first, first_between = first_things(leads), first_things(leads_between)
        return {"files": files, "first": first, "firstBetween": first_between}

    def _part_of(self, index: int) -> str | None:
        section = self._result.sections[index]
        return self._division and (group_name(section, self._division) or NO_VALUE)

    def _section_row(self, index: int, excerpts: Excerpts) -> Row:
        section, row = excerpts.section, {"index": index, "text": excerpts.address}
        if index >= len(self._shares):
            label, heading = self._names.in_bank(section.id), one_line(section.heading)
            names = {"label": label, "heading": "" if heading in label else heading, "trail": ""}
            return {**names, **row, "inBank": 1}
        return {
            **_share(self._names.short(section.id), self._shares[index]),
            **row,
            "heading": self._names.heading(section),
            "trail": self._names.trail(section, self._part_of(index)),
        }


def _share(label: str, share: Share) -> Row:
    return {"label": label, "words": share.words, "words_in_phrases": share.words_in_phrases}
