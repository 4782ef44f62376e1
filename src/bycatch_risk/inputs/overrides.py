"""Applies a scenario's overrides to its section."""

from typing import Any

from bycatch_risk.inputs.uncertain import FORMS

Alternatives = tuple[tuple[set[str], set[str]], ...]


def overridden(
    section: dict[str, Any], override: dict[str, Any], alternatives: Alternatives
) -> dict[str, Any]:
    """Return a section with the overrides applied.

    Mappings are merged key by key. A distribution or a file is replaced whole, and null removes a
    key. Setting one side of a pair in `alternatives` removes the keys of the other side.
    """
    merged = dict(section)
    for one, other in alternatives:
        for given, dropped in ((one, other), (other, one)):
            if any(override.get(key) is not None for key in given):
                merged = {key: value for key, value in merged.items() if key not in dropped}
    for key, value in override.items():
        old = merged.get(key)
        if value is None:
            merged.pop(key, None)
        elif isinstance(old, dict) and isinstance(value, dict):
            merged[key] = _merged_mapping(old, value, alternatives)
        else:
            merged[key] = value
    return merged


def _merged_mapping(
    old: dict[str, Any], new: dict[str, Any], alternatives: Alternatives
) -> dict[str, Any]:
    amends_link = "from" in old and set(new) == {"scenario"}
    if {*FORMS, "file"} & set(new) or (set(FORMS) & set(old) and set(new) != {"year"}):
        kept = old if amends_link else {key: old[key] for key in ("year",) if key in old}
        return kept | new
    return overridden(old, new, alternatives)
