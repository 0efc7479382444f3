"""Small invented codes, in which a wording repeats and nothing else does."""

from itertools import count

from dupex_spacy import Section
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.run import mine_sections
from dupex_spacy.settings import Settings


def draft(*wordings):
    """One text for each use of each (wording, uses), between words that stand nowhere else."""
    filler = (f"x{number}x" for number in count())
    return [
        f"{next(filler)}: {next(filler)} the {wording} {next(filler)} {next(filler)}."
        for wording, uses in wordings
        for _ in range(uses)
    ]


def mined(texts, lang="en", **settings):
    sections = [
        text if isinstance(text, Section) else Section(id=str(i), text=text)
        for i, text in enumerate(texts)
    ]
    recipe = Recipe(Settings(lang=lang, variants=False, **settings), Finder(lang))
    return mine_sections(sections, recipe)
