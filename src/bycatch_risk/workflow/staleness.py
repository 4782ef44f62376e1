"""Decides which jobs must run and why, and clears away what is no longer true."""

import shutil
from pathlib import Path
from typing import Any, get_args

from bycatch_risk.assessment.config import SECTIONS
from bycatch_risk.inputs.fields import Language
from bycatch_risk.inputs.problems import listing, refuse
from bycatch_risk.results.job import RESULTS_FORMAT, Job, damaged_files, read_receipt
from bycatch_risk.results.settings_diff import changed_settings

_KINDS = {
    "inputs": "reading the tables",
    "estimates": "estimates.csv",
    "tables": "report tables",
    "index": "the index page",
}


def describe(job: Job) -> str:
    parts = [_KINDS.get(job.stage, job.stage), job.subject, job.scenario]
    return " ".join(
        filter(None, [job.assessment and f"{job.assessment}:", ", ".join(filter(None, parts))])
    )


def stale_jobs(jobs: list[Job], out: Path) -> dict[str, str]:
    """The reason why each stale job must run, by its receipt."""
    reasons: dict[str, str] = {}
    stages = {job.receipt: job.stage for job in jobs}
    for job in jobs:
        receipt = read_receipt(out / job.receipt)
        earlier = dict.fromkeys(
            _KINDS.get(stages[p], stages[p]) for p in job.upstream if p in reasons
        )
        follows = f"it follows {listing(earlier)}" if earlier else ""
        if receipt is None:
            reason = "it has no finished result yet"
        elif receipt.get("format", RESULTS_FORMAT) != RESULTS_FORMAT:
            cause = "these results were written by a newer bycatch-risk."
            raise refuse(str(out / job.folder), cause, "upgrade, or choose another --out.")
        elif receipt["fingerprint"] != job.fingerprint:
            reason = _own_changes(job, receipt["basis"]) or follows or "what it builds on changed"
        elif damaged := damaged_files(out / job.folder, receipt):
            reason = f"{listing(damaged, 3)} is missing or altered"
        else:
            reason = follows
        if reason:
            reasons[job.receipt] = reason
    return reasons


def _own_changes(job: Job, old: dict[str, Any]) -> str:
    tables = [key for key, content in job.tables.items() if old["tables"].get(key) != content]
    versions = [name for name, value in job.code.items() if old["code"].get(name) != value]
    changes = [f"the table {key.partition(':')[2].rstrip('+')} changed" for key in tables]
    if job.stage not in ("estimates", "index"):
        keys = [key for key, *_ in changed_settings(old["settings"], job.settings)]
        changes += (
            [f"the setting {listing(keys, 4)} changed"]
            if keys and not (job.stage == "inputs" and tables)
            else []
        )
    elif set(old["upstream"]) != set(job.upstream):
        changes.append("a stage, scenario or report was added or removed")
    changes += ["the seed changed"] if old["seed"] != job.seed else []
    changes += [
        "its code changed" if name == "source" else f"{name} has a new version" for name in versions
    ]
    return "; ".join(changes)


def leftovers(jobs: list[Job], out: Path) -> list[Path]:
    """What earlier runs wrote for stages, scenarios and languages that are gone from the config."""
    planned = {
        out / job.folder / name for job in jobs for name in (".", job.receipt_name, *job.own_files)
    }
    found: list[Path] = []
    for name in dict.fromkeys(job.assessment for job in jobs if job.assessment):
        results, reports = out / "results" / name, out / "reports" / name
        found += [
            path for stage in SECTIONS for path in (results / stage).glob("*") if path.is_dir()
        ]
        for code in get_args(Language):
            found += [reports / "figures" / code, reports / f".receipt.{code}.json"]
            found += [reports / f"report.{code}.{ending}" for ending in ("html", "pdf", "txt")]
        found += [*results.glob(".*.partial"), *reports.glob(".*.partial")]
    return [path for path in found if path not in planned and path.exists()]


def clear_stale(jobs: list[Job], stale: dict[str, str], out: Path) -> None:
    """Done before any job starts, so that a run which fails leaves no old number standing."""
    doomed = []
    for job in reversed(jobs):
        if job.receipt in stale:
            names = [job.receipt_name, *(job.own_files or ["."])]
            doomed += [out / job.folder / name for name in names]
    for path in [*doomed, *leftovers(jobs, out)]:
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
        if (
            path.parent.name in (*SECTIONS, "figures")
            and path.parent.is_dir()
            and not any(path.parent.iterdir())
        ):
            path.parent.rmdir()
