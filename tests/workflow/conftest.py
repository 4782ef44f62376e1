import shutil

import pytest

from support import SMALL, cli, write_config


@pytest.fixture(scope="session")
def clean_run(tmp_path_factory):
    """A small assessment that the real workflow has finished. Not to be changed.

    The tests of this folder are one xdist group, so that only one worker makes it.
    """
    folder = tmp_path_factory.mktemp("clean")
    cli("run", write_config(folder, SMALL).name, cwd=folder)
    return folder


@pytest.fixture
def finished(clean_run, tmp_path):
    return shutil.copytree(clean_run, tmp_path / "work")
