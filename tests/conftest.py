import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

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
