"""A stream of Docs in batches, with a component's own work on a second core."""

import gc
import os
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import Connection
from typing import Generic, TypeVar

from spacy.tokens import Doc

from ..workers import has_spare_core, tie_to_parent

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
            if has_spare_core():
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
    fork, (docs, items) = _Fork(task), first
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


class _Fork(Generic[T, R]):
    """Does a task for one list at a time. It needs no thread, so that other forks stay safe.

    If it fails, warns or is killed, the task is done here from then on.
    """

    def __init__(self, task: Callable[[list[T]], R]) -> None:
        self._task, self._parent, context = task, os.getpid(), get_context("fork")
        self._line, other = context.Pipe()
        self._process = context.Process(target=self._serve, args=(other,), daemon=True)
        with other, suppress(OSError):
            self._process.start()

    def send(self, items: list[T]) -> None:
        with suppress(OSError):
            self._line.send(items)

    def result(self, items: list[T]) -> R:
        try:
            return self._line.recv()
        except (EOFError, OSError):
            self.close()
        return self._task(items)

    def close(self) -> None:
        self._line.close()
        if self._process.pid and os.getpid() == self._parent:
            self._process.kill()
            self._process.join()

    def _serve(self, line: Connection) -> None:
        tie_to_parent(self._parent)
        # The user's pipes and sockets must not stay open here, nor their objects be collected.
        gc.freeze()
        os.closerange(3, line.fileno())
        os.closerange(line.fileno() + 1, os.sysconf("SC_OPEN_MAX"))
        warnings.simplefilter("error", UserWarning)
        with suppress(Exception):
            while True:
                line.send(self._task(line.recv()))
