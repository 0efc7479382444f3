"""The numbered lists of the terminal summary."""

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, TypeVar

from ..findings.corpus import Occurrence
from ..findings.phrases.phrase import Phrase
from ..findings.variants.variant import Variant
from ..tokens import is_word
from .citations import citations, short_forms
from .escaping import escaped, one_line
from .pooled import Group
from .screen import BOLD, DIM, Screen, counted, head, tail, times
from .wording import difference, shared_wording, usual_example

if TYPE_CHECKING:
    from ..findings.families.find import Family
    from ..findings.refactorings.propose import Refactoring

_MOST_LINES = 4
# The characters shown before a variant: enough to follow, with room left for the citation.
_CONTEXT = 42
_ELSEWHERE = "elsewhere "

Item = TypeVar("Item")


class Entries:
    """Each method lists the first `limit` findings, and tells whether it left any out."""

    def __init__(self, screen: Screen, path: str) -> None:
        self._screen = screen
        self._path = path

    def phrases(self, pools: Sequence[list[tuple[Group, Phrase]]], limit: int) -> bool:
        """The wording, what it costs and where it stands."""
        screen = self._screen
        for number, indent, pool in self._numbered("Duplicated phrases", pools, limit):
            first = pool[0][1]
            screen.paragraph(shared_wording(first), number, BOLD, _MOST_LINES)
            copies = sum(phrase.count for _, phrase in pool)
            facts = [f"{copies:,} copies of {counted(sum(map(is_word, first.tokens)), 'word')}"]
            if saved := sum(phrase.words_saved for _, phrase in pool):
                facts.append(f"{counted(saved, 'word')} could go")
            if first.classes:
                facts.append(", ".join(first.classes))
            screen.paragraph("; ".join([*facts, f"id {first.id}"]), indent, DIM)
            places = [place for g, phrase in pool for place in self._cited(g, phrase.occurrences)]
            screen.listing(short_forms(places), indent, "in ")
        return len(pools) > limit

    def variants(self, rows: Sequence[tuple[Group, Variant]], limit: int) -> bool:
        """The place as it stands, above the words that usually stand there."""
        title = "Worth a look: wording that drifted"
        for number, indent, (group, variant) in self._numbered(title, rows, limit):
            places = short_forms(self._cited(group, variant.occurrences))
            self._screen.listing(places, number, f"{_kind(variant)}, in ", f"; id {variant.id}")
            self._contrast(indent, group, variant)
        return len(rows) > limit

    def families(self, rows: Sequence[tuple[Group, "Family"]], limit: int) -> bool:
        """The template, and the count of each member."""
        screen = self._screen
        title = "Families of similar phrases"
        for number, indent, (group, family) in self._numbered(title, rows, limit):
            screen.paragraph(family.template, number, BOLD, _MOST_LINES)
            facts = f"{family.count:,} copies in {len(family.phrases):,} wordings"
            screen.paragraph(facts + self._within(group), indent, DIM)
            self._tally(indent, [(shared_wording(p), p.count) for p in family.phrases])
        return len(rows) > limit

    def refactorings(self, rows: Sequence[tuple[Group, "Refactoring"]], limit: int) -> bool:
        """The sentence to add, and what it would save."""
        screen = self._screen
        for number, indent, (group, item) in self._numbered("Ways to shorten", rows, limit):
            screen.paragraph(item.proposal, number, BOLD, _MOST_LINES)
            unit = item.scope and item.scope.removeprefix(self._path)
            scope = f", all in {unit}" if unit else self._within(group)
            saved = counted(item.words_saved, "word")
            screen.paragraph(
                f"{item.kind} for {item.count:,} uses{scope}; saves {saved}", indent, DIM
            )
            if len(item.spellings) > 1:
                self._tally(indent, item.spellings)
        return len(rows) > limit

    def patterns(self, rows: Sequence[tuple[str, int]], limit: int) -> bool:
        """The raw patterns with their usage."""
        if rows:
            self._screen.heading("Patterns of the model, longest first", _extent(rows, limit))
        for text, usage in rows[:limit]:
            self._screen.paragraph(text, f"{usage:6,} × ")
        return len(rows) > limit

    def _numbered(
        self, title: str, items: Sequence[Item], limit: int
    ) -> Iterator[tuple[str, str, Item]]:
        """Each item with its number and with as many spaces, under the title."""
        shown = items[:limit]
        digits = max(len(str(len(shown))), 2)
        for rank, item in enumerate(shown, 1):
            if rank == 1:
                self._screen.heading(title, _extent(items, limit))
            else:
                self._screen.gap()
            yield f"{rank:{digits}}. ", " " * (digits + 2), item

    def _contrast(self, indent: str, group: Group, variant: Variant) -> None:
        """Two lines whose brackets stand one above the other, in as much context as fits."""
        screen, corpus = self._screen, group.result._corpus
        passage, example = usual_example(variant)
        found = difference(corpus, variant.passages[0], variant.occurrences[0], variant.found)
        usual = difference(corpus, passage, example, variant.usual)
        before = _spaced(found.before if found.words else f"{found.before} ").lstrip(" ,;:.)")
        after = _spaced(found.after).rstrip()
        words = f"[{one_line(found.words) or ' '}]"
        room = max(screen.width - len(indent + words), 2 * len(_ELSEWHERE))
        before = tail(before, max(min(room // 2, _CONTEXT), len(_ELSEWHERE)))
        before = before.rjust(len(_ELSEWHERE))
        screen.row(indent, (before, ""), (words, BOLD), (head(after, room - len(before)), ""))

        lead, words = indent + _ELSEWHERE.rjust(len(before)), f"[{one_line(usual.words) or ' '}]"
        count = f" {times(variant.usual_count)},"
        source = f" as in {one_line(self._cited(group, [example])[0])}"
        rest = [count, source]
        note = ""
        while rest and len(lead + words + note + rest[0]) <= screen.width:
            note += rest.pop(0)
        screen.row(lead, (words, BOLD), (note, DIM))
        screen.paragraph("".join(rest), indent, DIM)

    def _tally(self, indent: str, wordings: Sequence[tuple[str, int]]) -> None:
        digits = len(f"{max(count for _, count in wordings):,}")
        for text, count in wordings:
            self._screen.paragraph(text, f"{indent}{count:{digits},} × ", most=2)

    def _cited(self, group: Group, occurrences: Sequence[Occurrence]) -> list[str]:
        places = citations(group.result.sections, occurrences)
        return [place.removeprefix(self._path) for place in places]

    def _within(self, group: Group) -> str:
        return "" if group.name is None else f" in {group.name.removeprefix(self._path)}"


def _extent(items: Sequence[object], limit: int) -> str:
    return f"the first {limit:,} of {len(items):,}" if len(items) > limit else f"{len(items):,}"


def _kind(variant: Variant) -> str:
    return "Other wording" if variant.kind == "other" else variant.kind.capitalize()


def _spaced(text: str) -> str:
    return escaped(re.sub(r"\s+", " ", text))
