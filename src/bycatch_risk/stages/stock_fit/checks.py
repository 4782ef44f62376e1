"""The checks of a fit, whose results the verdict engine uses to challenge verdicts."""

import math
from dataclasses import replace

import numpy as np

from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.distributions import LogUniform, Uniform
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.stock_fit.model import StockModel
from bycatch_risk.models.stock_fit.posterior import NoSurvivorsError, Posterior, sample_posterior
from bycatch_risk.models.trend import fit_trend
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.stages.stock_fit.results import ANY_START, LOWER_TAIL
from bycatch_risk.stages.surveys.results import COUNT_CV, SurveySeries
from bycatch_risk.verdicts.thresholds import CLEAR

_NEAR_ZERO = 0.1  # of the mean deaths
_OUTER_PART = 0.1  # of a flat prior
_PILED_UP = 0.5  # of the posterior, within that part
# The 5th percentile of the distance to a bound over its median. That is 0.09 for a normal
# distribution that is cut at its peak, and 0.22 for one that is cut two SDs away.
_TOUCHING = 0.15


def record_residual_trend(
    model: StockModel, posterior: Posterior, path: Floats, out: CaseWriter
) -> None:
    """Record the trend in the survey residuals, and flag surveys that fall faster than the fit.

    `path` holds the posterior median abundance of each year.
    """
    surveys, extra = model.surveys, 0.0
    if model.extra_survey_cv:
        extra = monte_carlo.weighted_mean(
            posterior.draws["extra_survey_cv"], posterior.weights
        ).value
    spreads = log_sd(np.hypot(surveys.cv, extra))
    misses = np.log(surveys.value / path[surveys.year]) + spreads**2 / 2 * model.mean_unbiased
    has_errors = bool(np.any(surveys.cv != COUNT_CV))
    if trend := fit_trend(surveys.year.astype(float), misses, spreads, surveys.series, has_errors):
        out.facts["residual_trend"] = {"slope": trend.slope, "se": trend.se}
        if trend.chance_under() > CLEAR:
            out.flag("falling_surveys", rate=-math.expm1(trend.slope))


def record_recent_growth(
    series: SurveySeries, path: Floats, first_year: int, out: CaseWriter
) -> None:
    """Flag a fit whose recent growth is above the 95% interval of the surveys' recent trend."""
    if not (recent := series.testable_recent):
        return
    start, end = (path[year - first_year] for year in (recent.first_year, recent.last_year))
    growth = math.log(end / start) / (recent.last_year - recent.first_year)
    if growth > recent.high:
        out.flag(
            "recent_trend_missed",
            first_year=recent.first_year,
            last_year=recent.last_year,
            fitted_rate=math.expm1(growth),
            rate=math.expm1(recent.rate),
        )


def record_prior_bound(model: StockModel, posterior: Posterior, out: CaseWriter) -> None:
    """Flag the parameter whose posterior piles up most at a bound that the user could move."""
    piles = []
    for name, prior in (model.priors | {"K": model.capacity}).items():
        if not isinstance(prior, Uniform | LogUniform):
            continue
        draws = posterior.draws[name]
        outer_parts = {
            prior.low: draws < prior.at(_OUTER_PART),
            prior.high: draws > prior.at(1 - _OUTER_PART),
        }
        for bound, is_near in outer_parts.items():
            # No rate is under zero, and no stock starts above K.
            is_natural = bound < 1e-9 * prior.high or (name == "start_depletion" and bound == 1)
            closest, median = monte_carlo.weighted_quantiles(
                abs(draws - bound), posterior.weights, [0.05, 0.5]
            )
            if not is_natural and closest < _TOUCHING * median:
                piles.append((float(posterior.weights[is_near].sum()), name, bound))
    if piles and max(piles)[0] > _PILED_UP:
        _, name, bound = max(piles)
        out.flag("prior_bound", parameter=name, bound=bound)


def record_slow_growth(model: StockModel, posterior: Posterior, out: CaseWriter) -> None:
    """Record the posterior probability of the lower tail of the prior on the latest growth rate."""
    prior, name = (model.r_after, "r_after") if model.r_after else (model.r, "r")
    if not prior.is_fixed:
        rate = prior.at(LOWER_TAIL)
        share = float(np.sum(posterior.weights[posterior.draws[name] < rate]))
        out.facts["slow_growth"] = {"rate": rate, "share": share}


def record_start(model: StockModel, rng: np.random.Generator, out: CaseWriter) -> None:
    """Record whether the initial depletion is known.

    If it is not, and the stock is judged to be above MNPL, refit it with the initial depletion
    uniform over ANY_START, and record the probability that it is under MNPL.
    """
    known = model.start_depletion or model.mortality[0] <= _NEAR_ZERO * model.mortality.mean()
    out.facts["start_known"] = bool(known)
    if known or out.verdicts["mnpl"] != "over":
        return
    try:
        other = sample_posterior(rng, replace(model, start_depletion=Uniform(*ANY_START)), 2000)
    except NoSurvivorsError:
        return
    depletion = other.draws["N"] / other.draws["K"] / other.draws["K_factor"]
    under = monte_carlo.weighted_probability(depletion < model.mnpl, other.weights)
    out.add("p_under_mnpl_any_start", under)
