"""Decides which jobs must run and why, and clears away what is no longer true."""

from pathlib import Path
from typing import Any, get_args

from bycatch_risk.inputs.fields import Format, Language
from bycatch_risk.inputs.problems import listing, refuse
from bycatch_risk.results.in_use import require_closed
from bycatch_risk.results.job import RESULTS_FORMAT, Job, damaged_files, read_receipt
from bycatch_risk.results.settings_diff import changed_settings
from bycatch_risk.results.superseded import remove, remove_if_empty
from bycatch_risk.stages import STAGES

_KINDS = {
    "inputs": "reading the tables",
    "estimates": "estimates.csv",
    "tables": "report tables",
    "index": "the index page",
}


def describe(job: Job) -> str:
    """Return a job's name for messages: its assessment, stage, subject and scenario."""
    parts = [_KINDS.get(job.stage, job.stage), job.subject, job.scenario]
    return " ".join(
        filter(None, [job.assessment and f"{job.assessment}:", ", ".join(filter(None, parts))])
    )


def stale_jobs(jobs: list[Job], out: Path) -> dict[str, str]:
    """Return the reason why each stale job must run, by its receipt.

    Raise InputError if a receipt has another results format.
    """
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
            reason = _direct_changes(job, receipt["basis"]) or follows or "an earlier step changed"
        elif damaged := damaged_files(out / job.folder, receipt):
            reason = f"{listing(damaged, 3)} is missing or altered"
        else:
            reason = follows
        if reason:
            reasons[job.receipt] = reason
    return reasons


def _direct_changes(job: Job, old: dict[str, Any]) -> str:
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
    elif old["settings"].get("year") != job.settings.get("year"):
        changes.append("the setting year changed")
    changes += ["the seed changed"] if old["seed"] != job.seed else []
    changes += [
        "its code changed" if name == "source" else f"{name} has a new version" for name in versions
    ]
    return "; ".join(dict.fromkeys(changes))


def leftovers(jobs: list[Job], out: Path) -> list[Path]:
    """Return the paths that earlier runs wrote and that no planned job would write.

    They are partial files, or belong to stages, scenarios, languages or formats that have left the
    config.
    """
    planned = {out / path for job in jobs for path in job.paths}
    found: list[Path] = []
    for name in dict.fromkeys(job.assessment for job in jobs if job.assessment):
        results, reports = out / "results" / name, out / "reports" / name
        found += [
            path for stage in STAGES for path in (results / stage.name).glob("*") if path.is_dir()
        ]
        for code in get_args(Language):
            found += [reports / "figures" / code, *reports.glob(f".receipt.{code}.*")]
            found += [reports / f"report.{code}.{ending}" for ending in (*get_args(Format), "txt")]
        found += [*results.glob(".*.partial"), *reports.glob(".*.partial")]
    return [path for path in found if path not in planned and path.exists()]


def clear_stale(jobs: list[Job], stale: dict[str, str], out: Path) -> None:
    """Delete the files of stale jobs, and any leftovers.

    This is done before any job starts, so that a failed run leaves no outdated number in place.
    """
    doomed = [out / path for job in reversed(jobs) if job.receipt in stale for path in job.paths]
    doomed += leftovers(jobs, out)
    require_closed(doomed)
    for path in doomed:
        remove(path)
        remove_if_empty(path.parent)
