"""Fits one stock in one scenario, and records its posterior."""

import numpy as np

from bycatch_risk.inputs.tables.table import digest
from bycatch_risk.models import monte_carlo
from bycatch_risk.models.arrays import Floats
from bycatch_risk.models.lognormal import NMIN_LEVEL
from bycatch_risk.models.stock_fit.diagnostics import pareto_shape
from bycatch_risk.models.stock_fit.model import OPTIONAL, StockModel
from bycatch_risk.models.stock_fit.posterior import (
    FEWEST_EFFECTIVE,
    NoSurvivorsError,
    Posterior,
    sample_posterior,
)
from bycatch_risk.results.case_files import INTERVAL, CaseWriter
from bycatch_risk.results.context import Context
from bycatch_risk.stages.stock_fit import checks
from bycatch_risk.stages.stock_fit.build_model import NoGrowthError, build_model
from bycatch_risk.stages.stock_fit.passed_on import record_completeness, record_deaths
from bycatch_risk.stages.stock_fit.results import NMIN_YEARS
from bycatch_risk.stages.stock_fit.run_ml import record_maximum_likelihood
from bycatch_risk.stages.stock_fit.settings import StockFit
from bycatch_risk.stages.surveys.results import SurveySeries
from bycatch_risk.verdicts.thresholds import LIKELY

LARGEST_NMIN_ERROR = 0.005
_DRAWS_PASSED_ON = 20_000
_MOST_ADDED = 0.1  # to the deaths by their likelihood, before it is flagged


def run(settings: StockFit, context: Context, out: CaseWriter) -> None:
    """Record the stock's posterior and its maximum-likelihood fit, with the checks of each."""
    try:
        model, first_year, recent = build_model(settings, context, out)
    except NoGrowthError:
        out.flag("no_positive_rates")
        return
    # AIC compares only fits whose likelihoods are of the same data, with the same error terms.
    likelihood = [model.mortality, model.mortality_cv, *vars(model.surveys).values()]
    terms = [model.mean_unbiased, model.process_sd, model.centred_deaths]
    out.facts["likelihood"] = digest([[array.tolist() for array in likelihood], terms])
    hint = None
    try:
        posterior = sample_posterior(context.rng, model, settings.replicates)
    except NoSurvivorsError:
        out.flag("no_survivors")
    else:
        out = out.widening(context.error_factor(posterior.effective_size))
        passed = _record_posterior(model, posterior, out)
        record_deaths(model, passed, first_year, recent, context.rng, out)
        record_completeness(settings, context.table(settings.mortality), out)
        medians = _record_trajectory(posterior, first_year, out)
        checks.record_residual_trend(model, posterior, medians, out)
        assert settings.surveys
        series = SurveySeries(settings.surveys_in_use(context.table(settings.surveys)))
        checks.record_recent_growth(series, medians, first_year, out)
        checks.record_prior_bound(model, posterior, out)
        checks.record_slow_growth(model, posterior, out)
        checks.record_start(model, context.rng, out)
        _record_sampling(posterior, out)
        # The optimiser also starts here, in case the sampler found a better peak than it would.
        closest = int(np.argmin(posterior.draws["misfit"]))
        hint = {name: float(posterior.draws[name][closest]) for name in model.free}
    record_maximum_likelihood(model, first_year, hint, settings.diagnostics, out)
    if len(np.unique(model.surveys.year)) < 3 and "r" in model.free:
        out.flag("few_surveys")
    added = float(np.sum(model.mortality * model.mortality_cv**2) / (model.mortality.sum() or 1))
    if added > _MOST_ADDED and not model.centred_deaths:
        out.flag("deaths_inflated", share=added)


def _record_posterior(
    model: StockModel, posterior: Posterior, out: CaseWriter
) -> dict[str, Floats]:
    """Record the posterior's summaries, and return equally weighted draws for later stages."""
    draws, weights = posterior.draws, posterior.weights
    capacity = draws["K"] * draws["K_factor"]
    depletion = draws["N"] / capacity
    named = {"K": draws["K"], "r": draws["r"], "N": draws["N"], "depletion": depletion}
    named |= {name: draws[name] for name in ("bias", "K_factor") if name in model.free}
    named |= {name: draws[name] for name in OPTIONAL if name in draws}  # even if fixed
    for name, values in named.items():
        for suffix, level in INTERVAL.items():
            out.add(f"{name}_{suffix}", monte_carlo.weighted_quantile(values, weights, level))
    out.add("nmin", monte_carlo.weighted_quantile(draws["N"], weights, NMIN_LEVEL))
    under = monte_carlo.weighted_probability(depletion < model.mnpl, weights)
    out.add("p_under_mnpl", under)
    out.verdicts["mnpl"] = "under" if under.value >= LIKELY else "over"

    # Systematic resampling adds less noise than a random one would.
    steps = (np.arange(_DRAWS_PASSED_ON) + 0.5) / _DRAWS_PASSED_ON
    chosen = np.minimum(np.searchsorted(np.cumsum(weights), steps), len(weights) - 1)
    passed = {
        "abundance": draws["N"],
        "r_max": draws.get("r_after", draws["r"]),
        "capacity": capacity,
        "depletion": depletion,
        "bias": draws["bias"],
    }
    if model.unexplained_loss:
        passed["unexplained_loss"] = draws["unexplained_loss"]
    if not model.r.is_fixed:
        edges = np.linspace(model.r.at(0.0005), model.r.at(0.9995), 41)
        prior = np.histogram(model.r.quantile(steps), edges)[0] / len(steps)
        fitted = np.histogram(draws["r"], edges, weights=weights)[0]
        out.add_series(
            "r_density", {"low": edges[:-1], "high": edges[1:], "prior": prior, "posterior": fitted}
        )
    return {name: values[chosen] for name, values in passed.items()}


def _record_trajectory(posterior: Posterior, first_year: int, out: CaseWriter) -> Floats:
    """Record the posterior trajectory, and return the median abundance of each year."""
    stored = posterior.weights[: posterior.paths.shape[1]]
    yearly: list[tuple[Floats, Floats]] = [
        (path, stored / stored.sum()) for path in posterior.paths
    ]
    yearly[-1] = posterior.draws["N"], posterior.weights
    years = first_year + np.arange(len(yearly))
    levels = INTERVAL | {"nmin": NMIN_LEVEL}
    bands = np.array(
        [monte_carlo.weighted_quantiles(*year, list(levels.values())) for year in yearly]
    )
    out.add_series("trajectory", {"year": years, **dict(zip(levels, bands.T, strict=True))})
    for year, (values, weights) in zip(years[-NMIN_YEARS:], yearly[-NMIN_YEARS:], strict=True):
        out.add(f"nmin_{year}", monte_carlo.weighted_quantile(values, weights, NMIN_LEVEL))
    return np.asarray(bands[:, list(levels).index("p50")])


def _record_sampling(posterior: Posterior, out: CaseWriter) -> None:
    weights, effective = posterior.weights, posterior.effective_size
    nmin = next(row for row in out.rows if row.quantity == "nmin")
    shape = pareto_shape(weights)
    out.add("ess", effective)
    out.add("proposed", posterior.proposed)
    out.add("largest_weight", float(weights.max()))
    out.add("pareto_k", shape)
    if effective < FEWEST_EFFECTIVE or nmin.mc_error > LARGEST_NMIN_ERROR * nmin.value:
        out.flag("imprecise", draws=round(effective), share=nmin.mc_error / nmin.value)
    elif shape > 0.7 and weights.max() > 0.002:
        out.flag("heavy_weights", value=shape)
    if (swinging := float(np.sum(weights * posterior.draws["overshoots"]))) > 0.01:
        out.flag("overshoot", share=swinging)
