"""Which words get a comment, and what it says: what stands elsewhere, how often and where."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from ...findings.citations import by_provision, citation, short_forms
from ...findings.clones.clone import Clone, Copy
from ...findings.corpus import Occurrence
from ...findings.finding import Finding, Kind
from ...findings.kinds import KINDS, PHRASES, REFACTORINGS
from ...findings.phrases.families.family import Family
from ...findings.phrases.phrase import Phrase
from ...findings.phrases.refactorings.refactoring import Refactoring
from ...findings.result import Outcome
from ...findings.variants.variant import Variant
from ...matching.edits import Edit, summarised
from ...prose import counted, head, times
from ...section import Section
from ..leading import is_covered, is_fault, leading

# Without --top: so many of a kind that reports faults, and of the others what a summary shows.
_FAULTS = 25
_FEW = 3
# The most places of one finding that get a comment, and that a comment lists.
_PLACES, _CITED = 10, 6
_EDITS = 4
_QUOTED = 200
_MINOR = "It is unlikely to need an edit."


class Remark(NamedTuple):
    """The paragraphs of a comment."""

    place: Occurrence
    lines: list[str]


class _Draft:
    """Tells the places of the Word file from others, and cites both."""

    def __init__(self, sections: Sequence[Section]) -> None:
        self._sections, self._file = set(map(id, sections)), sections[0].file or ""

    def holds(self, place: Occurrence) -> bool:
        return id(place.source) in self._sections

    def has_place(self, finding: Finding) -> bool:
        return any(map(self.holds, finding.occurrences))

    def where(self, places: Sequence[Occurrence]) -> str:
        """ "§ 2(a); bank.docx, § 3 and 4 more". The copy is sent on, so it names no folder."""
        first = list(islice(by_provision(places), _CITED))
        rest = len(places) - sum(map(len, first))
        return "; ".join(short_forms(map(self._cited, first))) + f" and {rest:,} more" * bool(rest)

    def at(self, places: Sequence[Occurrence]) -> str:
        """The same after "in", or "on" for a page."""
        where = self.where(places)
        return f"{'on' if where.startswith('page') else 'in'} {where}"

    def within(self, text: str) -> str:
        """The text, less the name of this file."""
        text = text.replace(f"{self._file}, ", "")
        text = re.sub(rf"^{re.escape(self._file)} \((.+)\)$", r"\1", text)
        return text.replace(self._file, os.path.basename(self._file))

    def _cited(self, places: Sequence[Occurrence]) -> str:
        cited, file = citation(places), places[0].source.file or ""
        if self.holds(places[0]):
            return self.within(cited)
        return os.path.basename(file) + cited[len(file) :] if cited.startswith(file) else cited


def remarks_on(outcome: Outcome, sections: Sequence[Section], top: int | None) -> Iterator[Remark]:
    """The comments on the leading findings that have a place in these sections."""
    draft = _Draft(sections)
    lists = {
        kind: [f for f in outcome.findings(kind) if not f.is_folded and draft.has_place(f)]
        for kind in KINDS
    }
    chosen = {kind: lists[kind][:top] for kind in lists} if top else _worth_a_comment(lists)
    said: set[tuple[object, ...]] = set()
    for kind in sorted(KINDS, key=is_fault, reverse=True):
        view = _VIEWS.get(kind.name) or (_at_each_place if is_fault(kind) else _once)
        for finding in chosen[kind]:
            for place, lines in islice(view(finding, draft), _PLACES):
                # A clone's edit may be a variant too, or an edit of a clone that overlaps.
                words = id(place.source), place.start, place.end
                if said.isdisjoint([words, (*words, *lines)]):
                    said.add(words if is_fault(kind) else (*words, *lines))
                    yield Remark(place, [*filter(None, lines), f"id {finding.id}"])


def _worth_a_comment(lists: dict[Kind, list[Finding]]) -> dict[Kind, list[Finding]]:
    chosen = {
        kind: leading(kind, found)[: _FAULTS if is_fault(kind) else kind.shown]
        for kind, found in lists.items()
    }
    # Where next to nothing leads, the best of each kind still shows what there is.
    if sum(map(len, chosen.values())) < _FEW:
        chosen = {kind: chosen[kind] or found[:1] for kind, found in lists.items()}
    # A proposal says all that a comment on the phrase would.
    proposals = chosen[REFACTORINGS]
    return chosen | {PHRASES: [p for p in chosen[PHRASES] if not is_covered(p, proposals)]}


def _at_each_place(finding: Finding, draft: _Draft) -> Iterator[Remark]:
    for part in finding.each_place():
        if draft.holds(place := part.occurrences[0]):
            others = [other for other in finding.occurrences if other is not place]
            # The reader has the words and their context in view, so the reason says enough.
            said = [draft.within(part.reason if isinstance(part, Variant) else part.description)]
            said += [f"Compare {draft.where(part.related)}."] if part.related else []
            said += [f"Also {draft.at(others)}."] if others else []
            yield Remark(place, [" ".join(said)])


def _once(finding: Finding, draft: _Draft) -> Iterator[Remark]:
    place = next(filter(draft.holds, finding.occurrences))
    others = [other for other in finding.occurrences if other is not place]
    lines = [finding.description, *map("".join, finding.notes)]
    lines += [f"Also {draft.at(others)}."] if others else []
    lines += [f"Compare {draft.where(finding.related)}."] if finding.related else []
    yield Remark(place, list(map(draft.within, lines)))


def _phrase(phrase: Phrase, draft: _Draft) -> Iterator[Remark]:
    ((place, (_, *rest)),) = _once(phrase, draft)
    advice = f"Said once, or given a name, it would save {counted(phrase.words_saved, 'word')}."
    advice = _MINOR if phrase.is_minor else advice
    yield Remark(place, [f"This wording has {phrase.count:,} copies. {advice}", *rest])


def _family(family: Family, draft: _Draft) -> Iterator[Remark]:
    """On the rarest wording, which is the likeliest to be changed."""
    rarest = (place for _, places in family.wordings[::-1] for place in places)
    place, lines = next(filter(draft.holds, rarest)), [f"This has {len(family.wordings)} wordings:"]
    for text, places in family.wordings:
        lines.append(f"“{head(text, _QUOTED)}”, {times(len(places))}: {draft.where(places)}")
    yield Remark(place, lines)


def _refactoring(refactoring: Refactoring, draft: _Draft) -> Iterator[Remark]:
    """A new term is proposed once. One that is defined is asked for wherever it is lacking."""
    if not refactoring.definition:
        ((place, lines),) = _once(refactoring, draft)
        uses = f"It would shorten {counted(refactoring.count, 'use')}."
        yield Remark(place, [f"{lines[0].removesuffix('.')}. {uses}", *lines[1:]])
        return
    for place, text in zip(refactoring.occurrences, refactoring.replacements, strict=True):
        if draft.holds(place):
            defined = f"the term is defined {draft.at(refactoring.related)}"
            often = f"The wording is written out {times(refactoring.count)}."
            yield Remark(place, [f"Write “{text}”: {defined}.", often])


def _clone(clone: Clone, draft: _Draft) -> Iterator[Remark]:
    """One on a copy of each passage, and one on the words of each pointed edit."""
    for copies in clone.passages:
        reference, in_draft = copies[0], [copy for copy in copies[1:] if draft.holds(copy)]
        shown = max(in_draft, key=lambda copy: len(copy.edits), default=reference)
        if not draft.holds(shown):
            continue
        others = [copy for copy in copies if copy is not shown]
        lines = [f"This passage stands {times(len(copies))}: here, and {draft.at(others)}."]
        if reference.in_bank and len(copies) == 2:
            lines = [
                f"This passage follows {draft.where(others)}"
                + ", word for word" * (not shown.edits)
                + "."
            ]
        if edits := summarised(shown.edits):
            more = f"; and {counted(len(edits) - _EDITS, 'more edit')}" * (len(edits) > _EDITS)
            changes = "; ".join(edits[:_EDITS]) + more
            against = f" against {draft.where([reference])}" * (len(copies) > 2)
            lines.append(f"Edits{against}: {changes}.")
        yield Remark(shown, lines)
        for copy in in_draft:
            yield from (_edit(e, copy, reference, draft) for e in copy.edits if e.is_pointed)


def _edit(edit: Edit, copy: Copy, reference: Copy, draft: _Draft) -> Remark:
    start, end, text = edit.start, edit.end, copy.source.text
    if start == end:
        # For an omission, the word on either side.
        start -= len(re.findall(r"\w*\W*$", text[max(start - 40, 0) : start])[0])
        end += len(re.findall(r"^\W*\w*", text[end : end + 40])[0])
    usual = reference.part(edit.usual_start, edit.usual_end)
    line = f"Against its copy {draft.at([usual])}, this passage "
    line += f"has {edit.description}." if edit.usual and edit.found else f"{edit.description}."
    return Remark(copy.part(start, end), [line])


# The kinds that have more to say than their description.
_VIEWS: dict[str, Callable[[Any, _Draft], Iterator[Remark]]] = {
    "clones": _clone,
    "phrases": _phrase,
    "families": _family,
    "refactorings": _refactoring,
}
