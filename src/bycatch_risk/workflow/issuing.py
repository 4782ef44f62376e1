"""Writes the orders and markers of a plan, as schedule.py describes them."""

import os
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from bycatch_risk.inputs.tables.table import digest
from bycatch_risk.results.job import Job, write_whole
from bycatch_risk.results.locks import STATE
from bycatch_risk.results.order import Order
from bycatch_risk.workflow.bundle import script
from bycatch_risk.workflow.plan import RULES, Plan
from bycatch_risk.workflow.schedule import Entry, Schedule, marker_of, orders_folder
from bycatch_risk.workflow.staleness import leftovers

# Seconds since 1970, in 1981 and 1982: a zip or a FAT disk holds no date before 1980.
_EARLY, _LATER = 350_000_000, 400_000_000
_LATEST_OF_1_2 = 200_000_000  # release 1.2 used dates up to this one, in 1976


def _entry(job: Job, stale: dict[str, str], prefix: str) -> Entry:
    # A table can change without changing the rows that this job reads.
    ingest = job.places.get("ingest")
    waits_for = [ingest] if ingest in stale and job.receipt not in stale else []
    follows = [earlier for earlier in job.needs if earlier not in waits_for]
    order = f"{orders_folder(prefix)}/{digest([job.receipt, job.fingerprint])[:24]}.json"
    return Entry(order, follows, waits_for, job.receipt in stale)


def _stale_orders(plan: Plan, stale: dict[str, str], out: Path) -> dict[str, Order]:
    """Return each stale job's order, which lists the estimates and reports that it outdates."""
    orders, wanted = {}, {job.receipt for job in plan.wanted}
    by_assessment: dict[str, list[Job]] = {}
    for job in plan.jobs:
        by_assessment.setdefault(job.assessment, []).append(job)
    unwanted_index = [job for job in by_assessment.get("", ()) if job.receipt not in wanted]
    for jobs in by_assessment.values():
        gone = [path.relative_to(out).as_posix() for path in leftovers(jobs, out)]
        gone_reports = [path for path in gone if path.startswith("reports/")]
        reporting = [job for job in jobs if job.folder.startswith("reports")]
        reports = [path for job in reporting + unwanted_index for path in job.paths] + gone_reports
        estimates = [path for job in jobs if job.stage == "estimates" for path in job.paths]
        pages = [path for job in reporting if job.receipt in wanted for path in job.paths]
        notices = [path for path in pages if path.endswith(".html")]
        for job in (job for job in jobs if job.receipt in stale):
            if job in reporting:
                supersedes = gone_reports if job.stage == "tables" else []
            else:
                supersedes = reports + (gone if job.stage == "estimates" else estimates)
            reason = stale[job.receipt]
            orders[job.receipt] = Order(job, reason, time.time_ns(), supersedes, notices)
    return orders


def issue_orders(
    plan: Plan,
    stale: dict[str, str],
    out: Path,
    batches: Sequence[Sequence[Job]] | None = None,
    prefix: str = "",
) -> Schedule:
    """Write the orders and markers of the set with this prefix. They all lie under STATE.

    With `batches`, Snakemake is told of those jobs alone, and of each batch as its last job.
    """
    schedule = {job.receipt: _entry(job, stale, prefix) for job in plan.wanted}
    orders = _stale_orders(plan, stale, out)
    jobs = plan.wanted if batches is None else [job for batch in batches for job in batch]
    merged = schedule if batches is None else _merged(schedule, batches)
    _redate_old_files(out)
    early = _early_date([job for job in jobs if job.receipt not in stale], out)
    for job in jobs:
        entry = merged.get(job.receipt, schedule[job.receipt])
        order = replace(orders.get(job.receipt, Order(job)), batch=entry.batch)
        write_whole(out / entry.order, order.to_bytes())
        date = _LATER if entry.stale else early
        os.utime(out / entry.order, (date, date))
    for marker in (out / marker_of(receipt, prefix) for receipt in merged):
        marker.parent.mkdir(parents=True, exist_ok=True)
        marker.touch()
        os.utime(marker, (early, early))
    return merged


def _early_date(current: list[Job], out: Path) -> int:
    """Return a date that is no later than any current result, which a zip may have dated 1980."""
    dates = [_EARLY]
    for output in (out / path for job in current for path in job.paths):
        with suppress(OSError):  # a live run may have removed it
            dates += [int(path.stat().st_mtime) for path in (output, *output.glob("*"))]
    return min(dates)


def _redate_old_files(out: Path) -> None:
    """Give a date that a zip can hold to the orders and markers that release 1.2 left."""
    for path in (*out.glob(f"{STATE}/orders/*.json"), *out.glob(f"{STATE}/done/**/*.done")):
        with suppress(OSError):
            if path.stat().st_mtime <= _LATEST_OF_1_2:
                os.utime(path, (_EARLY, _EARLY))


def _merged(schedule: Schedule, batches: Sequence[Sequence[Job]]) -> Schedule:
    last_of = {job.receipt: batch[-1].receipt for batch in batches for job in batch}
    merged = {}
    for batch in batches:
        *others, last = batch
        earlier = {last_of[r] for job in batch for r in job.needs if r in last_of}
        follows = sorted(earlier - {last.receipt})
        first = [[str(script(RULES[job.stage])), schedule[job.receipt].order] for job in others]
        merged[last.receipt] = Entry(schedule[last.receipt].order, follows, [], True, first)
    return merged
