"""The corpus reader for `[initialize.components.dupex.corpus]`."""

from collections.abc import Callable
from pathlib import Path

from spacy.language import Language
from spacy.util import registry

from ..section import Section


@registry.readers("dupex.Corpus.v1")
def make_corpus(path: str | Path) -> Callable[[Language], list[Section]]:
    """Reads a file or folder of any kind that `dupex_spacy.read` knows."""

    def sections(nlp: Language) -> list[Section]:
        from ..readers import read

        return read(path)

    return sections
