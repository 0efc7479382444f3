"""One law or contract of a corpus, with the terms that it defines."""

import re
from bisect import bisect_right
from collections.abc import Hashable, Iterable
from functools import cached_property

import numpy as np

from ..phrases.names import Names
from ..phrases.wholes import is_quoted
from .definitions import Definition, Manner, find_definitions, manner_of
from .scopes import instruments, is_in_code, unit_of

# Over the letters of `shapes`: words in lower case close by, which a heading or an address lacks.
_PROSE = re.compile(rb"[wms]")
_AROUND = 8


class Instrument:
    """Its sections are indexes into the corpus."""

    def __init__(self, names: Names, sections: list[int]) -> None:
        self.names, self.sections = names, frozenset(sections)
        self._corpus, self._indexes = names.shapes.corpus, np.array(sections)
        self._bounds = self._corpus.tokens.bounds.data
        self.is_code = is_in_code(self._corpus.sections[sections[0]])
        self.definitions: list[Definition] = []
        self._units: dict[str, dict[Hashable, list[int]]] = {}

    @cached_property
    def manner(self) -> Manner:
        """How it writes a definition."""
        rules = self.names.shapes.grammar
        default = Manner("“”", rules.lead, f"{rules.term_noun} ", rules.verb, False)
        return manner_of(self.definitions, default)

    @cached_property
    def _by_term(self) -> dict[str, list[Definition]]:
        found: dict[str, list[Definition]] = {}
        for definition in self.definitions:
            found.setdefault(self.key(definition.term), []).append(definition)
        return found

    def key(self, term: str) -> str:
        """The same for a term in either number and any case."""
        return self.names.shapes.words.stem(term.lower())

    def units(self, level: str) -> dict[Hashable, list[int]]:
        """The sections of each unit at a level."""
        if level not in self._units:
            units = self._units[level] = {}
            for i in self.sections:
                units.setdefault(unit_of(self._corpus.sections[i], level), []).append(i)
        return self._units[level]

    def section_at(self, position: int) -> int:
        return bisect_right(self._bounds, position) - 1

    def uses(self, term: str, within: frozenset[int] | None = None) -> list[int]:
        """The positions at which a term stands, with its own capitals."""
        tokens = re.findall(r"\w+|\S", term.lower().replace("’", "'"))
        found = self._corpus.find(tokens)
        if term[0].isupper() and not term[:2].isupper():
            found = found[np.frombuffer(self.names.shapes.letters, np.uint8)[found] == ord("W")]
        is_inside = np.zeros(len(self._corpus.sections), np.bool_)
        is_inside[list(within) if within else self._indexes] = True
        inside = found[is_inside[self._corpus.tokens.sections_of(found)]].tolist()
        if term.isupper():
            return [at for at in inside if self._corpus.between(at, at + 1).text.isupper()]
        return inside

    def has_in_prose(self, word: str) -> bool:
        """Whether a word stands with its capital outside all headings and longer names."""
        return any(self.is_free_standing(at, at + 1) for at in self.uses(word))

    def defines(self, term: str, sections: Iterable[int]) -> bool:
        """Whether the term has a meaning in one of these sections."""
        known = self._by_term.get(self.key(term), [])
        return any(self._holds_in(own, section) for section in sections for own in known)

    def governs(self, definition: Definition, position: int) -> bool:
        """Whether the definition holds at a position, and no other of the same term does."""
        section = self.section_at(position)
        # A term in brackets is for what follows it.
        is_early = not definition.verb and position < definition.position
        if section not in self.sections or is_early or not self._holds_in(definition, section):
            return False
        # In a code, a sentence that states no scope may define for a single paragraph.
        if self.is_code and definition.verb and not definition.level:
            return False
        # Where a subchapter or part ends is not always known.
        level, rules = definition.level or "", self.names.shapes.grammar
        is_unknown = level in rules.levels and not unit_of(definition.place.source, level)
        if is_unknown and section != definition.place.index:
            return False
        others = (own for own in self._by_term[self.key(definition.term)] if own is not definition)
        return not any(self._holds_in(own, section) for own in others)

    def is_free_standing(self, start: int, end: int) -> bool:
        """Whether a wording stands in a sentence, in no quotation and in no longer name."""
        letters, joined = self.names.shapes.letters, self.names.inside
        place = self._corpus.between(start, end)
        is_owner = letters.startswith(b"'", end)
        if joined[start] or (joined[end] and not is_owner) or place.text.isupper():
            return False
        if is_quoted(place):
            return False
        before = place.source.text[max(place.start - 20, 0) : place.start]
        # "... may be cited as the Harbors Act" gives the name.
        said = before.lower().removesuffix(f" {self.names.shapes.grammar.definite} ")[-12:].split()
        if letters[start] == ord("W") and self.names.shapes.grammar.naming_words & {*said[-1:]}:
            return False
        # As in "Exhibit E (Business Terms)", it is a title.
        if before.endswith("(") and place.source.text.startswith(")", place.end):
            return False
        # A heading ends with no stop.
        last = letters.find(b"|", end) - 1
        sentence = letters[letters.rfind(b"|", 0, start) + 1 : last + 1]
        if sentence[-1] not in b".,&/" and b"m" not in sentence:
            return False
        opening = letters[max(start - _AROUND, 0) : start].rpartition(b"|")[2]
        return bool(_PROSE.search(opening + letters[end : end + _AROUND].partition(b"|")[0]))

    def _holds_in(self, definition: Definition, section: int) -> bool:
        own, other = definition.place.source, self._corpus.sections[section]
        level, levels = definition.level, self.names.shapes.grammar.inner_levels
        if level in levels[1:]:
            return False
        if level in levels or (self.is_code and not level):
            return own is other
        # "This Act" is a chapter of a code, and all of any other file.
        unit = unit_of(own, level or "") or (self.is_code and unit_of(own, "chapter")) or ()
        return other.hierarchy[: len(unit)] == unit


def find_instruments(names: Names) -> list[Instrument]:
    """The instrument of each section."""
    keys = instruments(names.shapes.corpus.sections)
    members: dict[Hashable, list[int]] = {}
    for index, key in enumerate(keys):
        members.setdefault(key, []).append(index)
    found = {key: Instrument(names, sections) for key, sections in members.items()}
    for definition in find_definitions(names):
        found[keys[definition.place.index]].definitions.append(definition)
    return [found[key] for key in keys]
