"""A few words that depart from the wording that the corpus uses elsewhere."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...matching.readings import marked_range
from ...prose import flat, head, tail
from ..corpus import Corpus, Occurrence
from ..finding import Contrast, Finding, Row, Split, stable_id

# The tokens on either side that tell one difference from another.
NEAR = 3
# The characters that a description quotes on either side.
_CONTEXT = 60
# Below this score, a reader can stop.
_WORTH_AN_EDIT = 0.25


def _marks(
    corpus: Corpus, at: Sequence[int], length: int, left: int, right: int
) -> list[Occurrence]:
    start, end = marked_range(0, length)
    start, end = max(start, -left), min(end, length + right)
    return [corpus.between(position + start, position + end) for position in at]


def _passages(
    corpus: Corpus, at: Sequence[int], length: int, left: int, right: int
) -> list[Occurrence]:
    return [corpus.between(position - left, position + length + right) for position in at]


_QUOTED = {"passages": _passages, "usual_occurrences": _marks, "usual_passages": _passages}


@dataclass(eq=False)
class Variant(Finding):
    """One difference from a usual wording. Wordings are tokens joined by spaces.

    Where tokens hide the difference, as with a capital or an amount, `usual` and `found` are as
    the source has them. A fitted model and a baseline keep variants without places.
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
    # Whether neither wording is the usual one, and whether the rest of the corpus has decided.
    is_even: bool = field(default=False, repr=False)
    is_overruled: bool = field(default=False, repr=False)
    # "slip", "meaning" or "style"; why it is shown; and what it is ranked by, from 0 to 1.
    category: str = "meaning"
    reason: str = field(default="", repr=False)
    score: float = 0.0
    # The check that found it, unless it is a drift.
    check: str = field(default="", repr=False)
    # Of a drift: the evidence that it is one, that of its context alone, and the number of other
    # wordings in its slot for each usual one.
    bits: float = 0.0
    context_bits: float = field(default=0.0, repr=False)
    openness: float = field(default=0.0, repr=False)
    # Of a drift: the position of its first found word, or of the word after its first gap; and
    # the same in its first usual copy.
    position: int = field(default=-1, repr=False)
    usual_position: int = field(default=-1, repr=False)
    # The differing words; for an omission, the word on either side.
    occurrences: list[Occurrence] = field(default_factory=list)
    # The same places with their context, one for each occurrence.
    passages: list[Occurrence] = field(default_factory=list, repr=False)
    # A few places with the usual wording, if any: its differing words, and them in their context.
    usual_occurrences: list[Occurrence] = field(default_factory=list, repr=False)
    usual_passages: list[Occurrence] = field(default_factory=list, repr=False)

    figure_names = "kind template usual found usual_count count category reason"

    @cached_property
    def corpus(self) -> Corpus:
        """What its places lie in. Against a bank, that is more than the corpus of the result."""
        return self.result.corpus

    @property
    def template(self) -> str:
        """The shared context around `[usual|found]`, in the paper's notation."""
        return f"{self.before} [{self.usual}|{self.found}] {self.after}".strip()

    @property
    def count(self) -> int:
        """How often the found wording stands."""
        return len(self.occurrences)

    @property
    def weight(self) -> float:
        """Habits of style stand below all else."""
        return self.score - (self.category == "style")

    @property
    def is_minor(self) -> bool:
        return self.weight < _WORTH_AN_EDIT

    @property
    def is_drift(self) -> bool:
        """Whether copies of a long passage show it."""
        return self.context_bits > 0

    @property
    def near(self) -> tuple[str, str, str, str]:
        """The four wordings, with only the context that tells it from other differences."""
        left, right = self.before.rsplit(None, NEAR)[-NEAR:], self.after.split(None, NEAR)[:NEAR]
        return " ".join(left), self.usual, self.found, " ".join(right)

    @cached_property
    def id(self) -> str:
        """The same in every corpus and run, however far the copies agree."""
        return stable_id("v", "{} [{}|{}] {}".format(*self.near).strip())

    def at(self, corpus: Corpus, found: Sequence[int], usual: Sequence[int] = ()) -> "Variant":
        """The drift at these positions of the found words, and of the usual ones."""
        placed = self._changed(corpus=corpus)
        placed.position, placed.usual_position = (at[0] if at else -1 for at in (found, usual))
        left, right = len(self.before.split()), len(self.after.split())
        sides = (found, len(self.found.split())), (usual, len(self.usual.split()))
        placed.occurrences = _marks(corpus, *sides[0], left, right)
        # Most drifts are never shown, so their examples are quoted when first asked for.
        vars(placed)["_unquoted"] = sides, left, right
        for name in _QUOTED:
            vars(placed).pop(name, None)
        return placed

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            if name in _QUOTED and "_unquoted" in vars(self):
                (found, usual), *context = self._unquoted
                quote, side = _QUOTED[name], found if name == "passages" else usual
                setattr(self, name, quote(self.corpus, *side, *context))
            return object.__getattribute__(self, name)

    def flipped(self) -> "Variant":
        """The same difference, seen from the other copy."""
        other = self._changed(usual=self.found, found=self.usual, usual_count=self.count)
        other.occurrences, other.usual_occurrences = self.usual_occurrences, self.occurrences
        other.passages, other.usual_passages = self.usual_passages, self.passages
        other.position, other.usual_position = self.usual_position, self.position
        return other

    def _picked(self, indexes: list[int]) -> "Variant":
        places, passages = ([of[i] for i in indexes] for of in (self.occurrences, self.passages))
        return self._changed(occurrences=places, passages=passages)

    def _changed(self, **fields: Any) -> "Variant":
        other = object.__new__(type(self))
        vars(other).update(vars(self))
        for name in ("id", "description", "figures", "rank"):
            vars(other).pop(name, None)
        vars(other).update(fields)
        return other

    def split(self, passage: Occurrence, place: Occurrence, words: str) -> Split:
        """A passage around the found or the usual words. Where these are none, around the gap."""
        start, end = place.start, place.end
        if not words:
            first = int(self.corpus.tokens.ends[self.corpus.positions_of(place)[0]])
            start = end = start if self.opens and not self.before else first
        text = place.source.text
        return Split(text[passage.start : start], text[start:end], text[end : passage.end])

    @property
    def usual_spelling(self) -> str:
        """The usual words as the source most often has them."""
        return flat(self._usual_example()[1].text) if self.usual and self.related else self.usual

    @cached_property
    def description(self) -> str:
        before, found, after = self.split(self.passages[0], self.occurrences[0], self.found)
        context = f"{tail(before, _CONTEXT)}{found}{head(after, _CONTEXT)}"
        return flat(f'{self._edit(found)} in "{context}". {self.reason}')

    def _edit(self, found: str) -> str:
        if self.is_even or not self.related or self.usual == self.found or self.category == "style":
            return self.headline
        if self.usual and found:
            return f'"{found}" stands for the usual "{self.usual_spelling}"'
        return f'"{found}" is added' if found else f'"{self.usual_spelling}" is missing'

    @property
    def related(self) -> list[Occurrence]:
        return self.usual_occurrences

    @property
    def headline(self) -> str:
        return "Other wording" if self.kind == "other" else self.kind.capitalize()

    @property
    def notes(self) -> list[tuple[str, str]]:
        # The two wordings of a drift, with their counts, say it all.
        is_plain = self.is_drift and self.category != "style" and self.usual_count > self.count
        return [] if is_plain else [("", self.reason)]

    @property
    def contrast(self) -> Contrast:
        found = self.split(self.passages[0], self.occurrences[0], self.found)
        if not self.related:
            return Contrast(found, None, self.usual_count, None)
        passage, place = self._usual_example()
        return Contrast(found, self.split(passage, place, self.usual), self.usual_count, place)

    def record(self) -> Row:
        usual = [place.record() for place in self.usual_occurrences]
        figures = {"score": round(self.score, 3), "bits": round(self.bits, 2)}
        return super().record() | figures | {"usual_occurrences": usual}

    def rows(self) -> Iterator[Row]:
        usual = {"usual_section": "", "usual_passage": ""}
        if self.related:
            example, _ = self._usual_example()
            usual = {"usual_section": example.section, "usual_passage": example.text}
        for row, passage in zip(super().rows(), self.passages, strict=True):
            yield row | {"passage": passage.text, **usual}

    def _usual_example(self) -> tuple[Occurrence, Occurrence]:
        """A passage with the usual wording, and its differing words, as most often spelt."""
        spellings = Counter(place.text for place in self.usual_occurrences)
        examples = zip(self.usual_passages, self.usual_occurrences, strict=True)
        return min(examples, key=lambda pair: (pair[1].text.isupper(), -spellings[pair[1].text]))
