"""The first job: stores the tables as they were read, for every later job to use."""

import json
from pathlib import Path

from bycatch_risk.inputs.table_ref import TableRef
from bycatch_risk.inputs.tables.reader import read_table
from bycatch_risk.results.job import Files, Job, StaleInputError
from bycatch_risk.results.previous import PREVIOUS, digest_of, read_previous
from bycatch_risk.results.stored_tables import TABLES


def ingest_tables(job: Job) -> Files:
    """Read every input table, and return tables.json with the files of any previous assessment.

    Raise StaleInputError if an input has changed since the run was planned.
    """
    stored = {}
    for key, options in job.settings.items():
        ref = TableRef.model_validate(options).mark(key.partition(":")[0])
        table = read_table(Path(job.places[key]), ref)
        if table.sha256 != job.tables[key]:
            raise StaleInputError(f"{table.name} changed during the run. Run the command again.")
        stored[key] = table.to_json()
    return {TABLES: json.dumps(stored, ensure_ascii=False).encode(), **_previous(job)}


def _previous(job: Job) -> Files:
    if PREVIOUS not in job.tables:
        return {}
    files = read_previous(Path(job.places[PREVIOUS]), PREVIOUS)
    if digest_of(files) != job.tables[PREVIOUS]:
        raise StaleInputError("The previous results changed during the run. Run the command again.")
    return {f"{PREVIOUS}/{name}": content for name, content in files.items()}
