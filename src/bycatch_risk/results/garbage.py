"""For processes of our own, never for a program that imports us."""

import atexit
import gc


def collect_seldom() -> None:
    """By default, looking for garbage takes a fifth of a short process, much of it at the exit."""
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
