"""All that decides a result, beside the text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ...errors import InputError
from ...progress import Progress, silent
from ...section import Range, Section
from ...settings import DEFAULTS, Settings
from ..placeholders import Finder
from .arrays import Tokens
from .tokenise import tokenise


@dataclass(frozen=True)
class Recipe:
    """Every way into the miner builds one. It can be sent to another process."""

    settings: Settings = DEFAULTS
    finder: Finder | None = None
    # The labels of a section's entities that become placeholders.
    ent_labels: frozenset[str] = frozenset()
    # The components of a pipeline that must see the text first.
    components: tuple[str, ...] = ()
    # The rules of any further placeholder components among them.
    further: tuple["Recipe", ...] = ()

    @property
    def needs_docs(self) -> bool:
        """Whether spaCy must see the text. A tokenizer, too, may set sentences."""
        return bool(self.components) or self.settings.boundaries == "sents"

    def placeholder_settings(self) -> dict[str, list[Any]]:
        """What becomes a placeholder, as plain data."""
        if self.finder is None:
            return {"placeholders": [], "patterns": [], "ent_labels": []}
        settings = self.finder.settings() | {"ent_labels": sorted(self.ent_labels)}
        parts = [settings, *(recipe.placeholder_settings() for recipe in self.further)]
        return {key: [item for part in parts for item in part[key]] for key in settings}

    def placeholders(self, section: Section) -> list[Range]:
        """The ranges of the section that become one token each."""
        if section.placeholders is not None:
            return list(section.placeholders)
        if self.finder is None:
            return []
        entities = [entity for entity in section.entities if entity[2] in self.ent_labels]
        return self.finder(section.text, entities, self.settings.token_rules)

    def tokens(self, sections: Sequence[Section], progress: Progress = silent) -> Tokens:
        """The tokens of these sections."""

        def texts() -> Iterator[tuple[str, list[Range]]]:
            for done, section in enumerate(sections):
                progress("finding placeholders", done, len(sections))
                yield section.text, self.placeholders(section)

        sentences = list(map(sentences_of, sections)) if self.settings.boundaries == "sents" else []
        return tokenise(texts(), self.settings, sentences)


def sentences_of(section: Section) -> tuple[int, ...]:
    """Where a pipeline has found its sentences to begin."""
    if section.sentences is None and section.text.strip():
        raise InputError(
            "boundaries 'sents' takes the sentences of a spaCy pipeline, but nothing has set them; "
            "put a sentencizer, senter or parser before dupex (the command takes such a pipeline "
            "with --pipeline), or use 'sentence', which needs none"
        )
    return section.sentences or ()
