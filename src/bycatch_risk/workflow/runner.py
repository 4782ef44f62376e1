"""Runs a plan's stale jobs through Snakemake."""

import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from shutil import disk_usage

from bycatch_risk.inputs.problems import InputError, refuse
from bycatch_risk.results.job import Job
from bycatch_risk.results.locks import STATE, sole_run, working
from bycatch_risk.results.order import SUPERVISOR, log_of
from bycatch_risk.results.superseded import remove
from bycatch_risk.workflow.batches import in_batches
from bycatch_risk.workflow.bundle import BUNDLE, PACKAGE
from bycatch_risk.workflow.issuing import issue_orders
from bycatch_risk.workflow.plan import Plan
from bycatch_risk.workflow.schedule import SUPERVISED, drop_timestamps, open_run
from bycatch_risk.workflow.staleness import clear_stale, describe, stale_jobs

# Called with each job that ends, or with None as time passes, and the numbers done and due.
Progress = Callable[[Job | None, int, int], None]
_SNAKEMAKE_LOG = f"{STATE}/snakemake.log"
# Snakemake and its cluster jobs import any plugin in this folder. No job of ours puts one there.
_SNAKEMAKE_PACKAGES = ".snakemake/pip-deployments"
# Otherwise glibc returns numpy's temporary arrays to the system, which costs page faults.
_KEEP_FREED_MEMORY = {
    "MALLOC_TOP_PAD_": str(2**26),
    "MALLOC_TRIM_THRESHOLD_": str(2**27),
    "MALLOC_MMAP_THRESHOLD_": str(2**25),
}
_SOURCE = PACKAGE.parent.resolve()


class RunError(Exception):
    """A job failed. Finished work is kept, and repeating the call runs the remaining jobs."""


def execute(
    plan: Plan,
    out: Path,
    cores: int | None = None,
    profile: str | None = None,
    progress: Progress = lambda *_: None,
    then: Callable[[], None] = lambda: None,
) -> int:
    """Run the plan's stale jobs in `out`, and return how many ran.

    `then` is called while the folder is still locked and up to date. Raise RunError if a job fails,
    and InputError if the folder or the profile cannot be used.
    """
    command = _command(out, cores, profile)
    with sole_run(out):
        stale = stale_jobs(plan.jobs, out)
        if due := [job for job in plan.wanted if job.receipt in stale]:
            clear_stale(plan.jobs, stale, out)
            # A cluster's limits of time and memory are set for one case a job.
            batches = [[job] for job in due]
            if profile in (None, "local"):
                batches = in_batches(due, cores or os.cpu_count() or 1)
            open_run(issue_orders(plan, stale, out, batches, SUPERVISED), out, SUPERVISED)
            remove(out / _SNAKEMAKE_PACKAGES)
            _supervise(command, due, out, progress)
            if unfinished := stale_jobs(plan.wanted, out):
                raise RunError(_failure([job for job in due if job.receipt in unfinished], out))
        drop_timestamps((job.receipt for job in plan.jobs), out)  # a killed run leaves some
        then()
        return len(due)


def _profile_folder(profile: str) -> str:
    shipped = BUNDLE / "workflow" / "profiles" / profile
    if profile == "slurm" and not find_spec("snakemake_executor_plugin_slurm"):
        fix = 'install the extra: pip install ".[slurm]" in the checkout.'
        raise refuse("--profile slurm", "Snakemake's Slurm executor is not installed.", fix)
    for folder in (shipped, Path(profile)):
        if folder.is_dir():
            return str(folder.resolve())
    cause = f"there is no profile '{profile}'."
    raise refuse("--profile", cause, "use local, slurm, or a folder with a config.yaml.")


def _command(out: Path, cores: int | None, profile: str | None) -> list[str]:
    command = [sys.executable, "-m", "bycatch_risk.workflow.launch"]
    command += ["--snakefile", str(BUNDLE / "Snakefile")]
    command += ["--profile", _profile_folder(profile or "local")]
    command += ["--workflow-profile", str(BUNDLE / "profiles" / "default")]
    command += ["--config", "supervised=True"]  # unlike a variable, it reaches every cluster job
    command += ["--cores", str(cores)] if cores else []
    return [*command, "--keep-going"]


def _environment() -> dict[str, str]:
    """Keep the working folder off the module search path of Snakemake and all that it starts."""
    entries = map(Path, os.environ.get("PYTHONPATH", "").split(os.pathsep))
    # An empty or relative entry would lead into the output folder. Only the product's is needed.
    kept = [path for path in entries if path.is_absolute() or path.resolve() == _SOURCE]
    return (
        _KEEP_FREED_MEMORY
        | dict(os.environ)
        | {
            "PYTHONPATH": os.pathsep.join(str(path.absolute()) for path in kept),
            "PYTHONSAFEPATH": "1",
            "PYTHONIOENCODING": "utf-8",
            "OPENBLAS_NUM_THREADS": "1",  # as for every job; Snakemake imports numpy too
        }
    )


def _supervise(command: list[str], due: list[Job], out: Path, progress: Progress) -> None:
    waiting, done = {job.receipt: job for job in due}, 0
    with (
        working(out) as supervisor,
        (out / _SNAKEMAKE_LOG).open("wb") as log,
        subprocess.Popen(
            command,
            cwd=out,
            env=_environment() | {SUPERVISOR: supervisor},
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
        ) as child,
    ):
        try:
            running, looked = True, 0.0
            while running:
                progress(None, done, len(due))
                with suppress(subprocess.TimeoutExpired):
                    # With thousands of jobs, looking for receipts must not take a core from them.
                    running = child.wait(max(0.2, 20 * looked)) is None
                started = time.monotonic()
                ended = [job for job in waiting.values() if (out / job.receipt).exists()]
                looked = time.monotonic() - started
                for job in ended:
                    del waiting[job.receipt]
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


def _cause_in(log: Path) -> str:
    """Return the last line of a job's log, or the whole message if the input was at fault."""
    _, is_of_input, message = _last_lines(log, 2).partition(f"{InputError.__name__}: ")
    return message if is_of_input else _last_lines(log, 1)


def _failure(unfinished: list[Job], out: Path) -> str:
    logs = {describe(job): out / log_of(job.receipt) for job in unfinished}
    said = [
        f"{name} failed: {last}\n  Log: {log}"
        for name, log in logs.items()
        if (last := _cause_in(log))
    ]
    log = out / _SNAKEMAKE_LOG
    details = said[:5] or [f"Snakemake stopped:\n  {_last_lines(log, 8)}\n  Log: {log}"]
    # On a full disk the logs cannot say so.
    fix = "The disk is full: free some space" if disk_usage(out).free < 20e6 else "Fix the cause"
    advice = f"Finished work is kept. {fix} and run the same command."
    return "\n".join([f"{len(unfinished)} jobs did not finish.", *details, advice])
