"""What phrases, families and refactorings need to know of a language. Patterns are over tokens."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from .words import NEVER, Words


@dataclass(frozen=True)
class Grammar:
    """The classes of its small words."""

    # The operators that mean "and".
    conjunctions: Words = frozenset()
    articles: Words = frozenset()
    determiners: Words = frozenset()
    # Prepositions that stand inside names, and those that also tie a term to the next.
    name_links: Words = frozenset()
    term_links: Words = frozenset()
    infinitives: Words = frozenset()
    # Ties a noun to one that it needs: "the production of".
    genitive: str = ""
    # Opens the last term of a list that has no end: "or other identification".
    other: str = ""
    # Words that no term holds, although the lexicon takes them for content.
    connectives: Words = frozenset()
    # Beside the modals, the verbs that show a wording to be a clause.
    auxiliaries: Words = frozenset()
    # Words that hang a clause on what stands before it.
    relatives: Words = frozenset()
    # Endings of words that open a clause when they follow a noun, and of adverbs.
    participles: tuple[str, ...] = ()
    adverbs: tuple[str, ...] = ()
    # The articles, and how a word begins that takes the second of the indefinite ones.
    definite: str = ""
    indefinite: tuple[str, ...] = ()
    vowel_sound: str = NEVER

    def indefinite_for(self, text: str) -> str:
        """ "A" or "an", by the sound: "an FTC order", "a unit"."""
        consonant, vowel = self.indefinite
        return vowel if re.match(self.vowel_sound, text) else consonant


@dataclass(frozen=True)
class Phrasing:
    """Where a phrase may begin and end, and which wording is no text's own."""

    never_first: Words = frozenset()
    never_last: Words = frozenset()
    # Adjectives, which end no phrase where a noun follows.
    modifiers: Words = frozenset()
    # What all legal text is full of: single words, and wordings as tokens joined by spaces.
    stock_words: Words = frozenset()
    stock_formulas: tuple[str, ...] = ()
    # What gives away an address or the lines of a form; a set notice; and a formula that a
    # legislature or a trade repeats on purpose.
    signature: str = NEVER
    legend: str = NEVER
    formula: str = NEVER
    # Says where a rule or a definition applies.
    scoping: str = r"\{term\}"


@dataclass(frozen=True)
class Paraphrases:
    """Which differences between two wordings leave their sense alone."""

    # Drafting words that stand for each other or for nothing, and small words that never do.
    loose_words: Words = frozenset()
    forced_words: Words = frozenset()
    # Sets of words that drafters put for each other.
    synonyms: tuple[Words, ...] = ()
    # Small words that point back at a thing, and those with which a text points at itself.
    pointers: Words = frozenset()
    self_words: Words = frozenset()


@dataclass(frozen=True)
class Naming:
    """How bodies and laws are named."""

    # A word that makes a name of the capitals around it.
    institution: str = NEVER
    # Where all nouns have capitals: an adjective, which has one only in a name, and an
    # institution whose name goes on with its field, as in "Bundesamt für Justiz".
    adjective: str = NEVER
    office: str = NEVER
    # The laws that go by their year.
    enactments: Words = frozenset()
    # Words that end a name and are no term for it.
    endings: Words = frozenset()
    # What stands before, or else after, a name that is given or spoken of, and must stay whole.
    before_mention: str = NEVER
    after_mention: str = NEVER


@dataclass(frozen=True)
class Things:
    """The terms that drafters choose for what they list."""

    # By a term, as in "law/laws", the words that it may stand for; and for some, the words of
    # which one must stand in the list.
    kinds: Mapping[str, Words] = field(default_factory=dict)
    needed: Mapping[str, Words] = field(default_factory=dict)
    # The kinds whose words say much the same.
    synonym_kinds: tuple[str, ...] = ()
    # Items of several words, and the adjectives that may follow a list.
    compounds: tuple[str, ...] = ()
    postposed: Words = frozenset()
    # Endings that only look like that of a plural.
    not_plural: tuple[str, ...] = ()
    # Makes a term of a word that is taken.
    covered: str = "{}"
    # The parties that may open a list, and the term for their group.
    parties: Words = frozenset()
    party_group: str = "{}"
    # By their head, the term for two bodies of a kind.
    pairs: Mapping[str, str] = field(default_factory=dict)
