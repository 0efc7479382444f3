"""A spaCy DocBin: one section for each Doc, with its entities."""

import zlib
from dataclasses import replace

from ...section import Section
from ..archives import check_unpacked
from ..source import Source
from ..user_data import section_in


def read_sections(source: Source) -> list[Section]:
    _check_size(source)
    from spacy.tokens import DocBin
    from spacy.vocab import Vocab

    try:
        docs = list(DocBin(store_user_data=True).from_bytes(source.data).get_docs(Vocab()))
    except Exception:  # spaCy and msgpack raise errors of many kinds for a damaged file
        raise source.error("is damaged, or is not a DocBin") from None
    sections = []
    for number, doc in enumerate(docs, 1):
        # An extension attribute has a key such as ("._.", "id", None, None).
        fields = {
            key[1] if isinstance(key, tuple) else key: value
            for key, value in doc.user_data.items()
            if isinstance(value, str | int | float)
            and (isinstance(key, str) or (isinstance(key, tuple) and key[2:] == (None, None)))
        }
        has_name = source.options.id_field in fields
        name = fields.pop(source.options.id_field or "id", f"{source.name}:{number}")
        text, heading = doc.text, str(fields.pop("heading", ""))
        section = Section(id=str(name), text=text, heading=heading, metadata=fields)
        if kept := section_in(doc.user_data, text):
            # Its lines and pages are those of another file.
            kept = replace(kept, metadata=kept.metadata | fields, lines=(), pages=(), warnings=())
            section = replace(kept, id=section.id) if has_name else kept
        has_sents = doc.has_annotation("SENT_START")
        sections.append(
            replace(
                section,
                file=source.name,
                read_from=None,
                entities=tuple((ent.start_char, ent.end_char, ent.label_) for ent in doc.ents),
                sentences=tuple(s.start_char for s in doc.sents) if has_sents else None,
            )
        )
    return sections


def _check_size(source: Source) -> None:
    """A DocBin is compressed, so it is measured before spaCy unpacks it."""
    stream = zlib.decompressobj()
    size = 0
    try:
        for start in range(0, len(source.data), 1 << 14):
            size += len(stream.decompress(source.data[start : start + (1 << 14)]))
            check_unpacked(source, size)
    except zlib.error:
        raise source.error("is damaged, or is not a DocBin") from None
    if not stream.eof:
        raise source.error("is a cut-off DocBin")
