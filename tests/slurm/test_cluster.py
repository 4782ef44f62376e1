import os

import pytest

from support import SMALL, cli, contents, jobs_run, write_config


@pytest.mark.skipif("PRIVATE_SLURM" not in os.environ, reason="run by `make test-slurm`")
def test_slurm_gives_the_local_results(tmp_path):
    fit = "stock_fit: {mortality: mortality.csv, replicates: 4000}\n"
    config = write_config(tmp_path, SMALL + fit)
    cli("run", config, "--out", tmp_path / "local")
    ran = jobs_run(cli("run", config, "--out", tmp_path / "cluster", "--profile", "slurm"))
    assert contents(tmp_path / "cluster") == contents(tmp_path / "local") != {}
    jobs = cli("--noheader", "--states=all", "--format=%T %m %l", command=["squeue"]).splitlines()
    assert len(jobs) == len(ran) == 11
    assert {job.split()[0] for job in jobs} == {"COMPLETED"}
    assert "COMPLETED 1000M 1:00:00" in jobs  # what the rule fit_stock declares
