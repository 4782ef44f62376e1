"""For each limit, the survey and the observer coverage that would show deaths to be within it."""

import math

import numpy as np

from bycatch_risk.inputs.tables.kinds.survey_arithmetic import product_cv
from bycatch_risk.inputs.tables.kinds.surveys import absolute
from bycatch_risk.inputs.tables.table import Row
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.limits import limit_in_draws
from bycatch_risk.models.lognormal import log_sd, minimum_abundance
from bycatch_risk.models.monte_carlo import Estimate
from bycatch_risk.models.rules import Rule
from bycatch_risk.models.settling import coverage_to_settle
from bycatch_risk.models.us_law import AVERAGED_YEARS
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.stages.limits.results import LimitsResults, deaths_against
from bycatch_risk.stages.monitoring.observers import Fishery
from bycatch_risk.stages.monitoring.surveys import usual_cv
from bycatch_risk.stages.surveys.results import SurveySeries
from bycatch_risk.verdicts.thresholds import TOLERATED_RISK

_USUAL_CV = 0.3  # where the stock's own surveys give none, or no precision would be enough
_FINER_CVS = (0.6, 0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.1)
_HIGHEST_FACTOR = 1000.0
_LIMITS_TRIED = (np.arange(200) + 0.5) / 200


def record_what_settles(
    limits: LimitsResults,
    fishery: Fishery | None,
    surveys: list[Row],
    rng: np.random.Generator,
    out: CaseWriter,
) -> None:
    """Record the new data that would show deaths to be within each positive limit.

    These are the lowest abundance that a new survey must find, with that survey's CV, and the
    observer coverage needed if there is an observed fishery.
    """
    counted = absolute(surveys)
    last_size = counted[-1]["abundance"] if counted else limits.abundance.value
    last_cv = round(usual_cv(counted[-1:]) or _USUAL_CV, 2)
    out.add("last_size", last_size if counted else limits.abundance)
    shared = SurveySeries(surveys).multiplier_cv  # which a new survey does not reduce
    draws = limits.draws
    errors = rng.standard_normal(len(draws["bycatch"]))
    for rule, limit in limits.limits.items():
        if limit.value <= 0:
            continue
        bearable = _bearable(rule, limit.value, limits)
        deaths = deaths_against(rule, draws["bycatch"], draws.get("fishery"))
        basis = limits.nmin.value if rule.uses_nmin else draws["abundance"]
        needed = deaths * basis / np.maximum(bearable, 1e-9)  # of Nmin, or of the true N
        cvs = [last_cv, *(cv for cv in _FINER_CVS if cv < last_cv)]
        sizes = {cv: _size_to_find(rule, needed, product_cv(cv, shared), errors) for cv in cvs}
        cv = next((cv for cv in cvs if sizes[cv].value <= last_size), min(last_cv, _USUAL_CV))
        if np.mean(bearable <= 0) < TOLERATED_RISK:
            out.add(f"{rule}_survey_cv_to_settle", cv)
            out.add(f"{rule}_size_to_settle", _with_earlier_surveys(sizes[cv], cv, surveys))
        if fishery:
            _record_coverage(rule, fishery, bearable, out)


def _bearable(rule: Rule, limit: float, limits: LimitsResults) -> Floats:
    """Return the limit in each draw, as the verdict on that limit calculates it."""
    draws = limits.draws
    if rule.uses_nmin:
        return np.full_like(draws["abundance"], limit)
    return limit_in_draws(rule, limits.local_share * draws["abundance"], draws.get("r_max", 0.0))


def _size_to_find(rule: Rule, needed: Floats, cv: float, errors: Floats) -> Estimate:
    """Return the lowest estimate from a survey with this CV that puts deaths within the limit."""
    spread = float(log_sd(cv))
    truth = np.exp(spread * errors - spread**2 / 2)
    counted = minimum_abundance(1.0, cv) if rule.uses_nmin else truth
    return monte_carlo.quantile(needed / counted, 1 - TOLERATED_RISK)


def _with_earlier_surveys(size: Estimate, cv: float, surveys: list[Row]) -> Estimate:
    """Raise the estimate until the smoothed Nmin, which the verdict also faces, is as high."""
    if not absolute(surveys) or size.value < 1:
        return size
    needed = float(
        minimum_abundance(size.value, product_cv(cv, SurveySeries(surveys).multiplier_cv))
    )
    year = surveys[-1]["year"] + 1  # the sooner it is, the more the earlier surveys count

    def is_enough(factor: float) -> bool:
        new = {"year": year, "abundance": factor * size.value, "cv": cv}
        series = SurveySeries([*surveys, new | {"kind": "absolute", "series": ""}])
        smoothed = series.smoothed(year)
        return smoothed is not None and smoothed.nmin >= needed

    if is_enough(1):
        return size
    low, high = 1.0, _HIGHEST_FACTOR
    if not is_enough(high):
        return Estimate(math.nan)
    while high / low > 1.005:
        middle = math.sqrt(low * high)
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return Estimate(high * size.value, high * math.hypot(size.error, 0.005 * size.value))


def _record_coverage(rule: Rule, fishery: Fishery, bearable: Floats, out: CaseWriter) -> None:
    def coverage(limits: Floats) -> float:
        left = np.asarray(fishery.observable_share(np.quantile(limits, _LIMITS_TRIED)))
        return coverage_to_settle(
            fishery.deaths, fishery.dispersion, AVERAGED_YEARS, left, TOLERATED_RISK
        )

    whole = coverage(bearable)
    # Where the limit is itself simulated, two halves of its draws show the error.
    error = abs(coverage(bearable[::2]) - coverage(bearable[1::2])) / 2
    if math.isfinite(whole):
        out.add(f"{rule}_coverage_to_settle", Estimate(whole, math.hypot(error, 0.02 * whole)))
