"""How a run uses this machine: its cores, and Python's garbage collector."""

import gc
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from .progress import Progress, silent

T = TypeVar("T")

# Characters, or bytes of files, for one task: enough to outweigh the cost of starting it.
TASK_SIZE = 500_000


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
    """A `map` that runs on this many processes, and gives the results in order."""
    if workers <= 1:
        yield map
        return
    # Ctrl-C reaches every process of the group; only the parent should answer it.
    pool = ProcessPoolExecutor(
        workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_DFL)
    )
    try:
        yield pool.map
    finally:
        pool.shutdown(cancel_futures=True)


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
