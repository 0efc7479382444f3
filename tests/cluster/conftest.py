import pytest


@pytest.fixture(scope="session")
def start_cluster():
    """Starts a cluster on loopback, with no dashboard on the scheduler or on a worker."""
    distributed = pytest.importorskip("distributed")

    def start(workers, processes=False):
        return distributed.LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            processes=processes,
            protocol="tcp://",
            host="127.0.0.1",
            dashboard_address=None,
            worker_dashboard_address=None,
            # Even with no dashboard, the scheduler would take port 8787 for its status pages.
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            silence_logs=50,
        )

    return start


@pytest.fixture(scope="module")
def client(start_cluster):
    with start_cluster(2) as cluster, cluster.get_client() as client:
        yield client
