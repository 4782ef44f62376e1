"""The surveys behind a case's abundance, and the other sizes that they allow."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.distributions import Lognormal
from bycatch_risk.models.lognormal import log_sd, minimum_abundance
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.stock_fit.fits import Fit, linked_fit, surveys_of
from bycatch_risk.stages.surveys.results import COUNT_CV
from bycatch_risk.verdicts.thresholds import OLDEST_DATA


@dataclass(frozen=True)
class Size:
    best: float
    nmin: float
    draws: Floats


def survey_year(case: StoredCase[Any], abundance: Uncertain | None) -> int | None:
    """Of the latest survey behind the abundance."""
    if fit := linked_fit(case, abundance):
        return int(max(row["year"] for row in surveys_of(fit)))
    return abundance.survey_year if abundance else None


def other_sizes(
    case: StoredCase[Any], abundance: Uncertain | None, fit: Fit | None
) -> Iterator[tuple[Note, Size]]:
    if not fit or not (latest := _latest_absolute(surveys_of(fit))):
        return
    weights = log_sd([row["cv"] or COUNT_CV for row in latest]) ** -2.0
    best = float(np.exp(np.average(np.log([row["abundance"] for row in latest]), weights=weights)))
    scatters = {}
    if linked_fit(case, abundance):
        scatters["latest_survey"] = 1.0
    elif fit.flagged("poor_fit") and survey_year(case, abundance):
        scatters["scattered_surveys"] = fit["fit_scatter"]
    count = len(case.draws["abundance"])
    for code, scatter in scatters.items():
        cv = math.sqrt(math.expm1(min(scatter / weights.sum(), 10)))
        draws = Lognormal(best, cv).quantile((np.arange(count) + 0.5) / count)
        reason = Note(code, {"year": latest[0]["year"], "size": best, "cv": cv, "error_share": cv})
        yield reason, Size(best, float(minimum_abundance(best, cv)), draws)


def _latest_absolute(rows: list[Row]) -> list[Row]:
    """None where an index has followed the stock for long since."""
    counted = absolute(rows)
    year = max((row["year"] for row in counted), default=-math.inf)
    current = max(row["year"] for row in rows) - year <= OLDEST_DATA
    return [row for row in counted if current and row["year"] == year]
