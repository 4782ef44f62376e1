"""Whether the surveys fall faster than known deaths could make them."""

import math
from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.models.trend import chance_under
from bycatch_risk.results.store import StoredCase
from bycatch_risk.stages.surveys.settings import Surveys
from bycatch_risk.verdicts.thresholds import CLEAR


def unexplained_decline(case: StoredCase[Any], explained: float) -> Note | None:
    """`explained` is the yearly share that would be lost with no growth at all."""
    if not (surveys := case.results.case("surveys", Surveys, "")):
        return None
    stocks = surveys.table(surveys.settings.table).stocks
    stock = stocks[0] if len(stocks) == 1 else case.key.subject
    slope, se = (surveys.estimate(name, stock).value for name in ("trend", "trend_se"))
    if chance_under(slope, se, -explained) > CLEAR:  # never so where there is no trend
        return Note("unexplained_decline", {"rate": -math.expm1(slope)})
    return None
