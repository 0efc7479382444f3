"""Known text that can be stored, and asked for the near copies in other text."""

import zlib
from base64 import b64decode, b64encode
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..section import Section
from .links import SEED, Links
from .seeds import Seeds
from .words import Flag, Words

# How each array of the words is stored.
_OF_EACH_WORD = {"ids": "<i4", "flags": "<u2", "starts": "<i4", "ends": "<i4"}
_ARRAYS = _OF_EACH_WORD | {"bounds": "<i4"}


class Index:
    """To ask it takes one look-up for each word of the question, and one copy of its arrays."""

    def __init__(self, words: Words) -> None:
        self.words = words
        self._seeds = Seeds(words.ids, words.bounds[:-1], words.bounds[1:], SEED)

    def ask(self, words: Words, within: bool = False) -> Links:
        """The links from these words to the known ones, which follow them in `Links.words`.

        With `within`, also those among themselves.
        """
        return Links(_joined([words, self.words], words.language), self._seeds, within)

    def record(self) -> dict[str, Any]:
        """As plain data. The seeds are left out, since they are made as fast as they are read."""
        arrays = {name: _packed(getattr(self.words, name), kind) for name, kind in _ARRAYS.items()}
        return {"texts": [section.text for section in self.words.sections], **arrays}

    @classmethod
    def from_record(cls, record: dict[str, Any], language: str) -> "Index":
        """The reverse of `record`."""
        sections = [Section(id=str(i), text=text) for i, text in enumerate(record["texts"])]
        arrays = (_unpacked(record[name], kind) for name, kind in _ARRAYS.items())
        return cls(Words(sections, language, *arrays))


def excerpts(words: Words, spans: Sequence[tuple[int, int]]) -> Words:
    """Each of these passages as a section of its own."""
    parts = []
    for first, stop in spans:
        index, start, end = words.place(first, stop)
        section = Section(id="", text=words.sections[index].text[start:end])
        flags = words.flags[first:stop].copy()
        flags[0] |= int(Flag.UNIT | Flag.LINE)
        offsets = words.starts[first:stop] - start, words.ends[first:stop] - start
        bounds = np.array([0, stop - first], np.int32)
        parts.append(Words([section], "", words.ids[first:stop], flags, *offsets, bounds))
    return _joined(parts, words.language)


def _joined(parts: Sequence[Words], language: str) -> Words:
    sections = [section for part in parts for section in part.sections]
    arrays = (np.concatenate([getattr(part, name) for part in parts]) for name in _OF_EACH_WORD)
    sizes = np.concatenate([[0], *(np.diff(part.bounds) for part in parts)])
    return Words(sections, language, *arrays, sizes.cumsum().astype(np.int32))


def _packed(array: np.ndarray, kind: str) -> str:
    return b64encode(zlib.compress(array.astype(kind).tobytes(), 1)).decode()


def _unpacked(text: str, kind: str) -> np.ndarray:
    return np.frombuffer(zlib.decompress(b64decode(text)), kind).astype(kind[1:])
