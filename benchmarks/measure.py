"""Clocks, and the line that sets a measurement against its target."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
RUN = [sys.executable, "-m", "bycatch_risk", "run", "--cores", "2"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest single process


def seconds_of(work: Callable[[], object], repeats: int = 3) -> float:
    """The fastest of several tries."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def cost_of(command: list[str], folder: str | Path) -> Cost:
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    child = subprocess.Popen(command, cwd=folder, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise subprocess.CalledProcessError(child.returncode, command)
    bytes_each = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - start, usage.ru_maxrss * bytes_each / 1e6)


def show(what: str, value: float, *, at_most: float = 0, at_least: float = 0) -> None:
    met = value <= at_most if at_most else value >= at_least
    target = f"at most {at_most:,g}" if at_most else f"at least {at_least:,g}"
    print(f"{what}: {value:,.2f} (target {target}: {'met' if met else 'MISSED'})", flush=True)
