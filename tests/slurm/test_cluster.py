import os
import shutil

import pytest

from support import ROOT, SMALL, cli, contents, jobs_run, write_config


@pytest.mark.skipif("PRIVATE_SLURM" not in os.environ, reason="run by `make test-slurm`")
def test_slurm_gives_the_local_results(tmp_path):
    fit = "stock_fit: {mortality: mortality.csv, replicates: 4000}\n"
    config = write_config(tmp_path, SMALL + fit)
    cli("run", config, "--out", tmp_path / "local")
    # The short first wait suits this Slurm only, which keeps finished jobs in its queue.
    profile = shutil.copytree(ROOT / "workflow/profiles/slurm", tmp_path / "profile")
    with (profile / "config.yaml").open("a") as file:
        file.write("slurm-init-seconds-before-status-checks: 2\n")
    ran = jobs_run(cli("run", config, "--out", tmp_path / "cluster", "--profile", profile))
    assert contents(tmp_path / "cluster") == contents(tmp_path / "local") != {}
    jobs = cli("--noheader", "--states=all", "--format=%T %m %l", command=["squeue"]).splitlines()
    assert len(jobs) == len(ran) == 14
    assert {job.split()[0] for job in jobs} == {"COMPLETED"}
    assert "COMPLETED 1000M 1:00:00" in jobs  # what the rule fit_stock declares
