"""Tunes garbage collection in our own processes. Never use it in a program that imports us."""

import atexit
import gc


def collect_seldom() -> None:
    """Make garbage collection rare, and skip it when the process exits.

    By default it takes a fifth of a short process's time, much of that at the exit.
    """
    gc.set_threshold(400_000)  # more objects than the libraries create as they are imported
    atexit.register(gc.freeze)
