"""Runs an assessment's jobs without Snakemake, for tests and benchmarks that run hundreds."""

import contextlib
import runpy
import sys
from pathlib import Path
from unittest import mock

from bycatch_risk import Results
from bycatch_risk.workflow.bundle import script
from bycatch_risk.workflow.issuing import issue_orders
from bycatch_risk.workflow.plan import RULES, load_all, make_plan


def compute(config: Path, out: Path | None = None, report: bool = False) -> Results:
    """Runs each job's own script in this process, which spares Snakemake's start-up."""
    out = Path(out or config.parent)
    plan = make_plan(load_all([config], out), report)
    schedule = issue_orders(plan, {}, out)
    with contextlib.chdir(out):
        for job in plan.wanted:
            with mock.patch.object(sys, "argv", ["", schedule[job.receipt].order]):
                runpy.run_path(str(script(RULES[job.stage])), run_name="__main__")
    return Results(out / "results" / config.stem)
