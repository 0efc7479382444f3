"""Findings as the rows that the page's scripts read.

A place is `[section, start, end, pinpoint, marks]`, less what is empty at its end. A phrase's marks
are its values, `[start, end, label, text]`; a variant's one mark is `[start, end]`, the difference.
A copy of a clone is `[place, edits, file]`, where the file is a number.
"""

import re
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from ...document.tokens import is_placeholder
from ...findings.citations import pinpoint
from ...findings.clones.clone import Clone, Copy
from ...findings.corpus import Occurrence
from ...findings.finding import Finding, Row
from ...findings.phrases.families.family import Family
from ...findings.phrases.phrase import Phrase
from ...findings.variants.variant import Variant
from ...matching.edits import summarised
from ...prose import flat, head, spaced
from .edits import edit_rows
from .excerpts import Excerpts
from .names import Names
from .selection import PLACES, Selection
from .sentences import Sentences
from .spelling import difference_runs, label_of, phrase_runs, template_runs

# Passages that differ in fewer capitals than this look alike.
_CAPITALS = 3
# What a clone's card shows: so many characters of it, edits of one copy, and names of files.
_OPENING, _SAID, _FILES = 300, 3, 4
_EXAMPLES = 8
_SENTENCES = re.compile(r".*[^\W\dA-Z]{4}[.;](?= [A-Z(])")
_BRACED = re.compile(r"\{\w[\w ]*\}")


class Findings:
    """Writes the rows of one result, and notes the text that they need."""

    def __init__(self, selection: Selection, names: Names) -> None:
        self._corpus, self._copies, self._names = selection.result.corpus, selection.copies, names
        self._passages, self._folded = selection.passages, selection.result.folded
        bank = selection.result.bank
        self._with_bank = bank.corpus if bank else self._corpus
        self._sentences = Sentences(self._with_bank)
        # By the section's index in the result. Those of a bank follow.
        self.excerpts: dict[int, Excerpts] = {}

    def hold(self, index: int, start: int = 0, end: int = 0) -> Excerpts:
        """Have the page hold this range of a section."""
        if index not in self.excerpts:
            self.excerpts[index] = Excerpts(self._with_bank.sections[index])
        self.excerpts[index].ranges.append((start, end))
        return self.excerpts[index]

    def plain(self, finding: Finding) -> Row:
        """A finding of a kind that has no view of its own."""
        return {
            "id": finding.id,
            "description": self._worded(finding.description),
            "facts": [self._names.within(fact) for fact in finding.facts],
            "notes": [self._worded("".join(note)) for note in finding.notes],
            "sections": len({place.index for place in finding.occurrences}),
            "places": [self._place(place, ()) for place in finding.occurrences[:PLACES]],
        }

    def clone(self, clone: Clone) -> Row:
        """A clone with the copies that the page has room for, and the phrases inside it."""
        passages, is_cut = self._passages[clone.id]
        files = dict.fromkeys(copy.source.file for copies in clone.passages for copy in copies)
        numbers = {file: number for number, file in enumerate(files)}
        edits = [edit for _, copy, *_ in passages for edit in copy.edits]
        said = summarised(edits)
        row = {
            "id": clone.id,
            "opening": _opening(next(copy.text for copy in passages[0] if not copy.in_bank)),
            **{name: clone.figures[name] for name in ("words", "count", "similarity", "edits")},
            "meaning": clone.changes_of_meaning,
            "sections": len({copy.index for copy in clone.occurrences}),
            "said": _first_few(said, _SAID),
            "passages": [
                [[*self._copy(copy, copies[0]), numbers[copy.source.file]] for copy in copies]
                for copies in passages
            ],
            "cut": is_cut,
            "within": [name for name in clone.within if name in self._passages],
            "folded": [p.id for p in self._folded.get(clone.id, ()) if p.id in self._copies],
        }
        if clone.more_passages:
            names = [self._names.file(str(file)) for file in files]
            row["files"] = "; ".join(_first_few(names, _FILES))
        return row

    def phrase(self, phrase: Phrase) -> Row:
        """A phrase with some or all of its copies, spread evenly over the text."""
        copies = self._copies[phrase.id]
        picks = np.arange(copies) * phrase.count // copies
        tokens = self._corpus.tokens
        slots = [i for i, token in enumerate(phrase.tokens) if is_placeholder(token)]
        labels = [label_of(phrase.tokens[i]) for i in slots]
        positions = np.array(phrase.positions)[picks, None] + np.array(slots, int)
        values = tokens.starts[positions].tolist(), tokens.ends[positions].tolist()
        places, usual = [], self._example(phrase, picks.tolist())
        for pick, starts, ends in zip(picks.tolist(), *values, strict=True):
            copy = phrase.occurrences[pick]
            text = self._corpus.sections[copy.index].text
            marks = zip(starts, ends, labels, strict=True)
            places.append(self._place(copy, [(*m, spaced(text[m[0] : m[1]])) for m in marks]))
        return {
            **_mention(phrase),
            "total": phrase.total,
            "words": phrase.words,
            "sentence": self._sentence(usual, usual.start, usual.end),
            "classes": phrase.classes,
            "stays": phrase.stays,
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
            "category": variant.category,
            "reason": self._worded(variant.reason),
            "even": variant.is_even,
            "usual": self._wording(variant, *usual[0], variant.usual) if usual else None,
            "found": self._wording(variant, *found[0], variant.found),
            "count": variant.count,
            "usualCount": variant.usual_count,
            "sections": len({place.index for place in variant.occurrences}),
            "places": self._differences(found),
            "usualPlaces": self._differences(usual),
        }

    def family(self, family: Family) -> Row:
        """A family with all its phrases, whether or not the page can open them."""
        return {
            "id": family.id,
            "template": template_runs(family.runs),
            "members": list(map(_mention, family.phrases)),
            "count": family.count,
            "linkage": [(int(a), int(b), round(float(d), 3)) for a, b, d, _ in family.linkage],
        }

    def _wording(
        self, variant: Variant, passage: Occurrence, place: Occurrence, words: str
    ) -> list[Any]:
        """`[before, words, after, sentence]`"""
        *runs, (start, end) = difference_runs(variant, passage, place, words)
        return [*runs, self._sentence(place, start, end)]

    def _example(self, phrase: Phrase, picks: list[int]) -> Occurrence:
        """Of the first copies that the page holds, that in the shortest sentence."""
        usual = phrase.occurrences[phrase.usual_copy]
        held = (phrase.occurrences[pick] for pick in picks[:_EXAMPLES])
        # The page quotes the usual spelling, with its values.
        alike = [copy for copy in held if copy.text == usual.text] or [usual]
        return min(alike, key=lambda copy: (s := self._sentences.around(copy)).end - s.start)

    def _sentence(self, place: Occurrence, start: int, end: int) -> list[int]:
        """`[section, four offsets, cut before, cut after]`: the rest of it, around a quotation."""
        sentence = self._sentences.around(place)
        offsets = min(sentence.start, start), start, end, max(sentence.end, end)
        excerpts = self.hold(place.index, start, end)
        cuts = int(sentence.is_cut_before), int(sentence.is_cut_after)
        return [place.index, *map(excerpts.offset, offsets), *cuts]

    def _worded(self, text: str) -> str:
        """With "[sum of money]" for "{money}". Braces of the source stay."""
        known = self._corpus.tokens.symbol_of
        return _BRACED.sub(lambda m: f"[{label_of(m[0])}]" if m[0] in known else m[0], text)

    def _copy(self, copy: Copy, reference: Copy) -> list[Any]:
        place = self._place(copy, ())
        usual, found = ((self.excerpts[c.index], c.start) for c in (reference, copy))
        return [place, edit_rows(copy.edits, usual, found)]

    def _differences(self, pairs: list[tuple[Occurrence, Occurrence]]) -> list[list[Any]]:
        return [self._place(whole, [(words.start, words.end)]) for whole, words in pairs[:PLACES]]

    def _place(self, place: Occurrence, marks: Iterable[tuple[Any, ...]]) -> list[Any]:
        excerpts = self.hold(place.index, place.start, place.end)
        offset = excerpts.offset
        rows = [(offset(start), offset(end), *rest) for start, end, *rest in marks]
        pin = pinpoint(place)
        tail = [pin, rows] if rows else [pin] if pin else []
        return [place.index, offset(place.start), offset(place.end), *tail]


# The kinds that bring a view of their own, each with a script and a part of the template.
VIEWS: dict[str, Callable[[Findings, Any], Row]] = {
    "clones": Findings.clone,
    "phrases": Findings.phrase,
    "variants": Findings.variant,
    "families": Findings.family,
}


def _opening(text: str) -> str:
    """As many whole sentences as fit, if these fill a third of the room."""
    opening = head(flat(text[: 4 * _OPENING]), _OPENING)
    whole = opening.endswith("…") and _SENTENCES.match(opening)
    return f"{whole[0]} …" if whole and 3 * len(whole[0]) > _OPENING else opening


def _first_few(items: list[str], most: int) -> list[str]:
    return items[:most] + [f"and {len(items) - most:,} more"] * (len(items) > most)


def _mention(phrase: Phrase) -> Row:
    return {"id": phrase.id, "wording": phrase_runs(phrase), "count": phrase.count}


def _capitals(place: Occurrence) -> int:
    return sum(map(str.isupper, place.text))
