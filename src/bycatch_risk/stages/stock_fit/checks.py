"""What a fit records for verdicts to be challenged with."""

import math
from dataclasses import replace

import numpy as np

from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.distributions import Uniform
from bycatch_risk.models.lognormal import log_sd
from bycatch_risk.models.stock_fit.model import StockModel
from bycatch_risk.models.stock_fit.posterior import NoSurvivorsError, Posterior, sample_posterior
from bycatch_risk.models.trend import fit_trend
from bycatch_risk.results.case_files import CaseWriter
from bycatch_risk.stages.stock_fit.results import ANY_START, LOWER_TAIL
from bycatch_risk.stages.surveys.results import COUNT_CV
from bycatch_risk.verdicts.thresholds import CLEAR

_NEAR_ZERO = 0.1  # of the mean deaths


def record_residual_trend(
    model: StockModel, posterior: Posterior, path: Floats, out: CaseWriter
) -> None:
    """`path` is the median N of each year."""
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


def record_slow_growth(model: StockModel, posterior: Posterior, out: CaseWriter) -> None:
    """How much of the posterior lies in the lower tail of the prior on the rate passed on."""
    prior, name = (model.r_after, "r_after") if model.r_after else (model.r, "r")
    if not prior.is_fixed:
        rate = prior.at(LOWER_TAIL)
        share = float(np.sum(posterior.weights[posterior.draws[name] < rate]))
        out.facts["slow_growth"] = {"rate": rate, "share": share}


def record_start(model: StockModel, rng: np.random.Generator, out: CaseWriter) -> None:
    """Where nothing shows that the stock began unfished, a healthy one is fitted from any start."""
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
