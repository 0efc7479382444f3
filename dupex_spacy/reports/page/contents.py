"""All the data of a page: one report for a result, or one for each group of a comparison."""

from typing import Any

from ...findings.comparison import NO_VALUE, Comparison, group_name
from ...findings.result import Result
from ..figures import (
    Share,
    Totals,
    division,
    group_shares,
    most_repetitive,
    results_of,
    section_shares,
    totals,
)
from .excerpts import Excerpts, bundle
from .findings import Findings, Row, family_row, refactoring_row
from .method import method
from .names import Names
from .selection import Selection, select, select_groups

# The most repetitive sections, and chapters, that the overview names.
_WORST = 5


def page_contents(outcome: Result | Comparison, top: int | None) -> tuple[Row, list[Any]]:
    """The findings, and the bundles of text to which their sections point."""
    results = results_of(outcome)
    names = Names([section for result in results for section in result.sections])
    groups = select_groups(outcome) if isinstance(outcome, Comparison) else {"": outcome}
    reports = [_Report(selection, names) for selection in select(list(groups.values()), top)]
    bundles = bundle([own for report in reports for _, own in report.sections])
    omitted = f"It holds the {len(groups):,} most repetitive of the {len(results):,} groups."
    page = {
        "title": names.title(),
        "unit": names.unit,
        "language": results[0]._settings.language if results else "",
        "field": outcome.field if isinstance(outcome, Comparison) else None,
        "words": totals(outcome).words if isinstance(outcome, Comparison) else None,
        "groups": len(results),
        "omitted": [omitted] if len(groups) < len(results) else [],
        "reports": [report.row(name) for name, report in zip(groups, reports, strict=True)],
    }
    return page, bundles


class _Report:
    """The rows of one result. They are complete once the text of its sections is bundled."""

    def __init__(self, selection: Selection, names: Names) -> None:
        self._selection, self._names = selection, names
        self._result = result = selection.result
        self._shares = section_shares(result)
        self._division = division(result.sections)
        findings = Findings(result)
        self._phrases = list(map(findings.phrase, selection.phrases, selection.copies))
        self._variants = list(map(findings.variant, selection.variants))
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

    def row(self, name: str) -> Row:
        """The report, under the name of its group."""
        selection, sums = self._selection, totals(self._result)
        parts = [_share(self._names.group(part.name), part) for part in self._worst_parts]
        omitted = selection.omissions()
        if not all(own.whole for _, own in self.sections):
            omitted.insert(0, "Long sections are cut down to the text around each finding.")
        return {
            "name": self._names.short(name),
            "label": self._names.group(name),
            "summary": self._summary(sums),
            "omitted": omitted,
            "division": self._division and {"field": self._division, "parts": parts},
            "worst": self._worst,
            "sections": [self._section_row(index, own) for index, own in self.sections],
            "phrases": self._phrases,
            "variants": self._variants,
            "families": list(map(family_row, selection.families)),
            "refactorings": [refactoring_row(r, self._names) for r in selection.refactorings],
            "method": method(self._result, sums),
        }

    def _summary(self, sums: Totals) -> Row:
        result = self._result
        return {
            "sections": sums.sections,
            "words": sums.words,
            "repeated": sums.words_in_phrases,
            "saved": sums.words_saved,
            "compression": sums.compression,
            "phrases": len(result.phrases),
            "copies": sum(phrase.count for phrase in result.phrases),
            "variants": len(result.variants),
            "families": len(result.families),
            "refactorings": len(result.refactorings),
        }

    def _part_of(self, index: int) -> str | None:
        section = self._result.sections[index]
        return self._division and (group_name(section, self._division) or NO_VALUE)

    def _section_row(self, index: int, own: Excerpts) -> Row:
        return {
            **_share(self._names.short(own.section.id), self._shares[index]),
            "index": index,
            "heading": self._names.heading(own.section),
            "trail": self._names.trail(own.section, self._part_of(index)),
            "text": own.address,
        }


def _share(label: str, share: Share) -> Row:
    return {"label": label, "words": share.words, "repeated": share.words_in_phrases}
