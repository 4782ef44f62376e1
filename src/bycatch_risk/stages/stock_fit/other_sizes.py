"""The surveys behind a case's abundance, and the other sizes that they allow."""

from dataclasses import dataclass
from typing import Any

from bycatch_risk.inputs.uncertain import Uncertain
from bycatch_risk.models.arrays import Floats
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.stock_fit.fits import linked_fit, surveys_of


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
