"""The first job: stores the tables as they were read, for every later job to use."""

import json
from pathlib import Path

from bycatch_risk.inputs.base import TableRef
from bycatch_risk.inputs.tables.table import Table
from bycatch_risk.results.job import Files, Job, StaleInputError

INPUTS = "inputs"
TABLES = "tables.json"


def ingest_tables(job: Job) -> Files:
    from bycatch_risk.inputs.tables.reader import read_table

    stored = {}
    for key, options in job.settings.items():
        ref = TableRef.model_validate(options).mark(key.partition(":")[0])
        table = read_table(Path(job.places[key]), ref)
        if table.sha256 != job.tables[key]:
            raise StaleInputError(f"{table.name} changed during the run. Run the command again.")
        stored[key] = table.to_json()
    return {TABLES: json.dumps(stored, ensure_ascii=False).encode()}


def stored_tables(results: Path) -> dict[str, Table]:
    stored = json.loads((results / INPUTS / TABLES).read_bytes())
    return {key: Table.from_json(values) for key, values in stored.items()}
