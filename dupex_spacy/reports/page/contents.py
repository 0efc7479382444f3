"""All the data of a page: one report for a result, or one for each group of a comparison."""

from typing import Any

from ...analysis.comparison import NO_VALUE, Comparison, group_name
from ...analysis.result import Result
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
from .excerpts import bundle
from .findings import Findings, Row, family_row, refactoring_row
from .method import method
from .names import Names
from .selection import Selection, select, select_groups

# The most repetitive sections, and chapters, that the overview names.
_WORST = 7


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
        self._worst = [index[id(share)] for share in most_repetitive(self._shares)[:_WORST]]
        for i in self._worst:
            findings.hold(i)
        self.sections = sorted(findings.excerpts.items())

    def row(self, name: str) -> Row:
        """The report, under the name of its group."""
        selection, sums = self._selection, totals(self._result)
        omitted = selection.omissions()
        if not all(own.whole for _, own in self.sections):
            omitted.insert(0, "Long sections are cut down to the text around each finding.")
        return {
            "name": self._names.short(name),
            "label": self._names.group(name),
            "summary": self._summary(sums),
            "omitted": omitted,
            "division": self._parts(self._division) if self._division else None,
            "worst": self._worst,
            "sections": self._section_rows(),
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

    def _parts(self, field: str) -> Row:
        worst = most_repetitive(group_shares(self._result, field))[:_WORST]
        return {"field": field, "parts": [_share(self._names.group(s.name), s) for s in worst]}

    def _section_rows(self) -> list[Row]:
        rows = []
        for index, own in self.sections:
            section = own.section
            part = self._division and (group_name(section, self._division) or NO_VALUE)
            rows.append(
                {
                    **_share(self._names.short(section.id), self._shares[index]),
                    "index": index,
                    "heading": self._names.heading(section),
                    "trail": self._names.trail(section, part),
                    "text": own.address,
                }
            )
        return rows


def _share(label: str, share: Share) -> Row:
    return {"label": label, "words": share.words, "repeated": share.words_in_phrases}
