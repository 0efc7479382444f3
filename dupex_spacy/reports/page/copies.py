"""Choose the clones, and the copies of each, that a page has room for."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from ...findings.clones.clone import Clone, Copy

# The most copies of one passage beside its reference, and the most characters of one reference.
MOST_COPIES, LONGEST = 50, 1_000_000
# An edit takes the room of so many characters.
_EDIT = 30


class Copies:
    """What a page can show of a clone: its passages in the order of the text, each reference first.

    Of the other copies, those come first that changed most in meaning; one whose edits another has
    already comes last.
    """

    def __init__(self, clone: Clone) -> None:
        self.is_cut = sum(len(copies[0].text) for copies in clone.passages) > LONGEST
        self._passages = list(_within_length(clone))

    def first(self, count: int) -> list[list[Copy]]:
        """Each passage with so many copies beside its reference."""
        return [copies[: count + 1] for copies in self._passages]

    def size(self, count: int) -> int:
        """The room that these take."""
        return sum(len(c.text) + _EDIT * len(c.edits) for c in chain(*self.first(count)))


def _pointed(copy: Copy) -> int:
    return sum(edit.is_pointed for edit in copy.edits)


def _within_length(clone: Clone) -> Iterator[list[Copy]]:
    # Where whole files are copies, all passages keep the same files.
    by_file: Counter[str | None] = Counter()
    for copy in (copy for copies in clone.passages for copy in copies[1:]):
        by_file[copy.source.file] += _pointed(copy)
    ranks = {file: rank for rank, (file, _) in enumerate(by_file.most_common())}
    room = LONGEST
    for reference, *others in sorted(clone.passages, key=lambda p: (p[0].index, p[0].start)):
        if clone.more_passages:
            others.sort(key=lambda copy: ranks[copy.source.file])
        else:
            others = _most_changed(others)
        yield [_cut(copy, reference, room) for copy in (reference, *others[:MOST_COPIES])]
        if (room := room - len(reference.text)) <= 0:
            return


def _most_changed(copies: list[Copy]) -> list[Copy]:
    seen: Counter[int] = Counter()

    def order(copy: Copy) -> tuple[int, int, bool]:
        edits = hash(tuple((edit.usual_start, edit.found) for edit in copy.edits))
        seen[edits] += 1
        return seen[edits] > 1, -_pointed(copy), not copy.edits

    return sorted(copies, key=order)


def _cut(copy: Copy, reference: Copy, room: int) -> Copy:
    """As much of the copy as answers to the first so many characters of its reference."""
    if len(reference.text) <= room:
        return copy
    stop = reference.start + room
    edits = [edit for edit in copy.edits if edit.usual_end <= stop]
    usual, found = (edits[-1].usual_end, edits[-1].end) if edits else (reference.start, copy.start)
    end = min(found + stop - usual, copy.end)
    part = replace(copy, end=end, text=copy.text[: end - copy.start], edits=edits)
    part.outline = copy.outline  # type: ignore[misc]
    return part
