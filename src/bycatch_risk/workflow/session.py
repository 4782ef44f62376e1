"""What the Snakefile knows of a run.

Snakemake's own triggers miss edited modules, back-dated files and changes made while its records
were deleted. So receipts decide what is stale, and that is deleted before Snakemake looks.
"""

import os
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from snakemake.io import ancient
from snakemake.settings.enums import RerunTrigger

from bycatch_risk.inputs.problems import InputError, refuse
from bycatch_risk.results.locks import sole_run, working_job
from bycatch_risk.workflow.bundle import script, shipped_configs
from bycatch_risk.workflow.schedule import LOGS, load_schedule, make_schedule, save_schedule

HERE = Path()


class Session:
    """Config keys: `assessments` (config files; the default is the shipped ones) and `report`."""

    def __init__(self, workflow: Any, config: dict[str, Any]) -> None:
        self._held = ExitStack()
        if not workflow.is_main_process:
            self.schedule = load_schedule(HERE)
        elif supervisor := config.get("supervisor"):
            # `bycatch-risk run` holds the lock, and has planned and cleared already.
            self._held.enter_context(working_job(HERE))
            threading.Thread(target=_end_with, args=(supervisor,), daemon=True).start()
            self.schedule = load_schedule(HERE)
        else:
            self._plan(workflow, config)

    def _plan(self, workflow: Any, config: dict[str, Any]) -> None:
        from bycatch_risk.workflow.plan import load_all, make_plan
        from bycatch_risk.workflow.staleness import clear_stale, stale_jobs

        with _exit_on_bad_input():
            configs = _assessments(workflow.config_settings, config)
            plan = make_plan(load_all(configs, HERE), config.get("report", True))
        self.schedule = make_schedule(plan.wanted, {})
        execute = workflow.execute

        def clear_then_execute(*arguments: Any, **options: Any) -> Any:
            dry_run = workflow.output_settings.dryrun
            with _exit_on_bad_input():
                if not dry_run:
                    self._held.enter_context(sole_run(HERE))
                stale = stale_jobs(plan.jobs, HERE)
            self.schedule = make_schedule(plan.wanted, stale)
            if dry_run:
                workflow.dag_settings.forcerun = {
                    *workflow.dag_settings.forcerun,
                    *stale.keys() & self.schedule,
                }
            else:
                clear_stale(plan.jobs, stale, HERE)
                save_schedule(plan.wanted, self.schedule, HERE)
            # What `bycatch-risk run` passes as --rerun-triggers, --nolock and --ignore-incomplete.
            workflow.dag_settings.rerun_triggers = {RerunTrigger.MTIME}
            workflow.execution_settings.lock = False
            workflow.execution_settings.ignore_incomplete = True
            return execute(*arguments, **options)

        # Snakemake has no hook between parsing, which --lint and --report do too, and the DAG.
        workflow.execute = clear_then_execute

    @property
    def receipts(self) -> list[str]:
        return list(self.schedule)

    def inputs(self, receipt: str) -> Callable[[Any], list[str]]:
        def lookup(wildcards: Any) -> list[str]:
            entry = self.schedule[receipt.format(**wildcards)]
            return entry.inputs if entry.stale else [ancient(path) for path in entry.inputs]

        return lookup

    def command(self, rule: str, receipt: str) -> Callable[[Any], list[str]]:
        """The order's name holds the job's fingerprint: settings, data and code."""
        start = [sys.executable, str(script(rule))]
        return lambda wildcards: [*start, self.schedule[receipt.format(**wildcards)].order]

    @staticmethod
    def log(receipt: str) -> str:
        return f"{LOGS}/{receipt}.log"


def _assessments(settings: Any, config: dict[str, Any]) -> list[Path]:
    """Each --configfile is read as an assessment of its own, where Snakemake would merge them."""
    for key in settings.config.keys() - {"assessments", "report"}:
        mend = "set it in the assessment's file; --config takes only 'assessments' and 'report'."
        raise refuse("--config", f"'{key}' would have no effect.", mend)
    named = config.get("assessments") or settings.configfiles or shipped_configs()
    return [Path(path) for path in ([named] if isinstance(named, str) else named)]


def _end_with(supervisor: int) -> None:
    """If `bycatch-risk run` is killed, Snakemake must not work on without its lock."""
    while os.getppid() == supervisor:
        time.sleep(0.1)
    os._exit(1)


@contextmanager
def _exit_on_bad_input() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        print(error, file=sys.stderr, flush=True)
        os._exit(2)  # Snakemake would wrap any exception in a traceback
