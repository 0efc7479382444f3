"""Choose what a page of bounded size holds, and say what it leaves out."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from ...findings.clones.clone import Clone, Copy
from ...findings.finding import Finding, Kind
from ...findings.kinds import CLONES, KINDS, PHRASES
from ...findings.phrases.phrase import Phrase
from ...findings.result import Result
from .copies import MOST_COPIES, Copies

# The room of one page, which the groups of a comparison share, and its name for each kind.
GROUPS, COPIES, OTHERS = 1_000, 60_000, 1_000
ROOM = {"phrases": 12_000, "variants": 7_000, "families": 2_000, "clones": 3_000}
# The characters of all copies of clones, which are held whole.
CLONE_TEXT = 12_000_000
_NAMES = {"clones": "copied passages", "variants": "wordings worth a look"}
# The most places for one phrase, and for any other finding.
PHRASE_PLACES, PLACES = 1_000, 20
# A finding takes the room of one more for each so many characters of its first place.
_LONG = 300


@dataclass(frozen=True)
class Selection:
    """The findings of one result that go on the page: the first of each kind."""

    result: Result
    findings: dict[Kind, list[Finding]]
    # How many copies of each phrase, by its id.
    copies: dict[str, int]
    # The passages of each clone, by its id, and whether they are cut short.
    passages: dict[str, tuple[list[list[Copy]], bool]]

    def omissions(self) -> list[str]:
        """One sentence for each kind of thing that is left out."""
        cut = [
            f"{len(shown):,} of {found:,} {_NAMES.get(kind.name, kind.name)}"
            for kind, shown in self.findings.items()
            if len(shown) < (found := len(self.result.findings(kind)))
        ]
        sentences = [f"It holds only the highest ranked: {'; '.join(cut)}."] if cut else []
        held = sum(self.copies.values())
        found = sum(len(phrase.occurrences) for phrase in self.findings[PHRASES])
        if held < found:
            sentences.append(f"Of the {found:,} copies of its phrases, it can open {held:,}.")
        held = sum(len(copies) for passages, _ in self.passages.values() for copies in passages)
        found = sum(len(c.occurrences) + len(c.related) for c in self.findings[CLONES])
        if held < found:
            sentences.append(f"Of the {found:,} copies of its passages, it can open {held:,}.")
        if sentences:
            sentences.append("Searches, filters and the marks in a section cover only these.")
            sentences.append("The figures count everything, and the JSON report lists everything.")
        return sentences


def select(results: Sequence[Result], top: int | None) -> list[Selection]:
    """Share the room fairly: no list is cut while a longer one is held."""
    lists = {
        kind: _first([_top(r.findings(kind), top) for r in results], ROOM.get(kind.name, OTHERS))
        for kind in KINDS
        if kind is not CLONES
    }
    clones: list[list[Any]] = [r.findings(CLONES)[:top][: ROOM.get("clones")] for r in results]
    passages = _passages(clones)
    lists[CLONES] = [listed[: len(held)] for listed, held in zip(clones, passages, strict=True)]
    return [
        Selection(results[i], {kind: lists[kind][i] for kind in KINDS}, copies, passages[i])
        for i, copies in enumerate(_copies(lists[PHRASES]))
    ]


def select_groups(results: list[Result]) -> list[Result]:
    """The groups, or the most repetitive of too many, in the order of the input."""
    kept = set(sorted(results, key=lambda result: -result.model.compression)[:GROUPS])
    return [result for result in results if result in kept]


def largest(most: int, cost: Callable[[int], int], room: int) -> int:
    """The largest number up to `most` whose cost fits the room, or else 0."""
    if cost(most) <= room:
        return most
    return max(bisect_right(range(most), room, key=cost) - 1, 0)


def _top(findings: list[Finding], top: int | None) -> list[Finding]:
    """As in the summary, what is folded takes none of the places: its clone may be left out."""
    return list(islice((f for f in findings if not f.is_folded), top)) if top else findings


def _weight(finding: Finding) -> int:
    return 1 + len(finding.occurrences[0].text) // _LONG


def _first(lists: list[list[Finding]], room: int) -> list[list[Any]]:
    sums = [np.cumsum([0, *map(_weight, items[:room])]) for items in lists]
    count = largest(room, lambda n: sum(sizes[min(n, len(sizes) - 1)] for sizes in sums), room)
    return [items[: max(count, 1)] for items in lists]


def _passages(lists: list[list[Clone]]) -> list[dict[str, tuple[list[list[Copy]], bool]]]:
    """Two thirds of the room are for one copy of each clone; the rest goes by rank."""
    chosen: list[tuple[int, int, str, Copies]] = []
    room = CLONE_TEXT * 2 // 3
    ranked = sorted((rank, i) for i, clones in enumerate(lists) for rank in range(len(clones)))
    for rank, i in ranked[: ROOM.get("clones")]:
        copies = Copies(lists[i][rank])
        room -= copies.size(1)
        if room < 0 and chosen:
            break
        chosen.append((i, rank, lists[i][rank].id, copies))

    def allowed(scale: int, rank: int) -> int:
        return 1 + int(scale / (rank + 1) ** 0.5)

    def cost(scale: int) -> int:
        return sum(copies.size(allowed(scale, rank)) for _, rank, _, copies in chosen)

    scale = largest(MOST_COPIES * int(len(chosen) ** 0.5 + 1), cost, CLONE_TEXT)
    passages: list[dict[str, tuple[list[list[Copy]], bool]]] = [{} for _ in lists]
    for i, rank, name, copies in chosen:
        passages[i][name] = copies.first(allowed(scale, rank)), copies.is_cut
    return passages


def _copies(lists: list[list[Phrase]]) -> list[dict[str, int]]:
    """Where room is short, a higher rank keeps more copies, and every phrase keeps two."""
    ranks = np.array([rank for phrases in lists for rank in range(1, len(phrases) + 1)])
    counts = np.array([min(p.count, PHRASE_PLACES) for phrases in lists for p in phrases], int)
    weights = np.array([_weight(p) for phrases in lists for p in phrases], int)

    def allowed(scale: int) -> np.ndarray:
        return np.minimum(counts, 2 + (scale / np.sqrt(ranks)).astype(int))

    scale = largest(PHRASE_PLACES * ROOM["phrases"], lambda scale: allowed(scale) @ weights, COPIES)
    kept = iter(allowed(scale).tolist())
    return [{phrase.id: next(kept) for phrase in phrases} for phrases in lists]
