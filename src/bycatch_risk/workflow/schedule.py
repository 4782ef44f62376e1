"""The plan as Snakemake needs it: for each job its order, its inputs, and whether it is stale."""

import json
import shutil
from dataclasses import asdict, dataclass
from pathlib import Path

from bycatch_risk.inputs.tables.table import digest
from bycatch_risk.results.job import Job, write_whole
from bycatch_risk.results.locks import STATE

_SCHEDULE = f"{STATE}/schedule.json"
_ORDERS = f"{STATE}/orders"
LOGS = f"{STATE}/logs"


@dataclass(frozen=True)
class Entry:
    order: str
    folder: str
    inputs: list[str]
    stale: bool


Schedule = dict[str, Entry]  # by receipt


def _order_path(job: Job) -> str:
    # Only this name reaches the shell, so no user's text ever does.
    return f"{_ORDERS}/{digest([job.receipt, job.fingerprint])[:24]}.json"


def make_schedule(jobs: list[Job], stale: dict[str, str]) -> Schedule:
    schedule = {}
    for job in jobs:
        inputs = list(job.upstream)
        # An edge from a stale job to a current one would hide stale jobs behind it from Snakemake.
        if (ingest := job.places.get("ingest")) and (job.receipt in stale or ingest not in stale):
            inputs.append(ingest)
        schedule[job.receipt] = Entry(_order_path(job), job.folder, inputs, job.receipt in stale)
    return schedule


def save_schedule(jobs: list[Job], schedule: Schedule, out: Path) -> None:
    for folder in (_ORDERS, LOGS):
        shutil.rmtree(out / folder, ignore_errors=True)
    for job in jobs:
        write_whole(out / schedule[job.receipt].order, job.to_json().encode())
    entries = {receipt: asdict(entry) for receipt, entry in schedule.items()}
    write_whole(out / _SCHEDULE, json.dumps(entries).encode())


def load_schedule(out: Path) -> Schedule:
    entries = json.loads((out / _SCHEDULE).read_bytes())
    return {receipt: Entry(**entry) for receipt, entry in entries.items()}
