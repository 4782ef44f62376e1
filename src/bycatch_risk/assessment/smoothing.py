"""The smoothed abundance of each stock, whose year depends on the stock's legal status."""

from collections.abc import Iterator

from bycatch_risk.results.estimates import EstimateRow
from bycatch_risk.results.store import Results
from bycatch_risk.stages.limits.claims import years_a_survey_holds
from bycatch_risk.stages.limits.results import LimitsResults
from bycatch_risk.stages.surveys.results import SurveysResults
from bycatch_risk.verdicts.thresholds import OLDEST_DATA


def years_until_discount(results: Results, stock: str) -> float:
    """Return the age in years above which the limits discount this stock's survey."""
    bases = LimitsResults.bases_for(results, stock)
    return min((years_a_survey_holds(base.settings) for base in bases), default=OLDEST_DATA)


def smoothed_estimates(results: Results) -> Iterator[EstimateRow]:
    """Yield each stock's smoothed abundance and Nmin, and the year that they refer to.

    That is the year of the last survey or, once that survey is old, the year of the assessment.
    """
    for case in SurveysResults.all_in(results):
        for stock in case.stocks:
            if not (series := case.series(stock)).rows:
                continue
            year = series.years[-1]
            if results.year - year > years_until_discount(results, stock):
                year = results.year
            if smoothed := series.smoothed(year):
                values = {"abundance": smoothed.best, "nmin": smoothed.nmin, "year": year}
                for name, value in values.items():
                    key = case.stage, stock, case.key.scenario, f"smoothed_{name}"
                    yield EstimateRow(*key, value, 0)
