"""The alternatives that the surveys offer, whether their own section or a stock fit reads them."""

import math
from collections.abc import Iterator
from typing import Any

from bycatch_risk.inputs.problems import Note
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.results.doubts import Doubt
from bycatch_risk.results.view import CaseResults
from bycatch_risk.stages.surveys.results import SurveysResults
from bycatch_risk.stages.surveys.series import SurveySeries
from bycatch_risk.verdicts.alternatives import (
    ALL_INPUTS,
    Alternative,
    DataAge,
    Definition,
    DiscountedAbundance,
    OtherAbundance,
    RecentGrowth,
    SurveyDecline,
)
from bycatch_risk.verdicts.engine import Participant
from bycatch_risk.verdicts.judge import Questions
from bycatch_risk.verdicts.thresholds import (
    OLDEST_DATA,
    OLDEST_IF_ENDANGERED,
    OLDEST_SURVEY,
    SMALL_POPULATION,
)

OFFERED = {
    "unexplained_decline": Definition(
        ALL_INPUTS,
        "The surveys show a clear decline, which may be faster than deaths within a limit could "
        "cause, or than a projection allows.",
        "A stock fit",
    ),
    "growth_refuted": Definition(
        ("growth",),
        "At the mortality of the last ten years, the projection would grow faster than the 95% "
        "interval of the recent trend allows, at every depletion in its range. This needs three "
        "survey years.",
        "A stock fit, or a lower `r_max`",
    ),
    "zero_count": Definition(
        ALL_INPUTS,
        "A survey of zero was left out. It is the latest survey, or there is a clear decline if "
        "it is taken as half an animal.",
        "A new survey, or `missing: [0]` if there was no survey",
    ),
    "old_survey": Definition(
        ("abundance", "depletion"),
        "The smoothed abundance in the year of the assessment, once the latest survey is more than "
        "eight years old (five for an endangered stock). After twenty years, the survey supports "
        "no reassuring verdict.",
        "A new survey, or `limits.abundance_stable`",
    ),
    "smoothed_abundance": Definition(
        ("abundance",),
        "The smoothed abundance and Nmin, which pool all the surveys.",
        "A new or more precise survey",
    ),
    "latest_survey": Definition(
        ("abundance",),
        "The N and Nmin of the latest absolute survey, which the smoothed abundance may lag.",
        "A more precise survey",
    ),
}

# For the further doubts of each judge that calls `too_small`.
TOO_SMALL = {
    "small_population": Definition(
        (),
        f"The population has fewer than {SMALL_POPULATION} animals, and the model has no "
        "demographic stochasticity.",
        "A `pva` with `demographic_chance`",
    )
}

Origin = CaseResults[Any]


def too_small(abundance: float, reassuring: Questions) -> Iterator[Doubt]:
    """Yield a doubt if the population is too small to ignore demographic stochasticity."""
    if abundance < SMALL_POPULATION:
        reason = Note("small_population", {"size": abundance, "fewest": SMALL_POPULATION})
        yield Doubt("surveys", reason, reassuring, serious=True)


def decline_in(origin: Origin, series: SurveySeries) -> Iterator[SurveyDecline]:
    """Yield an alternative if the surveys show a clear decline."""
    if series.direction == "falling" and (trend := series.leading):
        reason = Note("unexplained_decline", {"rate": -math.expm1(trend.rate)})
        yield SurveyDecline(origin.key, "surveys", reason, trend.probability_under)


def zeros_in(origin: Origin, series: SurveySeries) -> Iterator[Alternative]:
    """Yield an alternative if an omitted survey of zero may hide a decline."""
    if year := series.year_of_telling_zero:
        yield Alternative(origin.key, "surveys", Note("zero_count", {"year": year}))


def abundances_in(origin: Origin, series: SurveySeries, last_year: int) -> Iterator[Alternative]:
    """Yield the age of the survey, and the discounted, smoothed and latest abundances.

    `last_year` is the year of the latest survey on which the origin's abundance rests.
    """
    key, year, counted = origin.key, origin.results.year, absolute(series.rows)
    age = year - last_year
    old = Note("old_survey", {"year": last_year, "age": age})
    yield DataAge(key, "surveys", old, "abundance", age, OLDEST_SURVEY if counted else OLDEST_DATA)
    if not counted:
        return
    # A recent count is a minimum in its own right, whatever an earlier estimate gave.
    is_count = counted[-1]["kind"] == "count"
    series = SurveySeries(series.rows, level="count") if is_count else series
    smoothed, latest = series.smoothed(series.years[-1]), series.latest
    assert smoothed and latest
    if OLDEST_IF_ENDANGERED < age <= OLDEST_SURVEY and (today := series.smoothed(year)):
        discount = today.nmin / smoothed.nmin
        yield DiscountedAbundance(key, "surveys", old, today.best, today.cv, is_count, discount)
    if len(series.rows) > 1:
        details = {"year": series.years[-1], "size": smoothed.best, "nmin": smoothed.nmin}
        reason = Note("smoothed_abundance", {**details})
        yield OtherAbundance(key, "surveys", reason, smoothed.best, smoothed.cv, is_count)
    if series.years[-1] - counted[-1]["year"] <= OLDEST_DATA:  # or an index has replaced it
        details = {"year": counted[-1]["year"], "size": latest.best, "error_share": latest.cv}
        reason = Note("latest_survey", {**details, "cv": latest.cv})
        yield OtherAbundance(key, "surveys", reason, latest.best, latest.cv, is_count)


def offer(case: SurveysResults, stock: str) -> Iterator[Alternative]:
    """Yield the alternatives from a stock's surveys: a decline, recent growth, zeros, abundance."""
    yield from decline_in(case, case.series(stock))
    if recent := case.series(stock).testable_recent:
        span = {"first_year": recent.first_year, "last_year": recent.last_year}
        reason = Note("growth_refuted", {"rate": math.expm1(recent.high), **span})
        years = range(recent.first_year, recent.last_year)
        yield RecentGrowth(case.key, "surveys", reason, recent.high, years)
    yield from zeros_in(case, case.series(stock))
    if counted := absolute(case.surveys_of(stock)):
        yield from abundances_in(case, case.series(stock), counted[-1]["year"])


PARTICIPANT = Participant(SurveysResults, offer, OFFERED)
