"""Clocks, and the line that sets a measurement against its target."""

import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
RUN = [sys.executable, "-m", "bycatch_risk", "run", "--cores", "2"]
_METER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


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
    # A child's peak starts from that of its parent, so a small process stands between.
    printed = subprocess.check_output([sys.executable, "-c", _METER, *command], cwd=folder)
    seconds, peak = map(float, printed.split())
    return Cost(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e6)


def show(what: str, value: float, *, at_most: float = 0, at_least: float = 0) -> None:
    met = value <= at_most if at_most else value >= at_least
    target = f"at most {at_most:,g}" if at_most else f"at least {at_least:,g}"
    print(f"{what}: {value:,.2f} (target {target}: {'met' if met else 'MISSED'})", flush=True)
