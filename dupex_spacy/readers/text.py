"""Plain text: one section for each file."""

import re

from dupex_spacy.readers.source import Source
from dupex_spacy.section import Section


def read_sections(source: Source) -> list[Section]:
    text = source.text()
    starts = [0, *(match.end() for match in re.finditer("\n", text))]
    lines = tuple((start, number) for number, start in enumerate(starts, 1))
    return [Section(id=source.name, text=text, file=source.name, lines=lines)]
