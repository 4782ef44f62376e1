import json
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
pytest.register_assert_rewrite("assessments", "documents", "support")

from assessments import quick_case  # noqa: E402
from bycatch_risk.results.garbage import collect_seldom  # noqa: E402
from support import SMALL, cli, compute, write_config  # noqa: E402

collect_seldom()  # as in a real job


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


@pytest.fixture(scope="session")
def hard_case(tmp_path_factory):
    """Gives the results of a `quick_case`. Tests share them, so they are not to be changed."""
    computed = {}

    def results_of(name, **changes):
        key = json.dumps([name, changes], sort_keys=True)
        if key not in computed:
            computed[key] = compute(quick_case(name, tmp_path_factory.mktemp(name), **changes))
        return computed[key]

    return results_of
