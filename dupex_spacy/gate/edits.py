"""Which copies of a passage were newly edited."""

from collections.abc import Iterator, Sequence

from ..findings.clones.clone import Clone
from ..findings.corpus import Occurrence
from ..findings.finding import Finding
from ..findings.result import Result
from ..matching.edits import Edit
from ..matching.meaning import WORDING
from ..prose import flat, head
from .flags import Flags, flagged, meets
from .shingles import Tally

# Other values, references, names, small words, spellings and marks pass, whatever they mean.
_FAILING = ("other", "negation", "modal", "logical operator")


class EditedCopy(Finding):
    """New words in one copy of a clone, where the others still have the wording that all had."""

    def __init__(self, clone: Clone, edit: Edit, place: Occurrence, usual: Occurrence) -> None:
        change = Edit(0, 0, 0, 0, usual.text, place.text, edit.kind, edit.weight).description
        figures = {"kind": edit.kind, "usual": flat(usual.text), "found": flat(place.text)}
        passage = head(clone.headline, 80)
        super().__init__(clone.id, f'A copy of "{passage}" was edited: {change}.', figures, [place])
        self._usual = usual

    @property
    def related(self) -> list[Occurrence]:
        return [self._usual]

    @property
    def facts(self) -> list[str]:
        return [self.figures["kind"]]


def _fails(edit: Edit) -> bool:
    return edit.kind in _FAILING and edit.weight >= WORDING and not edit.renaming


def edited_copies(
    result: Result, tally: Tally, fresh: Flags, variants: Sequence[Finding]
) -> Iterator[EditedCopy]:
    """The edits of wording that cost a duplicate a copy, but for those that are new `variants`."""
    corpus, shingles = result.corpus, tally.now
    reported = flagged(corpus, variants)
    has_fallen = shingles.counts < tally.before
    has_risen = shingles.counts > tally.before

    def is_new(place: Occurrence, usual: Occurrence) -> bool:
        if not meets(corpus, fresh, place) or meets(corpus, reported, place):
            return False
        found, lost = (shingles.kinds_across(*corpus.positions_of(side)) for side in (place, usual))
        return bool(has_risen[found].any() and has_fallen[lost].sum() >= min(max(len(lost), 1), 2))

    for clone in result.clones if fresh.any() else ():
        for reference, *copies in clone.passages:
            seen = set()
            for copy, edit in ((c, edit) for c in copies for edit in filter(_fails, c.edits)):
                usual = reference.part(edit.usual_start, edit.usual_end)
                found = copy.part(edit.start, edit.end)
                if is_new(found, usual):
                    yield EditedCopy(clone, edit, found, usual)
                # Of two copies that part ways, either may be the reference.
                elif usual.start not in seen and is_new(usual, found):
                    seen.add(usual.start)
                    yield EditedCopy(clone, edit, usual, found)
