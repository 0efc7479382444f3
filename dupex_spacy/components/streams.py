"""A stream of Docs in batches, with a component's own work on a second core."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from spacy.tokens import Doc

from ..workers import Fork, spare_cores

T = TypeVar("T")
R = TypeVar("R")

# A shorter stream is not worth a fork. Meanwhile the caches fill that the fork then shares.
_WORTH_A_FORK = 100_000  # tokens
# Whoever asks for smaller batches may be waiting for each, so nothing is read ahead.
_LEAST_BATCH_SIZE = 64


def in_batches(
    task: Callable[[list[T]], R], pairs: Iterable[tuple[Doc, T]], batch_size: int, tokens: int
) -> Iterator[tuple[list[Doc], list[T], R]]:
    """Docs, their items, and what the task makes of these, about so many tokens at a time.

    In a long stream a fork does the task, while this process makes the next batch of Docs.
    The two batches together have at most `batch_size` Docs. If the stream raises an error, the
    Docs that were read before it come first.
    """
    may_fork = batch_size >= _LEAST_BATCH_SIZE
    errors: list[Exception] = []
    most = batch_size // 2 if may_fork else batch_size
    batches = _batches(_until_error(pairs, errors), most, tokens)
    done = 0
    for docs, items in batches:
        if may_fork and done >= _WORTH_A_FORK:
            if spare_cores():
                yield from _one_ahead(task, (docs, items), batches)
                break
            may_fork = False
        yield docs, items, task(items)
        done += sum(map(len, docs))
    if errors:
        raise errors.pop()


def _until_error(stream: Iterable[T], errors: list[Exception]) -> Iterator[T]:
    try:
        yield from stream
    except Exception as error:
        errors.append(error)


def _batches(
    pairs: Iterable[tuple[Doc, T]], most: int, tokens: int
) -> Iterator[tuple[list[Doc], list[T]]]:
    docs, items, size = [], [], 0
    for doc, item in pairs:
        docs.append(doc)
        items.append(item)
        size += len(doc)
        if len(docs) >= most or size >= tokens:
            yield docs, items
            docs, items, size = [], [], 0
    if docs:
        yield docs, items


def _one_ahead(
    task: Callable[[list[T]], R],
    first: tuple[list[Doc], list[T]],
    later: Iterator[tuple[list[Doc], list[T]]],
) -> Iterator[tuple[list[Doc], list[T], R]]:
    fork, (docs, items) = Fork(task), first
    try:
        fork.send(items)
        for following in later:
            result = fork.result(items)
            fork.send(following[1])
            yield docs, items, result
            docs, items = following
        result = fork.result(items)
    finally:
        fork.close()
    yield docs, items, result
