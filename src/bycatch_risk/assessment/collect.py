"""Gathers every case into estimates.csv, and adds what spans cases."""

from pathlib import Path

from bycatch_risk.assessment.smoothing import smoothed_estimates
from bycatch_risk.assessment.verdicts import verdict_files
from bycatch_risk.inputs.tables.table import MADE_UP
from bycatch_risk.results import comparison
from bycatch_risk.results.estimates import ESTIMATES, estimates_bytes
from bycatch_risk.results.job import RESULTS_FORMAT, Files, Job, json_bytes
from bycatch_risk.results.manifest import MANIFEST
from bycatch_risk.results.store import UnfinishedResults
from bycatch_risk.results.stored_tables import stored_tables
from bycatch_risk.stages.stock_fit.results import StockFitResults, aic_differences


def collect_estimates(job: Job) -> Files:
    """Return the files that span all cases: estimates, verdicts, comparison and manifest."""
    folder, tables = Path(job.folder), stored_tables(Path(job.folder))
    years = [row["year"] for table in tables.values() for row in table.rows if "year" in row]
    manifest = {
        "format": RESULTS_FORMAT,
        "seed": job.seed,
        "year": job.settings["year"] or max(years, default=None),
        "versions": {name: version for name, version in job.code.items() if name != "source"},
        "tables": {
            key: {"file": table.name, "sha256": table.sha256} for key, table in tables.items()
        },
        "cases": job.settings["cases"],
    }
    results = UnfinishedResults(folder, manifest)
    published = tables[key].rows if (key := job.settings["published"]) else []
    rows = [
        *results.estimates,
        *smoothed_estimates(results),
        *aic_differences(StockFitResults.all_in(results)),
        *comparison.rebuilt_estimates(published),
    ]
    made_up = {table.kind for table in tables.values() if table.status in MADE_UP}
    compared = comparison.compare(published, rows, made_up)
    return {
        **verdict_files(results),
        ESTIMATES: estimates_bytes(rows),
        comparison.COMPARISON: comparison.comparison_bytes(compared),
        MANIFEST: json_bytes(manifest),
    }
