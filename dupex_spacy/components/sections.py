"""From Docs to sections, which hold all that mining needs and none of the weight."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from spacy.language import Language
from spacy.tokens import Doc

from ..section import Range, Section
from .groups import PLACEHOLDERS, groups_of, ranges_of
from .text import text_of

_WORD_CLASSES = {"NOUN": "NOUN", "PROPN": "NOUN", "ADJ": "ADJ"}
# Penn Treebank and STTS tags, for a tagger with no attribute ruler behind it.
_TAG_CLASSES = {"NN": "NOUN", "NE": "NOUN", "NOUN": "NOUN", "JJ": "ADJ", "ADJ": "ADJ"}


def annotated(section: Section, doc: Doc) -> Section:
    """The section with the entities and parts of speech of its Doc."""
    entities = tuple((ent.start_char, ent.end_char, ent.label_) for ent in doc.ents)
    return replace(
        section,
        entities=entities or section.entities,
        word_classes=tuple(_word_classes(doc)) or section.word_classes,
    )


def section_of(doc: Doc, index: int, given: Section | None = None) -> Section:
    """All that mining needs of a Doc. Unless it stands for a given section, its id is its index."""
    section = annotated(given or Section(id=str(index), text=text_of(doc)), doc)
    if not groups_of(doc, PLACEHOLDERS):
        return section
    return replace(section, placeholders=tuple(ranges_of(doc, PLACEHOLDERS)))


@contextmanager
def any_length(nlp: Language) -> Iterator[None]:
    """Lift spaCy's limit of a million characters while we feed the pipeline ourselves."""
    limit, nlp.max_length = nlp.max_length, 2**30
    try:
        yield
    finally:
        nlp.max_length = limit


def _word_classes(doc: Doc) -> Iterator[Range]:
    if not (doc.has_annotation("POS") or doc.has_annotation("TAG")):
        return
    for token in doc:
        if token.pos_:
            label = _WORD_CLASSES.get(token.pos_)
        else:
            label = next((c for tag, c in _TAG_CLASSES.items() if token.tag_.startswith(tag)), None)
        if label:
            yield token.idx, token.idx + len(token), label
