import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from dupex_spacy import mine, read
from dupex_spacy.findings.kinds import KINDS
from tests.findings.shouts import SHOUTS

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    """The folder of real legal text, which is not part of the project."""
    folder = os.environ.get("DUPEX_DATA")
    if not folder:
        pytest.skip("DUPEX_DATA does not point at a folder of real legal text")
    return Path(folder)


@pytest.fixture(scope="session")
def sample_sections():
    return read(Path(__file__).parent.parent / "corpus" / "sample.jsonl")


@pytest.fixture(scope="session")
def mined_title_15(data):
    return mine(read(data / "usc-2019" / "title-15.jsonl.gz"))


@pytest.fixture(scope="session")
def opening_example(mined_title_15):
    """The three paragraphs of 15 U.S.C. § 78o(c)(1), with which the paper opens."""
    (section,) = [s for s in mined_title_15.sections if s.id.endswith(" 78o")]
    ending = "other fraudulent device or contrivance."
    return [line for line in section.text.splitlines() if line.endswith(ending)][:3]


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


@pytest.fixture
def shouts():
    """Adds the toy kind of finding."""
    KINDS.append(SHOUTS)
    yield
    KINDS.remove(SHOUTS)
