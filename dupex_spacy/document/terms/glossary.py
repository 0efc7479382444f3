"""From the definitions of a document to its terms, each with its scope and its uses."""

import re
from collections.abc import Hashable, Iterator, Set
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from ...lang import defining, lexicon
from ..units import Units
from .definitions import Definition, Form, find_definitions, find_labels, provisions_around
from .scopes import Scope, annex_of, scope_of
from .style import Style, style_of

_WORD = re.compile(r"\w+")
_IN_SENTENCE = re.compile(r"(?<=[a-z,] )[A-Z][\w-]*(?: [A-Z][\w-]*)*")
# As in "Product(s)".
_OPTIONAL_ENDING = re.compile(r"(?<=\w)\(\w{1,3}\)")
# A definition that says its term again does so within so many characters.
_LIMB, _SENTENCE = 1500, 200

# A term's words in lower case, the last in the singular.
Key = tuple[str, ...]


class Use(NamedTuple):
    """A place where a term stands, and is not being defined."""

    section: int
    start: int
    end: int


@dataclass(eq=False)
class Term:
    """A term within one scope. A code that defines a word for each chapter has as many terms."""

    # As first written, without an article.
    name: str
    scope: Scope
    # Each gives the term a meaning anew, so a second one is a rival of the first.
    definitions: list[Definition] = field(default_factory=list)
    # What goes on with a definition or adds to it, and what says where one stands.
    limbs: list[Definition] = field(default_factory=list)
    pointers: list[Definition] = field(default_factory=list)


class Glossary:
    """The terms of one document, in the order in which they first stand."""

    def __init__(self, units: Units, language: str) -> None:
        self._units, self._rules, self._words = units, defining(language), lexicon(language)
        self._article = re.compile(rf"^{self._rules.article} ")
        # All places that define a term, add to it or point to its definition.
        self.places = [
            definition
            for index, outline in units.outlines.items()
            for definition in find_definitions(outline, index, language)
        ]
        if not units.is_code and style_of(self.places, "", "", "").has_capitals:
            self.places += self._labels()
            self.places.sort(key=attrgetter("section", "start"))

    @cached_property
    def terms(self) -> list[Term]:
        terms: dict[Hashable, Term] = {}
        # For each key, its last definition.
        running: dict[Key, tuple[Term, Definition]] = {}
        for place in self.places:
            key, scope = self.key(place.term), scope_of(place, self._units, self._rules)
            if key in running and self._goes_on(*running[key], place):
                running[key][0].limbs.append(place)
                continue
            if (known := terms.get((key, scope))) and known.definitions:
                scope = self._annex_apart(known.definitions[0], place) or scope
            # Two scopes whose ends are not known are taken to differ.
            where = scope if len(scope.sure) == len(scope.sections) else place
            term = terms.setdefault((key, where), Term(self._name(place.term), scope))
            if place.form == Form.POINTS:
                term.pointers.append(place)
            elif place.form == Form.EXTENDS or self._repeats(term, place):
                term.limbs.append(place)
            else:
                term.definitions.append(place)
                running[key] = term, place
        for term in terms.values():
            if not (term.definitions or term.pointers):
                term.definitions.append(term.limbs.pop(0))
        return list(terms.values())

    @cached_property
    def style(self) -> Style:
        """How most of its definitions are written."""
        return style_of(self.places, *self._rules.usual)

    def key(self, wording: str) -> Key:
        """The same for a term in either number and any case."""
        *first, last = _WORD.findall(self._name(wording).lower()) or [""]
        return *first, self._words.stem(last)

    def meanings(self, wording: str, section: int, offset: int) -> list[Term]:
        """The terms that a wording may be at a place, the narrowest first."""
        terms = self._by_key.get(self.key(wording), ())
        return [term for term in terms if term.scope.holds(section, offset)]

    def defines(self, wording: str, sections: Set[int]) -> bool:
        """Whether a wording may be a term in any of these sections."""
        terms = self._by_key.get(self.key(wording), ())
        return any(not sections.isdisjoint(term.scope.sections) for term in terms)

    def uses(self, term: Term) -> list[Use]:
        """Where it stands with its capitals, in its scope and in no longer term."""
        return self._uses.get(term, [])

    def _labels(self) -> list[Definition]:
        """A table's label is a term if sentences use it with its capitals, and none defines it."""
        outlines = self._units.outlines
        labels = [label for i, outline in outlines.items() for label in find_labels(outline, i)]
        texts = (outline.section.text for outline in outlines.values() if labels)
        used = {self.key(name) for text in texts for name in _IN_SENTENCE.findall(text)}
        used -= {self.key(place.term) for place in self.places}
        first = {self.key(label.term): label for label in reversed(labels)}
        return [label for key, label in first.items() if key in used]

    def _name(self, wording: str) -> str:
        return self._article.sub("", _OPTIONAL_ENDING.sub("", wording))

    def _annex_apart(self, first: Definition, place: Definition) -> Scope | None:
        """An annex may define anew, for itself, what the rest has defined."""
        annex = annex_of(place, self._units) if place.form != Form.POINTS else None
        return annex if annex != annex_of(first, self._units) else None

    def _goes_on(self, term: Term, first: Definition, place: Definition) -> bool:
        """As in: "Fee" means the sum in clause 4 (the "Fee")."""
        gap = place.start - first.end
        is_beside = first.section == place.section and term.scope.holds(place.section, place.start)
        if not is_beside or place.level not in (None, first.level):
            return False
        # A plain "means" begins anew, unless it explains a name that has just been given.
        if place.form == Form.MEANS and place.edge and place.term == first.term:
            return first.form == Form.NAMES and gap < _SENTENCE
        return gap < _LIMB and place.form != Form.POINTS

    def _repeats(self, term: Term, place: Definition) -> bool:
        """Whether it gives the name to the same words again, as a signature page does."""

        def named(name: Definition) -> list[str]:
            text, end = self._units.sections[name.section].text, name.edge or name.start
            return _WORD.findall(text[max(end - _SENTENCE, 0) : end].lower())[-3:]

        is_bracket = place.form == Form.NAMES and place.edge and term.definitions
        around = provisions_around(self._units.outlines[place.section], place.start)
        is_signed = any(provision.name == "signature block" for provision in around)
        return bool(is_bracket) and (is_signed or named(place) == named(term.definitions[0]))

    @cached_property
    def _by_key(self) -> dict[Key, list[Term]]:
        found: dict[Key, list[Term]] = {}
        for term in sorted(self.terms, key=lambda term: term.scope.size):
            found.setdefault(self.key(term.name), []).append(term)
        return found

    @cached_property
    def _uses(self) -> dict[Term, list[Use]]:
        defining = {(p.section, at) for p in self.places for at in range(p.start, p.end)}
        # By a first word, the lengths of the terms that it may open, the longest first.
        sizes: dict[str, list[int]] = {}
        for first, *rest in sorted(self._by_key, key=len, reverse=True):
            for word in [first] if rest else self._words.forms(first):
                if len(rest) + 1 not in sizes.setdefault(word, []):
                    sizes[word].append(len(rest) + 1)
        uses: dict[Term, list[Use]] = {}
        for index in self._units.sections:
            for term, use in self._uses_in(index, sizes):
                if (index, use.start) not in defining:
                    uses.setdefault(term, []).append(use)
        return uses

    def _uses_in(self, section: int, sizes: dict[str, list[int]]) -> Iterator[tuple[Term, Use]]:
        """At each word, the longest term that begins there."""
        found = list(_WORD.finditer(self._units.sections[section].text))
        words, done = [word[0].lower() for word in found], 0
        for first, word in enumerate(words):
            for size in sizes.get(word, ()) if first >= done else ():
                *key, last = words[first : first + size]
                place, start = found[first : first + size], found[first].start()
                terms = self._by_key.get((*key, self._words.stem(last)), ())
                fitting = (
                    t for t in terms if t.scope.holds(section, start) and _has_capitals(t, place)
                )
                if term := next(fitting, None):
                    yield term, Use(section, start, place[-1].end())
                    done = first + size
                    break


def _has_capitals(term: Term, words: list[re.Match[str]]) -> bool:
    """A term in capitals throughout, as in "NET SALES means", needs only its first."""
    names = _WORD.findall(term.name)[: 1 if term.name.isupper() else None]
    pairs = zip(names, words, strict=False)
    return not any(name[0].isupper() and word[0][0].islower() for name, word in pairs)
