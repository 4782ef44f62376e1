import os
import shutil

# As in a real job. Test workers with two threads each would only fight for the cores.
os.environ.setdefault("OMP_NUM_THREADS", "1")
os.environ["SOURCE_DATE_EPOCH"] = "1700000000"

import numpy as np
import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
pytest.register_assert_rewrite("support")

from support import SMALL, cli, write_config  # noqa: E402


@pytest.fixture
def rng():
    return np.random.default_rng(20030601)


@pytest.fixture(scope="session")
def clean_run(tmp_path_factory):
    """A small assessment that the real workflow has finished. Not to be changed.

    The tests that use it are one xdist group, so that only one worker makes it.
    """
    folder = tmp_path_factory.mktemp("clean")
    cli("run", write_config(folder, SMALL).name, cwd=folder)
    return folder


@pytest.fixture
def finished(clean_run, tmp_path):
    return shutil.copytree(clean_run, tmp_path / "work")
