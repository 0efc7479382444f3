"""Which slots of an alignment are a choice between wordings, and how likely an accident."""

from collections.abc import Sequence
from itertools import pairwise, permutations, takewhile
from statistics import fmean

from ....document.tokens import is_placeholder
from ....lang import grammar, lexicon, paraphrases, phrasing
from ....matching.kinds import shared_start
from .alignment import Part
from .templates import Notation

# How likely it is that two wordings were to say the same.
_LIKELY, _OFTEN, POSSIBLE, _UNLIKELY, _MEANT = 1.0, 0.85, 0.5, 0.15, 0.05
# The grammar leaves no choice, or the wordings merely share words.
_NO_CHOICE = 0.0
# At an edge, choices of more tokens are what happens to stand there.
_EDGE_CHOICE = 2
# A comma after so many tokens may well end a clause.
_CLAUSE = 6
# A longer addition is a rule of its own.
_ADDED = 2
# Signs that change how a sentence is built.
_STRUCTURE = frozenset(";:—.()")


class Choices:
    """Reads alignments with the word lists of a language."""

    def __init__(self, notation: Notation, language: str) -> None:
        words, rules = lexicon(language), paraphrases(language)
        self.notation, self.words, self._paraphrases = notation, words, rules
        self._grammar, self._edges = grammar(language), phrasing(language)
        tokens = notation.letters.items()
        self._stems = {
            letter: words.stem(token) for token, letter in tokens if words.is_content(token)
        }
        self._loose = {*map(words.stem, rules.loose_words)}
        self._synonyms = [{*map(words.stem, group)} for group in rules.synonyms]
        # Where words have cases, their sentence decides their order.
        self._turned = _UNLIKELY if words.has_cases else _LIKELY

    def stretch(self, parts: Sequence[Part]) -> slice:
        """The parts that are left without the slots that hold only the neighbouring words."""
        if self._is_turned(parts):
            return slice(0, len(parts))
        start, end = self._outside(parts, 0), len(parts) - self._outside(parts[::-1], -1)
        return slice(start, max(start, end))

    def trimmed(self, run: str, is_last: bool) -> str:
        """A run at the edge of a template, without the signs and small words that would dangle."""
        never = self._edges.never_last if is_last else self._edges.never_first
        tokens = self.notation.tokens(run[::-1] if is_last else run)
        cut = sum(1 for _ in takewhile(lambda token: token in never or token in ",;", tokens[:-1]))
        return run[: len(run) - cut] if is_last else run[cut:]

    def content(self, wording: str) -> list[str]:
        """The stems of its content words."""
        return [self._stems[letter] for letter in wording if letter in self._stems]

    def chances(self, parts: Sequence[Part]) -> list[float]:
        """For each slot, that its wordings mean the same."""
        if self._is_turned(parts):
            return [self._turned]
        if self._repeats_link(parts):
            return [_NO_CHOICE]
        chances = []
        for i, slot in enumerate(parts):
            if not isinstance(slot, str):
                usual, *others = dict.fromkeys(slot)
                each = [self._chance(usual, other) for other in others]
                most = _LIKELY if 0 < i < len(parts) - 1 else _UNLIKELY
                chances.append(min((max(each) + fmean(each)) / 2, most))
        return chances

    def after_odd_comma(self, parts: Sequence[Part]) -> str | None:
        """The token after a comma that only one of two wordings has, unless that ends a list."""
        at = [i for i, part in enumerate(parts) if self._differs_in_comma(part)]
        if len(at) != 1:
            return None
        sides = [p if isinstance(p, str) else max(p, key=len) for p in parts]
        before = self.notation.tokens("".join(sides[: at[0]]))
        after = self.notation.tokens("".join(sides[at[0] :]))
        following = next((b for a, b in pairwise(after) if a == ","), "")
        item = before[-_CLAUSE:][::-1]
        is_list = "," in item and self.words.operators.isdisjoint(item[: item.index(",")])
        return None if is_list and following in self.words.operators else following

    def _repeats_link(self, parts: Sequence[Part]) -> bool:
        """As in "the pilots and [of] the masters", where the words before call for the "of"."""
        first, *others = (i for i, part in enumerate(parts) if not isinstance(part, str))
        if others or len(choices := {*parts[first]}) != 2:
            return False
        before, after = ("".join(map(str, side)) for side in (parts[:first], parts[first + 1 :]))
        short, long = (self.notation.tokens(before + c + after) for c in sorted(choices, key=len))
        at = shared_start([short, long])
        if not at or long[at - 1] not in self.words.operators or long[at + 1 :] != short[at:]:
            return False
        links = self._grammar.name_links | self._grammar.term_links | self._grammar.infinitives
        is_repeated = long[at] in links and long[at] not in long[:at]
        return is_repeated or long[at + 1 : at + 2] == [self._grammar.other]

    def _differs_in_comma(self, part: Part) -> bool:
        comma = self.notation.letters.get(",")
        return (
            not isinstance(part, str)
            and len({bool(comma and comma in choice) for choice in part}) > 1
        )

    def is_longer_list(self, slot: Sequence[str]) -> bool:
        """Whether a choice lacks the "or" of another only because its list goes on."""
        choices = [{*self.notation.tokens(choice)} for choice in slot if not self.content(choice)]
        return len({choice.isdisjoint(self.words.operators) for choice in choices}) > 1

    def _chance(self, one: str, other: str) -> float:
        words, rules = self.words, self._grammar
        differing = {*self.notation.tokens(one)} ^ {*self.notation.tokens(other)}
        if any(t in words.negations or t[0].isdigit() or is_placeholder(t) for t in differing):
            return _MEANT
        if len(differing) < 5 and words.opposites & {*map("/".join, permutations(differing, 2))}:
            return _MEANT
        if self._are_spellings(one, other):
            return _LIKELY
        differing.discard("-")
        fewer, more = sorted(map(self.content, (one, other)), key=len)
        changed = {*fewer} ^ {*more}
        if not changed:
            return self._chance_of_form(differing) if fewer == more else _LIKELY
        if len(more) - len(fewer) > _ADDED or len(changed) > 2 * _ADDED:
            is_added = {*fewer} <= {*more}
            return _MEANT if is_added else _NO_CHOICE
        if self._are_drafting_words(changed, is_swap=not {*fewer} <= {*more}):
            is_doublet = not (one and other) and len(differing) == 2
            if differing & words.operators and not is_doublet:
                return POSSIBLE / 2
            return POSSIBLE if differing & rules.auxiliaries and one and other else _LIKELY
        if not {*fewer} <= {*more}:
            return _UNLIKELY
        # A further word of a list or an adverb may be an accident, but an adjective narrows.
        is_apart = differing & (words.operators | {","}) or len(differing) > len(changed)
        is_adverb = all(stem.endswith(rules.adverbs) for stem in changed)
        return POSSIBLE if is_apart or is_adverb else _UNLIKELY

    def _are_drafting_words(self, stems: set[str], is_swap: bool) -> bool:
        """ "Pursuant to" for "under" says the same; "chapter" for "section" does not."""
        return any(stems <= group for group in self._synonyms) if is_swap else stems <= self._loose

    def _are_spellings(self, one: str, other: str) -> bool:
        """As "Web site" and "website" are, or "licence" and "license"."""
        first, second = (
            "".join(self.notation.tokens(side)).replace("-", "") for side in (one, other)
        )
        return first == second or self.words.are_one_word(first, second)

    def _chance_of_form(self, differing: set[str]) -> float:
        """For wordings that differ in small words, signs and plurals alone."""
        words = self.words
        if differing & (words.modals - words.duties):
            return _UNLIKELY
        if differing & words.operators:
            return POSSIBLE / 2
        # Another sign shows another structure, and "this" points elsewhere than "that".
        if differing & _STRUCTURE or differing & self._paraphrases.self_words:
            return _UNLIKELY
        # An article, a pronoun or a plural is what its sentence needs, but "such" is a habit.
        if any(map(words.is_content, differing)) or differing & self._paraphrases.forced_words:
            return _NO_CHOICE
        # "The" and "such" point at one thing, and "any" at another.
        if (
            differing & self._grammar.determiners
            and len(differing & self._paraphrases.pointers) < 2
        ):
            return POSSIBLE
        return _OFTEN if differing == {","} or differing <= self._grammar.articles else _LIKELY

    def _outside(self, inwards: Sequence[Part], side: int) -> int:
        """How many parts at this edge say nothing that all the wordings share."""
        for i, part in enumerate(inwards):
            if isinstance(part, str):
                # "Of the" between two neighbours is shared by chance.
                if self.content(part) or (i == 0 and self._is_short(inwards[1:2], side)):
                    return i
            elif i == 0 and self._is_short([part], side):
                return 0
        return len(inwards)

    def _is_short(self, slots: Sequence[Part], side: int) -> bool:
        """Whether a slot at an edge puts a word or two for another."""
        choices = {choice for slot in slots for choice in slot}
        return all(
            0 < len(choice) <= _EDGE_CHOICE and len(self.content(choice)) == 1 for choice in choices
        ) and len({choice[side] for choice in choices}) == len(choices)

    def _is_turned(self, parts: Sequence[Part]) -> bool:
        """As in "the [Senate] Committee on Finance [of the Senate]"."""
        slots = [list(map(self.content, part)) for part in parts if not isinstance(part, str)]
        if len(slots) != 2:
            return False
        moved = {tuple(one + other) for one, other in zip(*slots, strict=True)}
        return len(moved) == 1 and len(set(map(len, slots[0]))) > 1
