"""Keeps two runs out of one folder.

The system drops these locks when their process ends, however it ends, so none is ever left over.
"""

import uuid
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from bycatch_risk.inputs.problems import refuse

STATE = ".bycatch-risk"  # locks, orders and logs; safe to delete between runs
_WORKERS = "workers"
_FOREVER = -1


@contextmanager
def _held(out: Path, name: str, patience: float = _FOREVER) -> Iterator[None]:
    """Hold a lock, or raise Timeout if another process keeps it for `patience` seconds."""
    path = (out / STATE / f"{name}.lock").absolute()
    lock = FileLock(path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire(patience, poll_interval=0.02)
    except Timeout:
        raise
    except OSError as error:
        cause = f"the output folder cannot be written to ({error.strerror})."
        raise refuse(str(out), cause, "free some space, or choose another with --out.") from None
    try:
        yield
    finally:
        lock.release()


def is_held(out: Path, name: str) -> bool:
    """Return whether the lock of this name is held in the output folder, without waiting."""
    try:
        with _held(out, name, patience=0):
            return False
    except Timeout:
        return True


def run_is_live(out: Path) -> bool:
    """Return whether a run is working in the output folder."""
    return is_held(out, "run")


@contextmanager
def sole_run(out: Path) -> Iterator[None]:
    """Lock the output folder for one run, and wait for any jobs left by a killed run.

    Raise InputError if another run holds the folder.
    """
    with ExitStack() as stack:
        try:
            stack.enter_context(_held(out, "run", patience=0.2))  # run_is_live takes an instant
        except Timeout:
            cause = "another run is already working in this folder."
            fix = "wait for it to end, or choose another folder with --out."
            raise refuse(str(out.resolve()), cause, fix) from None
        # Jobs that outlived a killed run must end before their files are judged.
        for path in (out / STATE / _WORKERS).glob("*.lock"):
            wait_for(out, f"{_WORKERS}/{path.stem}")
            with suppress(OSError):
                path.unlink()
        yield


@contextmanager
def working(out: Path) -> Iterator[str]:
    """Hold a lock while this process works in the folder, and yield its name for `wait_for`."""
    name = f"{_WORKERS}/{uuid.uuid4().hex}"
    with _held(out, name):
        yield name


def wait_for(out: Path, worker: str) -> None:
    """Block until a worker releases its lock."""
    with _held(out, worker):
        pass


def one_at_a_time(out: Path) -> AbstractContextManager[None]:
    """Return the lock that lets only one job at a time move superseded files."""
    return _held(out, "moves")
