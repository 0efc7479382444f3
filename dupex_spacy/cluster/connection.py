"""The link to a scheduler: starting tasks, waiting for them, and what can go wrong meanwhile."""

import asyncio
import logging
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, wait
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any
from uuid import uuid4
from weakref import WeakSet

from ..errors import InputError
from ..progress import Progress

if TYPE_CHECKING:
    from distributed import Client, Future

# Seconds to wait for the scheduler, for a first worker, and for a successor to the last one.
CONNECT_TIMEOUT = 4.0
FIRST_WORKER_TIMEOUT = 4.0
NEXT_WORKER_TIMEOUT = 60.0
_POLL = 0.25
# Results pass through the scheduler's memory, so they are fetched a few at a time.
_FETCHED_AT_ONCE = 16


class Cluster:
    """The tasks of one run. Each can be repeated from its arguments, if its worker dies."""

    def __init__(self, client: "Client", progress: Progress) -> None:
        self._client = client
        self._progress = progress
        self._address = client.scheduler.address
        self._futures: WeakSet[Future] = WeakSet()

    def submit(self, task: Callable[..., Any], *futures: "Future", **constants: Any) -> "Future":
        """Start `task(*results of the futures, **constants)`."""
        import dask.config

        key = f"dupex_{task.__name__.strip('_')}-{uuid4().hex}"
        # Dask's advice is to scatter large values, but scattered data dies with its worker.
        with dask.config.set({"distributed.admin.large-graph-warning-threshold": "1TB"}):
            # In a partial, Dask does not search the constants for tasks.
            future = self._client.submit(partial(task, **constants), *futures, key=key)
        self._futures.add(future)
        return future

    def share(self, value: Any) -> "Future":
        """Send a value once, for any number of tasks."""
        return self.submit(_constant, value=value)

    def gather(self, futures: Sequence["Future"], stage: str) -> list[Any]:
        """The results, in order."""
        results: list[Any] = []
        for start in range(0, len(futures), _FETCHED_AT_ONCE):
            self._progress(stage, start, len(futures))
            results += self._fetch(
                futures[start : start + _FETCHED_AT_ONCE],
                lambda: self._progress(stage, sum(f.done() for f in futures), len(futures)),
            )
        self._progress(stage, len(futures), len(futures))
        return results

    def check_ready(self) -> None:
        """Fail unless there are workers, and they and the scheduler run this very release."""
        deadline = time.monotonic() + FIRST_WORKER_TIMEOUT
        while not self._client.nthreads():
            if time.monotonic() > deadline:
                raise InputError(
                    f"the cluster at {self._address} has no workers; "
                    f"start some with: dask worker {self._address}"
                )
            time.sleep(_POLL)

        # Nested, so that it travels as code and runs where this package is missing.
        def release() -> str:
            from importlib import metadata, util

            if util.find_spec("dupex_spacy") is None:
                return "no dupex_spacy"
            found = next(iter(metadata.distributions(name="dupex_spacy")), None)
            return f"dupex_spacy {found.version}" if found else "dupex_spacy from source"

        workers = self._client.run(release, on_error="ignore")
        releases = {f"the worker at {address}": found for address, found in workers.items()}
        releases[f"the scheduler at {self._address}"] = self._client.run_on_scheduler(release)
        here = release()
        for who, found in releases.items():
            if found != here:
                raise InputError(f"{who} has {found}; install {here} there and restart it")

    def cancel(self) -> None:
        """Drop all that this run still holds on the cluster."""
        for future in list(self._futures):
            future.release()

    def _fetch(self, futures: Sequence["Future"], report: Callable[[], None]) -> list[Any]:
        """`Client.gather`, which on its own would wait for ever on a cluster with no workers."""

        async def gather() -> list[Any]:
            return await self._client.gather(list(futures), asynchronous=True)

        loop: Any = self._client.loop
        job = asyncio.run_coroutine_threadsafe(gather(), loop.asyncio_loop)
        manned = time.monotonic()
        try:
            while not wait([job], _POLL).done:
                report()
                if self._client.status != "running":
                    raise CancelledError
                if self._client.nthreads():
                    manned = time.monotonic()
                elif time.monotonic() - manned > NEXT_WORKER_TIMEOUT:
                    raise InputError(
                        f"the cluster at {self._address} has lost all its workers; "
                        "see their logs, start new ones and run again"
                    )
            return job.result()
        finally:
            job.cancel()


@contextmanager
def connect(scheduler: "str | Client", progress: Progress) -> Iterator[Cluster]:
    """A cluster that is ready for work. A client of the caller's is left open."""
    try:
        from distributed import Client, KilledWorker
        from distributed.client import ClosedClientError
    except ImportError:
        raise InputError('a cluster needs Dask; run: pip install "dupex_spacy[dask]"') from None

    client = scheduler if isinstance(scheduler, Client) else _client_for(scheduler)
    if client.asynchronous or client.status != "running":
        raise InputError("the Dask client is closed or asynchronous; pass an open, blocking one")
    address = client.scheduler.address
    cluster = Cluster(client, progress)
    try:
        cluster.check_ready()
        yield cluster
    except KilledWorker as error:
        raise InputError(
            f"the task {str(error.task).rpartition('-')[0]} died with each worker that tried it, "
            "most likely for lack of memory; raise --memory-limit or lower --nthreads"
        ) from None
    except (CancelledError, ClosedClientError, OSError) as error:
        if isinstance(error, OSError) and not _is_comm_error(error):
            raise
        raise InputError(
            f"the scheduler at {address} went away or cancelled the run; see its log and run again"
        ) from None
    finally:
        cluster.cancel()
        if client is not scheduler:
            _close_quietly(client)


def _client_for(url: object) -> "Client":
    from distributed import Client
    from distributed.comm import get_address_host_port

    try:
        # Given no address, Dask would start a cluster of its own.
        host, port = get_address_host_port(url, strict=False) if isinstance(url, str) else ("", 0)
    except (ValueError, NotImplementedError):
        host, port = "", 0
    if not host or not 0 < port < 1 << 16:
        raise InputError(f"{url!r} is not a scheduler's address; give one such as tcp://HOST:8786")
    try:
        # A client keeps its timeout, and a short one would not outlast a busy scheduler.
        Client(url, timeout=CONNECT_TIMEOUT, set_as_default=False).close()
        return Client(url, set_as_default=False)
    except (OSError, asyncio.TimeoutError):
        raise InputError(
            f"no Dask scheduler answers at {url}; check the address, or run `dask scheduler` there"
        ) from None
    except TypeError as error:
        raise InputError(f"cannot connect to {url}: {' '.join(str(error).split())}") from None


def _close_quietly(client: "Client") -> None:
    """A client that is closed while it looks for a lost scheduler logs a long traceback."""
    logger = logging.getLogger("distributed.client")
    disabled, logger.disabled = logger.disabled, True
    try:
        client.close()
    finally:
        logger.disabled = disabled


def _is_comm_error(error: OSError) -> bool:
    from distributed.comm import CommClosedError

    return isinstance(error, CommClosedError) or "Timed out trying to connect" in str(error)


def _constant(value: Any) -> Any:
    return value
