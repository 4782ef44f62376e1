"""An outlook's time against a stock fit's, and its memory at ten times the runs."""

import sys
import tempfile
from pathlib import Path

import yaml

from benchmarks.in_process import compute
from benchmarks.measure import Cost, cost_of, show
from benchmarks.scaling import shipped
from bycatch_risk.stages.outlook.settings import Outlook
from bycatch_risk.workflow.bundle import script
from bycatch_risk.workflow.issuing import issue_orders
from bycatch_risk.workflow.plan import RULES, load_all, make_plan


def _job_cost(config: Path, stage: str, scenario: str = "base", repeats: int = 3) -> Cost:
    """Of that stage's one job, as a process of its own."""
    plan = make_plan(load_all([config], config.parent), report=False)
    schedule = issue_orders(plan, {}, config.parent)
    (job,) = (job for job in plan.wanted if (job.stage, job.scenario) == (stage, scenario))
    command = [sys.executable, str(script(RULES[stage])), schedule[job.receipt].order]
    return min(cost_of(command, config.parent) for _ in range(repeats))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        config, path = shipped("full_chain", Path(folder)), Path(folder, "case.yaml")
        del config["pva"], config["rule_test"]
        path.write_text(yaml.safe_dump(config))
        compute(path)
        fit, usual = _job_cost(path, "stock_fit"), _job_cost(path, "outlook")
        aged = _job_cost(path, "outlook", "age_structured")
        config["outlook"]["replicates"] = 10 * Outlook.model_fields["replicates"].default
        path.write_text(yaml.safe_dump(config))
        large, large_aged = (
            _job_cost(path, "outlook", name, 1) for name in ("base", "age_structured")
        )
    print(f"full_chain's stock fit: {fit.seconds:.2f} s; its outlook: {usual.seconds:.2f} s")
    show("An outlook over a stock fit", usual.seconds / fit.seconds, at_most=1)
    show("An outlook of ten times the runs, GB", large.megabytes / 1000, at_most=1)
    show("An age-structured outlook over a logistic one", aged.seconds / usual.seconds, at_most=20)
    show(
        "An age-structured outlook of ten times the runs, GB",
        large_aged.megabytes / 1000,
        at_most=1,
    )
