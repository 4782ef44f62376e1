"""The tables as they were read, which is how every job after the first sees them."""

import json
from pathlib import Path

from bycatch_risk.inputs.tables.table import Table

INPUTS = "inputs"
TABLES = "tables.json"


def stored_tables(results: Path) -> dict[str, Table]:
    stored = json.loads((results / INPUTS / TABLES).read_bytes())
    return {key: Table.from_json(values) for key, values in stored.items()}
