"""Between Docs and sections, which hold all that mining needs and none of the weight."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import filter_spans

from ..readers.user_data import section_in
from ..section import Range, Section
from .groups import PLACEHOLDERS, groups_of, known_text, ranges_of

_WORD_CLASSES = {"NOUN": "NOUN", "PROPN": "NOUN", "ADJ": "ADJ"}
# Penn Treebank and STTS tags, for a tagger with no attribute ruler behind it.
_TAG_CLASSES = {"NN": "NOUN", "NE": "NOUN", "NOUN": "NOUN", "JJ": "ADJ", "ADJ": "ADJ"}


def doc_of(section: Section, nlp: Language, with_entities: bool = True) -> Doc:
    """The tokens of a section. The tokenizer itself does not know `nlp.max_length`."""
    doc: Doc = nlp.tokenizer(section.text)
    if with_entities and section.entities:
        spans = (doc.char_span(*entity, alignment_mode="expand") for entity in section.entities)
        doc.set_ents(filter_spans(filter(None, spans)), default="unmodified")
    return doc


def section_of(
    doc: Doc, given: Section | int, *, sentences: bool = True, tags: bool = True
) -> Section:
    """All that mining needs of a Doc that stands for a section, or has this index.

    Only a Doc from `to_docs` has an id other than its index. To look for `sentences` and `tags`
    takes a pass over the tokens each.
    """
    text = known_text(doc)
    if isinstance(given, int):
        section = section_in(doc.user_data, text) or Section(id=str(given), text=text)
    else:
        section = given
    moved = _offsets_in(section.text, text)
    entities = moved((ent.start_char, ent.end_char, ent.label_) for ent in doc.ents)
    marked = moved(ranges_of(doc, PLACEHOLDERS)) if groups_of(doc, PLACEHOLDERS) else None
    starts = section.sentences
    if sentences and doc.has_annotation("SENT_START"):
        sents = moved((sent.start_char, sent.end_char, "") for sent in doc.sents)
        starts = tuple(start for start, _, _ in sents)
    return replace(
        section,
        sentences=starts,
        entities=entities or section.entities,
        word_classes=moved(_word_classes(doc) if tags else ()) or section.word_classes,
        placeholders=section.placeholders if marked is None else marked,
    )


def _offsets_in(source: str, text: str) -> Callable[[Iterable[Range]], tuple[Range, ...]]:
    """Carries ranges back to the source, since a tokenizer may change the text."""
    if source == text:
        return tuple
    from rapidfuzz.distance import Levenshtein

    starts, ends = [], [0]
    for change in Levenshtein.opcodes(text, source, score_hint=1):
        size = change.src_end - change.src_start
        is_kept = change.tag != "delete"
        starts += [change.dest_start + i * is_kept for i in range(size)]
        ends += [change.dest_start + (i + 1) * is_kept for i in range(size)]
    return lambda ranges: tuple((starts[a], ends[b], label) for a, b, label in ranges if a < b)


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
