"""What a language gets for each part that it does not give."""

from .. import en
from ..outline import OutlineWords
from ..printing import PrintWords
from ..wording import Grammar, Naming, Paraphrases, Phrasing, Things
from ..words import Defining, word_set

# With no function words, length, capitals and placeholders have to tell.
LEXICON = en.WORD_FORMS
DEFINING, GRAMMAR, NAMING = Defining(), Grammar(), Naming()
PARAPHRASES, PHRASING, THINGS = Paraphrases(), Phrasing(), Things()
SENTENCE_WORDS = en.SENTENCE_WORDS
# Headings in French and Spanish, which have no folder.
OUTLINE_WORDS = OutlineWords(
    annexes=word_set("annexe"),
    provisions=word_set("artículo"),
    groups=word_set("livre titre chapitre título capítulo"),
)
# As in "2e", "1o" and "3bis".
PRINT_WORDS = PrintWords(ordinal_ending="[aoders]|bis|ter")
