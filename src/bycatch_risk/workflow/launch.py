"""`python -m snakemake`, without the second that Python then waits for its scheduler's timers."""

import runpy
import threading

if __name__ == "__main__":
    try:
        runpy.run_module("snakemake", run_name="__main__", alter_sys=True)
    finally:
        for thread in threading.enumerate():
            if isinstance(thread, threading.Timer):
                thread.cancel()
