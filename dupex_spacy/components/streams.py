"""A stream of Docs in batches."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from spacy.tokens import Doc

T = TypeVar("T")


def in_batches(
    pairs: Iterable[tuple[Doc, T]], batch_size: int, tokens: int
) -> Iterator[tuple[list[Doc], list[T]]]:
    """Docs and their items, about so many tokens at a time.

    If the stream raises an error, the Docs that were read before it come first.
    """
    docs, items, size = [], [], 0
    try:
        for doc, item in pairs:
            docs.append(doc)
            items.append(item)
            size += len(doc)
            if len(docs) >= batch_size or size >= tokens:
                yield docs, items
                docs, items, size = [], [], 0
    except Exception:
        if docs:
            yield docs, items
        raise
    if docs:
        yield docs, items
