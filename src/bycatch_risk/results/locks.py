"""Keeps two runs out of one folder.

The system drops these locks when their process ends, however it ends, so none is ever left over.
"""

import fcntl
import os
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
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
def _held(out: Path, name: str, manner: int) -> Iterator[None]:
    lock = _open(out, name)
    try:
        fcntl.flock(lock, manner)
        yield
    finally:
        os.close(lock)


def run_is_live(out: Path) -> bool:
    try:
        with _held(out, "run.lock", fcntl.LOCK_SH | fcntl.LOCK_NB):
            return False
    except BlockingIOError:
        return True


@contextmanager
def sole_run(out: Path) -> Iterator[None]:
    with ExitStack() as stack:
        for _ in range(5):  # run_is_live holds the lock for an instant
            with suppress(BlockingIOError):
                stack.enter_context(_held(out, "run.lock", fcntl.LOCK_EX | fcntl.LOCK_NB))
                break
            time.sleep(0.02)
        else:
            cause = "another run is already working in this folder."
            mend = "wait for it to end, or choose another folder with --out."
            raise refuse(str(out.resolve()), cause, mend)
        # Jobs that outlived a killed run must end before their files are judged.
        with _held(out, "jobs.lock", fcntl.LOCK_EX):
            pass
        yield


def working_job(out: Path) -> AbstractContextManager[None]:
    return _held(out, "jobs.lock", fcntl.LOCK_SH)


def one_at_a_time(out: Path) -> AbstractContextManager[None]:
    return _held(out, "moves.lock", fcntl.LOCK_EX)
