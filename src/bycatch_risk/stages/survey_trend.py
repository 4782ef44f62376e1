"""The trend of a table of surveys, for the stages that record it and the sentence that tells it."""

import numpy as np

from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.trend import Trend, fit_trend
from bycatch_risk.results.case_files import CaseWriter

COUNT_CV = 0.01  # for a count with none, whose error must come from the scatter


def trend_of(rows: list[Row]) -> Trend | None:
    """Absolute surveys share one level, and each relative series has its own."""
    if not rows or (len(rows) < 3 and not all(row["cv"] for row in rows)):
        return None
    names = [row["series"] + "." if row["kind"] == "relative" else "" for row in rows]
    years, values, cvs = (
        np.array([row[key] for row in rows], float) for key in ("year", "abundance", "cv")
    )
    return fit_trend(
        years,
        np.log(values),
        log_sd(np.where(cvs > 0, cvs, COUNT_CV)),
        np.unique(names, return_inverse=True)[1],
    )


def record_trend(rows: list[Row], stock: str, out: CaseWriter) -> None:
    if trend := trend_of(rows):
        out.add("trend", trend.slope, stock)
        out.add("trend_se", trend.se, stock)
        out.add("p_declining", trend.chance_under(), stock)
