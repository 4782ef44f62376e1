"""The power of a stock's schedule of surveys, and what would raise it."""

import math
from dataclasses import replace

import numpy as np

from bycatch_risk.inputs.tables.kinds.surveys import series_of
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.survey_power import Schedule, cv_for_power, interval_for_power, power
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.stages.monitoring.results import INTERVALS
from bycatch_risk.stages.monitoring.settings import SurveyPlan
from bycatch_risk.stages.surveys.results import SurveySeries

_LATEST = 5  # surveys that stand for today's schedule
_MUCH_SCATTER = 2.0  # times the variance that the CVs allow


def present_series(rows: list[Row], years: int) -> list[Row]:
    """Return the series with the most surveys in the last `years` years of the table.

    All absolute surveys count as one series.
    """
    series: dict[str | None, list[Row]] = {}
    for row in rows:
        series.setdefault(series_of(row), []).append(row)
    since = max((row["year"] for row in rows), default=0) - years
    return max(series.values(), key=lambda rows: sum(r["year"] >= since for r in rows), default=[])


def usual_cv(rows: list[Row]) -> float | None:
    """Return the median CV of the last five surveys, or None if none of them has a CV."""
    cvs = [row["cv"] for row in rows[-_LATEST:] if row["cv"]]
    return float(np.median(cvs)) if cvs else None


def plan_surveys(plan: SurveyPlan, rows: list[Row], out: CaseWriter) -> None:
    """Record the power to detect the planned decline, at the present and other intervals.

    Also record the CV, and the interval, that would reach the target power.
    """
    rows = present_series(rows, plan.years)
    gaps = np.diff(sorted({row["year"] for row in rows})[-_LATEST:])
    cv = plan.cv or usual_cv(rows)
    interval = plan.interval or (float(np.median(gaps)) if len(gaps) else None)
    schedule = Schedule(cv or math.nan, interval or 1, plan.years, plan.decline, plan.significance)
    for years in (years for years in INTERVALS if 2 * years <= plan.years):
        other = replace(schedule, interval=years)
        out.add(f"cv_for_power_every_{years}", cv_for_power(other, plan.power))
        out.add(f"power_every_{years}", power(other) if cv else math.nan)
    if cv:
        out.add("survey_cv", cv)
        out.add("interval_for_power", interval_for_power(schedule, plan.power))
    if interval:
        out.add("survey_interval", interval)
        out.add("cv_for_power", cv_for_power(schedule, plan.power))
    if cv and interval:
        out.add("power", power(schedule))
        trend = None if plan.cv else SurveySeries(rows).line
        if trend and trend.scatter > _MUCH_SCATTER:
            wider = math.sqrt(math.expm1(min(trend.scatter * float(log_sd(cv)) ** 2, 10)))
            out.add("power_with_scatter", power(replace(schedule, cv=wider)))
