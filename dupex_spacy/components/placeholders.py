"""The `dupex_placeholders` component."""

import warnings
from collections.abc import Iterable, Iterator, Mapping

from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import minibatch

from ..errors import InputError
from ..placeholders import LABELS, Finder
from ..section import Range
from .groups import PLACEHOLDERS, checked_key, set_group
from .order import Component, entity_setters, neighbours
from .text import text_of

# Taking turns with the tokenizer at every Doc would push each one's tables out of the CPU's cache.
_BATCH_SIZE = 32


class Placeholders(Component):
    """Marks dates, amounts, references and the like. The Doc's text never changes."""

    def __init__(
        self,
        nlp: Language,
        labels: Iterable[str] | None,
        ent_labels: Iterable[str] | None,
        patterns: Iterable[Mapping[str, str]] | None,
        annotate_ents: bool,
        spans_key: str,
    ) -> None:
        if not isinstance(annotate_ents, bool):
            raise InputError(f"annotate_ents should be true or false, not {annotate_ents!r}")
        self.nlp = nlp
        self.finder = Finder(
            nlp.lang or "xx", labels=LABELS if labels is None else labels, patterns=patterns or ()
        )
        self.ent_labels = _checked_labels(ent_labels)
        self.annotate_ents = annotate_ents
        self.key = checked_key(spans_key)

    def __call__(self, doc: Doc, token_rules: int | None = None) -> Doc:
        """Find the placeholders of one Doc, and store them."""
        rules = token_rules or self.token_rules(doc)
        self._set_annotations(doc, self.finder(text_of(doc), self._entities(doc), rules))
        return doc

    def pipe(
        self,
        stream: Iterable[Doc],
        *,
        batch_size: int = _BATCH_SIZE,
        token_rules: int | None = None,
    ) -> Iterator[Doc]:
        """The same for a stream."""
        for batch in minibatch(stream, min(batch_size, _BATCH_SIZE)):
            yield from (self(doc, token_rules) for doc in batch)

    def _entities(self, doc: Doc) -> list[Range]:
        if not self.ent_labels:
            return []
        if len(doc) and not doc.has_annotation("ENT_IOB"):
            self.check_entities(self.pipeline_of(doc))
        return [
            (ent.start_char, ent.end_char, ent.label_)
            for ent in doc.ents
            if ent.label_ in self.ent_labels
        ]

    def check_entities(self, nlp: Language) -> None:
        """Refuse or warn, where text came without entities and nothing earlier sets them."""
        earlier, later = neighbours(nlp, self)
        if not self.ent_labels or entity_setters(nlp, earlier):
            return
        if late := entity_setters(nlp, later):
            raise InputError(
                f"ent_labels needs entities, but {late[0]!r} sets them only after "
                f'dupex_placeholders has run; use add_pipe("dupex_placeholders", after={late[0]!r})'
            )
        # A component that does not say what it sets may set entities.
        if all(nlp.get_pipe_meta(name).assigns for name in earlier):
            warnings.warn(
                "ent_labels has no effect: the Doc has no entities, and no component before "
                "dupex_placeholders sets them; add a NER component first",
                stacklevel=2,
            )

    def _set_annotations(self, doc: Doc, ranges: list[Range]) -> None:
        set_group(doc, self.key, PLACEHOLDERS, ranges)
        if not self.annotate_ents:
            return
        taken = {i for ent in doc.ents for i in range(ent.start, ent.end)}
        free = []
        for span in doc.spans[self.key]:
            if taken.isdisjoint(range(span.start, span.end)):
                taken.update(range(span.start, span.end))
                free.append(span)
        doc.set_ents(free, default="unmodified")


def _checked_labels(labels: Iterable[str] | None) -> frozenset[str]:
    if labels is None:
        return frozenset()
    is_list = isinstance(labels, list | tuple | set | frozenset)
    if not is_list or not all(isinstance(label, str) and label for label in labels):
        raise InputError(f'ent_labels should be a list such as ["ORG", "PERSON"], not {labels!r}')
    return frozenset(labels)
