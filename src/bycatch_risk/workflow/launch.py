"""`python -m snakemake`, without the second that Python then waits for its scheduler's timers."""

import runpy
import threading

from bycatch_risk.results.garbage import collect_seldom

if __name__ == "__main__":
    collect_seldom()
    try:
        runpy.run_module("snakemake", run_name="__main__", alter_sys=True)
    finally:
        for thread in threading.enumerate():
            if isinstance(thread, threading.Timer):
                thread.cancel()
