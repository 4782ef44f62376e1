"""What the Snakefile knows of a run. It reads from Snakemake, and sets nothing in it.

Snakemake's own triggers miss edited modules, back-dated files and changes made while its records
were deleted. So receipts are judged while the Snakefile is parsed, and schedule.py passes that on.
Parsing deletes nothing, since Snakemake may go on to compute nothing.
"""

import os
import shlex
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from snakemake.io import ancient

from bycatch_risk.inputs.problems import InputError, refuse
from bycatch_risk.results.locks import run_is_live, sole_run, wait_for, working
from bycatch_risk.results.order import SUPERVISOR, log_of
from bycatch_risk.workflow.bundle import script, shipped_configs
from bycatch_risk.workflow.schedule import (
    PREVIEW,
    SUPERVISED,
    Entry,
    Schedule,
    drop_timestamps,
    load_schedule,
    marker_of,
    open_run,
    save_schedule,
)


class Session:
    """The Snakefile's view of one run.

    Its config keys are `assessments` (config files, by default the shipped ones) and `report`.
    """

    def __init__(self, workflow: Any, config: dict[str, Any], snakefile: object) -> None:
        self._workflow, self._config = workflow, config
        # False under `module` or `include`, where the flags and handlers are the parent's.
        self.is_main = Path(str(snakefile)).resolve() == Path(workflow.main_snakefile).resolve()
        self._supervisor = os.environ.get(SUPERVISOR) if self.is_main else None
        self._held = ExitStack()
        self._out = Path()
        self._schedule: Schedule = {}
        self._prefix = ""
        if self.is_main and workflow.config_settings.config.get("supervised"):
            self._prefix = SUPERVISED
        elif self.is_main and workflow.is_main_process and run_is_live(self._out):
            self._prefix = PREVIEW

    def plan(self, output: str, as_written: str) -> None:
        """Make the schedule, or load it if another process has made it.

        `output` is one output as Snakemake holds it, and `as_written` is the same output as the
        rule states it. Their difference is the prefix that a parent workflow gave to this module.
        """
        self._out = Path(output.removesuffix(as_written))
        if self._supervisor and self._workflow.is_main_process:
            # `bycatch-risk run` holds the lock, and has planned and cleared already.
            self._held.enter_context(working(self._out))
            watched = (self._out, self._supervisor)
            threading.Thread(target=_end_with, args=watched, daemon=True).start()
        if self._supervisor or not self._workflow.is_main_process:
            self._schedule = load_schedule(self._out, self._prefix)
            return
        # Late, because a Snakemake that is given its schedule needs none of the config's models.
        from bycatch_risk.workflow.issuing import issue_orders
        from bycatch_risk.workflow.plan import load_all, make_plan
        from bycatch_risk.workflow.staleness import stale_jobs

        with _exit_on_bad_input():
            assessments = load_all(self._configs(), self._out)
            plan = make_plan(assessments, self._config.get("report", True))
            stale = stale_jobs(plan.jobs, self._out)
            self._schedule = issue_orders(plan, stale, self._out, prefix=self._prefix)
            save_schedule(self._schedule, self._out, self._prefix)

    def _configs(self) -> list[Path]:
        """Each --configfile is an assessment of its own, where Snakemake would merge them."""
        named = self._config.get("assessments")
        if self.is_main:
            for key in self._workflow.config_settings.config.keys() - {"assessments", "report"}:
                fix = "set it in the config file; --config takes only 'assessments' and 'report'."
                raise refuse("--config", f"'{key}' would have no effect.", fix)
            named = named or self._workflow.config_settings.configfiles
        names = [named] if isinstance(named, str | Path) else named or shipped_configs()
        return [_found(Path(name)) for name in names]

    def start(self) -> None:
        """Lock the output folder and open the run, unless `bycatch-risk run` has done so."""
        if not self._supervisor:
            with _exit_on_bad_input():
                self._held.enter_context(sole_run(self._out))
            open_run(self._schedule, self._out, self._prefix)

    def finish(self) -> None:
        """Delete Snakemake's timestamp files, and release the locks."""
        drop_timestamps(self._schedule, self._out)
        self._held.close()

    def targets(self, wildcards: Any) -> list[str]:
        """Return the receipts of all scheduled jobs, as the inputs of the default rule."""
        return list(self._schedule)

    def _entry(self, receipt: str, wildcards: Any) -> Entry:
        path = receipt.format(**wildcards)
        if path not in self._schedule:
            fix = "check the names of the assessment, the scenario, the language and the format."
            with _exit_on_bad_input():
                raise refuse(str(Path(path).parent), "no job of this run writes that target.", fix)
        return self._schedule[path]

    def inputs(self, receipt: str) -> Callable[[Any], dict[str, Any]]:
        """Return a rule's input function, which gives a job's order and earlier jobs' markers."""

        def lookup(wildcards: Any) -> dict[str, Any]:
            entry = self._entry(receipt, wildcards)
            waiting = [ancient(self.marker(earlier)) for earlier in entry.waits_for]
            return {"order": entry.order, "after": [*map(self.marker, entry.follows), *waiting]}

        return lookup

    def category(self, receipt: str) -> Callable[[Any], str]:
        """Return a function that gives the heading of a job's files in `snakemake --report`.

        That report embeds whatever files exist, so the heading says if they are out of date.
        """

        def lookup(wildcards: Any) -> str:
            stale = self._entry(receipt, wildcards).stale
            return "OUT OF DATE, run the workflow again: {name}" if stale else "{name}"

        return lookup

    def command(self, rule: str) -> Callable[..., str]:
        """Return a function that gives a job's shell command, with its output sent to its log."""

        def line(wildcards: Any, input: Any, output: Any) -> str:
            log = self._out / log_of(Path(output[0]).relative_to(self._out).as_posix())
            words = [sys.executable, script(rule), input.order]
            return f"{' '.join(map(_quoted, words))} >{_quoted(log)} 2>&1"

        return line

    def marker(self, receipt: str) -> str:
        """Return the path of a job's marker within this session's set."""
        return marker_of(receipt, self._prefix)

    log = staticmethod(log_of)


def _quoted(word: object) -> str:
    # Snakemake's own `:q` escapes its quotes for cmd.exe, which then splits a path at a space.
    return f'"{word}"' if sys.platform == "win32" else shlex.quote(str(word))


def _found(name: Path) -> Path:
    """Under --directory, a config may be named from there or from where the command was given."""
    there = Path(os.environ.get("BYCATCH_RISK_STARTED_IN", "."), name)  # see profiles/default
    if not there.is_file():
        return name
    if name.is_file() and not name.samefile(there):
        cause = f"it could be {name.resolve()} or {there.resolve()}."
        raise refuse(str(name), cause, "give its whole path.")
    return name if name.is_file() else there


def _end_with(out: Path, supervisor: str) -> None:
    """If `bycatch-risk run` is killed, Snakemake must not work on without its lock."""
    wait_for(out, supervisor)
    os._exit(1)


@contextmanager
def _exit_on_bad_input() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        print(error, file=sys.stderr, flush=True)
        os._exit(2)  # Snakemake would wrap any exception in a traceback
