"""The kinds of word list that a language can give."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product

from ..characters import is_placeholder, is_word

Words = frozenset[str]
# A pattern that matches nothing.
NEVER = "(?!)"


def word_set(text: str) -> Words:
    """The words of a space-separated list."""
    return frozenset(text.split())


@dataclass(frozen=True)
class Lexicon:
    """Words that carry grammar and no subject matter."""

    operators: Words = frozenset()
    modals: Words = frozenset()
    # The modals that all state a duty.
    duties: Words = frozenset()
    negations: Words = frozenset()
    # Words that narrow a rule, such as "unless".
    conditions: Words = frozenset()
    fractions: Words = frozenset()
    # Words that may rightly stand twice in a row: "that that".
    doubled: Words = frozenset()
    # The modals of what is only supposed, and those that only advise.
    conditionals: Words = frozenset()
    advice: Words = frozenset()
    # Small words whose form follows from another word: "is" and "are", "a" and "an".
    agreeing: Words = frozenset()
    # Prepositions of place, between which the next noun alone decides.
    places: Words = frozenset()
    # Sets of formulas that mean nearly the same, of which a document should keep to one.
    rivals: tuple[tuple[str, ...], ...] = ()
    # Pairs such as "less/more".
    opposites: Words = frozenset()
    small_words: Words = frozenset()
    numbers: Words = frozenset()
    # What each number word counts, and the words of an amount that do not change its value.
    values: Mapping[str, float] = field(default_factory=dict)
    fillers: Words = frozenset()
    # The sign for each word of a unit, and the full form of each contraction.
    units: Mapping[str, str] = field(default_factory=dict)
    contractions: Mapping[str, str] = field(default_factory=dict)
    # How a word begins that is another one without its hyphen, as "re-sign" does.
    telling_hyphen: str = "(?!)"
    # Then a capital letter tells no name.
    capital_nouns: bool = False
    # Then words far away call for an ending or an article, which a few neighbours cannot tell.
    has_cases: bool = False
    pronouns: Words = frozenset()
    # Pairs of prefixes that make opposites: "in/ex", or "un/" where one word has none.
    opposite_prefixes: Words = frozenset()
    # Pairs of endings that make the two parties to a deal, as in "lessee" and "lessor".
    party_endings: tuple[tuple[str, str], ...] = ()
    # The ending of a plural and that of its singular. The first pair that fits counts.
    plurals: tuple[tuple[str, str], ...] = ()
    # What makes new words at will, which no dictionary lists.
    prefixes: Words = frozenset()
    suffixes: Words = frozenset()
    # Patterns, each with what replaces it in another accepted spelling.
    spellings: tuple[tuple[str, str], ...] = ()

    @cached_property
    def function_words(self) -> Words:
        """Operators, modals, negations and small words."""
        return self.operators | self.modals | self.negations | self.small_words

    def is_content(self, token: str) -> bool:
        """Whether the token names subject matter. With no word list, length has to tell."""
        if token in self.function_words or is_placeholder(token) or not is_word(token):
            return False
        return bool(self.function_words) or len(token) > 3

    def respellings(self, word: str) -> list[str]:
        """The word as another country or an older law may spell it."""
        if not self._any_spelling.search(word):
            return []
        return [new for old, other in self._spellings if (new := old.sub(other, word)) != word]

    def are_one_word(self, one: str, other: str) -> bool:
        """Whether either is a respelling of the other."""
        return one in self.respellings(other) or other in self.respellings(one)

    def bases(self, word: str) -> Iterator[str]:
        """The words from which it may be made, and its respellings."""
        yield from self.respellings(word)
        for form in dict.fromkeys([word, self.stem(word)]):
            starts = [0, *(len(start) for start in self.prefixes if form.startswith(start))]
            ends = [0, *(len(end) for end in self.suffixes if form.endswith(end))]
            for start, end in product(starts, ends):
                if len(base := form[start : len(form) - end]) > 4:
                    yield from (base, base + "e") if end else (base,)

    @cached_property
    def _any_spelling(self) -> re.Pattern[str]:
        return re.compile("|".join(old for old, _ in self.spellings) or "(?!)")

    @cached_property
    def _spellings(self) -> list[tuple[re.Pattern[str], str]]:
        return [(re.compile(old), new) for old, new in self.spellings]

    def stem(self, token: str) -> str:
        """The token without the ending of a plural."""
        for plural, singular in self.plurals if token.endswith(self._plural_endings) else ():
            if token.endswith(plural):
                return token.removesuffix(plural) + singular
        return token

    @cached_property
    def _plural_endings(self) -> tuple[str, ...]:
        return tuple(plural for plural, _ in self.plurals)

    def forms(self, stem: str) -> set[str]:
        """The tokens that have this stem."""
        plurals = (stem.removesuffix(one) + many for many, one in self.plurals)
        return {token for token in (stem, *plurals) if self.stem(token) == stem}


@dataclass(frozen=True, eq=False)
class SentenceWords:
    """The words that tell whether a sentence goes on."""

    abbreviations: Words = frozenset()  # lower case, without the last full stop
    also_final: Words = frozenset()  # may also end a sentence: "No. 5", but "or no. We"
    openers: Words = frozenset()  # capitalised only at the start of a sentence
    connectives: Words = frozenset()  # never the last word of a sentence or heading
    conjunctions: Words = frozenset()  # join the items of a list
    verbs: Words = frozenset()  # mark a clause, as opposed to a heading
    divisions: Words = frozenset()  # stand before the number of a provision: "Article 5."
    numerals: Words = frozenset()  # figures after them are no enumerator: "ten (10) Days"
    after_ordinals: Words = frozenset()  # make the "1." before them an ordinal: "1. Januar"
    last_joints: Words = frozenset()  # stand between a list's last semicolon and its last item
    defining_verbs: Words = frozenset()  # follow a quoted term: "vessel" means
    title_links: Words = frozenset()  # stay in lower case within a title
    heading_words: Words = frozenset()  # open a heading that may run into its text
    body_openers: Words = frozenset()  # open that text: "4. FEES The Buyer shall"
    weak_body_openers: Words = frozenset()  # do so only before a word in lower case
    page_openers: Words = frozenset()  # start a division even where a clause seems unfinished
    capital_nouns: bool = False  # then a capital letter says little about a sentence's start


@dataclass(frozen=True)
class Defining:
    """How terms are defined. In these patterns case is ignored, and a space is any white space."""

    article: str = NEVER
    # Lists a further term: "sale" or "sell".
    joint: str = NEVER
    # Calls the next words a term: the term "vessel".
    noun: str = NEVER
    # The verbs that give a meaning, add to one, and point to one; and what may stand before them.
    means: str = NEVER
    extends: str = NEVER
    points: str = NEVER
    aside: str = NEVER
    # What explains a term only where that opens its sentence: A "Lot" is.
    explains: str = NEVER
    # Before a term, what gives it as a name; what does so only if it has a capital; and what
    # shows that it is merely spoken of.
    names: str = NEVER
    calls: str = NEVER
    mentions: str = NEVER
    # Cites a provision: "Section 9.1".
    provision: str = NEVER
    # What may follow a name within its bracket.
    goes_on: str = NEVER
    # For terms with no quotes: the main word of a verb, what stands between the term and that
    # word, and what opens a bracket.
    cue: str = NEVER
    before_cue: str = NEVER
    names_bare: str = NEVER
    # States a scope, with the groups `lead` and `level`: "In this" and "chapter".
    scope: str = NEVER
    # What it calls a section, the levels whose ends a section does not show, and those inside one.
    section: str = ""
    levels: Words = frozenset()
    inner_levels: Words = frozenset()
    # With this a text calls itself a contract: (the "Agreement").
    contract: str = NEVER
    # For a new definition, where a text has none to follow: the lead, the noun and the verb. With
    # no verb it is a bracket, which opens thus for one of several things, and for all of them.
    usual: tuple[str, str, str] = ("", "", "")
    each: str = ""
    together: str = ""
