"""For which part of a document a definition holds."""

from typing import NamedTuple

from ...lang import Defining
from ...section import MOST_CHARACTERS
from ..units import Units
from .definitions import Definition, Form, provisions_around


class Scope(NamedTuple):
    """The sections in which a term may hold, and those throughout which it surely does."""

    sections: frozenset[int]
    sure: frozenset[int] = frozenset()
    # For a term of one provision, the offsets outside which it does not hold.
    start: int = 0
    end: int = MOST_CHARACTERS

    @property
    def size(self) -> tuple[int, int]:
        """For putting the narrowest first."""
        return len(self.sections), self.end - self.start

    def holds(self, section: int, offset: int) -> bool:
        """Whether the term may hold at this place."""
        return section in self.sections and self.start <= offset < self.end


def scope_of(place: Definition, units: Units, rules: Defining) -> Scope:
    """The one that it states. With none it is the whole document, unless that is a code."""
    level, section = place.level, frozenset([place.section])
    whole = units.within(units.chapter(place.section))
    if level and not place.lead and level not in rules.inner_levels:
        return Scope(whole)
    if unit := units.around(place.section, level):
        return Scope(units.within(unit), units.within(unit))
    if level == rules.section and len(units.sections) > 1:
        return Scope(section, section)
    if level == rules.section or level in rules.inner_levels:
        around = provisions_around(units.outlines[place.section], place.start)
        parts = [part for part in around if not part.is_whole and part.name != "annex"]
        # Which level "this paragraph" means differs from text to text, so the widest counts.
        return Scope(section, start=parts[-1].start, end=parts[-1].end) if parts else Scope(section)
    # In a code, a sentence that states no scope may define for a paragraph or a whole act.
    if units.is_code and not level:
        return Scope(section, section) if place.form == Form.NAMES else Scope(whole)
    # Where a subchapter or a part ends is not always known.
    return Scope(whole, section if level in rules.levels else whole)


def annex_of(place: Definition, units: Units) -> Scope | None:
    """The schedule or exhibit in which it stands."""
    section = frozenset([place.section])
    for provision in provisions_around(units.outlines[place.section], place.start):
        if provision.name == "annex":
            return Scope(section, section, provision.start, provision.end)
    return Scope(section, section) if units.is_annex(place.section) else None
