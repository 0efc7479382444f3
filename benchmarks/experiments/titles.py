"""The titles of a folder, as the paper mined them: with placeholders, a section a sequence."""

from collections.abc import Iterator
from pathlib import Path

from dupex_spacy import InputError, Section, read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens import Tokens
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.readers import input_files
from dupex_spacy.settings import Settings


def titles_in(folder: str) -> Iterator[tuple[str, Tokens]]:
    """Each title's name and tokens, one file in memory at a time."""
    recipe = Recipe(Settings(boundaries="section"), Finder())
    seen = set()
    for path in input_files(folder):
        for title, sections in _titles_of(path).items():
            name = f"{title} ({path})" if title in seen else title
            seen.add(name)
            tokens = recipe.tokens(sections)
            if not tokens.count:
                raise InputError(f"{path} holds no text for title {title}; take it out")
            yield name, tokens


def _titles_of(path: str) -> dict[str, list[Section]]:
    """A file of code titles is split by title. Any other, such as a bill, stands as one."""
    sections = read(path)
    titles: dict[str, list[Section]] = {}
    for section in sections:
        number = dict(section.hierarchy[:1]).get("title", "")
        if not number[:1].isdigit():
            return {Path(path.removesuffix(".gz")).stem: sections}
        titles.setdefault(number, []).append(section)
    return titles
