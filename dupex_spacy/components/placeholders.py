"""The `dupex_placeholders` component."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial

from spacy.language import Language
from spacy.tokens import Doc

from ..document.placeholders import LABELS, Finder
from ..errors import InputError
from ..section import Range
from .entities import check_found, check_labels, check_order
from .groups import PLACEHOLDERS, check_free, checked_key, set_group, starts_of
from .order import Component, neighbours
from .streams import in_batches
from .text import text_of

# Taking turns with the tokenizer at every Doc would push each one's tables out of the CPU's cache.
_BATCH_SIZE, _BATCH_TOKENS = 128, 25_000
# What the finder takes: a text, its entities and the token rules.
Job = tuple[str, list[Range], int]


class Placeholders(Component):
    """Marks dates, amounts, references and the like. The Doc's text never changes."""

    # The components with which `ent_labels` was last compared.
    _compared: list[str] | None = None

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

    @property
    def labels(self) -> tuple[str, ...]:
        """Those that its spans can have."""
        settings = self.finder.settings()
        of_rules = (label for label, _ in settings["patterns"])
        return (*settings["placeholders"], *of_rules, *self.ent_labels)

    def __call__(self, doc: Doc, token_rules: int | None = None) -> Doc:
        """Find the placeholders of one Doc, and store them."""
        job = self._job(doc, token_rules)
        self._set_annotations(doc, job[0], self.finder(*job))
        return doc

    def pipe(
        self,
        stream: Iterable[Doc],
        *,
        batch_size: int = _BATCH_SIZE,
        token_rules: int | None = None,
    ) -> Iterator[Doc]:
        """The same for a stream."""
        pairs = self.handled(partial(self._job, token_rules=token_rules), stream)
        for docs, jobs in in_batches(pairs, batch_size, _BATCH_TOKENS):
            for doc, job in zip(docs, jobs, strict=True):
                try:
                    self._set_annotations(doc, job[0], self.finder(*job))
                except Exception as error:
                    self.drop(doc, error)
                else:
                    yield doc

    def check_entities(self, nlp: Language, found: set[str]) -> None:
        """Refuse or warn, if `ent_labels` does not suit a corpus with entities of these labels."""
        if not self.ent_labels:
            return
        earlier, later = neighbours(nlp, self)
        if not found:
            check_order(nlp, earlier, later)
        if not check_labels(nlp, earlier, self.ent_labels, found):
            check_found(self.ent_labels, found)

    def _job(self, doc: Doc, token_rules: int | None) -> Job:
        if self.key in doc.spans:
            check_free(doc, self.key, PLACEHOLDERS, LABELS + self.labels)
        return text_of(doc), self._entities(doc), token_rules or self.token_rules(doc)

    def _entities(self, doc: Doc) -> list[Range]:
        if not self.ent_labels:
            return []
        entities = [(ent.start_char, ent.end_char, ent.label_) for ent in doc.ents]
        nlp = self.pipeline_of(doc)
        if not entities and not doc.has_annotation("ENT_IOB"):
            check_order(nlp, *neighbours(nlp, self))
        if self._compared != nlp.pipe_names:
            self._compared = nlp.pipe_names
            check_labels(nlp, neighbours(nlp, self)[0], self.ent_labels, (e[2] for e in entities))
        return [entity for entity in entities if entity[2] in self.ent_labels]

    def _set_annotations(self, doc: Doc, text: str, ranges: list[Range]) -> None:
        set_group(doc, starts_of(doc), self.key, PLACEHOLDERS, ranges).text = text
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
