"""What the formats share: trees, lines, paragraphs, headings and page furniture."""

from ...lang import print_words

PRINT = print_words()
