import os
import signal
import socket
import sys

import pytest

from dupex_spacy import InputError, read
from dupex_spacy.cluster import connection, mine_on_cluster
from dupex_spacy.progress import silent
from dupex_spacy.run import mine_groups
from tests.cluster.outcomes import RECIPE, SAMPLE, plain

dask = pytest.importorskip("dask")


def once_at(stage, action):
    """A progress callback that acts when the run first reaches the stage."""

    def progress(now, done, total):
        if now.startswith(stage) and not progress.acted:
            progress.acted = True
            action()

    progress.acted = False
    return progress


@pytest.fixture(scope="module")
def processes(start_cluster):
    """A client whose workers are processes, which their nannies start anew when they die."""
    with (
        # By default, Dask tries a dead worker's port for half a minute.
        dask.config.set({"distributed.comm.timeouts.connect": "3s"}),
        start_cluster(2, processes=True) as cluster,
        cluster.get_client() as client,
    ):
        yield client


@pytest.mark.parametrize(
    ("stage", "options"),
    [("covering shards", {"shards": 4}), ("mining groups", {"by": "chapter"})],
)
def test_a_killed_worker_changes_nothing(processes, stage, options):
    processes.wait_for_workers(2)
    pids = processes.run(os.getpid)
    undisturbed = mine_on_cluster([SAMPLE], RECIPE, processes, **options)

    def kill_the_fullest():
        held = processes.has_what()
        fullest = max(held, key=lambda address: len(held[address]))
        assert held[fullest]
        os.kill(pids[fullest], signal.SIGKILL)

    progress = once_at(stage, kill_the_fullest)
    result = mine_on_cluster([SAMPLE], RECIPE, processes, progress=progress, **options)
    assert progress.acted
    assert plain(result) == plain(undisturbed)


def test_relative_paths_start_at_the_clients_folder(processes, tmp_path, monkeypatch):
    processes.wait_for_workers(2)
    (tmp_path / "leases").mkdir()
    for name in ("leases/a.txt", "b.txt"):
        (tmp_path / name).write_text("The tenant shall keep the garden tidy.")
    monkeypatch.chdir(tmp_path)
    paths = ["leases", "./b.txt", tmp_path / "b.txt"]
    comparison = mine_on_cluster(paths, RECIPE, processes, by="id")
    assert plain(comparison) == plain(mine_groups(read(paths), "id", RECIPE))


def test_an_unreachable_scheduler(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(connection, "CONNECT_TIMEOUT", 0.2)
    # Bound, so that nobody else takes the port, and closed, since it never listens.
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        with pytest.raises(InputError, match=f"no Dask scheduler answers at {url}"):
            mine_on_cluster([SAMPLE], RECIPE, url)


@pytest.mark.parametrize("url", ["", None, "tcp://", "127.0.0.1", "web://127.0.0.1:1", "a:99999"])
def test_what_is_no_address(url, monkeypatch):
    distributed = pytest.importorskip("distributed")

    class NeverConnects:
        def __init__(self, *args, **kwargs):
            pytest.fail("tried to connect")

    monkeypatch.setattr(distributed, "Client", NeverConnects)
    with pytest.raises(InputError, match="is not a scheduler's address"):
        mine_on_cluster([SAMPLE], RECIPE, url)


def test_without_dask(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"pip install \"dupex_spacy\[dask\]\""):
        mine_on_cluster([SAMPLE], RECIPE, "")


def test_a_cluster_with_no_workers(start_cluster, monkeypatch):
    monkeypatch.setattr(connection, "FIRST_WORKER_TIMEOUT", 0)
    with start_cluster(0) as cluster, pytest.raises(InputError, match="has no workers"):
        mine_on_cluster([SAMPLE], RECIPE, cluster.scheduler_address)


def test_a_cluster_that_loses_its_last_worker(start_cluster, monkeypatch):
    monkeypatch.setattr(connection, "NEXT_WORKER_TIMEOUT", 0)
    with start_cluster(1) as cluster, pytest.raises(InputError, match="lost all its workers"):
        worker = cluster.workers[0]
        progress = once_at("searching shards", lambda: cluster.sync(worker.close))
        mine_on_cluster([SAMPLE], RECIPE, cluster.scheduler_address, shards=2, progress=progress)


def test_a_scheduler_that_goes_away(start_cluster):
    with (
        start_cluster(1) as cluster,
        dask.config.set({"distributed.comm.timeouts.connect": "2s"}),
        pytest.raises(InputError, match="went away"),
    ):
        progress = once_at("searching shards", cluster.close)
        mine_on_cluster([SAMPLE], RECIPE, cluster.scheduler_address, shards=2, progress=progress)


def test_a_task_that_kills_every_worker(client):
    from distributed import KilledWorker

    with (
        pytest.raises(InputError, match=r"dupex_mine_parts died .* --memory-limit"),
        connection.connect(client, silent),
    ):
        raise KilledWorker("dupex_mine_parts-0f", None, 3)


def test_a_worker_without_this_package(client, monkeypatch):
    monkeypatch.setattr(client, "run", lambda *args, **kwargs: {"tcp://w:1": "no dupex_spacy"})
    with pytest.raises(InputError, match="the worker at tcp://w:1 has no dupex_spacy; install"):
        mine_on_cluster([SAMPLE], RECIPE, client)


def test_a_closed_client(client):
    from distributed import Client

    closed = Client(client.scheduler.address, set_as_default=False)
    closed.close()
    with pytest.raises(InputError, match="client is closed"):
        mine_on_cluster([SAMPLE], RECIPE, closed)
