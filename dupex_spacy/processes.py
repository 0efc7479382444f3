"""How a run uses this machine: its cores, and Python's garbage collector."""

import gc
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence, Sized
from concurrent.futures import CancelledError, Future, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from itertools import chain, islice
from typing import Any, TypeVar

from .progress import Progress, silent
from .workers import run_task, start_pool

T = TypeVar("T")

# Characters, or bytes of files, for one task: enough to outweigh the cost of starting it.
TASK_SIZE = 500_000
# The tokens of a corpus from which a thread or a fork pays.
WORTH_A_CORE = 50_000
# From here on, two steps at once would need too much memory for the little time that they save.
VERY_LARGE = 5_000_000
# The items of a stream that wait for each worker.
_AHEAD = 4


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
    with ExitStack() as pools:

        def each(task: Callable[[Any], T], items: Iterable[Any]) -> Iterator[T]:
            rest = iter(items)
            # Taken before any fork, since a user's stream may start threads.
            first = list(rest if isinstance(items, Sized) else islice(rest, _AHEAD * workers))
            pool = start_pool(task, min(workers, len(first)), pools) if len(first) > 1 else None
            if pool is None:
                return map(task, chain(first, rest))
            return _results(pool, deque(pool.submit(run_task, item) for item in first), rest)

        yield each if workers > 1 else map


def _results(
    pool: ProcessPoolExecutor, waiting: deque[Future[T]], rest: Iterator[Any]
) -> Iterator[T]:
    while waiting:
        waiting.extend(pool.submit(run_task, item) for item in islice(rest, 1))
        yield waiting.popleft().result()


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
