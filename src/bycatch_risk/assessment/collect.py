"""Gathers every case into estimates.csv, and adds what spans cases."""

from pathlib import Path

from bycatch_risk.inputs.stage_settings import CaseKey
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.results import comparison
from bycatch_risk.results.case_files import CaseFiles
from bycatch_risk.results.estimates import ESTIMATES, csv_bytes, estimates_bytes
from bycatch_risk.results.job import RESULTS_FORMAT, Files, Job, json_bytes
from bycatch_risk.results.manifest import MANIFEST, VERDICTS, CaseRecord
from bycatch_risk.results.stored_tables import stored_tables
from bycatch_risk.stages.stock_fit.aic import aic_differences


def collect_estimates(job: Job) -> Files:
    folder, tables = Path(job.folder), stored_tables(Path(job.folder))
    records = map(CaseRecord.from_json, job.settings["cases"])
    cases = [CaseFiles(folder / record.folder, record.key) for record in records]
    rows = [row for case in cases for row in case.rows]
    rows += aic_differences(cases)
    published = tables[key].rows if (key := job.settings["published"]) else []
    rows += comparison.rebuilt_estimates(published)
    made_up = {table.kind for table in tables.values() if table.status in MADE_UP}
    manifest = {
        "format": RESULTS_FORMAT,
        "seed": job.seed,
        "versions": {name: version for name, version in job.code.items() if name != "source"},
        "tables": {
            key: {"file": table.name, "sha256": table.sha256} for key, table in tables.items()
        },
        "cases": job.settings["cases"],
    }
    verdicts = [(*case.key, *verdict) for case in cases for verdict in case.verdicts.items()]
    return {
        VERDICTS: csv_bytes([*CaseKey._fields, "question", "verdict"], verdicts),
        ESTIMATES: estimates_bytes(rows),
        comparison.COMPARISON: comparison.comparison_bytes(
            comparison.compare(published, rows, made_up)
        ),
        MANIFEST: json_bytes(manifest),
    }
