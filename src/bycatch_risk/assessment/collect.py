"""Gathers every case into estimates.csv, and adds what spans cases."""

from collections.abc import Iterator
from pathlib import Path

from bycatch_risk.inputs.stage_settings import BASE, CaseKey
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.results import comparison
from bycatch_risk.results.case_files import CaseFiles
from bycatch_risk.results.estimates import ESTIMATES, EstimateRow, csv_bytes, estimates_bytes
from bycatch_risk.results.job import RESULTS_FORMAT, Files, Job, json_bytes
from bycatch_risk.results.stored_tables import stored_tables

MANIFEST = "manifest.json"
VERDICTS = "verdicts.csv"


def collect_estimates(job: Job) -> Files:
    folder, tables = Path(job.folder), stored_tables(Path(job.folder))
    cases = [
        CaseFiles(folder / case["folder"], CaseKey(*case["key"])) for case in job.settings["cases"]
    ]
    rows = [row for case in cases for row in case.rows]
    rows += _aic_differences([case for case in cases if "ml_aic" in case])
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


def _aic_differences(fits: list[CaseFiles]) -> Iterator[EstimateRow]:
    """From each stock's base scenario, for the fits that share its likelihood."""
    bases = {fit.key.subject: fit for fit in fits if fit.key.scenario == BASE}
    for fit in fits:
        base = bases.get(fit.key.subject)
        if base and base.facts["likelihood"] == fit.facts["likelihood"]:
            yield EstimateRow(*fit.key, "delta_aic", fit["ml_aic"] - base["ml_aic"], 0)
