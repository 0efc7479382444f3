"""The capitalised names of one document, beside the terms that it defines."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ....document.tokens import Sort
from ..text import Text
from .definitions import Glossary, Words

Place = tuple[int, int]
# A term is used so often before anything counts as a slip for it.
USED = 2
LONGEST_TERM = 8  # tokens


class Names:
    """Names and terms go by their stems, so that a plural is the same name."""

    def __init__(self, text: Text, glossary: Glossary) -> None:
        self.text, self.whole = text, glossary.whole
        self.definitions = {self.stems(term): at for term, at in glossary.positions.items()}
        self.places: dict[Words, list[Place]] = defaultdict(list)
        for place in self._capital_runs():
            self.places[self.stems(text.wording(*place))].append(place)
        self.used_terms = [t for t in self.definitions if len(self.places.get(t, ())) >= USED]

    def stems(self, words: Words) -> Words:
        """The words without their plurals."""
        return tuple(map(self.text.words.stem, words))

    def is_defined_at(self, term: Words, position: int) -> bool:
        """Whether this sentence defines it, and so uses the plain words."""
        first, last = self.text.sentence(position)
        return any(first <= at < last for at in self.definitions[term])

    def is_made_of_terms(self, name: Words) -> bool:
        """Such as "Licensor Confidential Information"."""
        ends = [0]
        for end in range(1, len(name) + 1):
            if any(name[start:end] in self.definitions for start in ends[-LONGEST_TERM:]):
                ends.append(end)
        return ends[-1] == len(name)

    def _capital_runs(self) -> Iterator[Place]:
        """The longest runs of capitalised words in prose, with hyphens and the links of terms."""
        text, first, whole = self.text, self.whole.start, slice(self.whole.start, self.whole.stop)
        sorts = text.sorts[whole]
        is_name = text.capital[whole] & text.in_prose[whole]
        is_name &= np.isin(sorts, (Sort.CONTENT, Sort.NUMBER, Sort.LETTER))
        is_between = np.roll(is_name, 1) & np.roll(is_name, -1)
        is_joint = (sorts == Sort.HYPHEN) & is_between
        small = self.stems(tuple(text.words.function_words))
        inner = (term[i : i + 3] for term in self.definitions for i in range(len(term) - 2))
        linked = {three[::2] for three in inner if three[1] in small}
        for at in np.flatnonzero(is_between & (sorts <= Sort.NEGATION) & ~is_name).tolist():
            is_joint[at] = self.stems(text.wording(first + at - 1, first + at + 2)[::2]) in linked
        edges = np.flatnonzero(np.diff(is_name | is_joint, prepend=False, append=False))
        starts, stops = edges.reshape(-1, 2).T + first
        # A caption in brackets and a run-in heading name a clause, not a thing.
        openers = (Sort.BRACKET, Sort.QUOTE, Sort.ITEM, Sort.EDGE)
        is_caption = np.isin(text.sorts[starts - 1], openers)
        is_caption &= np.isin(text.sorts[stops], (Sort.BRACKET, Sort.QUOTE, Sort.STOP, Sort.COLON))
        is_caption |= text.shouted[starts] & text.shouted[stops - 1] & (stops - starts > 1)
        yield from zip(starts[~is_caption].tolist(), stops[~is_caption].tolist(), strict=True)
