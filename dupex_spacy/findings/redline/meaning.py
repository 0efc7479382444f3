"""Edits that are expected between copies of a clause, but change the meaning of a document."""

from collections.abc import Iterator

import numpy as np

from ...lang import Lexicon
from ...matching.edits import MEANING, NAME, WORDING
from ...matching.values import value_of
from ...matching.words import Flag, Words, id_of
from .redline import Pair

_VALUE, _JOINED, _SENTENCE = int(Flag.VALUE), int(Flag.JOINED), int(Flag.SENTENCE)
# A party is a name of at most so many words, and a modal follows it at this share of its places.
_PARTY, _ACTS = 2, 0.1


def mark_meaning(pairs: list[Pair], words: Words, lexicon: Lexicon) -> None:
    """Raise the weight of another party, and of an edit that holds a value, "not" or "unless"."""
    parties: set[int] | None = None
    for pair in pairs:
        for edit in pair.edits:
            if edit.weight != WORDING and edit.kind != "small word":
                continue
            usual = _Part(words, pair.first.index, edit.usual_start, edit.usual_end)
            found = _Part(words, pair.second.index, edit.start, edit.end)
            if _says_else(usual, found, lexicon):
                edit.weight = MEANING
            elif edit.kind == NAME and all(0 < len(own.ids) <= _PARTY for own in (usual, found)):
                parties = _parties(words, lexicon) if parties is None else parties
                if {usual.ids[-1], found.ids[-1]} <= parties:
                    edit.weight = MEANING


class _Part:
    """The words on one side of an edit."""

    def __init__(self, words: Words, index: int, start: int, end: int) -> None:
        low, high = words.bounds[index : index + 2].tolist()
        own = slice(*low + words.starts[low:high].searchsorted((start, end)))
        self.ids, self.flags = words.ids[own].tolist(), words.flags[own].tolist()
        self._starts, self._ends = words.starts[own].tolist(), words.ends[own].tolist()
        self._text = words.sections[index].text

    def texts(self) -> list[str]:
        return [self._text[a:b].lower() for a, b in zip(self._starts, self._ends, strict=True)]

    def values(self) -> Iterator[str]:
        start = None
        for at, flags in enumerate([*self.flags, 0]):
            if start is not None and not flags & _JOINED:
                yield self._text[start : self._ends[at - 1]]
                start = None
            if flags & _VALUE and start is None:
                start = self._starts[at]


def _parties(words: Words, lexicon: Lexicon) -> set[int]:
    """The ids of the words that are often told what they shall or may do."""
    ids, which, counts = np.unique(words.ids[:-1], return_inverse=True, return_counts=True)
    acts = np.bincount(which, np.isin(words.ids[1:], list(map(id_of, lexicon.modals))))
    return set(ids[acts >= _ACTS * counts].tolist())


def _says_else(usual: _Part, found: _Part, lexicon: Lexicon) -> bool:
    # A sentence that is added or dropped is new wording, whatever it holds.
    if any(flags & _SENTENCE for flags in usual.flags + found.flags):
        return False
    old, new = ([value_of(text, lexicon) for text in part.values()] for part in (usual, found))
    one, other = (
        [not own.isdisjoint(part.texts()) for own in (lexicon.negations, lexicon.limits)]
        for part in (usual, found)
    )
    return old != new or one != other
