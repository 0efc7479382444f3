"""A defined term in another case, or with a word dropped, added, changed or moved."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from rapidfuzz.distance import OSA

from ....lang import grammar, naming
from ....prose import times
from ..reasons import EXAMPLES
from ..suspects import Charge, Found, Suspects, by_rule
from ..text import Sort, Text
from .definitions import Glossary, Words

Place = tuple[int, int]

# A term is used so often before anything counts as a slip for it, and one of a single word so
# often. A slip stands at most so often.
_USED, _WORD_USED, _RARE = 2, 8, 2
_ALIKE, _SOME, _SAMPLE = 0.65, 0.15, 50
# Two words that the language has so often, such as "United Kingdom", need no definition.
_NAME = 20
_LONGEST_TERM, _SHARED_HEAD = 8, 5  # tokens


def miswritten_terms(text: Text, glossaries: list[Glossary]) -> Suspects:
    """Document by document."""
    names = (_Names(text, glossary) for glossary in glossaries)
    return by_rule("terms", [own for each in names for own in (*each.recased(), *each.reworded())])


class _Names:
    """The capitalised names of one document, beside its terms. Both are kept without plurals."""

    def __init__(self, text: Text, glossary: Glossary) -> None:
        self._text, self._whole = text, glossary.whole
        self._terms = {self._stems(term): own for term, own in glossary.positions.items()}
        self._names: dict[Words, list[Place]] = defaultdict(list)
        for start, stop in self._capital_runs():
            self._names[self._stems(text.wording(start, stop))].append((start, stop))
        self._last_words = {term[-1] for term in glossary.positions}
        self._used = [term for term in self._terms if len(self._names.get(term, ())) >= _USED]

    def recased(self) -> Iterator[Found]:
        """Such as "Effective date"."""
        text, whole = self._text, self._whole
        symbols = text.symbols[whole.start : whole.stop]
        for term in self._used:
            (start, stop), uses = self._names[term][0], len(self._names[term])
            at = np.flatnonzero(symbols[: len(symbols) - len(term)] == text.symbols[start])
            for offset in range(1, len(term)):
                at = at[symbols[at + offset] == text.symbols[start + offset]]
            at = at + whole.start
            cases = text.capital[at[:, None] + np.arange(len(term))]
            is_odd = (text.capital[start:stop] & ~cases).any(axis=1) & text.in_prose[at]
            odd = [
                own
                for own in zip(at[is_odd].tolist(), cases[is_odd], strict=True)
                if self._names_it(own[0], term)
            ]
            for position, own in odd if len(odd) <= min(_RARE, uses / _USED) else ():
                is_first = text.sorts[position - 1] in (Sort.EDGE, Sort.ITEM, Sort.STOP)
                # All in small letters, "other marks" and "an effective date" are plain words.
                share = self._share_after(term, position) * (
                    not self._goes_on(position + len(term))
                )
                score = 0.65 if own[is_first:].any() else 0.4 * min(uses / 4, 1) * (share > _SOME)
                yield self._charged((position, position + len(term)), len(odd), term, score, "")

    def reworded(self) -> Iterator[Found]:
        """Such as "Net Price" for "Net Sales Price"."""
        like: dict[Words, list[Words]] = defaultdict(list)
        for term in self._used:
            for form in _forms(term):
                like[form].append(term)
        for name, places in list(self._names.items()):
            if len(name) < 2 or len(places) > _RARE or self._is_made_of_terms(name):
                continue
            terms = list(
                dict.fromkeys(term for form in _forms(name) for term in like.get(form, ()))
            )
            for place in places if terms and not self._is_known_name(places[0]) else ():
                score, uses, term = max(
                    (self._likeness(name, place, t), len(self._names[t]), t) for t in terms
                )
                if score and uses > len(places) and not self._is_in_definition(place[0], term):
                    yield self._charged(place, len(places), term, score, " is not defined, and")

    def _names_it(self, at: int, term: Words) -> bool:
        """Whether the words stand where the term would. One alone is mostly just a word."""
        text = self._text
        if text.sorts[at - 1] == Sort.HYPHEN:
            return False
        if len(term) == 1:
            goes_on = text.sorts[at + 1] in (Sort.CONTENT, Sort.HYPHEN, Sort.PLACEHOLDER)
            is_set = len(self._names[term]) >= _WORD_USED and self._share_after(term, at) >= 0.5
            if goes_on or not is_set or text.words.capital_nouns:
                return False
        # "A Material Adverse Effect or a material adverse effect on" sets the two apart.
        if any(0 < at - stop <= _SHARED_HEAD for _, stop in self._names[term]):
            return False
        return not self._is_in_definition(at, term)

    def _goes_on(self, at: int) -> bool:
        """Whether a link stands here, as in "the effective date of termination"."""
        links = grammar(self._text.language_code).name_links
        return not links.isdisjoint(self._text.wording(at, at + 1))

    def _share_after(self, term: Words, at: int) -> float:
        """How many of the term's first uses follow the token that this position follows."""
        symbols, uses = self._text.symbols, self._names[term][:_SAMPLE]
        return sum(symbols[start - 1] == symbols[at - 1] for start, _ in uses) / len(uses)

    def _is_in_definition(self, at: int, term: Words) -> bool:
        """A definition uses the plain words: "Net Sales" means the net sales of."""
        first, last = self._text.sentence(at)
        return any(first <= own < last for own in self._terms[term])

    def _is_known_name(self, place: Place) -> bool:
        """Such as "Securities Exchange Act", beside the term "Securities Act"."""
        words = self._text.wording(*place)
        is_law = words[-1] in naming(self._text.language_code).enactments - self._last_words
        return is_law or (len(words) > 2 and self._text.language.count_of(words[:3]) > 0)

    def _likeness(self, name: Words, place: Place, term: Words) -> float:
        """How likely the name is a slip for the term."""
        odd, lost = ([word for word in a if word not in b] for a, b in ((name, term), (term, name)))
        is_inside = term[0] == name[0] and term[-1] == name[-1]
        if not odd and not lost:
            return 0.7
        if len(term) < 2 or len(odd) > 1 or len(lost) > 1:
            return 0
        if not lost or (is_inside and not odd):
            return 0.5 * is_inside
        if odd and name.index(odd[0]) != term.index(lost[0]):
            return 0
        if odd and (is_inside or OSA.normalized_similarity(*odd, *lost) >= _ALIKE):
            # "Class A Shares" and "Class B Shares" are two things.
            is_label = not all(word.isalpha() and len(word) > 2 for word in (*odd, *lost))
            is_link = not any(map(self._text.words.is_content, (*odd, *lost)))
            return 0.55 * (not is_label or (is_link and len(odd[0]) > 1))
        return self._likeness_at_edge(place, term, tuple(w for w in term if w not in lost))

    def _likeness_at_edge(self, place: Place, term: Words, shared: Words) -> float:
        """A first or last word makes another thing, unless the term stands in the same words."""
        text, (start, stop) = self._text, place
        # "The Holding Company and the Merger Application" names two applications.
        reach = _SHARED_HEAD if text.sorts[stop] == Sort.OPERATOR else 1
        if term[-1] in self._stems(text.wording(stop, stop + reach)):
            return 0
        if text.sorts[stop] == Sort.HYPHEN:
            return 0
        if (
            term[0] in self._stems(text.wording(start - 1, start))
            or len(self._names.get(shared, ())) > _RARE
        ):
            return 0
        if (
            stop - start == len(term) == 2
            and text.language.count_of(text.wording(start, stop)) > _NAME
        ):
            return 0
        # What several terms share, such as "Licensed" or "Know-How", points to none of them.
        rivals = sum(shared in (other[1:], other[:-1]) for other in self._terms) - 1
        around = {own for use in self._names[term] for own in self._neighbours(*use)}
        if not around.isdisjoint(self._neighbours(*place)):
            return 0.45 / (1 + rivals)
        return 0.3 * (len(term) > 2 and not rivals and text.sorts[start - 1] == Sort.SMALL_WORD)

    def _neighbours(self, start: int, stop: int) -> list[tuple[int, ...]]:
        symbols = self._text.symbols.data
        first, second, after = symbols[start - 2], symbols[start - 1], symbols[stop]
        is_telling = Sort.CONTENT in (self._text.sorts[start - 3], self._text.sorts[start - 2])
        return [(first, second, after), *[(symbols[start - 3], first, second, -1)] * is_telling]

    def _charged(self, place: Place, count: int, term: Words, score: float, fault: str) -> Found:
        uses = self._names[term]
        spelt, usual = self._text.spelt(*place), self._text.spelt(*uses[0])
        reason = (
            f"“{spelt}”{fault} stands {times(count)}; "
            f"the defined term “{usual}” stands {times(len(uses))}."
        )
        charge = Charge(
            usual, "defined term", reason, "slip", (0, 0), len(uses), uses[:EXAMPLES], spelt
        )
        return *place, score, charge

    def _is_made_of_terms(self, name: Words) -> bool:
        """Such as "Licensor Confidential Information"."""
        ends = [0]
        for end in range(1, len(name) + 1):
            if any(name[start:end] in self._terms for start in ends[-_LONGEST_TERM:]):
                ends.append(end)
        return ends[-1] == len(name)

    def _stems(self, words: Words) -> Words:
        return tuple(map(self._text.words.stem, words))

    def _capital_runs(self) -> Iterator[Place]:
        """The longest runs of capitalised words in prose, with hyphens and a term's own links."""
        text, own = self._text, slice(self._whole.start, self._whole.stop)
        sorts = text.sorts[own]
        is_name = text.capital[own] & text.in_prose[own]
        is_name &= np.isin(sorts, (Sort.CONTENT, Sort.NUMBER, Sort.LETTER))
        is_between = np.roll(is_name, 1) & np.roll(is_name, -1)
        is_joint = (sorts == Sort.HYPHEN) & is_between
        small = self._stems(tuple(text.words.function_words))
        inner = (term[i : i + 3] for term in self._terms for i in range(len(term) - 2))
        linked = {three[::2] for three in inner if three[1] in small}
        for at in np.flatnonzero(is_between & (sorts <= Sort.NEGATION) & ~is_name).tolist():
            three = text.wording(own.start + at - 1, own.start + at + 2)
            is_joint[at] = self._stems(three[::2]) in linked
        edges = np.flatnonzero(np.diff(is_name | is_joint, prepend=False, append=False))
        starts, stops = edges.reshape(-1, 2).T + own.start
        # A caption in brackets and a run-in heading name a clause, not a thing.
        openers = (Sort.BRACKET, Sort.QUOTE, Sort.ITEM, Sort.EDGE)
        is_caption = np.isin(text.sorts[starts - 1], openers)
        is_caption &= np.isin(text.sorts[stops], (Sort.BRACKET, Sort.QUOTE, Sort.STOP, Sort.COLON))
        is_caption |= text.shouted[starts] & text.shouted[stops - 1] & (stops - starts > 1)
        yield from zip(starts[~is_caption].tolist(), stops[~is_caption].tolist(), strict=True)


def _forms(words: Words) -> list[Words]:
    """Two names share one if they differ by a word, or in the order of their words."""
    less_one = (words[:i] + words[i + 1 :] for i in range(len(words[:_LONGEST_TERM])))
    return [tuple(sorted(words)), words, *filter(None, less_one)]
