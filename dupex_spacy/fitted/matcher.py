"""Find many known wordings in one pass over a text that is too short to index."""

from collections import defaultdict
from collections.abc import Sequence

from ..mining.model import Symbols

_WIDTH = 4  # bytes for each symbol
_PREFIX = 5


class Matcher:
    """Wordings are kept as bytes, which slice and hash much faster than tuples."""

    def __init__(self, wordings: Sequence[Symbols]) -> None:
        self._prefix = _WIDTH * min([_PREFIX, *map(len, wordings)])
        self._indexes: dict[bytes, list[int]] = {}
        self._sizes: dict[bytes, set[int]] = {}
        for index, symbols in enumerate(wordings):
            key = symbols.tobytes()
            self._indexes.setdefault(key, []).append(index)
            self._sizes.setdefault(key[: self._prefix], set()).add(len(key))

    def find(self, symbols: Symbols) -> list[tuple[int, list[int]]]:
        """The index of each wording that stands in the text, with its positions. Both rise."""
        text, prefix, sizes = symbols.tobytes(), self._prefix, self._sizes
        found = defaultdict(list)
        for start in range(0, len(text), _WIDTH):
            for size in sizes.get(text[start : start + prefix], ()):
                if start + size <= len(text):
                    for index in self._indexes.get(text[start : start + size], ()):
                        found[index].append(start // _WIDTH)
        return sorted(found.items())
