"""The order that a rule's script is given, and how it is carried out."""

import json
import os
import runpy
import sys
import traceback
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from pathlib import Path

from bycatch_risk.results.garbage import collect_seldom
from bycatch_risk.results.job import (
    RESULTS_FORMAT,
    Files,
    Job,
    StaleInputError,
    checksum,
    json_bytes,
    read_receipt,
    write_whole,
)
from bycatch_risk.results.locks import STATE, is_held, working
from bycatch_risk.results.superseded import set_aside

LOGS = f"{STATE}/logs"
SUPERVISOR = "BYCATCH_RISK_SUPERVISOR"  # the variable that names the lock of `bycatch-risk run`


@dataclass(frozen=True)
class Order:
    job: Job
    reason: str = ""  # why it must run; blank if its result is current
    issued: int = 0  # so that Snakemake's checksum of a stale job's order is always new
    # What must not stand beside this job's new result, and the pages among it that get a notice.
    supersedes: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    # The scripts and orders of other jobs, which are carried out first in the same process.
    batch: list[list[str]] = field(default_factory=list)

    def to_bytes(self) -> bytes:
        """Return the order as the JSON file that a rule's script reads."""
        return json.dumps(asdict(self)).encode()


def log_of(receipt: str) -> str:
    """Return the path of the log of the job that has this receipt."""
    return f"{LOGS}/{receipt}.log"


def _read(path: Path) -> Order:
    values = json.loads(path.read_bytes())
    return Order(**values | {"job": Job(**values["job"])})


def perform(work: Callable[[Job], Files]) -> None:
    """Carry out the order named on the command line, and write its files and its receipt.

    This is the whole of a rule's script. The other jobs of the order's batch run first, and the
    process exits with status 1 if any of them fails.
    """
    collect_seldom()
    path = Path(sys.argv[1]).absolute()
    order = _read(path)
    os.chdir(path.parents[2])  # the output folder, as an order lies in a folder under STATE
    with working(Path()):
        failed: set[str] = set()
        for script, other in order.batch:
            if SUPERVISOR in os.environ and not is_held(Path(), os.environ[SUPERVISOR]):
                sys.exit("The run was killed.")  # or the next would wait for the whole batch
            job = _read(Path(other)).job
            if failed.intersection(job.needs) or not _succeeds(script, other, job):
                failed.add(job.receipt)
        if failed:
            sys.exit(1)
        _carry_out(order, work)


def _succeeds(script: str, order: str, job: Job) -> bool:
    sys.argv[1] = order
    try:
        runpy.run_path(script, run_name="__main__")
    except Exception:
        write_whole(Path(log_of(job.receipt)), traceback.format_exc().encode())
        return False
    return True


def _carry_out(order: Order, work: Callable[[Job], Files]) -> None:
    job = order.job
    for earlier, fingerprint in job.upstream.items():
        if (read_receipt(Path(earlier)) or {}).get("fingerprint") != fingerprint:
            raise StaleInputError(f"{earlier} changed during the run. Run the command again.")
    set_aside(order.supersedes, order.notices)
    files = work(job)
    for name, content in files.items():
        write_whole(Path(job.folder, name), content)
    receipt = {
        "format": RESULTS_FORMAT,
        "fingerprint": job.fingerprint,
        "basis": job.basis,
        "files": {name: checksum(content) for name, content in sorted(files.items())},
    }
    write_whole(Path(job.receipt), json_bytes(receipt))
