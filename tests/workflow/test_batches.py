import sys

import pytest

from bycatch_risk.results.order import SUPERVISOR, log_of, perform
from bycatch_risk.stages.limits import run as limits
from bycatch_risk.workflow.batches import in_batches
from bycatch_risk.workflow.issuing import issue_orders
from bycatch_risk.workflow.plan import load_all, make_plan
from bycatch_risk.workflow.staleness import stale_jobs
from support import cli, compute, contents, jobs_run, write_config

CONFIG = "surveys: {table: surveys.csv}\nlimits: {replicates: 500}\n"
SURVEYS = "stock,year,abundance,cv\n" + "".join(f"s{n},2020,{n}00,0.2\n" for n in range(1, 8))


def test_seven_stocks_take_two_processes_and_give_what_they_give_one_by_one(tmp_path):
    config = write_config(tmp_path, CONFIG, surveys=SURVEYS)
    said = cli("run", config.name, "--no-report", "--cores", "2", cwd=tmp_path)
    assert {f"limits, s{n}, base" for n in range(1, 8)} <= jobs_run(said)
    assert len(list(tmp_path.glob(".bycatch-risk/logs/results/case/limits/*"))) == 2
    compute(config, tmp_path / "singly")
    assert contents(tmp_path) == contents(tmp_path / "singly")


@pytest.fixture
def batch(tmp_path, monkeypatch):
    """Seven stale cases, whose order `perform` will find."""
    plan = make_plan(load_all([write_config(tmp_path, CONFIG, surveys=SURVEYS)], tmp_path), False)
    (batch,) = in_batches([job for job in plan.jobs if job.stage == "limits"], cores=1)
    compute(tmp_path / "case.yaml")
    for job in batch:
        (tmp_path / job.receipt).unlink()
    (entry,) = issue_orders(plan, stale_jobs(plan.jobs, tmp_path), tmp_path, [batch]).values()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", ["", entry.order])
    return batch


def test_a_batch_stops_once_its_run_is_killed(batch, tmp_path, monkeypatch):
    monkeypatch.setenv(SUPERVISOR, "workers/gone")
    with pytest.raises(SystemExit, match="killed"):
        perform(lambda job: {})
    assert not any((tmp_path / job.receipt).exists() for job in batch)


def test_a_case_that_fails_has_its_own_log_and_spares_the_rest(batch, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "run", lambda _, context, out: 1 / (context.key.subject != "s2"))
    with pytest.raises(SystemExit):
        perform(lambda job: {})
    # Snakemake deletes the files of the job that it knows the batch by, so that one is not begun.
    assert [job.subject for job in batch if not (tmp_path / job.receipt).exists()] == ["s2", "s7"]
    assert "ZeroDivisionError" in (tmp_path / log_of(batch[1].receipt)).read_text()


def test_a_chain_is_one_batch_and_languages_run_side_by_side(tmp_path):
    def stages(languages):
        plan = make_plan(load_all([write_config(tmp_path, CONFIG + languages)], tmp_path))
        return [" ".join(job.stage for job in batch) for batch in in_batches(plan.jobs, cores=2)]

    assert stages("") == [
        "inputs surveys limits estimates tables figures report report report index"
    ]
    assert stages("languages: [en, fr]") == [
        "inputs surveys limits estimates",
        "tables figures report report report",
        "figures report report report",
        "index",
    ]
