"""The kinds of word list that a language can give."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product

from ..characters import is_placeholder, is_word

Words = frozenset[str]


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
    limits: Words = frozenset()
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
            starts = [0, *(len(own) for own in self.prefixes if form.startswith(own))]
            ends = [0, *(len(own) for own in self.suffixes if form.endswith(own))]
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
        for plural, singular in self.plurals:
            if token.endswith(plural):
                return token.removesuffix(plural) + singular
        return token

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
    meaning_verbs: Words = frozenset()  # give its whole meaning
    title_links: Words = frozenset()  # stay in lower case within a title
    heading_words: Words = frozenset()  # open a heading that may run into its text
    body_openers: Words = frozenset()  # open that text: "4. FEES The Buyer shall"
    weak_body_openers: Words = frozenset()  # do so only before a word in lower case
    page_openers: Words = frozenset()  # start a division even where a clause seems unfinished
    capital_nouns: bool = False  # then a capital letter says little about a sentence's start


@dataclass(frozen=True)
class Grammar:
    """For phrases and refactorings. The fields from `signature` to `naming` are patterns."""

    # The operators that mean "and".
    conjunctions: Words = frozenset()
    articles: Words = frozenset()
    determiners: Words = frozenset()
    # Prepositions that stand inside names, and those that also tie a term to the next.
    name_links: Words = frozenset()
    term_links: Words = frozenset()
    infinitives: Words = frozenset()
    # Opens the last term of a list that has no end: "or other identification".
    other: str | None = None
    # Words that no term holds, although the lexicon takes them for content.
    connectives: Words = frozenset()
    # Endings of words that open a clause when they follow a noun, and of adverbs.
    participles: tuple[str, ...] = ()
    adverbs: tuple[str, ...] = ()
    # Words with which no phrase begins, and with which none ends.
    never_first: Words = frozenset()
    never_last: Words = frozenset()
    # Beside the modals, the verbs that show a wording to be a clause.
    auxiliaries: Words = frozenset()
    # Words that hang a clause on what stands before it.
    relatives: Words = frozenset()
    # Adjectives, which end no phrase where a noun follows.
    modifiers: Words = frozenset()
    # Ties a noun to one that it needs: "the production of".
    genitive: str = ""
    # What all legal text is full of: single words, and wordings as tokens joined by spaces.
    stock_words: Words = frozenset()
    stock_formulas: tuple[str, ...] = ()
    # Drafting words that stand for each other or for nothing, and small words that never do.
    loose_words: Words = frozenset()
    forced_words: Words = frozenset()
    # Sets of words that drafters put for each other.
    synonyms: tuple[Words, ...] = ()
    # Small words that point back at a thing, and those with which a text points at itself.
    pointers: Words = frozenset()
    self_words: Words = frozenset()
    # What gives away the tokens of a signature block or an address, and those of a set notice.
    signature: str = "(?!)"
    legend: str = "(?!)"
    # What gives away a formula that a legislature or a trade repeats on purpose.
    formula: str = "(?!)"
    # Wording that says where a rule or a definition applies.
    scoping: str = r"\{term\}"
    # A word that makes a name of the capitals around it.
    institution: str = "(?!)"
    # Where all nouns have capitals: an adjective, which has one only in a name.
    name_adjective: str | None = None
    # There, an institution whose name goes on with its field: "Bundesamt für Justiz".
    office: str = "(?!)"
    # What follows a term that is being defined, what states its scope, and a bracket that names it.
    means: str = "(?!)()"
    scope: str = "(?!)(?P<lead>)(?P<level>)"
    naming: str = r"\($"
    # The words of a definition, where a text has none to follow. With no verb, it is a bracket.
    lead: str = ""
    term_noun: str = ""
    verb: str = ""
    # The levels that a definition can name; and the section, followed by those inside it.
    levels: Words = frozenset()
    inner_levels: tuple[str, ...] = ()
    # The articles, and how a word begins that takes the second of the indefinite ones.
    definite: str = ""
    indefinite: tuple[str, ...] = ()
    vowel_sound: str = "(?!)"
    # Endings that only look like that of a plural.
    not_plural: tuple[str, ...] = ()
    # Terms: for the things in a list, and the same where that word is taken; for the parties that
    # open a list, and their group; for two bodies of a kind; and the laws that go by their year.
    kinds_of_things: Mapping[str, Words] = field(default_factory=dict)
    # For some kinds, the words of which one must stand in the list.
    named_kinds: Mapping[str, Words] = field(default_factory=dict)
    # The kinds whose words say much the same, their items of several words, and the adjectives
    # that may follow a list.
    synonym_kinds: tuple[str, ...] = ()
    compounds: tuple[str, ...] = ()
    postposed: Words = frozenset()
    covered: str = "{}"
    parties: Words = frozenset()
    party_group: str = "{}"
    pairs: Mapping[str, str] = field(default_factory=dict)
    enactments: Words = frozenset()
    # Words that end a name and are no term for it, and those after which a name must stay whole.
    name_endings: Words = frozenset()
    naming_words: Words = frozenset()
    # What stands before, or else after, a wording that is spoken of and not used.
    mention: tuple[str, str] = ("(?!)", "(?!)")
    # What opens the bracket that gives a term to one of several things, and to all of them.
    each: str = ""
    together: str = ""
    # What a citation calls "(2)", "2." and "b)", where it does not just set each in brackets.
    units: tuple[str, ...] = ()

    def indefinite_for(self, text: str) -> str:
        """ "A" or "an", by the sound: "an FTC order", "a unit"."""
        consonant, vowel = self.indefinite
        return vowel if re.match(self.vowel_sound, text) else consonant
