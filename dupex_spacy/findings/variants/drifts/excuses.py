"""What explains a difference between two copies, so that it needs no edit."""

from collections import Counter
from collections.abc import Sequence

from rapidfuzz.distance import Prefix

from ....document.tokens import is_placeholder, is_word
from ...corpus import Occurrence
from ..text import Sort, Text
from ..variant import Variant

# What is left of a score. A difference that grammar may force is still a slip now and then.
_MIRRORED, _FORCED, _DOUBTFUL, _APART = 0.1, 0.2, 0.25, 0.6
_BLANKS = frozenset("*_[]|•")
# What opens or closes a clause.
_JOINTS = frozenset(["{enum}", ";", ":", "—", "."])
_REACH, _CAPTION = 8, 6  # tokens
# With boundaries="section" a sentence can be a whole code, which no drift should read again.
_SENTENCE = 1000  # tokens on each side
_NEIGHBOURS = 600  # characters


class Excuses:
    """Knows the pairs of words that swap places again and again, such as the parties."""

    def __init__(self, text: Text, drifts: Sequence[Variant]) -> None:
        self._text, self._words = text, text.words
        swaps = Counter(frozenset((v.usual, v.found)) for v in drifts if self._swaps_terms(v))
        self._mirrors = {pair for pair, count in swaps.items() if count > 1}
        parties = {frozenset((v.usual, v.found)) for v in drifts if self._swaps_parties(v)}
        self._mirrors |= parties
        self._partners: dict[str, set[str]] = {}
        for one, other in parties:
            for a, b in ((one, other), (other, one)):
                self._partners.setdefault(a.split()[0], set()).add(b.split()[0])

    def is_artefact(self, drift: Variant) -> bool:
        """A redaction, a form's blank, a page number, or a word that a line's end has cut."""
        changed = f"{drift.usual} {drift.found}".split()
        if not _BLANKS.isdisjoint(changed):
            return True
        # A placeholder hides the gender and number that the article before it follows.
        is_article = self._words.has_cases and self._words.agreeing.issuperset(changed)
        if is_article and drift.usual and drift.found and drift.after.startswith("{"):
            return True
        if "-" not in changed and not all(token.isdigit() or token == "." for token in changed):
            return False
        sides = (drift.found, drift.occurrences[0]), (drift.usual, drift.usual_occurrences[0])
        return any(words and _is_at_line_end(place) for words, place in sides)

    def is_meant(self, drift: Variant) -> bool:
        """Parallel clauses have their subjects, and a recital advises what an article commands."""
        is_advice = drift.kind == "modal" and bool(self._words.advice & {drift.usual, drift.found})
        return is_advice or frozenset((drift.usual, drift.found)) in self._mirrors

    def is_in_table(self, drift: Variant) -> bool:
        """Whether it lies where two cells meet, or in a caption such as "(Late Fees)"."""
        text, at = self._text, drift.position
        first, last = text.sentence(at)
        near = slice(max(at - 1, first + 1), min(at + len(drift.found.split()) + 2, last))
        if (text.after_line[near] & text.capital[near]).any():
            return True
        sides = text.sorts[max(at - _CAPTION, first) : at], text.sorts[at : at + _CAPTION]
        return drift.kind == "agent or name" and all(Sort.BRACKET in own for own in sides)

    def discount(self, drift: Variant) -> float:
        """The share of its score that a drift keeps."""
        usual, found = drift.usual.split(), drift.found.split()
        changed = {*usual} ^ {*found}
        opens = drift.opens or drift.before.partition(" ")[0] in _JOINTS
        closes = drift.closes or drift.after.rpartition(" ")[2] in _JOINTS
        if self.is_meant(drift) or drift.kind == "agent or name" or self._is_contrast(drift):
            return _MIRRORED
        if not (opens and closes) and self.may_be_forced(drift):
            # What calls for an ending or a "to" stands close by; a pronoun's noun need not.
            is_far = len(drift.before.split()) >= _REACH and changed.isdisjoint(
                self._words.pronouns
            )
            return _APART if is_far and not self._words.has_cases else _FORCED
        if not (opens and closes) and self._in_mirrored_clause(drift):
            return _MIRRORED
        # A word that is missing here and stands nearby was moved.
        if not (usual and found) and drift.kind == "other" and self._was_moved(drift):
            return _MIRRORED
        # A "not" that is lost takes no other word along.
        if drift.kind == "negation" and max(len(usual), len(found)) > 1:
            return _DOUBTFUL
        if self.swaps_nouns(drift):
            return _DOUBTFUL
        if self._words.has_cases and not (opens and closes) and self._is_last_verb(drift):
            return _FORCED
        # Where a mark changes along with a word, the sentence was recast.
        if len({*map(is_word, changed)}) > 1 and drift.kind == "other":
            return _DOUBTFUL
        # A placeholder or an entity that one copy lacks was mostly just missed there.
        if any(map(is_placeholder, changed)) or not self._text.in_prose[drift.position]:
            return _DOUBTFUL
        # Two lone sentences that differ elsewhere too were seldom copied from each other.
        return 1 if drift.usual_count > 2 else _APART ** (2 - opens - closes)

    def _swaps_terms(self, drift: Variant) -> bool:
        sides = drift.usual.split(), drift.found.split()
        return all(any(map(self._words.is_content, own)) for own in sides) and not (
            len(sides[0]) == len(sides[1]) == 1 and self._differ_in_ending(drift.usual, drift.found)
        )

    def _swaps_parties(self, drift: Variant) -> bool:
        return drift.kind == "agent or name" and bool(drift.usual and drift.found)

    def swaps_nouns(self, drift: Variant) -> bool:
        """Where every noun has a capital, parties cannot be told from other subjects."""
        if not self._words.capital_nouns or drift.kind != "other" or not self._swaps_terms(drift):
            return False
        return bool(self._text.capital[[drift.position, drift.usual_position]].all())

    def _is_last_verb(self, drift: Variant) -> bool:
        """A verb stands last in some clauses, and in others before the shared wording."""
        at = drift.position if drift.found else drift.usual_position
        length = len((drift.found or drift.usual).split())
        is_last = self._text.sorts[at + length] >= Sort.COLON
        return is_last and drift.kind == "other" and not self._text.capital[at + length - 1]

    def _is_contrast(self, drift: Variant) -> bool:
        """Two provisions in a row that say opposite things are meant to."""
        if drift.usual_count > 2 or drift.kind not in ("negation", "number", "other"):
            return False
        one, other = drift.occurrences[0], drift.usual_occurrences[0]
        reach = _NEIGHBOURS + len(drift.passages[0].text)
        return one.index == other.index and abs(one.start - other.start) < reach

    def _in_mirrored_clause(self, drift: Variant) -> bool:
        """Whether one sentence has a party where the other, much like it, has its partner."""
        one, other = (self._near(at, _SENTENCE) for at in (drift.position, drift.usual_position))
        if 2 * len(one & other) < len(one | other):
            return False
        rest = other - one - {*drift.usual.split()}
        return any(rest & self._partners[word] for word in (one - other) & self._partners.keys())

    def _was_moved(self, drift: Variant) -> bool:
        at = drift.usual_position if drift.found else drift.position
        return {*(drift.found or drift.usual).split()} <= self._near(at, _REACH)

    def _near(self, at: int, reach: int) -> set[str]:
        first, last = self._text.sentence(at)
        return {*self._text.wording(max(at - reach, first), min(at + reach, last))}

    def may_be_forced(self, drift: Variant) -> bool:
        """Whether words outside the shared wording can call for the difference."""
        words = self._words
        old, new = ([*filter(is_word, own.split())] for own in (drift.usual, drift.found))
        if len(old) == len(new) and old and all(map(self._differ_in_ending, old, new)):
            return True
        changed = {*old} ^ {*new}
        # Of a list or of two verbs, only one part has the "and" or the modal.
        shared = words.operators | words.modals | {"{enum}"} if not (old and new) else set()
        return changed <= words.agreeing | words.pronouns | shared

    def _differ_in_ending(self, one: str, other: str) -> bool:
        stem = Prefix.similarity(one, other)
        is_small = {one, other} <= self._words.agreeing
        return is_small or (stem >= 3 and max(len(one), len(other)) - stem <= 3 and one.isalpha())


def _is_at_line_end(place: Occurrence) -> bool:
    return "\n" in place.source.text[max(place.start - 1, 0) : place.end + 2]
