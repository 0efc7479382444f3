"""The one kind of worker process. It starts safely, and ends with its parent."""

import io
import os
import pickle
import signal
import sys
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache, partial
from multiprocessing import Pipe, current_process, get_context, parent_process
from multiprocessing.connection import Connection, wait
from typing import Any, Generic, TypeVar

from .cores import allowed_cores, offered_cores

T = TypeVar("T")
R = TypeVar("R")

# In place of an item, this tells a worker to end.
_END = b""
# The exit status of a new process that cannot unpickle its task.
_NOT_LOADED = 3


def can_fork() -> bool:
    """Whether this process has one thread. A copy would wait for ever for others, as torch's."""
    if sys.platform != "linux" or threading.active_count() > 1 or current_process().daemon:
        return False
    with suppress(OSError):
        if len(os.listdir("/proc/self/task")) > 1:
            # Threads that are ready for a fork, as NumPy's are, stop at one.
            with warnings.catch_warnings(), suppress(ChildProcessError):
                warnings.simplefilter("ignore")
                os.waitpid(os.fork() or os._exit(0), 0)
        return len(os.listdir("/proc/self/task")) == 1
    return False


def spare_cores() -> int:
    """How many forks may work beside this process now."""
    spare = offered_cores.get() - 1
    return spare if spare and can_fork() else 0


class Worker(Generic[T, R]):
    """Does a task for each item that it is sent. Its warnings are given here.

    If it fails or is killed, the task is done here from then on, and raises any error here.
    """

    def __init__(
        self, task: Callable[[T], R], shared: Iterable[object] = (), new: Any = None
    ) -> None:
        """A fork, whose answers refer to the `shared` objects and do not copy them.

        If there is a function for a `new` process, that makes it instead.
        """
        self._task, self._shared = task, {id(item): item for item in shared}
        self._sent: deque[T] = deque()
        self._answer: bytes | None = None
        self._listener: threading.Thread | None = None
        self._parent, (self.line, other) = os.getpid(), Pipe()
        self._process = new(other) if new else _fork(other, task, self._shared)
        # Without the memory for a process, there is no answer either.
        with other, suppress(OSError):
            self._process.start()

    def __call__(self, item: T) -> R:
        """Hand over an item, and wait. A copy of the parent must not use its line."""
        if os.getpid() != self._parent:
            return self._task(item)
        while self._sent:
            self.result()
        self.send(item)
        return self.result()

    def send(self, item: T) -> None:
        """Have it start on an item."""
        self._sent.append(item)
        self._tell(pickle.dumps(item, pickle.HIGHEST_PROTOCOL))

    def send_last(self, item: T) -> None:
        """The same, but a thread takes the answer at once, so that the worker's memory is freed."""
        self.send(item)
        self._tell(_END)
        self._listener = threading.Thread(target=self._receive)
        self._listener.start()

    def result(self) -> R:
        """What it made of the oldest item that has no result yet."""
        if self._listener:
            self._listener.join()
        else:
            self._receive()
        item, data, self._answer = self._sent.popleft(), self._answer, None
        if data is None:
            self._explain()
            return self._task(item)
        answer, told = _Unpickler(data, self._shared).load()
        for message in told:
            warnings.warn(message, stacklevel=2)
        return answer

    def close(self) -> None:
        """End the process, at once if it is still at work."""
        if pid := self._process.pid:
            # Where SIGCHLD is ignored, the id of a process that has ended may be another's.
            if self._sent and not wait([self._process.sentinel], 0):
                with suppress(OSError):
                    os.kill(pid, getattr(signal, "SIGKILL", signal.SIGTERM))
            self._tell(_END)
            self._process.join()
        if self._listener:
            self._listener.join()
        self.line.close()

    def _tell(self, message: bytes) -> None:
        with suppress(OSError):
            self.line.send_bytes(message)

    def _receive(self) -> None:
        with suppress(EOFError, OSError):
            self._answer = self.line.recv_bytes()

    def _explain(self) -> None:
        """Say why it has ended, unless the task raised an error, as it will again."""
        if self._process.pid:
            self._process.join()
        if status := self._process.exitcode:
            is_killed = status != _NOT_LOADED
            cause = (
                "was killed, perhaps for lack of memory" if is_killed else "cannot load its task"
            )
            warnings.warn(f"a worker {cause}; its work is done in this process", stacklevel=1)


def start_workers(task: Callable[[T], R], count: int) -> Iterator[Worker[T, R]]:
    """Forks where that is safe, or else new processes. None if there can be neither."""
    if can_fork():
        return (Worker(task) for _ in range(count))
    if current_process().daemon:
        cause = "this one is itself a worker, as of Dask, and may start no others"
    else:
        import cloudpickle

        try:
            new = partial(_new_process, cloudpickle.dumps(task), count)
            return (Worker(task, new=new) for _ in range(count))
        except Exception as error:  # a user's objects raise any kind
            cause = f"it cannot be sent to others ({type(error).__name__}: {error})"
    warnings.warn(f"the work is done in one process, since {cause}", stacklevel=3)
    return iter(())


@cache
def end_with_parent() -> None:
    """In any worker, ours or spaCy's. It would wait for ever for a parent that was killed."""

    def watch(parent: Any) -> None:
        if parent.sentinel is None:
            # loky gives none. An orphan gets another parent.
            while os.getppid() == parent.pid:
                time.sleep(0.2)
        else:
            parent.join()
        os._exit(1)

    threading.Thread(target=watch, args=(parent_process(),), daemon=True).start()


def _fork(line: Connection, task: object, shared: dict[int, object]) -> Any:
    return get_context("fork").Process(target=_serve, args=(line, task, shared))


def _new_process(pickled: bytes, count: int, line: Connection) -> Any:
    # Unlike "spawn", loky does not run the user's script again.
    from joblib.externals.loky.backend.process import LokyProcess

    # Each worker's torch would otherwise take all cores.
    threads = os.environ.get("OMP_NUM_THREADS") or str(max(allowed_cores() // count, 1))
    return LokyProcess(target=_serve, args=(line, pickled, {}), env={"OMP_NUM_THREADS": threads})


def _serve(line: Connection, task: Any, shared: dict[int, object]) -> None:
    # Ctrl-C reaches every process of the group; only the parent should answer it.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    end_with_parent()
    try:
        task = pickle.loads(task) if isinstance(task, bytes) else task
    except Exception:  # a user's objects raise any kind
        sys.exit(_NOT_LOADED)
    with line, suppress(Exception):
        while (message := line.recv_bytes()) != _END:
            with warnings.catch_warnings(record=True) as told:
                answer = task(pickle.loads(message))
            file = io.BytesIO()
            _Pickler(file, shared).dump((answer, [str(warning.message) for warning in told]))
            line.send_bytes(file.getvalue())


class _Pickler(pickle.Pickler):
    def __init__(self, file: io.BytesIO, shared: dict[int, object]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._shared = shared

    def reducer_override(self, item: object) -> Any:
        # `persistent_id` would be asked about every string and number too.
        return (_shared, (id(item),)) if id(item) in self._shared else NotImplemented


class _Unpickler(pickle.Unpickler):
    def __init__(self, data: bytes, shared: dict[int, object]) -> None:
        super().__init__(io.BytesIO(data))
        self._shared = shared

    def find_class(self, module: str, name: str) -> Any:
        is_shared = (module, name) == (__name__, _shared.__name__)
        return self._shared.__getitem__ if is_shared else super().find_class(module, name)


def _shared(key: int) -> None:
    """In a pickle, stands for an object that both processes have."""
