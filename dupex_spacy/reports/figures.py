"""The figures that all reports share: how many words there are, and how many are duplicated."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass

import numpy as np
from numpy.typing import NDArray

from ..document.tokens import is_word
from ..findings.finding import Kind, Row
from ..findings.groups import NO_VALUE, group_name
from ..findings.result import Outcome, Result
from ..section import Section

# The fields that may divide a corpus into chapters, in the order in which they are tried.
_DIVISIONS = ("chapter", "part", "title", "file")
# In a shorter part one stock sentence makes up most of the words, which tells little.
_MIN_WORDS = 100


@dataclass(frozen=True, slots=True)
class Share:
    """A section or a group of sections. A word is a token that is not a punctuation mark."""

    name: str
    words: int
    words_in_phrases: int

    @property
    def share(self) -> float:
        """The part of the words that stands inside marked phrases, from 0 to 1."""
        return self.words_in_phrases / self.words if self.words else 0.0


@dataclass(frozen=True, slots=True)
class Totals:
    """The figures of one result, or the sums over the groups of a comparison."""

    sections: int
    tokens: int
    words: int
    words_in_phrases: int
    # The words that could go if every phrase were defined once.
    words_saved: int
    bits_before: float
    bits_after: float
    steps: int

    @property
    def compression(self) -> float:
        """The part of the bits that the patterns save, from 0 to 1."""
        return 1 - self.bits_after / self.bits_before if self.bits_before else 0.0


def totals(outcome: Outcome) -> Totals:
    """The figures of the whole outcome."""
    results = outcome.results
    counts = [_word_counts(result) for result in results]
    return Totals(
        sections=sum(len(result.sections) for result in results),
        tokens=sum(result.corpus.tokens.count for result in results),
        words=sum(int(words.sum()) for words, _ in counts),
        words_in_phrases=sum(int(marked.sum()) for _, marked in counts),
        words_saved=sum(phrase.words_saved for result in results for phrase in result.phrases),
        bits_before=sum(result.model.bits_before for result in results),
        bits_after=sum(result.model.bits_after for result in results),
        steps=sum(len(result.model.trace) - 1 for result in results),
    )


def words_proposed(outcome: Outcome) -> int:
    """The words that the refactorings would save, net of their definitions."""
    return sum(r.words_saved for result in outcome.results for r in result.refactorings)


def summary(outcome: Outcome, kinds: Iterable[Kind]) -> Row:
    """The same as plain data, with the number of findings of each of these kinds."""
    figures, counts = totals(outcome), {kind.name: len(outcome.findings(kind)) for kind in kinds}
    return {**asdict(figures), "compression": figures.compression, **counts}


def section_shares(result: Result) -> list[Share]:
    """One share for each of `result.sections`, in their order, named by the section's id."""
    words, marked = _word_counts(result)
    rows = zip(result.sections, words.tolist(), marked.tolist(), strict=True)
    return [Share(section.id, *counts) for section, *counts in rows]


def division(sections: Sequence[Section]) -> str | None:
    """The field, such as "chapter" or "file", that best divides these sections, if any does."""
    outer = dict.fromkeys(section.hierarchy[0][0] for section in sections if section.hierarchy)
    for field in (*_DIVISIONS, *outer):
        names = [group_name(section, field) for section in sections]
        is_common = 2 * names.count(None) < len(names)
        if is_common and 1 < len(set(names)) < len(names) and not _mixes_files(sections, names):
            return field
    return None


def _mixes_files(sections: Sequence[Section], names: list[str | None]) -> bool:
    """Whether two documents each have, say, a chapter 1 among others, which are not one chapter."""
    pairs = {(section.file, name) for section, name in zip(sections, names, strict=True) if name}
    groups = Counter(file for file, _ in pairs)
    files = Counter(name for file, name in pairs if groups[file] > 1)
    return any(count > 1 for count in files.values())


def group_shares(result: Result, field: str) -> list[Share]:
    """One share for each value of the field, in the order of the input."""
    words: Counter[str] = Counter()
    marked: Counter[str] = Counter()
    for section, share in zip(result.sections, section_shares(result), strict=True):
        name = group_name(section, field) or NO_VALUE
        words[name] += share.words
        marked[name] += share.words_in_phrases
    return [Share(name, words[name], marked[name]) for name in words]


def most_repetitive(shares: Iterable[Share]) -> list[Share]:
    """The parts that hold phrases, the highest share first, and very short parts last."""
    return sorted(
        (share for share in shares if share.words_in_phrases),
        key=lambda share: (share.words < _MIN_WORDS, -share.share, -share.words),
    )


def _word_counts(result: Result) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The words of each section, and those of them inside marked phrases."""
    tokens = result.corpus.tokens
    # BREAK, as an index, picks the last entry.
    words = np.array([*map(is_word, tokens.vocabulary), False])[tokens.symbols]
    marked = words & (result.phrase_at > 0)
    firsts = tokens.bounds[:-1]
    return np.add.reduceat(words, firsts, dtype=int), np.add.reduceat(marked, firsts, dtype=int)
