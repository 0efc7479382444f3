"""Spread independent tasks over the cores of this machine."""

import signal
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any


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
