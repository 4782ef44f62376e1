"""The software and the kind of machine that results came from."""

import platform
from importlib import metadata
from typing import Any

import numpy as np

from bycatch_risk.inputs.tables.table import digest
from bycatch_risk.results.job import Files, checksum

_NUMERICAL = ("bycatch-risk", "numpy", "scipy")


def describe_environment(code: Files) -> dict[str, Any]:
    """Return the Python version, system and packages, and digests of the processor and code."""
    # The last digit of exp and pow depends on which vector instructions numpy uses.
    instructions = np.show_config(mode="dicts").get("SIMD Extensions", {})
    installed = {package.name.lower(): package.version for package in metadata.distributions()}
    return {
        "python": platform.python_version(),
        "system": " ".join([platform.system(), platform.machine(), *platform.libc_ver()]).strip(),
        "processor": digest(instructions)[:12],
        "code": digest({name: checksum(content) for name, content in sorted(code.items())}),
        "packages": dict(sorted(installed.items())),
    }


def differences(old: dict[str, Any], new: dict[str, Any]) -> list[str]:
    """Return a phrase for each difference between two environments that can change a number."""
    before, after = ({**side.get("packages", {}), **side} for side in (old, new))
    versions = [
        f"{name} {after.get(name)}, was {before.get(name)}"
        for name in ("python", "system", *_NUMERICAL)
        if before.get(name) != after.get(name)
    ]
    return versions + [
        f"other {name}" for name in ("processor", "code") if old.get(name) != new[name]
    ]
