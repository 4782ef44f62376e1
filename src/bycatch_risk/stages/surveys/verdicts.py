"""The alternatives that the surveys offer."""

import math
from collections.abc import Iterator
from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.surveys.results import SurveysResults
from bycatch_risk.verdicts.alternatives import (
    ALL_INPUTS,
    Alternative,
    DataAge,
    Definition,
    SurveyTrend,
)
from bycatch_risk.verdicts.engine import Participant

OFFERED = {
    "unexplained_decline": Definition(
        ALL_INPUTS,
        "The surveys fall faster than the deaths could explain, with a probability over 95%.",
        "A stock fit",
    ),
    "old_survey": Definition(
        ("abundance", "depletion"),
        "The latest survey is more than eight years older than `year`.",
        "A new survey, or `limits.abundance_stable`",
    ),
}


def survey_age(origin: CaseResults[Any], last_year: int) -> DataAge:
    year = origin.results.year
    return DataAge.since(origin.key, "surveys", "old_survey", "abundance", last_year, year)


def offer(case: SurveysResults, stock: str) -> Iterator[Alternative]:
    if trend := case.trend(stock):
        reason = Note("unexplained_decline", {"rate": -math.expm1(trend.slope)})
        yield SurveyTrend(case.key, "surveys", reason, trend.slope, trend.slope_se)
    if counted := absolute(case.surveys_of(stock)):
        yield survey_age(case, counted[-1]["year"])


PARTICIPANT = Participant(SurveysResults, offer, OFFERED)
