"""Writes a config anew, to name its tables where they have been copied to."""

from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from bycatch_risk.assessment.config import Presentation
from bycatch_risk.inputs.yaml_file import Written


class _Dumper(yaml.SafeDumper):
    pass


_Dumper.add_representer(
    Written, lambda dumper, number: dumper.represent_scalar("tag:yaml.org,2002:float", number.text)
)


def config_bytes(values: dict[str, Any]) -> bytes:
    """Return a config as YAML, keeping the order of its keys and its numbers as written."""
    return yaml.dump(values, Dumper=_Dumper, sort_keys=False, allow_unicode=True).encode()


def with_tables_moved(values: dict[str, Any], moved: Mapping[str, str]) -> dict[str, Any]:
    """Return a config with its files renamed as in `moved`, leaving presentation keys alone."""
    return {
        key: value if key in Presentation.model_fields else renamed(value, moved)
        for key, value in values.items()
    }


def renamed(value: Any, moved: Mapping[str, str]) -> Any:
    """Return nested values with each string that is a key of `moved` replaced. Keys are kept."""
    if isinstance(value, dict):
        return {key: renamed(item, moved) for key, item in value.items()}
    if isinstance(value, list):
        return [renamed(item, moved) for item in value]
    return moved.get(value, value) if isinstance(value, str) else value


def texts_in(value: Any) -> Iterator[str]:
    """Yield every string among nested values, but not the keys of mappings."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from texts_in(item)
