"""Findings as the rows that the page's scripts read.

A place is `[section, start, end, pinpoint, marks]`, less what is empty at its end. A phrase's marks
are its values, `[start, end, label, text]`; a variant's one mark is `[start, end]`, the difference.
"""

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...findings.corpus import Occurrence
from ...findings.families.find import Family
from ...findings.phrases.phrase import Phrase
from ...findings.refactorings.propose import Refactoring
from ...findings.result import Result
from ...findings.variants.variant import Variant
from ...section import Section
from ...tokens import is_placeholder, is_word
from .excerpts import Excerpts
from .names import Names
from .selection import VARIANT_PLACES
from .spelling import difference_runs, label_of, phrase_runs, spaced, template_runs

Row = dict[str, Any]

# Passages that differ in fewer capitals than this look alike.
_CAPITALS = 3
# The phrases that are named under a refactoring.
_USES = 10


class Findings:
    """Writes the rows of one result, and notes the text that they need."""

    def __init__(self, result: Result) -> None:
        self._corpus = result._corpus
        # By the section's index in the result.
        self.excerpts: dict[int, Excerpts] = {}

    def hold(self, index: int, start: int = 0, end: int = 0) -> Excerpts:
        """Have the page hold this range of a section."""
        if index not in self.excerpts:
            self.excerpts[index] = Excerpts(self._corpus.sections[index])
        self.excerpts[index].ranges.append((start, end))
        return self.excerpts[index]

    def phrase(self, phrase: Phrase, copies: int) -> Row:
        """A phrase with so many of its copies, spread evenly over the text."""
        picks = np.arange(copies) * phrase.count // copies
        tokens = self._corpus.tokens
        slots = [i for i, token in enumerate(phrase.tokens) if is_placeholder(token)]
        labels = [label_of(phrase.tokens[i]) for i in slots]
        positions = phrase._positions[picks, None] + np.array(slots, int)
        values = tokens.starts[positions].tolist(), tokens.ends[positions].tolist()
        places = []
        for pick, starts, ends in zip(picks.tolist(), *values, strict=True):
            copy = phrase.occurrences[pick]
            text = self._corpus.sections[copy.index].text
            marks = zip(starts, ends, labels, strict=True)
            places.append(self._place(copy, [(*m, spaced(text[m[0] : m[1]])) for m in marks]))
        return {
            **_mention(phrase),
            "total": phrase.total,
            "words": length_in_words(phrase),
            "saved": phrase.words_saved,
            "classes": phrase.classes,
            "sections": len({copy.index for copy in phrase.occurrences}),
            "places": places,
        }

    def variant(self, variant: Variant) -> Row:
        """A variant with both wordings, and places of each."""
        found = list(zip(variant.passages, variant.occurrences, strict=True))
        usual = list(zip(variant.usual_passages, variant.usual_occurrences, strict=True))
        # Beside running text, a heading in capitals would look like a second difference.
        capitals = _capitals(found[0][0])
        usual.sort(key=lambda pair: abs(_capitals(pair[0]) - capitals) // _CAPITALS)
        return {
            "id": variant.id,
            "kind": variant.kind,
            "usual": difference_runs(self._corpus, *usual[0], variant.usual),
            "found": difference_runs(self._corpus, *found[0], variant.found),
            "count": variant.count,
            "usualCount": variant.usual_count,
            "sections": len({place.index for place in variant.occurrences}),
            "places": self._differences(found),
            "usualPlaces": self._differences(usual),
        }

    def _differences(self, pairs: list[tuple[Occurrence, Occurrence]]) -> list[list[Any]]:
        return [self._place(whole, [(own.start, own.end)]) for whole, own in pairs[:VARIANT_PLACES]]

    def _place(self, place: Occurrence, marks: Iterable[tuple[Any, ...]]) -> list[Any]:
        excerpts = self.hold(place.index, place.start, place.end)
        offset = excerpts.offset
        rows = [(offset(start), offset(end), *rest) for start, end, *rest in marks]
        pinpoint = _pinpoint(excerpts.section, place.start)
        tail = [pinpoint, rows] if rows else [pinpoint] if pinpoint else []
        return [place.index, offset(place.start), offset(place.end), *tail]


def length_in_words(phrase: Phrase) -> int:
    """Its tokens, less the punctuation."""
    return sum(map(is_word, phrase.tokens))


def family_row(family: Family) -> Row:
    """A family with all its phrases, whether or not the page can open them."""
    return {
        "template": template_runs(family),
        "members": list(map(_mention, family.phrases)),
        "count": family.count,
        "saved": family.words_saved,
        "linkage": [(int(a), int(b), round(float(d), 3)) for a, b, d, _ in family.linkage],
    }


def refactoring_row(refactoring: Refactoring, names: Names) -> Row:
    """A refactoring with the first of the phrases that it would shorten."""
    return {
        "kind": refactoring.kind,
        "term": refactoring.term,
        "proposal": refactoring.proposal,
        "spellings": refactoring.spellings,
        "count": refactoring.count,
        "saved": refactoring.words_saved,
        "scope": refactoring.scope and names.short(refactoring.scope),
        "phrases": list(map(_mention, refactoring.phrases[:_USES])),
        "phraseCount": len(refactoring.phrases),
    }


def _mention(phrase: Phrase) -> Row:
    return {"id": phrase.id, "wording": phrase_runs(phrase), "count": phrase.count}


def _capitals(place: Occurrence) -> int:
    return sum(map(str.isupper, place.text))


def _pinpoint(section: Section, offset: int) -> str:
    if section.pages:
        return f"page\N{NO-BREAK SPACE}{section.page_at(offset)}"
    # A section is found by its number, but a whole file needs a line.
    whole_file = section.id == section.file and len(section.lines) > 1
    return f"line\N{NO-BREAK SPACE}{section.line_at(offset)}" if whole_file else ""
