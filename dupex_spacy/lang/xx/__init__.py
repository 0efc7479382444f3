"""What a language gets for each part that it does not give."""

from .. import en
from ..words import Grammar

# With no function words, length, capitals and placeholders have to tell.
LEXICON = en.WORD_FORMS
GRAMMAR = Grammar()
SENTENCE_WORDS = en.SENTENCE_WORDS
