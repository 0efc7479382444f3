import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from dupex_spacy import mine, read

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
