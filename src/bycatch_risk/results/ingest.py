"""The first job: stores the tables as they were read, for every later job to use."""

import json
from pathlib import Path

from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.reader import read_table
from bycatch_risk.results.job import Files, Job, StaleInputError
from bycatch_risk.results.stored_tables import TABLES


def ingest_tables(job: Job) -> Files:
    stored = {}
    for key, options in job.settings.items():
        ref = TableRef.model_validate(options).mark(key.partition(":")[0])
        table = read_table(Path(job.places[key]), ref)
        if table.sha256 != job.tables[key]:
            raise StaleInputError(f"{table.name} changed during the run. Run the command again.")
        stored[key] = table.to_json()
    return {TABLES: json.dumps(stored, ensure_ascii=False).encode()}
