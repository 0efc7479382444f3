"""The numbered lists of a summary in the terminal."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, islice

from ..findings.citations import by_provision, citation, citations, short_forms
from ..findings.corpus import Occurrence
from ..findings.finding import Contrast, Finding
from ..prose import head, spaced, tail, times
from .escaping import escaped, one_line
from .screen import BOLD, DIM, Screen

_MOST_LINES = 4
# More citations than fit on a line.
_CITED = 20
# The characters shown before a difference: enough to follow, with room left for the citation.
_CONTEXT = 42
_ELSEWHERE = "elsewhere "


class Entries:
    """Lists findings of any kind. `path` is what all citations begin with, and is left out."""

    def __init__(self, screen: Screen, path: str = "", is_log: bool = False) -> None:
        self._screen, self._path, self._is_log = screen, path, is_log

    def numbered(
        self, title: str, found: Sequence[Finding], limit: int, note: str = ""
    ) -> Iterator[tuple[str, Finding]]:
        """Show the first findings under a title. After each, the caller may add to its indent."""
        shown = found[:limit]
        digits = max(len(str(len(shown))), 2)
        for rank, finding in enumerate(shown, 1):
            if rank == 1:
                self._screen.heading(title, extent(found, limit) + note)
            else:
                self._screen.gap()
            self._entry(f"{rank:{digits}}. ", finding)
            yield " " * (digits + 2), finding

    def cited(self, occurrences: Iterable[Occurrence]) -> list[str]:
        """The provisions of these places, those of the section with the most first."""
        return short_forms(place.removeprefix(self._path) for place in citations(occurrences))

    def places(
        self, occurrences: Sequence[Occurrence], lead: str, opening: str, note: str = ""
    ) -> None:
        """One line with the first citations, and the number of the other places."""
        first = list(islice(by_provision(occurrences), _CITED))
        cited = short_forms(citation(places).removeprefix(self._path) for places in first)
        rests = [len(occurrences) - done for done in accumulate(map(len, first))]
        self._screen.listing(cited, rests, lead, opening, note)

    def _entry(self, number: str, finding: Finding) -> None:
        screen, indent, name = self._screen, " " * len(number), f"id {finding.id}"
        headline, facts = finding.headline, finding.facts
        if (contrast := finding.contrast) and self._is_log:
            # A log is searched and quoted line by line, so both wordings share one.
            (before, words, after), facts = contrast.found, [headline.lower()]
            if contrast.usual:
                words = f"{contrast.usual.words}|{words}"
                facts += ["[usual|found]", f"the usual stands {times(contrast.usual_count)}"]
            headline = f"{tail(before, _CONTEXT)} [{words}] {head(after, _CONTEXT)}"
        elif contrast:
            self.places(finding.occurrences, number, f"{headline}, in ", f"; {name}")
            self._contrast(indent, contrast)
        if self._is_log or not contrast:
            screen.paragraph(headline, number, BOLD, _MOST_LINES)
            said = "; ".join([*facts, name])
            screen.paragraph(said.replace(f" in {self._path}", " in "), indent, DIM)
        for lead, text in finding.notes:
            screen.paragraph(text.replace(f" in {self._path}", " in "), indent + lead, most=2)

    def _contrast(self, indent: str, contrast: Contrast) -> None:
        """Two lines whose brackets stand one above the other, in as much context as fits."""
        screen = self._screen
        found, usual, usual_count, example = contrast
        before = escaped(spaced(found.before + " " * (not found.words))).lstrip(" ,;:.)")
        after = escaped(spaced(found.after)).rstrip()
        words = f"[{one_line(found.words) or ' '}]"
        room = max(screen.width - len(indent + words), 2 * len(_ELSEWHERE))
        before = tail(before, max(min(room // 2, _CONTEXT), len(_ELSEWHERE)))
        before = before.rjust(len(_ELSEWHERE))
        screen.row(indent, (before, ""), (words, BOLD), (head(after, room - len(before)), ""))
        if not (usual and example):
            return

        lead, words = indent + _ELSEWHERE.rjust(len(before)), f"[{one_line(usual.words) or ' '}]"
        count = f" {times(usual_count)},"
        source = f" as in {one_line(self.cited([example])[0])}"
        rest = [count, source]
        note = ""
        while rest and len(lead + words + note + rest[0]) <= screen.width:
            note += rest.pop(0)
        screen.row(lead, (words, BOLD), (note, DIM))
        screen.paragraph("".join(rest), indent, DIM)


def extent(items: Sequence[object], limit: int) -> str:
    """How much of a list is shown."""
    return f"the first {limit:,} of {len(items):,}" if len(items) > limit else f"{len(items):,}"
