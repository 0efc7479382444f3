"""A text as the checks see it: its tokens, how they are written, and what it is judged by."""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...document.tokens import BREAK, Sort, scans, sorts_of
from ...lang import lexicon
from ...section import Role
from ..corpus import ROLES, Corpus, Occurrence, Positions
from .usage.counts import EDGE_KEY
from .usage.dictionary import is_listed
from .usage.edits import Editor
from .usage.usage import Keys, Usage, keys_of

Flags = NDArray[np.bool_]
# A longer document, such as a code, holds many acts.
_SHORT_DOCUMENT = 100_000  # tokens


@dataclass(eq=False)
class Text:
    """Its arrays have an entry for each position. Before the first stands the last, a BREAK."""

    corpus: Corpus
    language_code: str
    # The positions that are judged. Any others are a bank, and only vouch for wordings.
    judged: range

    def __post_init__(self) -> None:
        self.tokens, self.symbols = self.corpus.tokens, self.corpus.tokens.symbols
        self.words = lexicon(self.language_code)
        self.documents = np.array(self.corpus.documents.numbers, np.intp)

    def judge_by(self, usage: Usage, language: Usage, is_counted: bool) -> "Text":
        """`is_counted` says that `usage` holds this text, so that each place counts itself."""
        self.usage, self.language, self.is_counted = usage, language, is_counted
        self.editor = Editor(self.padded_keys, usage.counts, language.counts, is_counted)
        return self

    @cached_property
    def symbol_keys(self) -> Keys:
        """The key of each symbol, and last that of a BREAK."""
        return np.append(keys_of(self.tokens.vocabulary), np.uint32(EDGE_KEY))

    @cached_property
    def keys(self) -> Keys:
        """See `keys_of`."""
        return self.padded_keys[1:-1]

    @cached_property
    def padded_keys(self) -> Keys:
        """The same with that of a BREAK on either side, for compiled loops."""
        return np.pad(self.symbol_keys[self.symbols], 1, constant_values=EDGE_KEY)

    @cached_property
    def symbol_sorts(self) -> NDArray[np.uint8]:
        """The sort of each symbol, and last that of a BREAK."""
        return sorts_of(self.tokens.vocabulary, self.words)

    @cached_property
    def sorts(self) -> NDArray[np.uint8]:
        """See `Sort`."""
        return self.symbol_sorts[self.symbols]

    @cached_property
    def shapes(self) -> NDArray[np.uint8]:
        """See `shapes_of`."""
        return scans.shapes_of(self.corpus.sections, self.tokens)

    @cached_property
    def capital(self) -> Flags:
        """Whether it begins with a capital."""
        return self.shapes & scans.CAPITAL > 0

    @cached_property
    def shouted(self) -> Flags:
        """Whether it is all capitals."""
        return self.shapes & scans.SHOUTED > 0

    @cached_property
    def after_space(self) -> Flags:
        """Whether white space stands before it."""
        return self.shapes & scans.AFTER_SPACE > 0

    @cached_property
    def after_line(self) -> Flags:
        """Whether it opens a line."""
        return self.shapes & scans.AFTER_LINE > 0

    @cached_property
    def breaks(self) -> Positions:
        """The position of each BREAK, after a -1 for the start."""
        return np.append(-1, np.flatnonzero(self.symbols == BREAK))

    @cached_property
    def in_prose(self) -> Flags:
        """Whether its sentence ends as one, and is no heading, table, address or signature."""
        ends, lengths = self.breaks[1:], np.diff(self.breaks)
        last = self.sorts[ends - 1]
        last = np.where((last == Sort.QUOTE) | (last == Sort.BRACKET), self.sorts[ends - 2], last)
        is_small = (self.sorts <= Sort.NEGATION) & ~self.capital
        small = np.add.reduceat(is_small, ends - lengths + 1, dtype=np.int32)
        is_long = (last >= Sort.DASH) & (small > 3) | (small > 15)
        is_apart = self.has_role(Role.HEADING, Role.CONTENTS)
        return np.repeat(is_long & (small > 0.3 * lengths), lengths) & ~is_apart

    def has_role(self, *roles: str) -> Flags:
        """Whether it lies in a block with one of these roles."""
        return np.array([role in roles for role in ROLES])[self.corpus.roles]

    def sentences(self, positions: Positions) -> tuple[Positions, Positions]:
        """The first position of the sentence of each, and that of its BREAK."""
        after = self.breaks.searchsorted(positions)
        return self.breaks[after - 1] + 1, self.breaks[after]

    def sentence(self, position: int) -> tuple[int, int]:
        """The same for one."""
        after = bisect_left(self.breaks.data, position)
        return self.breaks.item(after - 1) + 1, self.breaks.item(after)

    def documents_of(self, positions: ArrayLike) -> NDArray[np.intp]:
        """The document that holds each position."""
        return self.documents[self.tokens.sections_of(positions)]

    def all_of(self, tokens: Iterable[str]) -> Positions:
        """Where any of these tokens stands, in rising order."""
        is_wanted = np.zeros(len(self.symbol_keys), bool)
        is_wanted[[self.tokens.symbol_of[t] for t in tokens if t in self.tokens.symbol_of]] = True
        return scans.positions_with(self.symbols, is_wanted.view(np.uint8))

    def only_judged(self, positions: Positions) -> Positions:
        """Those that lie in the draft."""
        return positions[(positions >= self.judged.start) & (positions < self.judged.stop)]

    def in_short_documents(self, positions: Positions) -> Positions:
        """Those of them in a document so short that it should keep to one set of terms."""
        positions = self.only_judged(positions)
        sizes = np.bincount(self.documents, np.diff(self.tokens.bounds))
        return positions[sizes[self.documents_of(positions)] <= _SHORT_DOCUMENT]

    def is_judged(self, place: Occurrence) -> bool:
        """Whether it lies in the draft."""
        return self.tokens.bounds.item(place.index) in self.judged

    def spellings(self, positions: Positions) -> list[str]:
        """The token at each position as the source has it."""
        sections = self.tokens.sections_of(positions)
        offsets = self.tokens.starts[positions], self.tokens.ends[positions]
        return scans.spelt_at(self.corpus.sections, sections, *offsets)

    def spelt(self, start: int, stop: int) -> str:
        """A range of positions as the source has it, on one line."""
        return " ".join(self.corpus.between(start, stop).text.split()) if start < stop else ""

    def wording(self, start: int, stop: int) -> tuple[str, ...]:
        """The tokens of a range."""
        return self.tokens.words(self.symbols[max(start, 0) : stop].tolist())

    def near(self, positions: Positions, offsets: ArrayLike) -> Positions:
        """The positions so much further on, as far as the BREAK on either side of their section."""
        sections = self.tokens.sections_of(positions)
        first, last = self.tokens.bounds[sections] - 1, self.tokens.bounds[sections + 1] - 1
        return np.clip(positions + np.asarray(offsets), first, last)

    def letters(self, positions: Positions) -> NDArray[np.int32]:
        """The length of each token in the source."""
        return self.tokens.ends[positions] - self.tokens.starts[positions]

    def is_among(self, positions: Positions, tokens: Iterable[str]) -> Flags:
        """Whether each is one of these tokens."""
        return np.isin(self.keys[positions], keys_of(tokens))

    def word_of(self, key: int) -> str:
        """The token that a count or an edit names."""
        return self.usage.word_of.get(key) or self.language.word_of.get(key, "")

    def is_listed(self, word: str) -> bool:
        """See `dictionary.is_listed`."""
        return is_listed(word, self.language_code)

    def is_unknown(self, word: str) -> bool:
        """Whether neither the dictionary nor the laws of its language have it."""
        return not (self.is_listed(word) or self.language.count_of([word]))
