"""`make bench` runs every part, and `make bench ONLY="stock_fit hot_loops"` some."""

import os
import platform
import sys
from importlib import import_module

PARTS = (
    "stock_fit",
    "calibration",
    "observer_coverage",
    "hauls",
    "count_model",
    "verdicts",
    "outlook",
    "hot_loops",
    "scaling",
    "many_stocks",
    "whole_run",
    "against_release",
)

# One core for what is timed in this process, as in a real job.
os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
if unknown := set(sys.argv[1:]) - set(PARTS):
    sys.exit(f"There is no part {', '.join(unknown)}. Choose from: {', '.join(PARTS)}.")
print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for part in sys.argv[1:] or PARTS:
    print(f"\n== {part}", flush=True)
    import_module(f"benchmarks.{part}").main()
