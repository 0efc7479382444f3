"""A duplicated phrase, as a reader is shown it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from ...document.tokens import is_placeholder, is_word
from ...lang import Lexicon
from ...prose import counted, flat, head
from ..citations import citations, cited_sections
from ..corpus import Corpus, Occurrence
from ..finding import Finding, Row, stable_id

# Enough copies to tell the common spelling from a heading in capitals.
_WORDING_SAMPLE = 25
_QUOTED = 300
# A drafter seldom gives a term to a name or a list for less, or recasts any other wording.
_WORTH_COUNT, _WORTH_A_TERM, _WORTH_RECASTING = 5, 50, 100
# A proviso or description of so many words is worth stating once for three copies.
_PROVISO, _PROVISO_COUNT = 25, 3


@dataclass(eq=False, repr=False)
class Phrase(Finding):
    """A wording that stands more than once."""

    tokens: tuple[str, ...]
    # Every place where it stands, inside longer phrases too.
    total: int
    words_saved: int
    # The first token of each marked occurrence, in rising order.
    positions: list[int]
    corpus: Corpus
    # Why nobody would change it, such as "stock wording". It then saves no words.
    stays: str | None = None

    figure_names, ranked_by = "text wording length count total words_saved", "words_saved"

    @cached_property
    def text(self) -> str:
        """The tokens, joined by spaces."""
        return " ".join(self.tokens)

    @cached_property
    def id(self) -> str:
        """The same in every corpus and run."""
        return stable_id("p", self.text)

    @property
    def length(self) -> int:
        """The number of tokens."""
        return len(self.tokens)

    @property
    def words(self) -> int:
        """Its tokens, less the punctuation."""
        return sum(map(is_word, self.tokens))

    @property
    def count(self) -> int:
        """The number of marked occurrences, which overlap no other phrase's."""
        return len(self.positions)

    @cached_property
    def occurrences(self) -> list[Occurrence]:
        """The marked occurrences, in the order of the corpus."""
        return self.corpus.occurrences(self.positions, self.length)

    @cached_property
    def usual_copy(self) -> int:
        """The first occurrence with the most common spelling."""
        spellings = [flat(copy.text) for copy in self.occurrences[:_WORDING_SAMPLE]]
        return spellings.index(Counter(spellings).most_common(1)[0][0])

    @cached_property
    def wording(self) -> str:
        """The phrase as it most often stands in the source, on one line."""
        return flat(self.occurrences[self.usual_copy].text)

    @property
    def classes(self) -> tuple[str, ...]:
        """The kinds of duplicate that it is, such as "term chain" or "scoping"."""
        return self.result.classes_of(self)

    @cached_property
    def description(self) -> str:
        return f"{self.quoted} has {self.count:,} copies."

    @property
    def is_folded(self) -> bool:
        return all(part.id in part.result.clone_of for part in self.parts)

    @property
    def is_minor(self) -> bool:
        if not self.words_saved:
            return True
        if self.count >= _PROVISO_COUNT and self.words >= _PROVISO:
            return False
        if self.count >= _WORTH_COUNT and self.words_saved >= _WORTH_A_TERM:
            is_thing = any(name.endswith(("chain", "entity")) for name in self.classes)
            if is_thing or self.words_saved >= _WORTH_RECASTING:
                return False
        return not any(part.id in part.result.shortened for part in self.parts)

    @property
    def quoted(self) -> str:
        """The phrase for a message."""
        return f'"{head(self.headline, _QUOTED)}"'

    @property
    def headline(self) -> str:
        """The usual spelling, with a placeholder such as {date} where the copies differ."""
        if "{" not in self.text:
            return self.wording
        copy, parts = self.occurrences[self.usual_copy], []
        done = copy.start
        for offset, token in enumerate(self.tokens):
            if is_placeholder(token):
                at = self.positions[self.usual_copy] + offset
                usual = self.corpus.between(at, at + 1)
                values = (self.corpus.between(p + offset, p + offset + 1) for p in self.positions)
                if any(flat(value.text).lower() != flat(usual.text).lower() for value in values):
                    parts += [copy.source.text[done : usual.start], token]
                    done = usual.end
        return flat("".join(parts) + copy.source.text[done : copy.end])

    @property
    def facts(self) -> list[str]:
        size = f"{self.count:,} copies of {counted(self.words, 'word')}"
        saved = f"{counted(self.words_saved, 'word')} could go"
        worth = self.stays or ("minor" if self.is_minor else saved)
        return [size, worth, *filter(None, [", ".join(self.classes)])]

    def record(self) -> Row:
        clone = self.result.clone_of[self.id] if self.is_folded else None
        return {
            "classes": list(self.classes),
            "clone": clone,
            "stays": self.stays,
        } | super().record()

    def rows(self) -> Iterator[Row]:
        where = {"sections": cited_sections(self.occurrences)}
        where["citations"] = citations(self.occurrences)
        yield {"id": self.id, **self.figures, "classes": list(self.classes), **where}

    def __repr__(self) -> str:
        return f"<Phrase {self.id}, {self.count} times: {self.text}>"


class PooledPhrase(Phrase):
    """A wording that one or more groups found, with the sums of their figures."""

    def __init__(self, parts: list[Phrase]) -> None:
        first, self._parts = parts[0], parts
        total, saved = sum(part.total for part in parts), sum(part.words_saved for part in parts)
        super().__init__(first.tokens, total, saved, first.positions, first.corpus)
        self.stays = None if saved else first.stays
        self.result, self.usual_copy = first.result, first.usual_copy
        self.occurrences = [place for part in parts for place in part.occurrences]

    @property
    def parts(self) -> list[Phrase]:
        return self._parts

    @property
    def count(self) -> int:
        return len(self.occurrences)

    @property
    def classes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for part in self._parts for name in part.classes))


def ranks_at(phrases: Sequence[Phrase], corpus: Corpus) -> NDArray[np.int32]:
    """For each position, the rank of the phrase that is marked there, or 0."""
    ranks = np.zeros(len(corpus.tokens.symbols), dtype=np.int32)
    counts = np.array([phrase.count for phrase in phrases], np.intp)
    starts = np.array([start for phrase in phrases for start in phrase.positions], np.intp)
    ends = starts + np.repeat(np.array([p.length for p in phrases], np.intp), counts)
    # Marks do not overlap, so the running sum rises at each start and falls back at its end.
    marked = np.repeat(np.arange(1, len(counts) + 1, dtype=np.int32), counts)
    ranks[starts] += marked
    ranks[ends] -= marked
    return np.cumsum(ranks, dtype=np.int32)


def saving(tokens: Sequence[str], count: int, words: Lexicon) -> int:
    """The words saved by so many copies in one document."""
    return words_saved(replaceable(tokens, words), count)


def replaceable(tokens: Sequence[str], words: Lexicon) -> int:
    """The words that a term could replace. Small words at the edges, and values, would stay."""
    start, end = 0, len(tokens)
    while start < end and not words.is_content(tokens[start]):
        start += 1
    while start < end and not words.is_content(tokens[end - 1]):
        end -= 1
    return sum(map(_word_count, tokens[start:end]))


def words_saved(words: int, count: int) -> int:
    """A term has two words, and its definition three more: "The term ... means"."""
    return max(count * (words - 2) - (words + 5), 0)


@lru_cache(maxsize=2**16)
def _word_count(token: str) -> int:
    # A hyphen makes one word of two.
    return -1 if token == "-" else is_word(token) and not is_placeholder(token)
