"""A place that repeats a passage but for a few words."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress

from ...prose import flat, head, tail, times
from ..corpus import Corpus, Occurrence
from ..finding import Contrast, Finding, Row, Split, stable_id

# The tokens on either side that tell one difference from another.
NEAR = 3
# The characters that a description quotes on either side.
_CONTEXT = 60


def marked_range(position: int, length: int) -> tuple[int, int]:
    """The differing tokens; for an omission, the token on either side."""
    return (position, position + length) if length else (position - 1, position + 1)


@dataclass(eq=False)
class Variant(Finding):
    """One difference from a usual wording. All wordings here are tokens joined by spaces.

    A fitted model and a baseline keep variants without places.
    """

    # The shared context: `before usual after` is the usual wording.
    before: str = field(repr=False)
    usual: str
    found: str
    after: str = field(repr=False)
    kind: str = "other"
    usual_count: int = 0
    # Whether the context reaches back to a boundary, and on to one.
    opens: bool = field(default=False, repr=False)
    closes: bool = field(default=False, repr=False)
    # The evidence that this is a copy that drifted. The rank follows it.
    bits: float = 0.0
    # The differing words; for an omission, the word on either side.
    occurrences: list[Occurrence] = field(default_factory=list)
    # The same places with their shared context, one for each occurrence.
    passages: list[Occurrence] = field(default_factory=list, repr=False)
    # A few places with the usual wording: its differing words, and the same with their context.
    usual_occurrences: list[Occurrence] = field(default_factory=list, repr=False)
    usual_passages: list[Occurrence] = field(default_factory=list, repr=False)

    figure_names, ranked_by = "kind template usual found usual_count count", "bits"

    @property
    def template(self) -> str:
        """The shared context around `[usual|found]`, in the paper's notation."""
        return f"{self.before} [{self.usual}|{self.found}] {self.after}".strip()

    @property
    def count(self) -> int:
        """How often the found wording stands."""
        return len(self.occurrences)

    @property
    def near(self) -> tuple[str, str, str, str]:
        """The four wordings, with only the context that tells it from other differences."""
        left, right = self.before.rsplit(None, NEAR)[-NEAR:], self.after.split(None, NEAR)[:NEAR]
        return " ".join(left), self.usual, self.found, " ".join(right)

    @cached_property
    def id(self) -> str:
        """The same in every corpus and run, however far the copies agree."""
        return stable_id("v", "{} [{}|{}] {}".format(*self.near).strip())

    def at(self, corpus: Corpus, found: Iterable[int], usual: Iterable[int] = ()) -> "Variant":
        """The variant at these positions of the found words, and of the usual ones."""
        left, right = len(self.before.split()), len(self.after.split())
        placed = replace(self, occurrences=[], passages=[], usual_occurrences=[], usual_passages=[])
        for positions, words, marks, passages in (
            (found, self.found, placed.occurrences, placed.passages),
            (usual, self.usual, placed.usual_occurrences, placed.usual_passages),
        ):
            length = len(words.split())
            for position in positions:
                start, end = marked_range(position, length)
                first, stop = position - left, position + length + right
                marks.append(corpus.between(max(start, first), min(end, stop)))
                passages.append(corpus.between(first, stop))
        return placed

    def flipped(self) -> "Variant":
        """The same difference, seen from the other copy."""
        other = replace(self, usual=self.found, found=self.usual, usual_count=self.count)
        other.occurrences, other.usual_occurrences = self.usual_occurrences, self.occurrences
        other.passages, other.usual_passages = self.usual_passages, self.passages
        return other

    def only(self, chosen: Iterable[bool]) -> "Variant":
        kept = list(chosen)
        places, passages = (list(compress(own, kept)) for own in (self.occurrences, self.passages))
        part = replace(self, occurrences=places, passages=passages)
        part.result = self.result
        return part

    def split(self, passage: Occurrence, place: Occurrence, words: str) -> Split:
        """A passage around the found or the usual words. Where these are none, around the gap."""
        start, end = place.start, place.end
        if not words:
            corpus = self.result.corpus
            start = end = int(corpus.tokens.ends[corpus.positions_of(place)[0]])
        text = place.source.text
        return Split(text[passage.start : start], text[start:end], text[end : passage.end])

    @cached_property
    def description(self) -> str:
        before, found, after = self.split(self.passages[0], self.occurrences[0], self.found)
        usual = self.usual and self.usual_occurrences[0].text
        change = f'"{found}" is added' if found else f'"{usual}" is missing'
        if usual and found:
            change = f'"{found}" stands for the usual "{usual}"'
        context = f"{tail(before, _CONTEXT)}{found}{head(after, _CONTEXT)}"
        return flat(f'{change} in "{context}". The usual wording stands {times(self.usual_count)}.')

    @property
    def related(self) -> list[Occurrence]:
        return self.usual_occurrences

    @property
    def headline(self) -> str:
        return "Other wording" if self.kind == "other" else self.kind.capitalize()

    @property
    def contrast(self) -> Contrast:
        passage, place = self._usual_example()
        found = self.split(self.passages[0], self.occurrences[0], self.found)
        return Contrast(found, self.split(passage, place, self.usual), self.usual_count, place)

    def record(self) -> Row:
        usual = [place.record() for place in self.usual_occurrences]
        return super().record() | {"bits": round(self.bits, 2), "usual_occurrences": usual}

    def rows(self) -> Iterator[Row]:
        example, _ = self._usual_example()
        usual = {"usual_section": example.section, "usual_passage": example.text}
        for row, passage in zip(super().rows(), self.passages, strict=True):
            yield row | {"passage": passage.text, **usual}

    def _usual_example(self) -> tuple[Occurrence, Occurrence]:
        """A passage with the usual wording, and its differing words, as most often spelt."""
        spellings = Counter(place.text for place in self.usual_occurrences)
        examples = zip(self.usual_passages, self.usual_occurrences, strict=True)
        return min(examples, key=lambda pair: (pair[1].text.isupper(), -spellings[pair[1].text]))
