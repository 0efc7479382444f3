"""The sections of one law or contract, with the terms that it defines."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import compress

from ..lang import defining
from ..section import Section
from .outline import Outline
from .references import References
from .terms import Glossary
from .units import Units, is_in_code

# The fields that tell from which document a record comes.
_FIELDS = ("document", "contract", "agreement", "filename", "file_name")
# A contract names itself within so many characters.
_PREAMBLE = 3000


class Document:
    """One file, one title of a code, or one record that is a whole contract."""

    def __init__(self, outlines: dict[int, Outline], language: str) -> None:
        # By their indexes in the corpus, which may have others between them.
        self.outlines, self.language = outlines, language
        self.units = Units(outlines)
        self.sections = self.units.sections

    @cached_property
    def glossary(self) -> Glossary:
        """Its defined terms."""
        return Glossary(self.units, self.language)

    @cached_property
    def references(self) -> References:
        """Its references to provisions, with their targets."""
        return References(self.outlines)

    @property
    def is_contract(self) -> bool:
        """Whether it is outside a code, and its terms have capitals. They then hold throughout."""
        return not self.units.is_code and self.glossary.style.has_capitals


class Documents:
    """Those of a corpus, in the order of their first sections."""

    def __init__(self, outlines: Sequence[Outline], language: str, cuts: Sequence[int]) -> None:
        """No document has sections on both sides of one of the rising indexes in `cuts`."""
        sections = [outline.section for outline in outlines]
        members: dict[Hashable, dict[int, Outline]] = {}
        for start, stop in zip([0, *cuts], [*cuts, len(sections)], strict=True):
            for index, key in enumerate(_keys(sections[start:stop], language), start):
                members.setdefault((start, key), {})[index] = outlines[index]
        self._all = [Document(part, language) for part in members.values()]
        # For each section, the number of its document.
        self.numbers = [0] * len(sections)
        for number, document in enumerate(self._all):
            for index in document.sections:
                self.numbers[index] = number

    def of(self, section: int) -> Document:
        """The one that holds the section with this index."""
        return self._all[self.numbers[section]]

    def __iter__(self) -> Iterator[Document]:
        return iter(self._all)


def _keys(sections: Sequence[Section], language: str) -> Iterator[Hashable]:
    """For each section, what it shares with the others of its document."""
    names_itself = re.compile(defining(language).contract, re.IGNORECASE).search
    sources = list(map(_source, sections))
    sizes = Counter(sources)
    is_contract = [
        sizes[source] > 1 and not s.hierarchy and bool(names_itself(s.text, 0, _PREAMBLE))
        for s, source in zip(sections, sources, strict=True)
    ]
    contracts = Counter(compress(sources, is_contract))
    for index, source in enumerate(sources):
        # Where most records are contracts, so are those that do not say it.
        is_whole = is_contract[index] or 2 * contracts[source] > sizes[source]
        yield index if contracts[source] > 1 and is_whole else source


def _source(section: Section) -> Hashable:
    if is_in_code(section):
        return section.hierarchy[0]
    fields = (section.metadata.get(name) for name in _FIELDS)
    return section.file, *(str(value) for value in fields if value is not None)
