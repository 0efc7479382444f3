"""The closed classes of words that the analysis tells apart, by language."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from ..characters import is_placeholder, is_word


@dataclass(frozen=True)
class Lexicon:
    """Words that carry grammar and no subject matter."""

    operators: frozenset[str] = frozenset()
    modals: frozenset[str] = frozenset()
    # The modals that all state a duty.
    duties: frozenset[str] = frozenset()
    negations: frozenset[str] = frozenset()
    # Pairs such as "less/more".
    opposites: frozenset[str] = frozenset()
    small_words: frozenset[str] = frozenset()
    numbers: frozenset[str] = frozenset()
    # Then a capital letter tells no name.
    capital_nouns: bool = False

    @cached_property
    def function_words(self) -> frozenset[str]:
        """Operators, modals, negations and small words."""
        return self.operators | self.modals | self.negations | self.small_words

    def is_content(self, token: str) -> bool:
        """Whether the token names subject matter. With no word list, length has to tell."""
        if not is_word(token) or is_placeholder(token):
            return False
        return token not in self.function_words if self.function_words else len(token) > 3


def word_set(text: str) -> frozenset[str]:
    """The words of a space-separated list."""
    return frozenset(text.split())


_LEXICONS = {
    "en": Lexicon(
        operators=word_set("and or"),
        modals=word_set("shall may must will should can could would might"),
        duties=word_set("shall must will"),
        negations=word_set("not no never neither nor non cannot nothing none"),
        opposites=word_set(
            """with/without less/more less/greater fewer/more lesser/greater least/most before/after
            earlier/later lower/higher above/below over/under minimum/maximum plus/minus"""
        ),
        small_words=word_set(
            """a an the this that these those such any all each every either both other another
            same said some its it his her their he she they them him we us our you your s
            of in on at to by for from with without into onto upon under over within as than
            after before between through during against about among per if unless when where
            whether which who whom whose what but so then also only there is are was were be been
            being has have had
            do does did hereby herein hereof hereto hereunder thereby therein thereof thereto
            thereon thereunder therefor"""
        ),
        numbers=word_set(
            """zero one two three four five six seven eight nine ten eleven twelve thirteen
            fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty
            seventy eighty ninety hundred thousand million billion half twice first second third
            fourth fifth sixth seventh eighth ninth tenth"""
        ),
    ),
    "de": Lexicon(
        operators=word_set("und oder sowie"),
        modals=word_set("muss muß müssen darf dürfen kann können soll sollen"),
        duties=word_set("muss muß müssen"),
        negations=word_set("nicht kein keine keinem keinen keiner keines nie ohne weder"),
        opposites=word_set("vor/nach mindestens/höchstens frühestens/spätestens mehr/weniger"),
        small_words=word_set(
            """der die das des dem den ein eine einem einen einer eines dieser diese dieses diesem
            diesen dessen deren sein seine seinem seinen seiner seines ihr ihre ihrem ihren ihrer
            ihres er sie es sich ihm ihn ihnen in im an am auf aus bei beim bis durch für gegen mit
            nach über um unter von vom vor zu zum zur zwischen als wie wenn dass daß ob soweit
            sofern so auch nur aber ist sind war waren wird werden wurde wurden worden hat haben"""
        ),
        numbers=word_set(
            """zwei drei vier fünf sechs sieben acht neun zehn elf zwölf zwanzig dreißig vierzig
            fünfzig hundert tausend million millionen hälfte drittel viertel"""
        ),
        capital_nouns=True,
    ),
}


def likelier_language(count: Callable[[str], int], language: str) -> str | None:
    """Another language, if its small words are much more frequent in a text than this one's."""
    counts = {name: sum(map(count, words.small_words)) for name, words in _LEXICONS.items()}
    best = max(counts, key=counts.__getitem__)
    return best if language in counts and counts[best] > 3 * counts[language] + 20 else None


def lexicon(language: str) -> Lexicon:
    """The word lists of a language; they are empty where there are none."""
    return _LEXICONS.get(language) or Lexicon()
