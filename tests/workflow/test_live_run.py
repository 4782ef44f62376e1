"""Looking at a folder with Snakemake does not disturb the run that works in it."""

import os
import signal
import subprocess
import time

from bycatch_risk.results.locks import STATE, sole_run
from bycatch_risk.workflow.issuing import issue_orders
from bycatch_risk.workflow.plan import load_all, make_plan
from bycatch_risk.workflow.staleness import stale_jobs
from support import CLI, compute, contents, edit, rules_in, snakemake, write_config

CONFIG = """\
bycatch: {observer: observer.csv, replicates: 200}
limits: {abundance: 4000, rules: [pbr], replicates: 300}
"""


def test_a_run_finishes_although_snakemake_planned_in_its_folder(tmp_path):
    config = write_config(tmp_path, CONFIG)
    command = [*CLI, "run", config.name, "--no-report"]
    run = subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, start_new_session=True)
    while not (tmp_path / STATE / "snakemake.log").exists():
        assert run.poll() is None
        time.sleep(0.01)
    os.killpg(run.pid, signal.SIGSTOP)
    try:
        assert "compare_limits" in rules_in(snakemake(tmp_path, "--dry-run", report=False))
        # This is what a dry run does if it looked at the lock just before the run took it.
        plan = make_plan(load_all([config], tmp_path), report=False)
        issue_orders(plan, stale_jobs(plan.jobs, tmp_path), tmp_path)
    finally:
        os.killpg(run.pid, signal.SIGCONT)
        said = run.communicate()[1]
    assert run.returncode == 0, said
    compute(config, tmp_path / "undisturbed")
    assert contents(tmp_path) == contents(tmp_path / "undisturbed")


def test_a_summary_is_right_and_touches_no_order_or_marker_of_a_live_snakemake(tmp_path):
    config = write_config(tmp_path, CONFIG)
    compute(config)
    files = [*tmp_path.glob(f"{STATE}/orders/*"), *tmp_path.glob(f"{STATE}/done/**/*.done")]
    for path in files:
        path.touch()  # as Snakemake does with a marker, whose date it then checks
    dates = [path.stat().st_mtime_ns for path in files]
    edit(config, "replicates: 300", "replicates: 310")
    with sole_run(tmp_path):
        rows = snakemake(tmp_path, "--summary", report=False).splitlines()
    due = {row.split("\t")[0] for row in rows if row.endswith("update pending")}
    assert "results/case/limits/base" in due and "results/case/bycatch/base" not in due
    assert dates and [path.stat().st_mtime_ns for path in files] == dates
