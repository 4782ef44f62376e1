"""The tables as they were read, which is how every job after the first sees them."""

import json
from functools import lru_cache
from pathlib import Path

from bycatch_risk.inputs.tables.table import Table

INPUTS = "inputs"
TABLES = "tables.json"


def stored_tables(results: Path) -> dict[str, Table]:
    """Return the input tables stored in a results folder, by key."""
    return dict(_parsed((results / INPUTS / TABLES).read_bytes()))


@lru_cache(maxsize=1)  # the cases of a batch read the same file
def _parsed(content: bytes) -> dict[str, Table]:
    return {key: Table.from_json(values) for key, values in json.loads(content).items()}
