"""Which keys differ between two sets of settings."""

from collections.abc import Iterator
from typing import Any

# Keys that the stored form adds to what users write as a bare value.
_IMPLIED = ("fixed", "file", "en")


def changed_settings(old: Any, new: Any, path: str = "") -> Iterator[tuple[str, Any, Any]]:
    """Yield each dotted key that differs, with its old and new values. An absent value is None."""
    if isinstance(old, dict) and isinstance(new, dict):
        if path.endswith("stages") and set(old) == set(new) and list(old) != list(new):
            yield path, list(old), list(new)
        for key in old | new:
            inner = path if key in _IMPLIED else f"{path}.{key}".removeprefix(".")
            yield from changed_settings(old.get(key), new.get(key), inner)
    elif old != new:
        yield path, old, new
