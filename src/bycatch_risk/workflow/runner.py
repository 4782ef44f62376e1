"""Runs a plan's stale jobs through Snakemake."""

import os
import signal
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from shutil import disk_usage

from bycatch_risk.inputs.problems import refuse
from bycatch_risk.results.job import Job
from bycatch_risk.results.locks import STATE, sole_run, working
from bycatch_risk.workflow.bundle import BUNDLE
from bycatch_risk.workflow.plan import Plan
from bycatch_risk.workflow.schedule import LOGS, issue_orders, open_run
from bycatch_risk.workflow.staleness import clear_stale, describe, stale_jobs

# Called as each job ends, with that job, the number done and the number to do.
Progress = Callable[[Job, int, int], None]
_SNAKEMAKE_LOG = f"{STATE}/snakemake.log"


class RunError(Exception):
    """A job failed. What had finished is kept, and the same call takes up the rest."""


def execute(
    plan: Plan,
    out: Path,
    cores: int | None = None,
    profile: str | None = None,
    progress: Progress = lambda *_: None,
    then: Callable[[], None] = lambda: None,
) -> int:
    """Returns how many jobs ran. `then` is called while the folder is still locked and current."""
    command = _command(out, cores, profile)
    with sole_run(out):
        stale = stale_jobs(plan.jobs, out)
        if due := [job for job in plan.wanted if job.receipt in stale]:
            clear_stale(plan.jobs, stale, out)
            open_run(issue_orders(plan, stale, out), out)
            _supervise(command, due, out, progress)
            if unfinished := stale_jobs(plan.wanted, out):
                raise RunError(_failure([job for job in due if job.receipt in unfinished], out))
        then()
        return len(due)


def _profile_folder(profile: str) -> str:
    shipped = BUNDLE / "workflow" / "profiles" / profile
    if profile == "slurm" and not find_spec("snakemake_executor_plugin_slurm"):
        mend = 'install the extra: pip install ".[slurm]" in the checkout.'
        raise refuse("--profile slurm", "Snakemake's Slurm executor is not installed.", mend)
    for folder in (shipped, Path(profile)):
        if folder.is_dir():
            return str(folder.resolve())
    cause = f"there is no profile '{profile}'."
    raise refuse("--profile", cause, "use local, slurm, or a folder with a config.yaml.")


def _command(out: Path, cores: int | None, profile: str | None) -> list[str]:
    command = [sys.executable, "-m", "snakemake", "--snakefile", str(BUNDLE / "Snakefile")]
    command += [
        "--profile",
        _profile_folder(profile or "local"),
    ]
    command += ["--workflow-profile", str(BUNDLE / "profiles" / "default")]
    command += ["--cores", str(cores)] if cores else []
    return [*command, "--keep-going"]


def _supervise(command: list[str], due: list[Job], out: Path, progress: Progress) -> None:
    waiting, done = list(due), 0
    with (
        working(out) as supervisor,
        (out / _SNAKEMAKE_LOG).open("wb") as log,
        subprocess.Popen(
            [*command, "--config", f"supervisor={supervisor}", "--", "all"],
            cwd=out,
            env=os.environ | {"PYTHONUTF8": "1"},  # logs in one encoding, whatever the system's
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
        ) as child,
    ):
        try:
            running = True
            while running:
                with suppress(subprocess.TimeoutExpired):
                    running = child.wait(0.2) is None
                for job in [job for job in waiting if (out / job.receipt).exists()]:
                    waiting.remove(job)
                    progress(job, done := done + 1, len(due))
        except BaseException:
            _stop(child)
            raise


def _stop(snakemake: subprocess.Popen[bytes]) -> None:
    if sys.platform != "win32":  # where one process cannot interrupt another
        snakemake.send_signal(signal.SIGINT)  # lets it cancel what it has sent to a cluster
        with suppress(subprocess.TimeoutExpired):
            snakemake.wait(20)
    snakemake.kill()


def _last_lines(path: Path, count: int) -> str:
    with suppress(OSError):
        return "\n  ".join(path.read_text("utf-8", "replace").strip().splitlines()[-count:])
    return ""


def _failure(unfinished: list[Job], out: Path) -> str:
    logs = {describe(job): out / LOGS / f"{job.receipt}.log" for job in unfinished}
    said = [
        f"{name} failed: {last}\n  Log: {log}"
        for name, log in logs.items()
        if (last := _last_lines(log, 1))
    ]
    log = out / _SNAKEMAKE_LOG
    details = said[:5] or [f"Snakemake stopped:\n  {_last_lines(log, 8)}\n  Log: {log}"]
    # On a full disk the logs cannot say so.
    mend = "The disk is full: free some space" if disk_usage(out).free < 20e6 else "Mend the cause"
    advice = f"Finished work is kept. {mend} and run the same command."
    return "\n".join([f"{len(unfinished)} jobs did not finish.", *details, advice])
