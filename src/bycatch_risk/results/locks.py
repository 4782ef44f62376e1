"""Keeps two runs out of one folder.

The system drops these locks when their process ends, however it ends, so none is ever left over.
"""

import fcntl
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from bycatch_risk.inputs.problems import refuse

STATE = ".bycatch-risk"  # locks, orders and logs; safe to delete between runs


def _open(out: Path, name: str) -> int:
    try:
        (out / STATE).mkdir(parents=True, exist_ok=True)
        return os.open(out / STATE / name, os.O_RDWR | os.O_CREAT, 0o666)
    except OSError as error:
        cause = f"the output folder cannot be written to ({error.strerror})."
        raise refuse(str(out), cause, "free some space, or choose another with --out.") from None


@contextmanager
def sole_run(out: Path) -> Iterator[None]:
    run = _open(out, "run.lock")
    try:
        try:
            fcntl.flock(run, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            cause = "another run is already working in this folder."
            mend = "wait for it to end, or choose another folder with --out."
            raise refuse(str(out.resolve()), cause, mend) from None
        # Jobs that outlived a killed run must end before their files are judged.
        jobs = _open(out, "jobs.lock")
        fcntl.flock(jobs, fcntl.LOCK_EX)
        os.close(jobs)
        yield
    finally:
        os.close(run)


@contextmanager
def working_job(out: Path) -> Iterator[None]:
    jobs = _open(out, "jobs.lock")
    try:
        fcntl.flock(jobs, fcntl.LOCK_SH)
        yield
    finally:
        os.close(jobs)
