"""Work in workers or on a thread, and a pause of Python's garbage collector."""

import gc
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from itertools import chain, count, islice
from multiprocessing.connection import wait as wait_for_lines
from typing import Any, TypeVar

from .progress import Progress, silent
from .workers import Worker, start_workers

T = TypeVar("T")

# Characters, or bytes of files, for one task: enough to outweigh the cost of starting it.
TASK_SIZE = 500_000
# The tokens of a corpus from which a thread or a fork pays.
WORTH_A_CORE = 50_000
# From here on, two steps at once would need too much memory for the little time that they save.
VERY_LARGE = 5_000_000


def task_slices(sizes: Sequence[int]) -> Iterator[slice]:
    """Runs of items, each worth a task."""
    start = filled = 0
    for end, size in enumerate(sizes, 1):
        filled += size
        if filled >= TASK_SIZE or end == len(sizes):
            yield slice(start, end)
            start, filled = end, 0


@contextmanager
def parallel_map(workers: int) -> Iterator[Callable[..., Iterator[Any]]]:
    """A `map` that runs on this many processes, and gives the results in order.

    The task reaches each worker once, and may be a closure. Items and results are pickled.
    """
    with ExitStack() as stack:

        def each(task: Callable[[Any], T], items: Iterable[Any]) -> Iterator[T]:
            rest = iter(items)
            # Taken before any fork, since a user's stream may start threads.
            first = list(islice(rest, workers))
            started = start_workers(task, len(first)) if len(first) > 1 else ()
            pool = [stack.enter_context(closing(worker)) for worker in started]
            return _results(pool, chain(first, rest)) if pool else map(task, chain(first, rest))

        yield each if workers > 1 else map


def _results(idle: list[Worker[Any, T]], items: Iterable[Any]) -> Iterator[T]:
    """Each item goes to the first worker that is free."""
    numbered = enumerate(items)
    busy: dict[Any, tuple[int, Worker[Any, T]]] = {}
    done: dict[int, T] = {}
    for wanted in count():
        while True:
            for number, item in islice(numbered, len(idle)):
                worker = idle.pop()
                worker.send(item)
                busy[worker.line] = number, worker
            if wanted in done or not busy:
                break
            for number, worker in map(busy.pop, wait_for_lines(busy)):
                done[number] = worker.result()
                idle.append(worker)
        if wanted not in done:
            return
        yield done.pop(wanted)


@contextmanager
def in_forks(
    tasks: Sequence[Callable[[Progress], T]], shared: Sequence[object] = ()
) -> Iterator[list[Callable[[Progress], T]]]:
    """Run each task on one of the `spare_cores`. Gives for each a function that waits for it."""
    with ExitStack() as stack:
        forks = [stack.enter_context(closing(Worker(task, shared))) for task in tasks]
        for fork in forks:
            fork.send_last(silent)
        yield [partial(_answer, fork) for fork in forks]


def _answer(fork: Worker[Progress, T], _: Progress) -> T:
    return fork.result()


@contextmanager
def in_background(
    task: Callable[[Progress], T], threaded: bool = True
) -> Iterator[Callable[[Progress], T]]:
    """Run a task on a thread. Gives a function that waits for it, and shows its progress meanwhile.

    If the caller leaves early, as on Ctrl-C, the task stops at its next report of progress.
    """
    if not threaded:
        yield task
        return
    listener: Progress | None = silent

    def report(stage: str, done: int, total: int | None) -> None:
        current = listener
        if current is None:
            raise CancelledError
        current(stage, done, total)

    def wait(progress: Progress) -> T:
        nonlocal listener
        listener = progress
        return future.result()

    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(task, report)
        try:
            yield wait
        finally:
            listener = None


@contextmanager
def collector_paused() -> Iterator[None]:
    """A run makes many objects and little garbage, so a search for cycles is time lost."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
