"""Can this dolphin population sustain the deaths that fishing causes?

The names in `__all__` are the whole public Python interface. Everything else may change.
"""

from importlib import import_module

from bycatch_risk.version import __version__

# Under `python -m`, a typing.py in the current folder would be imported in place of Python's.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from bycatch_risk.api import InputError, Results, RunError, check, run

__all__ = ["InputError", "Results", "RunError", "__version__", "check", "run"]


def __getattr__(name: str) -> "Any":
    # Late, because every job imports this package and needs little of it.
    if name in __all__:
        return getattr(import_module("bycatch_risk.api"), name)
    raise AttributeError(f"module 'bycatch_risk' has no attribute '{name}'")
