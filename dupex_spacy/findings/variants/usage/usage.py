"""The counts of a corpus or of a language, and their stored form."""

import io
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files
from typing import Any
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from .counts import Counts, hashed
from .spelling import Spellings

Keys = NDArray[np.uint32]

LANGUAGE_FILE = "usage.npz"


def keys_of(words: Iterable[str]) -> Keys:
    """The key of each token, which is the same in every corpus."""
    return np.array([crc32(word.encode(errors="surrogatepass")) for word in words], np.uint32)


@dataclass(frozen=True, eq=False)
class Usage:
    """How often each short wording stands, and in which case."""

    counts: Counts
    # The tokens that a slot's filler may be.
    words: list[str]

    @cached_property
    def keys(self) -> Keys:
        """The key of each word."""
        return keys_of(self.words)

    @cached_property
    def word_of(self) -> dict[int, str]:
        """The word of each key."""
        return dict(zip(self.keys.tolist(), self.words, strict=True))

    @cached_property
    def spellings(self) -> Spellings:
        """Finds its words that look like another."""
        return Spellings(self.words, self.keys, self.count(self.keys))

    def count(self, *columns: Keys | int) -> NDArray[np.int64]:
        """How often each row of keys stands."""
        return self.counts[hashed(*columns)]

    def count_of(self, wording: Iterable[str]) -> int:
        """How often up to five tokens stand. Of four or five, a single copy is not counted."""
        return int(self.count(*keys_of(wording)[:, None])[0])

    def to_bytes(self) -> bytes:
        """Plain arrays, in NumPy's packed format."""
        keys, values = self.counts.entries()
        distinct, codes = np.unique(values, return_inverse=True)
        words = np.frombuffer("\n".join(self.words).encode(errors="surrogatepass"), np.uint8)
        # The gaps between sorted keys are small, and bytes of one rank pack best together.
        arrays = {"gaps": np.diff(keys, prepend=0), "distinct": distinct, "codes": codes}
        planes: dict[str, Any] = {
            name: array.astype("<u4").view(np.uint8).reshape(-1, 4).T.copy()
            for name, array in arrays.items()
        }
        np.savez_compressed(file := io.BytesIO(), size=self.counts.size, words=words, **planes)
        return file.getvalue()

    @classmethod
    def from_bytes(cls, data: bytes) -> "Usage":
        """The reverse of `to_bytes`."""
        with np.load(io.BytesIO(data), allow_pickle=False) as arrays:
            counts, words = Counts(float(arrays["size"])), arrays["words"]
            planes = (arrays[name] for name in ("gaps", "distinct", "codes"))
            gaps, distinct, codes = (np.stack(plane, 1).view("<u4").ravel() for plane in planes)
        counts.update(gaps.cumsum(dtype=np.uint32), distinct.astype(np.uint32).take(codes))
        return cls(counts, words.tobytes().decode(errors="surrogatepass").split("\n"))


@cache
def usage_of_language(language: str) -> Usage:
    """What its laws usually say; nothing, unless its folder has the counts."""
    file = files("dupex_spacy.lang") / language / LANGUAGE_FILE
    is_there = language.isalpha() and file.is_file()
    return Usage.from_bytes(file.read_bytes()) if is_there else Usage(Counts(), [])
