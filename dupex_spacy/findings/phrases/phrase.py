"""A duplicated phrase, as a reader is shown it."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256

from ...mining.model import Symbols
from ..corpus import Corpus, Occurrence

# Enough copies to tell the common spelling from a heading in capitals.
_WORDING_SAMPLE = 25


def stable_id(text: str) -> str:
    """An id that depends on the text alone. It opens with a letter, so that it is no number."""
    return "p" + sha256(text.encode()).hexdigest()[:12]


@dataclass(eq=False, repr=False)
class Phrase:
    """A wording that stands more than once."""

    tokens: tuple[str, ...]
    # Every place where it stands, inside longer phrases too.
    total: int
    words_saved: int
    # The first token of each marked occurrence, in rising order.
    _positions: Symbols
    _corpus: Corpus
    _classify: Callable[["Phrase"], tuple[str, ...]] = field(init=False)

    @cached_property
    def text(self) -> str:
        """The tokens, joined by spaces."""
        return " ".join(self.tokens)

    @cached_property
    def id(self) -> str:
        """The same in every corpus and run."""
        return stable_id(self.text)

    @property
    def length(self) -> int:
        """The number of tokens."""
        return len(self.tokens)

    @property
    def count(self) -> int:
        """The number of marked occurrences, which overlap no other phrase's."""
        return len(self._positions)

    @cached_property
    def occurrences(self) -> list[Occurrence]:
        """The marked occurrences, in the order of the corpus."""
        return self._corpus.occurrences(self._positions, self.length)

    @cached_property
    def wording(self) -> str:
        """The phrase as it most often stands in the source, on one line."""
        spellings = Counter(" ".join(o.text.split()) for o in self.occurrences[:_WORDING_SAMPLE])
        return spellings.most_common(1)[0][0]

    @property
    def classes(self) -> tuple[str, ...]:
        """The kinds of duplicate that it is, such as "term chain" or "scoping"."""
        return self._classify(self)

    def __repr__(self) -> str:
        return f"<Phrase {self.id}, {self.count} times: {self.text}>"
