"""Worker processes that start safely, and end with their parent."""

import gc
import os
import pickle
import signal
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from multiprocessing import current_process, get_context, parent_process
from multiprocessing.connection import Connection
from tempfile import TemporaryFile
from typing import Any, BinaryIO, Generic, TypeVar

from .progress import Progress, silent

T = TypeVar("T")
R = TypeVar("R")

_PR_SET_PDEATHSIG = 1

# In a worker: what it does with each item, and the pickle of that until it is loaded.
_task: Callable[[Any], Any]
_sent = b""


def can_fork() -> bool:
    """Whether this process has one thread. A copy would wait for ever for others, as torch's."""
    if sys.platform != "linux" or threading.active_count() > 1 or current_process().daemon:
        return False
    try:
        if len(os.listdir("/proc/self/task")) > 1:
            # Threads that are ready for a fork, as NumPy's are, stop at one.
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                os.waitpid(os.fork() or os._exit(0), 0)
        return len(os.listdir("/proc/self/task")) == 1
    except OSError:
        return False


def spare_cores() -> int:
    """How many copies of this process could work beside it. A worker's cores are all in use."""
    is_alone = sys.platform == "linux" and parent_process() is None
    spare = len(os.sched_getaffinity(0)) - 1 if is_alone else 0
    return spare if spare and can_fork() else 0


class Fork(Generic[T, R]):
    """Does a task for one item at a time. It needs no thread, so that other forks stay safe.

    If it fails, warns or is killed, the task is done here from then on.
    """

    def __init__(self, task: Callable[[T], R], prepare: Callable[[], object] = tuple) -> None:
        self._task, self._parent, context = task, os.getpid(), get_context("fork")
        self._line, other = context.Pipe()
        self._process = context.Process(target=self._serve, args=(other, prepare), daemon=True)
        with other, suppress(OSError):
            self._process.start()

    def __call__(self, item: T) -> R:
        """Hand over an item, and wait. A copy of the parent must not use its line."""
        if os.getpid() != self._parent:
            return self._task(item)
        self.send(item)
        return self.result(item)

    def send(self, item: T) -> None:
        """Have it start on an item."""
        with suppress(OSError):
            self._line.send(item)

    def result(self, item: T) -> R:
        """What it made of the item that was sent."""
        try:
            return self._line.recv()
        except (EOFError, OSError):
            self.close()
        return self._task(item)

    def close(self) -> None:
        """End the process."""
        self._line.close()
        if self._process.pid and os.getpid() == self._parent:
            self._process.kill()
            self._process.join()

    def _serve(self, line: Connection, prepare: Callable[[], object]) -> None:
        tie_to_parent(self._parent)
        # The user's pipes and sockets must not stay open here, nor their objects be collected.
        gc.freeze()
        os.closerange(3, line.fileno())
        os.closerange(line.fileno() + 1, os.sysconf("SC_OPEN_MAX"))
        warnings.simplefilter("error", UserWarning)
        with suppress(Exception):
            prepare()
            while True:
                line.send(self._task(line.recv()))


@contextmanager
def in_a_copy(
    task: Callable[[Progress], T], shared: Iterable[object] = ()
) -> Iterator[Callable[[Progress], T]]:
    """Run a task in a fork. Gives a function that waits for its result.

    That may refer to the `shared` objects, which are not sent. If the copy fails or warns, the task
    is done again here, so that the caller gets its errors and warnings as without one.
    """
    known = {id(own): own for own in shared}

    def answer(parent: int) -> None:
        tie_to_parent(parent)
        with suppress(Exception), warnings.catch_warnings(record=True) as told:
            _Packer(file, known).dump(task(silent))
            file.flush()
            os._exit(bool(told))
        os._exit(1)

    def wait(progress: Progress) -> T:
        if copy.pid:
            copy.join()
        if copy.exitcode != 0:
            return task(progress)
        file.seek(0)
        return _Unpacker(file, known).load()

    copy = get_context("fork").Process(target=answer, args=(os.getpid(),))
    with ExitStack() as files:
        # Without a folder to write in, or the memory for a copy, there is no answer either.
        with suppress(OSError):
            # With a pipe, the copy would keep all its memory until its answer is read.
            file = files.enter_context(TemporaryFile())
            copy.start()
        try:
            yield wait
        finally:
            if copy.pid:
                copy.kill()
                copy.join()


class _Packer(pickle.Pickler):
    def __init__(self, file: BinaryIO, known: dict[int, object]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._known = known

    def reducer_override(self, own: object) -> Any:
        # `persistent_id` would be asked about every string and number too.
        return (_shared, (id(own),)) if id(own) in self._known else NotImplemented


class _Unpacker(pickle.Unpickler):
    def __init__(self, file: BinaryIO, known: dict[int, object]) -> None:
        super().__init__(file)
        self._known = known

    def find_class(self, module: str, name: str) -> Any:
        is_shared = (module, name) == (__name__, _shared.__name__)
        return self._known.__getitem__ if is_shared else super().find_class(module, name)


def _shared(key: int) -> None:
    """In a pickle, stands for an object that both processes have."""


def start_pool(
    task: Callable[[Any], Any], workers: int, pools: ExitStack
) -> ProcessPoolExecutor | None:
    """Forked workers where that is safe, or else new ones. None if there can be neither."""

    def started(context: Any, start: Callable[..., None], *given: Any) -> ProcessPoolExecutor:
        pool = ProcessPoolExecutor(workers, context, start, (os.getpid(), *given))
        pools.callback(pool.shutdown, cancel_futures=True)
        return pool

    if can_fork():
        return started(get_context("fork"), _start_forked, task)
    if current_process().daemon:
        cause = "this one is itself a worker, as of Dask, and may start no others"
    else:
        import cloudpickle

        # Unlike "spawn", loky does not run the user's script again.
        from joblib.externals.loky.backend import get_context as get_loky_context

        try:
            sent = cloudpickle.dumps(task)
            pool = started(get_loky_context("loky"), _start_new, sent, workers)
            for answer in [pool.submit(_load) for _ in range(workers)]:
                answer.result()
            return pool
        except Exception as error:  # a user's objects raise any kind
            cause = f"it cannot be sent to others ({type(error).__name__}: {error})"
    warnings.warn(f"the work is done in one process, since {cause}", stacklevel=3)
    return None


def _start_forked(parent: int, task: Callable[[Any], Any]) -> None:
    global _task
    _task = task
    tie_to_parent(parent)


def tie_to_parent(parent: int) -> None:
    """In a fork: leave signals to the parent, and end when that does."""
    import ctypes

    _reset_signals()
    ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL))
    if os.getppid() != parent:
        os._exit(1)


def _start_new(parent: int, sent: bytes, workers: int) -> None:
    global _sent
    _sent = sent
    _reset_signals()
    # Each worker's torch would otherwise take all cores.
    os.environ.setdefault("OMP_NUM_THREADS", str(max((os.cpu_count() or 1) // workers, 1)))
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()


def _reset_signals() -> None:
    # Ctrl-C reaches every process of the group; only the parent should answer it.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)


def _end_with(parent: int) -> None:
    """An orphan gets another parent. Windows gives it none, but has a handle to wait for."""
    if sys.platform == "win32":
        parent_process().join()
    else:
        while os.getppid() == parent:
            time.sleep(0.2)
    os._exit(1)


@cache
def end_with_parent() -> None:
    """In a worker that others started. spaCy's would wait for ever for a parent that was killed."""

    def wait() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


def _load() -> None:
    global _task, _sent
    if _sent:
        _task, _sent = pickle.loads(_sent), b""


def run_task(item: Any) -> Any:
    """What to submit to a pool, with each item."""
    _load()
    return _task(item)
