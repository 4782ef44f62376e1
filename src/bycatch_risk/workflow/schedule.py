"""Tells Snakemake which jobs are stale, through files of our own that it sees as inputs.

Each job takes its order as an input, and leaves an empty marker that later jobs take as theirs.
All of these get one early date, but a stale job's order gets a later one. So Snakemake's own
comparison of dates finds exactly the stale jobs, whatever the dates of the results.

A run must find these files as it left them. So `bycatch-risk run` has a separate set, and so has a
Snakemake that starts while a run is live. The `prefix` of a folder's name tells the sets apart.
"""

import json
import shutil
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from pathlib import Path

from bycatch_risk.results.job import write_whole
from bycatch_risk.results.locks import STATE
from bycatch_risk.results.order import LOGS

SUPERVISED, PREVIEW = "run-", "preview-"  # prefixes; a plain Snakemake has none


@dataclass(frozen=True)
class Entry:
    order: str
    follows: list[str]  # receipts of the jobs whose rerun reruns this one
    waits_for: list[str]  # receipts of jobs that must only come first
    stale: bool
    batch: list[list[str]] = field(default_factory=list)  # as in its order


Schedule = dict[str, Entry]  # by receipt


def marker_of(receipt: str, prefix: str) -> str:
    """Return the path of the empty file by which Snakemake sees that a job is done."""
    return f"{STATE}/{prefix}done/{receipt}.done"


def orders_folder(prefix: str) -> str:
    """Return the folder that holds the orders of the set with this prefix."""
    return f"{STATE}/{prefix}orders"


def _schedule_file(prefix: str) -> str:
    return f"{STATE}/{prefix}schedule.json"


def save_schedule(schedule: Schedule, out: Path, prefix: str) -> None:
    """Write the schedule for a Snakemake that `bycatch-risk run` or a cluster starts.

    Such a Snakemake does not make a plan of its own.
    """
    entries = {receipt: asdict(entry) for receipt, entry in schedule.items()}
    write_whole(out / _schedule_file(prefix), json.dumps(entries).encode())


def load_schedule(out: Path, prefix: str) -> Schedule:
    """Return the schedule that `save_schedule` wrote with this prefix."""
    entries = json.loads((out / _schedule_file(prefix)).read_bytes())
    return {receipt: Entry(**entry) for receipt, entry in entries.items()}


def open_run(schedule: Schedule, out: Path, prefix: str) -> None:
    """Delete the logs and orders of earlier runs, and save the schedule.

    The output folder must be locked.
    """
    shutil.rmtree(out / LOGS, ignore_errors=True)
    live = {out / entry.order for entry in schedule.values()}
    live |= {out / order for entry in schedule.values() for _, order in entry.batch}
    for path in set((out / orders_folder(prefix)).glob("*.json")) - live:
        path.unlink(missing_ok=True)
    save_schedule(schedule, out, prefix)


def drop_timestamps(receipts: Iterable[str], out: Path) -> None:
    """Delete the hidden files by which Snakemake dates folders. They are not results."""
    for folder in {Path(receipt).parent for receipt in receipts}:
        for dated in (folder, folder / "tables"):
            (out / dated / ".snakemake_timestamp").unlink(missing_ok=True)
