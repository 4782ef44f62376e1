"""The order that a rule's script is given, and how it is carried out."""

import json
import os
import sys
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from pathlib import Path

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
from bycatch_risk.results.locks import STATE, working
from bycatch_risk.results.superseded import set_aside

ORDERS = f"{STATE}/orders"


@dataclass(frozen=True)
class Order:
    job: Job
    reason: str = ""  # why it must run; blank if its result is current
    issued: int = 0  # so that Snakemake's checksum of a stale job's order is always new
    # What must not stand beside this job's new result, and the pages among it that get a notice.
    supersedes: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def to_bytes(self) -> bytes:
        return json.dumps(asdict(self)).encode()


def perform(work: Callable[[Job], Files]) -> None:
    """The whole of a rule's script: reads the order that it is given, works, and writes."""
    path = Path(sys.argv[1]).absolute()
    values = json.loads(path.read_bytes())
    order = Order(**values | {"job": Job(**values["job"])})
    job = order.job
    os.chdir(path.parents[len(Path(ORDERS).parts)])  # the output folder
    with working(Path()):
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
